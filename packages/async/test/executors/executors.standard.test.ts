import {
  ConcurrentTaskExecutor,
  currentTask,
  type ExecutorOptions,
  PooledTaskExecutor,
  SimpleAsyncTaskExecutor,
  SyncTaskExecutor,
} from '@espalier/async';
import { deferred, failureOf, turns } from '../../../../test/support/index.js';
import { forever, range, workload } from './support.js';

const boom = new Error('boom');
const explode = () => {
  throw boom;
};

let logged: unknown[][];
beforeEach(() => {
  logged = [];
  jest.spyOn(console, 'error').mockImplementation((...entry) => void logged.push(entry));
});
afterEach(() => jest.restoreAllMocks());

describe.each([
  ['PooledTaskExecutor', (options?: ExecutorOptions) => new PooledTaskExecutor(options)],
  ['SimpleAsyncTaskExecutor', (options?: ExecutorOptions) => new SimpleAsyncTaskExecutor(options)],
  ['SyncTaskExecutor', (options?: ExecutorOptions) => new SyncTaskExecutor(options)],
  ['ConcurrentTaskExecutor', (options?: ExecutorOptions) => new ConcurrentTaskExecutor((task) => task(), options)],
])('%s', (name, create) => {
  it('settles with the outcome of each task, and counts it', async () => {
    const executor = create();
    await expect(executor.submit(() => 1)).resolves.toBe(1);
    await expect(executor.submit(async () => 2)).resolves.toBe(2);
    await expect(executor.submit(explode)).rejects.toBe(boom);
    await expect(executor.submit(() => Promise.reject(undefined))).rejects.toBeUndefined();
    await executor.close();
    expect(executor.stats).toEqual({ active: 0, queued: 0, completed: 2, failed: 2, rejected: 0 });
    expect(logged).toEqual([]);
  });

  it("starts a task on the caller's stack only if it is the synchronous one", async () => {
    const task = jest.fn();
    const result = create().submit(task);
    const onStack = task.mock.calls.length;
    await Promise.resolve();
    expect([onStack, task.mock.calls.length]).toEqual(name === 'SyncTaskExecutor' ? [1, 1] : [0, 0]);
    await result;
    expect(task).toHaveBeenCalledTimes(1);
  });

  it.each<[string, number, (result: Promise<unknown>) => unknown]>([
    ['nothing', 1, () => {}],
    ['then', 1, (result) => result.then(() => {})],
    ['finally', 1, (result) => result.finally(() => {})],
    ['catch', 0, (result) => result.catch(() => {})],
    ['then and catch', 0, (result) => result.then(() => {}).catch(() => {})],
    ['allSettled', 0, (result) => Promise.allSettled([result])],
  ])('with %s attached, logs a failure %i times', async (_what, times, attach) => {
    const executor = create();
    attach(executor.submit(explode));
    await executor.close();
    expect(logged).toEqual(range(times).map(() => [`On ${name}, a task failed, and nobody was listening.`, boom]));
  });

  it('never starts a task whose signal has aborted already', async () => {
    const task = jest.fn();
    await expect(create().submit(task, { signal: AbortSignal.abort(boom) })).rejects.toBe(boom);
    await turns();
    expect(task).not.toHaveBeenCalled();
  });

  it('tells each running task of a signal they share, also one that earlier tasks used', async () => {
    const executor = create();
    const controller = new AbortController();
    const options = { signal: controller.signal };
    await executor.submit(() => {}, options);
    const gate = deferred();
    const allStarted = deferred();
    let started = 0;
    const task = () => {
      if (++started === 2) allStarted.resolve();
      return gate.promise.then(() => currentTask()!.signal.reason as unknown);
    };
    const results = [executor.submit(task, options), executor.submit(task, options)];
    await allStarted.promise;
    controller.abort(boom);
    gate.resolve();
    expect(await Promise.all(results)).toEqual([boom, boom]);
  });

  describe('on close', () => {
    it('refuses outside work, and waits for accepted tasks and those they start', async () => {
      const executor = create();
      const gate = deferred();
      const order: string[] = [];
      void executor.submit(async () => {
        await gate.promise;
        void executor.submit(() => turns().then(() => order.push('child')));
      });
      const closing = executor.close().then(() => order.push('closed'));
      expect(await failureOf(executor.submit(() => order.push('outsider')))).toMatchObject({ reason: 'closed' });
      gate.resolve();
      await closing;
      expect(order).toEqual(['child', 'closed']);
    });

    it('waits for a task that it accepts from another executor just as it falls idle', async () => {
      const executor = create();
      await new SyncTaskExecutor().submit(() => {
        const closing = executor.close();
        void executor.submit(() => turns());
        return closing;
      });
      expect(executor.stats).toMatchObject({ active: 0, completed: 1 });
    });

    it('stays closed, may be closed again, and logs a refusal that nobody hears', async () => {
      const executor = create();
      await Promise.all([executor.close(), executor[Symbol.asyncDispose]()]);
      void executor.submit(() => {});
      await executor.close();
      expect(logged).toEqual([[expect.any(String), expect.objectContaining({ reason: 'closed' })]]);
    });

    it('aborts and rejects a running task at the timeout, and counts it once', async () => {
      const executor = create();
      const started = deferred<AbortSignal>();
      const gate = deferred();
      const failure = failureOf(executor.submit(() => (started.resolve(currentTask()!.signal), gate.promise)));
      const signal = await started.promise;
      await executor.close({ timeoutMs: 1 });
      expect(await failure).toMatchObject({ code: 'SHUTDOWN_TIMEOUT', message: `${name} did not close within 1 ms.` });
      expect(signal.reason).toBe(await failure);
      gate.reject(signal.reason);
      await turns();
      expect(executor.stats).toEqual({ active: 0, queued: 0, completed: 0, failed: 1, rejected: 0 });
      expect(logged).toEqual([]);
    });

    it('has logged an abandoned task that nobody listens to by the time it resolves', async () => {
      const executor = create();
      void executor.submit(forever);
      await Promise.race([executor.close({ timeoutMs: Infinity }), executor.close({ timeoutMs: 0 })]);
      expect(logged).toEqual([[expect.any(String), expect.objectContaining({ code: 'SHUTDOWN_TIMEOUT' })]]);
    });

    it.each([{ timeoutMs: -1 }, { timeoutMs: NaN }, { timeoutMs: '5' }, { timeout: 5 }, 5000])(
      'refuses %p, and stays open',
      async (options) => {
        const executor = create();
        expect(await failureOf(executor.close(options as never))).toMatchObject({ code: 'INVALID_OPTION' });
        await expect(executor.submit(() => 1)).resolves.toBe(1);
      },
    );
  });

  it.each([
    [{ prefix: 'a' }, `${name} has no option "prefix"`],
    [{ namePrefix: 3 }, 'namePrefix must be a string, but is 3.'],
    [{ taskDecorator: {} }, 'taskDecorator must be a function, but is {}.'],
    [4, `${name} takes an object of options`],
    [null, `${name} takes an object of options`],
  ])('refuses the options %p', async (options, message) => {
    expect(await failureOf(() => create(options as never))).toMatchObject({
      code: 'INVALID_OPTION',
      message: expect.stringContaining(message),
    });
  });

  it('refuses a promise in place of a task', () => {
    expect(() => create().submit(Promise.resolve() as never)).toThrow('submit() takes a function');
  });

  it('fails a task whose decorator throws or returns no function', async () => {
    await expect(create({ taskDecorator: explode }).submit(() => 1)).rejects.toBe(boom);
    await expect(create({ taskDecorator: (() => {}) as never }).submit(() => 1)).rejects.toThrow(
      'A taskDecorator must return a function that runs the task, but returned undefined.',
    );
  });
});

