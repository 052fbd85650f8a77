import { AsyncLocalStorage } from 'node:async_hooks';
import {
  Async,
  type AsyncConfigurer,
  currentTask,
  EnableAsync,
  type ExecutorOptions,
  PooledTaskExecutor,
  type PooledTaskExecutorOptions,
  SimpleAsyncTaskExecutor,
  SyncTaskExecutor,
} from '@espalier/async';
import { ApplicationContext, Component, Configuration } from '@espalier/core';
import { deferred, failureOf, recordingLogger, turns } from '../../../../test/support/index.js';
import { forever } from './support.js';

const user = new AsyncLocalStorage<string | undefined>();
const transaction = new AsyncLocalStorage<string | undefined>();

async function beforeAndAfterAwait(): Promise<unknown[]> {
  const before = user.getStore();
  await turns(1);
  return [before, user.getStore()];
}

describe.each([
  ['a pool', (options?: ExecutorOptions) => new PooledTaskExecutor({ corePoolSize: 1, ...options })],
  [
    'a simple executor',
    (options?: ExecutorOptions) => new SimpleAsyncTaskExecutor({ concurrencyLimit: 1, ...options }),
  ],
  ['a synchronous executor', (options?: ExecutorOptions) => new SyncTaskExecutor(options)],
])('on %s', (_name, create) => {
  it("each task has its own caller's context, and not that of the task it waited for", async () => {
    const executor = create();
    const callers = ['ann', undefined, 'bob', 'cy'];
    const results = callers.map((name) =>
      name ? user.run(name, () => executor.submit(beforeAndAfterAwait)) : executor.submit(beforeAndAfterAwait),
    );
    expect(await Promise.all(results)).toEqual(callers.map((name) => [name, name]));
  });

  it('a context that a task enters reaches neither the next task nor the caller', async () => {
    const executor = create();
    await user.run('ann', async () => {
      void executor.submit(() => user.enterWith('intruder'));
      expect(await executor.submit(() => user.getStore())).toBe('ann');
      expect([user.getStore(), currentTask()]).toEqual(['ann', undefined]);
    });
  });

  it.each<[string, ExecutorOptions['taskDecorator']]>([
    ['exit', (task) => () => transaction.exit(task)],
    ['run', (task) => () => transaction.run(undefined, task)],
  ])('a decorator leaves a transaction behind with %s, and keeps the rest', async (_how, taskDecorator) => {
    const executor = create({ taskDecorator });
    const look = () => [transaction.getStore(), user.getStore(), currentTask() !== undefined];
    const task = async () => [look(), await turns(1).then(look)];
    const seen = await user.run('ann', () => transaction.run('open', () => executor.submit(task)));
    expect(seen).toEqual([
      [undefined, 'ann', true],
      [undefined, 'ann', true],
    ]);
  });

  it("a decorator is called at submission, in the caller's context", async () => {
    const callers: unknown[] = [];
    const executor = create({ taskDecorator: (task) => (callers.push(user.getStore()), task) });
    const result = user.run('ann', () => executor.submit(() => 1));
    expect(callers).toEqual(['ann']);
    await expect(result).resolves.toBe(1);
  });

  it('a task is still the current one in a context that its decorator swapped', async () => {
    const empty = AsyncLocalStorage.snapshot();
    const executor = create({ taskDecorator: (task) => () => empty(task) });
    const seen = await user.run('ann', () => executor.submit(() => [user.getStore(), currentTask()?.name]));
    expect(seen).toEqual([undefined, expect.any(String)]);
  });
});

describe('an @Async method on a pool', () => {
  async function start(options: PooledTaskExecutorOptions, onFailure: () => unknown = () => {}) {
    const pool = new PooledTaskExecutor({ corePoolSize: 1, ...options });
    const handled: unknown[][] = [];
    const logger = recordingLogger();

    @Component()
    class Jobs {
      @Async()
      async run(task: () => unknown): Promise<unknown> {
        return task();
      }
    }

    @Configuration()
    @EnableAsync()
    class Config implements AsyncConfigurer {
      getAsyncExecutor() {
        return pool;
      }

      getAsyncUncaughtExceptionHandler() {
        return async (error: unknown) => {
          handled.push([error, user.getStore()]);
          await onFailure();
        };
      }
    }

    const context = new ApplicationContext({ logger });
    context.register(Config, Jobs);
    await context.refresh();
    return { context, pool, handled, logger, jobs: context.getBean(Jobs) };
  }

  it("runs in its caller's context after a wait in the queue, and so does the handler", async () => {
    const { context, jobs, handled } = await start({});
    const gate = deferred();
    void user.run('ann', () => jobs.run(() => gate.promise));
    void user.run('bob', () => jobs.run(() => Promise.reject(`failed for ${user.getStore()}`)));
    await turns(10);
    user.run('cy', gate.resolve);
    await context.close();
    expect(handled).toEqual([['failed for bob', 'bob']]);
  });

  it.each([
    ['discard', 2],
    ['discard-oldest', 1],
  ] as const)('rejects under %s, without reaching the handler or the log', async (rejectionPolicy, dropped) => {
    const { context, jobs, handled, logger } = await start({ queueCapacity: 1, rejectionPolicy });
    const results = [0, 1, 2].map((id) => jobs.run(() => id));
    await context.close();
    expect([handled, logger.errors]).toEqual([[], []]);
    expect(await failureOf(results[dropped]!)).toMatchObject({
      reason: 'discarded',
      message: expect.stringContaining('discarded Jobs.run'),
    });
  });

  it('reaches the handler under abort', async () => {
    const { context, jobs, handled } = await start({ queueCapacity: 0 });
    for (const id of [0, 1]) void jobs.run(() => id);
    await context.close();
    expect(handled).toEqual([[expect.objectContaining({ reason: 'full' }), undefined]]);
  });

  it('is not waited for a second time when its handler hangs', async () => {
    const called = deferred();
    const { pool, jobs, handled } = await start({}, () => (called.resolve(), forever()));
    void jobs.run(() => Promise.reject('boom'));
    await called.promise;
    await pool.close({ timeoutMs: 0 });
    await pool.close({ timeoutMs: Infinity });
    expect(handled).toHaveLength(1);
  });
});

it('a timer that a task made is no longer part of it once it is started again from outside', async () => {
  const seen = [deferred<unknown>(), deferred<unknown>()];
  let firings = 0;
  const timer = await new SyncTaskExecutor().submit(() =>
    setTimeout(() => seen[firings++]!.resolve(currentTask()?.name), 1),
  );
  expect(await seen[0]!.promise).toBe('caller');
  await turns(1);

  timer.refresh();

  // Node 24 keeps the context that a timer was made in. A storage of Node's own shows which rule holds here.
  expect(await seen[1]!.promise).toBe((await keepsContextOfTimers()) ? 'caller' : undefined);
});

async function keepsContextOfTimers(): Promise<boolean> {
  let fired = deferred<unknown>();
  const timer = user.run('ann', () => setTimeout(() => fired.resolve(user.getStore()), 1));
  await fired.promise;
  await turns(1);
  fired = deferred<unknown>();
  timer.refresh();
  return (await fired.promise) === 'ann';
}
