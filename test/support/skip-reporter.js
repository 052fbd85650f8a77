// Names the tests that were skipped for want of a server. With REQUIRE_SERVERS set, any skip fails the run.
module.exports = class SkipReporter {
  #error;

  onRunComplete(_contexts, { testResults }) {
    const skipped = testResults.flatMap((file) => file.testResults).filter(({ status }) => status === 'pending');
    if (skipped.length === 0 || process.argv.some((arg) => /^(-t|--testNamePattern)/.test(arg))) return;
    const names = new Set(skipped.map(({ fullName }) => `  ${fullName}`));
    console.log(['', 'Skipped, because a server that they start is not installed:', ...names].join('\n'));
    console.log('To run them: apt-get install redis-server postgresql mariadb-server pgbouncer');
    if (process.env.REQUIRE_SERVERS) this.#error = new Error('No test may be skipped.');
  }

  getLastError() {
    return this.#error;
  }
};
