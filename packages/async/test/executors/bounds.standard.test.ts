import { stat } from 'node:fs/promises';
import { setTimeout as timer } from 'node:timers/promises';
import { PooledTaskExecutor, SimpleAsyncTaskExecutor } from '@espalier/async';
import { failureOf, turns } from '../../../../test/support/index.js';
import { range, runScript, workload } from './support.js';

describe('by default', () => {
  it('a pool has 8 slots and a queue of 10,000', async () => {
    const pool = new PooledTaskExecutor();
    const work = workload(pool);
    await work.add(...range(10_009));
    expect(work.running()).toEqual(range(8));
    expect([...work.failures.keys()]).toEqual([10_008]);
    expect(pool.sizes).toEqual({ corePoolSize: 8, maxPoolSize: 8, queueCapacity: 10_000, keepAliveMs: 60_000 });
  });

  it('a simple executor refuses beyond 100,000 unfinished tasks, until some are done', async () => {
    const executor = new SimpleAsyncTaskExecutor();
    const last = range(100_000)
      .map(() => executor.submit(() => {}))
      .at(-1);
    expect(await failureOf(executor.submit(() => {}))).toMatchObject({
      reason: 'full',
      message: 'SimpleAsyncTaskExecutor refused a task, because it has 100000 unfinished tasks.',
    });
    await last;
    await executor.submit(() => {});
    expect(executor.stats).toEqual({ active: 0, queued: 0, completed: 100_001, failed: 0, rejected: 1 });
  });
});

describe('a simple executor', () => {
  it('runs all of its tasks at once', async () => {
    const work = workload(new SimpleAsyncTaskExecutor());
    await work.add(...range(50));
    expect(work.running()).toEqual(range(50));
    expect(work.slots.get(49)).toBe('task-50');
  });

  it('keeps to a concurrency limit, and counts waiting tasks as unfinished', async () => {
    const executor = new SimpleAsyncTaskExecutor({ concurrencyLimit: 2, maxUnfinishedTasks: 4 });
    const work = workload(executor);
    await work.add(0, 1, 2, 3, 4);
    expect(executor.stats).toEqual({ active: 2, queued: 2, completed: 0, failed: 0, rejected: 1 });
    await work.finish(1);
    expect(work.running()).toEqual([0, 2]);
  });
});

describe.each([
  ['a pool', () => new PooledTaskExecutor()],
  ['a simple executor', () => new SimpleAsyncTaskExecutor()],
  ['a simple executor with a limit', () => new SimpleAsyncTaskExecutor({ concurrencyLimit: 1 })],
])('%s lets timers and I/O through', (_name, create) => {
  /** Blocks the thread, as a task that computes does. */
  const compute = () => void Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);

  it.each([
    ['plain', compute],
    ['async', async () => compute()],
  ])('a long queue of %s tasks', async (_kind, body) => {
    const executor = create();
    let isServed = false;
    const results = range(5_000).map(() => executor.submit(() => (isServed ? undefined : body())));
    await results[0];
    await Promise.all([timer(1), stat(__filename)]);
    isServed = true;
    expect(executor.stats.completed).toBeLessThan(5_000);
    await executor.close();
  });

  it.each([
    ['plain', compute, 1],
    ['async', async () => compute(), 1],
    ['plain, in every third turn,', compute, 3],
  ])('yet keeps up with %s tasks that a busy loop submits', async (_kind, body, gap) => {
    const executor = create();
    for (let round = 0; round < 30; round++) {
      for (const _ of range(20)) void executor.submit(body);
      await turns(gap);
    }
    expect(executor.unfinishedTasks).toBeLessThan(150);
    await executor.close();
  });

  it('a long queue that more tasks keep joining', async () => {
    const executor = create();
    let isServed = false;
    const submit = () => void executor.submit(() => isServed || compute());
    for (const _ of range(2_000)) submit();
    for (const _ of range(20)) await turns(1).then(submit);
    isServed = true;
    expect(executor.stats.completed).toBeLessThan(200);
    await executor.close();
  });

  it('tasks that multiply', async () => {
    const executor = create();
    let isServed = false;
    const split = () => {
      if (isServed) return;
      compute();
      for (const _ of range(2)) void executor.submit(split);
    };
    split();
    await turns(20);
    isServed = true;
    expect(executor.stats.completed).toBeLessThan(200);
    await executor.close();
  });

  it('tasks that keep submitting more', async () => {
    const executor = create();
    let left = 200_000;
    const again = async () => void (--left > 0 && executor.submit(again));
    await executor.submit(again);
    await Promise.all([timer(1), stat(__filename)]);
    expect(left).toBeGreaterThan(0);
    left = 0;
    await executor.close();
  });
});

