import { setImmediate } from 'node:timers/promises';
import { ambient } from '@espalier/core';
import { startProgram } from '../../../test/support/process.js';

test('a value follows its code across awaits, apart from other values and other runs', async () => {
  const [user, locale] = [ambient<string>(), ambient<string>()];
  const read = async (label: string) => (await setImmediate(), `${label} ${user.get()} ${locale.get()}`);

  const seen = await Promise.all([
    user.run('ann', () => locale.run('de', read, 'both')),
    user.run('ann', () => locale.run('de', () => user.run('bob', read, 'inner'))),
    user.run('ann', () => user.run(undefined, read, 'cleared')),
    read('outside'),
  ]);

  expect(seen).toEqual(['both ann de', 'inner bob de', 'cleared undefined undefined', 'outside undefined undefined']);
});

test('background work leaves behind the values that do not follow it, and their owner keeps them', () => {
  const [user, task, lock] = [ambient<string>(), ambient<string>(), ambient<string>({ followsAsyncCalls: false })];
  const read = () => [user.get(), task.get(), lock.get()];

  const seen = lock.run('held', () => user.run('ann', () => [task.runDetached('mail', read), read()]));

  expect(seen).toEqual([
    ['ann', 'mail', undefined],
    ['ann', undefined, 'held'],
  ]);
});

test('two declarations with one id are one value', () => {
  const [one, other] = [ambient<number>({ id: 'test.count' }), ambient<number>({ id: 'test.count' })];

  expect(one.run(7, () => other.get())).toBe(7);
});

test('a value outlasts a context that starts and closes inside it', async () => {
  const { exited, lines } = startProgram([
    '-e',
    `
    const { ambient, ApplicationContext } = require(${JSON.stringify(require.resolve('@espalier/core'))});
    const user = ambient();
    user.run('ann', async () => {
      const context = new ApplicationContext().registerBean({ useFactory: async () => ({}) });
      await context.refresh();
      await context.close();
      console.log(user.get());
    });`,
  ]);

  expect([await exited, lines]).toEqual([0, ['ann']]);
});
