import { Async, AsyncAnnotationBeanPostProcessor, PooledTaskExecutor, TaskExecutor } from '@espalier/async';
import type { ApplicationContext } from '@espalier/core';
import { deferred, failureOf, turns } from '../../../../test/support/index.js';
import { Enabled, recordingHandler, start } from './support.js';

class Worker {
  @Async() async run(work: () => unknown) {
    return work();
  }
}

type Lend = (executor: TaskExecutor) => Promise<[Parameters<typeof start>[0], ApplicationContext?]>;

describe.each<[string, Lend]>([
  [
    "a parent's bean",
    async (executor) => [
      [Enabled],
      (await start([(each) => each.registerBean({ provides: TaskExecutor, useFactory: () => executor })])).context,
    ],
  ],
  [
    'an option',
    async (executor) => {
      const useFactory = () => new AsyncAnnotationBeanPostProcessor({ executor });
      return [[(each) => each.registerBean({ provides: AsyncAnnotationBeanPostProcessor, useFactory })]];
    },
  ],
])('two contexts share a pool that is %s', (_, lend) => {
  async function open(corePoolSize: number, shutdownTimeoutMs: number) {
    const executor = new PooledTaskExecutor({ corePoolSize });
    const [beans, parent] = await lend(executor);
    const { failures, handler } = recordingHandler();
    const { context, logger } = await start([...beans, Worker, handler], { parent, shutdownTimeoutMs });
    const other = (await start([...beans, Worker], { parent })).context.getBean(Worker);
    return { executor, context, logger, failures, worker: context.getBean(Worker), other };
  }

  test("a close waits for its own calls and not for the other's, and leaves the pool open", async () => {
    const { executor, context, worker, other } = await open(2, 30_000);
    const gate = deferred();
    const theirs = other.run(() => gate.promise);
    void worker.run(() => turns(3));
    await context.close();

    expect(executor.stats).toMatchObject({ active: 1, completed: 1 });
    expect(await failureOf(worker.run(() => {}))).toMatchObject({ reason: 'closed' });
    expect(await Promise.all([other.run(() => 'call'), executor.submit(() => 'task')])).toEqual(['call', 'task']);
    gate.resolve();
    await theirs;
  });

  test('the deadline gives up its own calls once each, and a running one keeps its slot', async () => {
    const { executor, context, logger, failures, worker, other } = await open(1, 20);
    const [running, gate, never] = [deferred(), deferred(), jest.fn()];
    void worker.run(() => (running.resolve(), gate.promise));
    void worker.run(never);
    const theirs = other.run(() => 'theirs');
    await running.promise;
    await context.close();

    expect(JSON.stringify([logger.errors, logger.warnings])).toContain('2 unfinished: 2 × Worker.run');
    expect(executor.stats).toMatchObject({ active: 1, queued: 1, failed: 1 });
    gate.reject(new Error('too late'));
    expect(await theirs).toBe('theirs');
    await executor.whenIdle();
    expect(failures).toMatchObject([{ error: { code: 'SHUTDOWN_TIMEOUT' } }, { error: { code: 'SHUTDOWN_TIMEOUT' } }]);
    expect(executor.stats).toEqual({ active: 0, queued: 0, completed: 1, failed: 2, rejected: 0 });
    expect(never).not.toHaveBeenCalled();
  });
});

test('a ready-made pool serves one context after another', async () => {
  const useValue = new PooledTaskExecutor();
  for (const name of ['first', 'second']) {
    const { context } = await start([Enabled, Worker, (each) => each.registerBean({ name: 'mail', useValue })]);
    expect(await context.getBean(Worker).run(() => name)).toBe(name);
    await context.close();
  }
  expect(useValue.stats.completed).toBe(2);
});
