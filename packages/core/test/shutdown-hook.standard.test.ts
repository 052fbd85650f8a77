import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { ApplicationContext } from '@espalier/core';

/** Runs a parent and a child context, and sends a signal for each line of output that has one. */
async function run(destroy: string, signals: Record<string, NodeJS.Signals>) {
  const program = `
    const { ApplicationContext } = require('@espalier/core');
    setInterval(() => {}, 1000);
    async function start(name, parent) {
      const context = new ApplicationContext({ parent }).registerShutdownHook().registerShutdownHook();
      await context.registerBean({ name, useFactory: () => ({}), destroy: ${destroy} }).refresh();
      return context;
    }
    start('parent').then((parent) => start('child', parent)).then(() => console.log('ready'));`;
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

test('a closed context no longer listens for signals', async () => {
  const before = process.listenerCount('SIGTERM');
  const context = (await ApplicationContext.start([])).registerShutdownHook();
  expect(process.listenerCount('SIGTERM')).toBe(before + 1);
  await context.close();
  expect(process.listenerCount('SIGTERM')).toBe(before);
});
