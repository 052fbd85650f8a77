import { currentTask, PooledTaskExecutor, type RejectionPolicy, TaskRejectedError } from '@espalier/async';
import { failureOf, turns } from '../../../../test/support/index.js';
import { range, workload } from './support.js';

describe('a pool', () => {
  it('fills its core, then its queue, then grows, and then refuses', async () => {
    const pool = new PooledTaskExecutor({ corePoolSize: 2, maxPoolSize: 3, queueCapacity: 2, namePrefix: 'mail-' });
    const work = workload(pool);
    await work.add(0, 1, 2, 3);
    expect([work.running(), pool.poolSize]).toEqual([[0, 1], 2]);
    await work.add(4, 5);
    expect([work.running(), pool.poolSize]).toEqual([[0, 1, 4], 3]);
    expect(pool.stats).toEqual({ active: 3, queued: 2, completed: 0, failed: 0, rejected: 1 });
    expect(work.failures.get(5)).toBeInstanceOf(TaskRejectedError);
    expect(work.failures.get(5)).toMatchObject({
      code: 'TASK_REJECTED',
      reason: 'full',
      message: 'mail refused a task, because its 3 slots are busy and its queue of 2 is full.',
    });
  });

  it('hands a free slot, with its name, to the task that has waited longest', async () => {
    const work = workload(new PooledTaskExecutor({ corePoolSize: 2, namePrefix: 'mail-' }));
    await work.add(0, 1, 2, 3);
    await work.finish(1);
    await work.finish(0);
    expect(Object.fromEntries(work.slots)).toEqual({ 0: 'mail-1', 1: 'mail-2', 2: 'mail-2', 3: 'mail-1' });
  });

  it('runs tasks one by one when it has no core', async () => {
    const work = workload(new PooledTaskExecutor({ corePoolSize: 0, maxPoolSize: 4 }));
    await work.add(0, 1);
    expect(work.running()).toEqual([0]);
    await work.finish(0);
    expect(work.running()).toEqual([1]);
  });

  it('gives up the place of an aborted task, wherever it waits', async () => {
    const pool = new PooledTaskExecutor({ corePoolSize: 1 });
    const work = workload(pool);
    const controller = new AbortController();
    for (const id of range(5)) work.submit(id, id % 2 ? {} : { signal: controller.signal });
    controller.abort();
    await work.rest();
    await work.finish(1);
    expect(work.started).toEqual([1, 3]);
    expect(pool.stats).toEqual({ active: 1, queued: 0, completed: 1, failed: 3, rejected: 0 });
  });
});

describe('a full pool', () => {
  async function full(rejectionPolicy: RejectionPolicy, queueCapacity = 2) {
    const pool = new PooledTaskExecutor({ corePoolSize: 1, queueCapacity, rejectionPolicy });
    const work = workload(pool);
    await work.add(...range(1 + queueCapacity));
    return { pool, work };
  }

  it("runs the task on the caller's stack under caller-runs, and gains no slot by it", async () => {
    const { pool, work } = await full('caller-runs');
    work.submit(3);
    expect(work.slots.get(3)).toBe('caller');
    await work.finish(3);
    expect([work.running(), pool.poolSize]).toEqual([[0], 1]);
    expect(pool.stats).toEqual({ active: 1, queued: 2, completed: 1, failed: 0, rejected: 0 });
  });

  it('rejects the promise, and does not throw, when a task fails under caller-runs', async () => {
    const { pool } = await full('caller-runs');
    const result = pool.submit(() => JSON.parse('{'));
    await expect(result).rejects.toMatchObject({ name: 'SyntaxError' });
  });

  it.each([
    ['discard', 3, [0, 1, 2]],
    ['discard-oldest', 1, [0, 2, 3]],
  ] as const)('under %s rejects the promise of task %i, which never runs', async (policy, dropped, kept) => {
    const { pool, work } = await full(policy);
    await work.add(3);
    for (const id of kept) await work.finish(id);
    expect(work.started).toEqual(kept);
    expect([...work.failures]).toEqual([[dropped, expect.objectContaining({ reason: 'discarded' })]]);
    expect(pool.stats).toEqual({ active: 0, queued: 0, completed: 3, failed: 0, rejected: 1 });
  });

  it('drops the new task under discard-oldest when it has no queue', async () => {
    const { work } = await full('discard-oldest', 0);
    await work.add(1);
    expect([work.running(), [...work.failures.keys()]]).toEqual([[0], [1]]);
  });

  it('takes what a policy function returns as the result', async () => {
    const policy = jest.fn(() => 'try later');
    const task = jest.fn();
    const { pool } = await full(policy);
    await expect(pool.submit(task)).resolves.toBe('try later');
    expect(policy.mock.calls).toEqual([[expect.any(Function), pool]]);
    expect(task).not.toHaveBeenCalled();
  });

  it('takes what a policy function throws as the failure', async () => {
    const error = new Error('busy');
    const { pool } = await full(() => {
      throw error;
    });
    expect(await failureOf(pool.submit(() => 1))).toBe(error);
  });

  it('lets a policy function send the task to another executor', async () => {
    const spare = new PooledTaskExecutor();
    const { pool } = await full((task) => spare.submit(task));
    await expect(pool.submit(() => 7)).resolves.toBe(7);
    expect([spare.stats.completed, pool.stats.queued]).toEqual([1, 2]);
  });
});