it.each([
  ['a pool', () => new PooledTaskExecutor({ corePoolSize: 1 })],
  ['a simple executor', () => new SimpleAsyncTaskExecutor({ concurrencyLimit: 1 })],
])('%s rejects its waiting tasks at the timeout, and starts none of them', async (_name, create) => {
  const executor = create();
  const work = workload(executor);
  await work.add(0, 1, 2);
  await executor.close({ timeoutMs: 0 });
  await work.finish(0);
  expect([work.started, work.failures.size]).toEqual([[0], 3]);
  expect(executor.stats).toEqual({ active: 0, queued: 0, completed: 0, failed: 3, rejected: 0 });
});

it.each([
  [{ corePoolSize: -1 }, 'corePoolSize must be a whole number of at least 0, but is -1.'],
  [{ corePoolSize: '4' }, 'corePoolSize must be a whole number of at least 0, but is "4".'],
  [{ maxPoolSize: 0 }, 'maxPoolSize must be a whole number of at least 1, but is 0.'],
  [{ corePoolSize: 4, maxPoolSize: 2 }, 'maxPoolSize (2) is less than corePoolSize (4).'],
  [{ queueCapacity: 1.5 }, 'queueCapacity must be a whole number of at least 0, but is 1.5.'],
  [{ keepAliveMs: NaN }, 'keepAliveMs must be a whole number of at least 0, but is NaN.'],
  [{ rejectionPolicy: 'drop' }, 'one of abort, caller-runs, discard, discard-oldest, but is "drop".'],
])('a pool refuses the options %p', (options, message) => {
  expect(() => new PooledTaskExecutor(options as never)).toThrow(message);
});

it.each(['concurrencyLimit', 'maxUnfinishedTasks'])('a simple executor refuses a %s of 0', (option) => {
  expect(() => new SimpleAsyncTaskExecutor({ [option]: 0 })).toThrow(`${option} must be a whole number of at least 1`);
});
