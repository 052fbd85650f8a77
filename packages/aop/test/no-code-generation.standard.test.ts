import { startProgram } from '../../../test/support/process.js';

test.each(['proxy', 'weave'])('advice works where code generation is forbidden, in %s mode', async (mode) => {
  const program = startProgram([
    '--disallow-code-generation-from-strings',
    '--eval',
    `const { ProxyFactory } = require(${JSON.stringify(require.resolve('@espalier/aop'))});
    class Till { total() { return 20; } }
    const doubling = { invoke: (invocation) => 2 * invocation.proceed() };
    const till = new ProxyFactory(new Till(), { mode: '${mode}' }).addAdvice(doubling).getProxy();
    console.log(String(till.total()));
    try { console.log(String(till.total.call(undefined))); } catch (error) { console.log(error.code); }`,
  ]);

  expect([await program.exited, program.lines]).toEqual([0, ['40', mode === 'proxy' ? 'DETACHED_METHOD' : '40']]);
});
