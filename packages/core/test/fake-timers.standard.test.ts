import { ApplicationContext } from '@espalier/core';
import { deferred, recordingLogger } from '../../../test/support/index.js';
import { startProgram } from '../../../test/support/process.js';

afterEach(() => jest.useRealTimers());

function startWith(bean: object, shutdownTimeoutMs: number) {
  const logger = recordingLogger();
  const context = new ApplicationContext({ logger, shutdownTimeoutMs }).registerBean({
    name: 'pool',
    useFactory: () => bean,
  });
  return context.refresh().then(() => ({ context, logger }));
}

test('the deadline of a close passes on the real clock while the fake one stands still', async () => {
  jest.useFakeTimers();
  const { context, logger } = await startWith({ close: () => new Promise(() => {}) }, 1);

  await context.close();

  expect(logger.errors[0]!.message).toContain('gave up on destroying pool');
  expect(jest.getTimerCount()).toBe(0);
});

test('a test can also move the fake clock past it', async () => {
  jest.useFakeTimers();
  const { context, logger } = await startWith({ close: () => new Promise(() => {}) }, 3_600_000);

  await Promise.all([context.close(), jest.advanceTimersByTimeAsync(3_600_000)]);

  expect(logger.errors[0]!.message).toContain('gave up on destroying pool');
});

const fakes = {
  sinon: `require(${JSON.stringify(require.resolve('@sinonjs/fake-timers'))}).install({ toNotFake: ['nextTick'] })`,
  'node:test': `require('node:test').mock.timers.enable()`,
};
describe.each(Object.entries(fakes))('under the fake timers of %s', (_, fake) => {
  const load = `const { ApplicationContext } = require(${JSON.stringify(require.resolve('@espalier/core'))})`;

  test.each([
    ['before', `${fake}; ${load}`],
    ['after', `${load}; ${fake}`],
  ])('installed %s the import, a close drains and ends', async (_, prelude) => {
    const { exited, lines } = startProgram([
      '--no-warnings',
      '-e',
      `${prelude};
      const useFactory = () => ({ unfinishedTasks: 0, drainTasks: async () => console.log('drained') });
      const context = new ApplicationContext().registerBean({ name: 'pool', useFactory });
      context.refresh().then(() => context.whenIdle()).then(() => context.close()).then(() => console.log('closed'));`,
    ]);

    expect([await exited, lines]).toEqual([0, ['drained', 'closed']]);
  });
});

test("whenIdle waits for the work of a parent's Drainable, and drains nothing", async () => {
  const asked = deferred();
  const done = deferred();
  const pool = { unfinishedTasks: 1, drainTasks: jest.fn(), whenIdle: () => (asked.resolve(), done.promise) };
  const { context: parent } = await startWith(pool, 1000);
  const child = await ApplicationContext.start([], { parent });

  const idle = child.whenIdle().then(() => pool.unfinishedTasks);
  await asked.promise;
  pool.unfinishedTasks = 0;
  done.resolve();

  expect(await idle).toBe(0);
  expect(pool.drainTasks).not.toHaveBeenCalled();
});
