// Runs the tests of each release on today's packages: node scripts/test-releases.mjs [commit…]. `npm run build` comes first.
import { execFileSync, spawnSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { CORRECTIONS, filesOf, RELEASES } from './releases.mjs';
import { scratchProject } from './scratch-project.mjs';

const isShared = (path) => /support$|support.(index\.ts|seeded\.cjs)$/.test(path);

/** The release's tests of its packages, with today's builds and libraries in the place of its own. */
function layOut(commit, folder) {
  filesOf(commit);
  const archive = execFileSync('git', ['archive', commit], { maxBuffer: Infinity });
  execFileSync('tar', ['-x', '-C', folder], { input: archive });
  symlinkSync(resolve('node_modules'), join(folder, 'node_modules'));
  // Its logger keeps a warning's code apart from the text, which tests compare whole.
  cpSync('test/support', join(folder, 'test/support'), { recursive: true, filter: isShared });
  for (const name of readdirSync(join(folder, 'packages'))) {
    const [theirs, ours] = [join(folder, 'packages', name), resolve('packages', name)];
    rmSync(join(theirs, 'src'), { recursive: true });
    cpSync(join(ours, 'package.json'), join(theirs, 'package.json'));
    symlinkSync(join(ours, 'dist'), join(theirs, 'dist'));
    // Not a link to the whole, since tests generate code in there.
    mkdirSync(join(theirs, 'node_modules'));
    for (const entry of readdirSync(join(ours, 'node_modules')).filter((each) => each !== '.cache')) {
      symlinkSync(join(ours, 'node_modules', entry), join(theirs, 'node_modules', entry));
    }
  }
}

/** The names of the tests that fail, or of the files that cannot be run, each with what it says. */
function failuresIn(folder) {
  const report = join(folder, 'report.json');
  const args = ['node_modules/jest/bin/jest.js', 'packages/', '--json', `--outputFile=${report}`, '--forceExit'];
  const { stderr } = spawnSync(process.execPath, args, { cwd: folder, encoding: 'utf8', maxBuffer: Infinity });
  if (!existsSync(report)) throw new Error(`Jest did not finish:\n${stderr.slice(-5000)}`);
  const { testResults, numPassedTests } = JSON.parse(readFileSync(report, 'utf8'));
  const failures = testResults.flatMap(({ name, status, message, assertionResults }) => {
    const failed = assertionResults.filter((each) => each.status === 'failed');
    if (failed.length === 0 && status === 'failed') return [[name, message]];
    return failed.map(({ fullName, failureMessages }) => [fullName, failureMessages[0]]);
  });
  return { failures: new Map(failures), passed: numPassedTests };
}

for (const commit of process.argv.length > 2 ? process.argv.slice(2) : RELEASES) {
  const { folder } = scratchProject();
  layOut(commit, folder);
  const { failures, passed } = failuresIn(folder);
  const corrections = CORRECTIONS.filter(({ releases }) => releases.includes(commit));
  const problems = [
    ...[...failures]
      .filter(([name]) => !corrections.some(({ test }) => test.test(name)))
      .map((each) => each.join('\n')),
    ...corrections
      .filter(({ test }) => ![...failures.keys()].some((name) => test.test(name)))
      .map(({ test }) => `No test that fails matches the correction ${test}.`),
  ];
  for (const problem of problems) console.log(`FAILED  ${commit}: ${problem.slice(0, 1500)}\n`);
  console.log(
    `${commit}: ${passed} of its tests pass, ${failures.size} do not, and ${problems.length} are unexplained.`,
  );
  if (problems.length > 0 || passed === 0) process.exitCode = 1;
}
