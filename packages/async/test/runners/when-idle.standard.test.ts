import { Async, PooledTaskExecutor, type Task, TaskExecutor } from '@espalier/async';
import { deferred, turns } from '../../../../test/support/index.js';
import { configurer, Enabled, pool, start } from '../annotation/support.js';

class Work {
  @Async() async run(task: () => unknown): Promise<void> {
    await turns(5);
    await task();
  }
}

class OwnExecutor extends TaskExecutor {
  readonly stats = { active: 0, queued: 0, completed: 0, failed: 0, rejected: 0 };
  submit<T>(task: Task<T>): Promise<T> {
    return turns().then(task);
  }
}

test.each([
  ['the fallback executor', [], {}],
  ['an executor bean', [pool('main')], {}],
  ['a lazy executor bean', [pool('main', { lazy: true })], {}],
  ["a configurer's executor", [configurer({ getAsyncExecutor: () => new PooledTaskExecutor() })], {}],
  ['a declared executor', [], { 'task.executors.mail.pool-size': 1 }],
  ["a user's own executor", [OwnExecutor], {}],
])('whenIdle waits for the calls on %s and those they make, and refuses none', async (_which, beans, properties) => {
  const { context } = await start([Enabled, Work, ...beans], { properties });
  const work = context.getBean(Work);
  const steps: string[] = [];

  void work.run(() => void work.run(() => steps.push('inner')));
  const idle = context.whenIdle();
  await turns(2);
  void work.run(() => steps.push('meanwhile'));
  await idle;

  expect(steps.toSorted()).toEqual(['inner', 'meanwhile']);
  await work.run(() => {});
});

test('whenIdle waits for the handler of a failure, and does not reject', async () => {
  const handled: unknown[] = [];
  const handler = configurer({
    getAsyncUncaughtExceptionHandler: () => (error) => turns(5).then(() => handled.push(error)),
  });
  const { context } = await start([Enabled, Work, handler]);
  void context.getBean(Work).run(() => Promise.reject('failed'));
  await context.whenIdle();
  expect(handled).toEqual(['failed']);
});

test('an executor without a context is idle at once, and then when its last task ends', async () => {
  const executor = new PooledTaskExecutor({ corePoolSize: 1 });
  await executor.whenIdle();
  const gate = deferred();
  for (const task of [() => gate.promise, () => turns()]) void executor.submit(task);
  const completed = executor.whenIdle().then(() => executor.stats.completed);
  gate.resolve();
  expect(await completed).toBe(2);
});