describe('slots beyond the core', () => {
  async function grown(keepAliveMs: number) {
    const pool = new PooledTaskExecutor({ corePoolSize: 1, maxPoolSize: 3, queueCapacity: 1, keepAliveMs });
    const work = workload(pool);
    await work.add(0, 1, 2, 3);
    expect(pool.poolSize).toBe(3);
    await work.finish(0, 2, 3);
    await work.finish(1);
    return { pool, work };
  }

  it('take new tasks while they are kept alive', async () => {
    const { pool, work } = await grown(Infinity);
    await work.add(4, 5, 6);
    expect([work.running(), pool.poolSize]).toEqual([[4, 5, 6], 3]);
  });

  it('expire, after which tasks queue again', async () => {
    const { pool, work } = await grown(0);
    await work.add(4, 5);
    expect([work.running(), pool.poolSize, pool.stats.queued]).toEqual([[4], 1, 1]);
  });

  it('expire as time passes, down to the core', async () => {
    const { pool } = await grown(20);
    while (pool.poolSize > 1) await turns(1);
    await expect(pool.submit(() => currentTask()!.name)).resolves.toMatch(/^task-[123]$/);
  });

  it('stay expired when the keep-alive is raised afterwards', async () => {
    const { pool } = await grown(0);
    pool.resize({ keepAliveMs: Infinity });
    expect(pool.poolSize).toBe(1);
  });
});

describe('resize', () => {
  it('starts queued tasks when the core grows', async () => {
    const pool = new PooledTaskExecutor({ corePoolSize: 1 });
    const work = workload(pool);
    await work.add(0, 1, 2, 3);
    pool.resize({ corePoolSize: 3 });
    await work.rest();
    expect(work.running()).toEqual([0, 1, 2]);
    expect(pool.sizes).toMatchObject({ corePoolSize: 3, maxPoolSize: 3 });
  });

  it('shrinks as tasks finish, and drops none', async () => {
    const pool = new PooledTaskExecutor({ corePoolSize: 3 });
    const work = workload(pool);
    await work.add(0, 1, 2, 3, 4);
    pool.resize({ maxPoolSize: 1, queueCapacity: 0 });
    await work.finish(0, 1);
    expect([work.running(), pool.poolSize]).toEqual([[2], 1]);
    for (const id of [2, 3, 4]) await work.finish(id);
    expect(pool.stats).toEqual({ active: 0, queued: 0, completed: 5, failed: 0, rejected: 0 });
  });

  it('drops idle slots beyond a new maximum at once', async () => {
    const pool = new PooledTaskExecutor({ corePoolSize: 3 });
    await Promise.all(range(3).map(() => pool.submit(() => {})));
    pool.resize({ maxPoolSize: 2 });
    expect(pool.poolSize).toBe(2);
  });

  it('makes room in a full pool', async () => {
    const pool = new PooledTaskExecutor({ corePoolSize: 1, queueCapacity: 0 });
    const work = workload(pool);
    await work.add(0, 1);
    pool.resize({ queueCapacity: 1, maxPoolSize: 2 });
    await work.add(2, 3, 4);
    expect([work.running(), pool.stats.queued, [...work.failures.keys()]]).toEqual([[0, 3], 1, [1, 4]]);
  });

  it('changes nothing when one of the sizes is bad', () => {
    const pool = new PooledTaskExecutor();
    const before = pool.sizes;
    expect(() => pool.resize({ corePoolSize: 2, queueCapacity: -1 })).toThrow('queueCapacity must be');
    expect(() => pool.resize({ size: 2 } as never)).toThrow('resize() has no option "size"');
    expect(pool.sizes).toEqual(before);
  });
});
