import { join } from 'node:path';
import { Async, PooledTaskExecutor } from '@espalier/async';
import { failureOf } from '../../../../test/support/index.js';
import { startProgram } from '../../../../test/support/process.js';
import { Enabled, start } from '../annotation/support.js';
import { forever, runScript } from '../executors/support.js';

describe.each(['sinon', 'node:test'])('with the fake timers of %s', (make) => {
  it.each(['before', 'after'])('installed %s the import, tasks run and closes end', async (moment) => {
    const program = startProgram(['--no-warnings', join(__dirname, 'faked.cjs'), make, moment]);
    expect([await program.exited, program.lines]).toEqual([
      0,
      ['faked', 'dropped', 'SHUTDOWN_TIMEOUT', 'reported', 'closed'],
    ]);
  });
});

test("a turn of sinon's clock starts a task, and the real turn does not start it again", async () => {
  const { stdout } = await runScript(`
    const clock = require(${JSON.stringify(require.resolve('@sinonjs/fake-timers'))}).install({ toFake: ['setImmediate'] });
    new lib.SimpleAsyncTaskExecutor().submit(() => console.log('task'));
    clock.runAll();
    console.log('ticked');`);
  expect(stdout).toBe('task\nticked\n');
});

describe.each([
  ['modern', {}],
  ['legacy', { legacyFakeTimers: true }],
] as const)("with Jest's %s fake timers", (_kind, config) => {
  beforeEach(() => void jest.useFakeTimers(config));
  afterEach(() => void jest.useRealTimers());

  it('tasks run, failures are reported and the context closes', async () => {
    class Mail {
      @Async() bounce(): void {
        throw new Error('no mailbox');
      }
    }
    const { context, logger } = await start([Enabled, Mail]);
    context.getBean(Mail).bounce();
    await context.close();
    expect(logger.errors).toMatchObject([{ error: { message: 'no mailbox' } }]);
  });

  it.each([
    ['real', 10, 0],
    ['fake', 3_600_000, 3_600_000],
  ])('a close gives up by the %s clock', async (_clock, timeoutMs, advanceMs) => {
    const executor = new PooledTaskExecutor();
    const failure = failureOf(executor.submit(forever));
    const closed = executor.close({ timeoutMs });
    jest.advanceTimersByTime(advanceMs);
    await closed;
    expect((await failure).code).toBe('SHUTDOWN_TIMEOUT');
  });
});
