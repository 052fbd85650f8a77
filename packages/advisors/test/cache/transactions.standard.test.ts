import type { TransactionManager } from '@espalier/advisors/transactions';
import { deferred, failureOf } from '../../../../test/support/index.js';
import { describeWithPostgres } from '../../../../test/support/postgres.js';
import { useNotebooks } from '../transactions/notebook.js';
import { Shelf } from './shelf.js';
import { start } from './support.js';

describeWithPostgres('a cache and a transaction', () => {
  const { open } = useNotebooks();
  let app: Awaited<ReturnType<typeof start<Shelf>>>;
  let manager: TransactionManager;
  const read = (value: string) => app.bean.read('a', () => value);

  beforeEach(async () => {
    app = await start(Shelf);
    manager = open().manager;
  });
  afterEach(() => app[Symbol.asyncDispose]());

  /** Does the work in a transaction, which stays open until the test ends it. */
  async function begin(work: () => unknown) {
    const [worked, end] = [deferred<unknown>(), deferred()];
    const run = manager.run(async () => (worked.resolve(await work()), end.promise));
    return {
      result: await worked.promise,
      commit: () => (end.resolve(), run),
      rollBack: () => (end.reject(new Error('undone')), failureOf(run)),
    };
  }

  describe.each([
    ['a put', () => app.bean.put('a', () => 'new')],
    ['an eviction', () => app.bean.evict('a')],
    ['an eviction of all', () => app.bean.clear()],
  ])('%s', (_, change) => {
    test('shows inside at once, and beside after the commit', async () => {
      await read('old');
      const transaction = await begin(() => change().then(() => read('own')));
      expect([transaction.result, await read('missed')]).toEqual(['own', 'old']);
      await transaction.commit();
      expect(await read('new')).toBe('new');
    });

    test('is dropped with its transaction or savepoint', async () => {
      await read('old');
      await (await begin(change)).rollBack();
      const fail = () => change().then(() => Promise.reject(new Error('undone')));
      await manager.run(() => failureOf(manager.run(fail, { propagation: 'nested' })));
      expect(await read('missed')).toBe('old');
    });
  });

  test('a load inside is kept only by a commit', async () => {
    await (await begin(() => read('undone'))).rollBack();
    await manager.run(() => read('committed'));
    expect(await manager.run(() => read('missed'))).toBe('committed');
  });

  test('a load is shared neither from inside nor from beside', async () => {
    const slow = deferred<string>();
    const transaction = await begin(() => void app.bean.read('a', () => slow.promise));
    const beside = app.bean.read('a', () => slow.promise.then(() => 'beside'));
    expect(await manager.run(() => read('own'), { isolation: 'serializable' })).toBe('own');
    await transaction.rollBack();
    slow.resolve('uncommitted');
    expect([await beside, await read('missed')]).toEqual(['beside', 'beside']);
  });

  test('an eviction beside it outdates what it has loaded or put', async () => {
    const transaction = await begin(() => read('old').then(() => app.bean.put('a', () => 'old')));
    await app.bean.evict('a');
    await transaction.commit();
    expect(await read('new')).toBe('new');
  });

  test('a load from a snapshot is not kept', async () => {
    await manager.run(() => read('snapshot'), { isolation: 'repeatable-read' });
    expect(await read('new')).toBe('new');
  });

  test('a load that outlives it is not kept', async () => {
    const slow = deferred<string>();
    let loading: unknown;
    await (await begin(() => void (loading = app.bean.read('a', () => slow.promise)))).rollBack();
    slow.resolve('undone');
    await loading;
    expect(await read('new')).toBe('new');
  });
});