describe('the process', () => {
  it.each([
    'PooledTaskExecutor({ corePoolSize: 1, maxPoolSize: 3, queueCapacity: 1, keepAliveMs: 3_600_000 })',
    'SimpleAsyncTaskExecutor({ concurrencyLimit: 1 })',
    'SyncTaskExecutor()',
  ])('exits when the tasks are done, with an open %s', async (expression) => {
    const output = await runScript(`
      const executor = new lib.${expression};
      for (let n = 0; n < 4; n++) executor.submit(() => new Promise((resolve) => setTimeout(resolve, 1)));
      process.on('exit', () => console.log(executor.stats.completed));`);
    expect(output).toEqual({ stdout: '4\n', stderr: '' });
  });

  it('does not wait out the timeout of a close that has finished', async () => {
    const output = await runScript(`
      const pool = new lib.PooledTaskExecutor();
      pool.submit(() => {});
      pool.close({ timeoutMs: 3_600_000 }).then(() => console.log('closed'));`);
    expect(output).toEqual({ stdout: 'closed\n', stderr: '' });
  });

  it('survives failures that nobody listens to, and prints each once', async () => {
    const { stderr } = await runScript(`
      const pool = new lib.PooledTaskExecutor();
      pool.submit(() => Promise.reject('first'));
      pool.submit(() => Promise.reject('second')).then(() => {}).finally(() => {});`);
    expect(stderr.match(/first|second/g)).toEqual(['first', 'second']);
  });

  it('gets no leak warning when many tasks share a signal', async () => {
    const output = await runScript(`
      const pool = new lib.PooledTaskExecutor();
      const { signal } = new AbortController();
      for (let n = 0; n < 100; n++) pool.submit(() => {}, { signal });
      pool.close().then(() => console.log(require('node:events').getEventListeners(signal, 'abort').length));`);
    expect(output).toEqual({ stdout: '0\n', stderr: '' });
  });

  it("knows the current task with either of Node's ways to carry a context", async () => {
    const otherWay = ['--no-async-context-frame', '--experimental-async-context-frame'].find((flag) =>
      process.allowedNodeEnvironmentFlags.has(flag),
    );
    const { stdout } = await runScript(
      `new lib.PooledTaskExecutor().submit(async () => {
        await new Promise(setImmediate);
        console.log(lib.currentTask()?.name);
      });`,
      otherWay ? [otherWay] : [],
    );
    expect(stdout).toBe('task-1\n');
  });

  it('does not keep the arguments of a call for a caller who keeps its promise', async () => {
    const { stdout } = await runScript(`
      const submit = (upload) => [new lib.SyncTaskExecutor().submit(() => 1, { call: { args: [upload] } }), new WeakRef(upload)];
      const [promise, upload] = submit({});
      setImmediate(async () => (gc(), console.log(upload.deref() ? 'kept' : 'collected', await promise)));`);
    expect(stdout).toMatch(/^collected .*1/);
  });

  it('does not keep the ancestors of a task that submits its successor', async () => {
    const { stdout } = await runScript(`
      const pool = new lib.PooledTaskExecutor();
      let first;
      const poll = (round) => {
        if (round === 20) return gc(), console.log(first.deref() ? 'kept' : 'collected');
        const options = {};
        first ??= new WeakRef(options);
        pool.submit(() => poll(round + 1), options);
      };
      poll(0);`);
    expect(stdout).toBe('collected\n');
  });
});
