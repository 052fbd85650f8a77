import * as ours from '@espalier/async';
import { type ApplicationContext, decorate } from '@espalier/core';
import { deferred, failureOf, turns } from '../../../../test/support/index.js';
import { Enabled, start, where } from '../annotation/support.js';

jest.resetModules();
const theirs = require('@espalier/async') as typeof ours;

class Mail {
  @ours.Async() async send(task: () => unknown = where) {
    return task();
  }
}

const theirPool = (context: ApplicationContext) =>
  context.registerBean({
    name: 'theirs',
    provides: theirs.PooledTaskExecutor,
    useFactory: () => new theirs.PooledTaskExecutor(),
  });

test('an executor of another copy is found and used, and both copies know the task', async () => {
  const { context } = await start([Enabled, Mail, theirPool]);
  const tasks = () => [ours.currentTask()?.name, theirs.currentTask()?.name];

  expect(theirs.TaskExecutor).not.toBe(ours.TaskExecutor);
  expect(await context.getBean(Mail).send(tasks)).toEqual(['theirs-1', 'theirs-1']);
  expect(context.getBean(ours.PooledTaskExecutor).stats.completed).toBe(1);
});

test('a configurer is found by the token of another copy', async () => {
  const useFactory = () => ({ getAsyncExecutor: () => new theirs.PooledTaskExecutor({ namePrefix: 'given-' }) });
  const { context } = await start([
    Enabled,
    Mail,
    (each) => each.registerBean({ provides: theirs.AsyncConfigurer, useFactory }),
  ]);
  expect(await context.getBean(Mail).send()).toBe('given');
});

test('both copies may enable @Async in one context', async () => {
  const Library = decorate(class Library {}, theirs.EnableAsync());
  const { context } = await start([Enabled, Library, Mail, theirPool]);
  expect(await context.getBean(Mail).send()).toBe('theirs');
  expect(context.getBean(ours.TaskExecutor).stats.completed).toBe(1);
});

test('a draining executor takes work from a task of another copy', async () => {
  const [first, second, gate] = [new ours.PooledTaskExecutor(), new theirs.PooledTaskExecutor(), deferred()];
  void second.submit(() => gate.promise);
  const closed = second.close();
  await turns();
  expect(await first.submit(() => second.submit(() => 'accepted'))).toBe('accepted');
  gate.resolve();
  await closed;
});

test('instanceof holds across copies, and still tells classes apart', async () => {
  class Special extends ours.PooledTaskExecutor {}
  const executor = new theirs.PooledTaskExecutor();
  await executor.close();
  const classes = [ours.TaskExecutor, ours.PooledTaskExecutor, ours.SyncTaskExecutor, Special];

  expect(classes.map((type) => executor instanceof type)).toEqual([true, true, false, false]);
  expect(await failureOf(executor.submit(() => {}))).toBeInstanceOf(ours.TaskRejectedError);
});
