import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { ApplicationContext } from '@espalier/core';

/** Runs a parent and a child context, and sends a signal for each line of output that has one. */
async function run(
  destroy: string,
  signals: Record<string, NodeJS.Signals>,
  { before = '', after = '', timeoutMs = 20_000 } = {},
) {
  const program = `
    const { ApplicationContext } = require('@espalier/core');
    setInterval(() => {}, 1000);
    ${before};
    async function start(name, parent) {
      const context = new ApplicationContext({ parent, shutdownTimeoutMs: ${timeoutMs}, logger: { warn() {}, error() {} } }).registerShutdownHook().registerShutdownHook();
      await context.registerBean({ name, useFactory: () => ({}), destroy: ${destroy} }).refresh();
      return context;
    }
    start('parent').then((parent) => start('child', parent)).then(() => { ${after}; console.log('ready'); });`;
  const child = spawn(process.execPath, ['-e', program], { cwd: __dirname, stdio: ['ignore', 'pipe', 'inherit'] });
  const lines: string[] = [];
  createInterface(child.stdout).on('line', (line) => {
    lines.push(line);
    if (signals[line]) child.kill(signals[line]);
  });
  const [code, signal] = await once(child, 'close');
  return { lines, code, signal };
}

test.each(['SIGTERM', 'SIGINT'] as const)(
  '%s closes children first, and ends a process that would live on',
  async (ready) => {
    const outcome = await run('async () => { await new Promise(setImmediate); console.log(name); }', { ready });
    expect(outcome).toEqual({ lines: ['ready', 'child', 'parent'], code: 0, signal: null });
  },
);

test('a second signal ends a close that is stuck', async () => {
  const outcome = await run("() => new Promise(() => console.log('stuck'))", { ready: 'SIGTERM', stuck: 'SIGINT' });
  expect(outcome).toEqual({ lines: ['ready', 'stuck'], code: null, signal: 'SIGINT' });
});

const SIGNAL_EXITS = [['signal-exit'], ['signal-exit-3'], ['signal-exit', 'signal-exit-3']];
const onExit = (name: string) => `(require('${name}').onExit ?? require('${name}'))(() => console.log('exit'))`;

test.concurrent.each(SIGNAL_EXITS.flatMap((names) => ['before', 'after'].map((when) => ({ names, when }))))(
  'SIGTERM closes gracefully beside $names, loaded $when the hook',
  async ({ names, when }) => {
    const destroy = 'async () => { await new Promise(setImmediate); console.log(name); }';
    const outcome = await run(destroy, { ready: 'SIGTERM' }, { [when]: names.map(onExit).join(';') });
    expect(outcome).toEqual({ lines: ['ready', 'child', 'parent', ...names.map(() => 'exit')], code: 0, signal: null });
  },
);

test.concurrent('a signal that is repeated at once, as npm does with Ctrl-C, counts once', async () => {
  const destroy = `async () => {
    process.kill(process.pid, 'SIGINT');
    await new Promise(setImmediate);
    console.log(name);
  }`;
  expect(await run(destroy, { ready: 'SIGINT' })).toEqual({
    lines: ['ready', 'child', 'parent'],
    code: 0,
    signal: null,
  });
});

test.concurrent.each([
  ['no other listener', '', { code: null, signal: 'SIGINT' }],
  ['signal-exit', onExit('signal-exit'), { code: null, signal: 'SIGINT' }],
  ['a listener that ignores it', "process.on('SIGINT', () => {})", { code: 130, signal: null }],
])('to keep pressing Ctrl-C ends a stuck close, beside %s', async (_, before, ending) => {
  const destroy = "() => new Promise(() => setInterval(() => console.log('stuck'), 100))";
  expect(await run(destroy, { ready: 'SIGINT', stuck: 'SIGINT' }, { before })).toMatchObject(ending);
});

test.concurrent('the other signal ends a close that blocks the event loop', async () => {
  const destroy =
    "() => { console.log('stuck'); Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 20_000); }";
  expect(await run(destroy, { ready: 'SIGTERM', stuck: 'SIGINT' })).toMatchObject({ signal: 'SIGINT' });
});

test.concurrent.each([
  ['', 1],
  ['process.exitCode = 7', 7],
])('a close that gave something up goes on to the parent, and exits with a failure (%#)', async (before, code) => {
  const destroy = "() => name === 'child' ? new Promise(() => {}) : console.log(name)";
  const outcome = await run(destroy, { ready: 'SIGTERM' }, { before, timeoutMs: 1 });
  expect(outcome).toEqual({ lines: ['ready', 'parent'], code, signal: null });
});

test('a closed context no longer listens for signals', async () => {
  const before = process.listenerCount('SIGTERM');
  const context = (await ApplicationContext.start([])).registerShutdownHook();
  expect(process.listenerCount('SIGTERM')).toBe(before + 1);
  await context.close();
  expect(process.listenerCount('SIGTERM')).toBe(before);
});
