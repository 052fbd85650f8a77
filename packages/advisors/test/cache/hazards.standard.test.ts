import { Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { Cacheable, CacheEvict, CacheManager, EnableCaching } from '@espalier/advisors/cache';
import { ConcurrencyLimit, EnableResilientMethods } from '@espalier/advisors/resilience';
import { EnableTransactions, Transactional, TransactionManager } from '@espalier/advisors/transactions';
import { ApplicationContext, encodeValue, registerSerializable } from '@espalier/core';
import { deferred, failureOf, recordingLogger, turns } from '../../../../test/support/index.js';
import { Shelf } from './shelf.js';
import { Caching, counter, start } from './support.js';

afterEach(() => void jest.useRealTimers());

describe('a load', () => {
  test('is not joined by a call that it waits for, however indirectly', async () => {
    await using app = await start(Shelf);
    const { bean } = app;
    const via = (other: string) => () => turns().then(() => bean.read(other, () => 'inner'));

    expect(await bean.read('self', via('self'))).toBe('inner');
    expect(await Promise.all([bean.read('a', via('b')), bean.read('b', via('a'))])).toEqual(['inner', 'inner']);
  });

  test('is shared by calls that hold slots, unless it needs one', async () => {
    @EnableCaching({ mode: 'weave' })
    @EnableResilientMethods({ mode: 'weave' })
    @ConcurrencyLimit(2)
    class Shop {
      @Cacheable('products')
      async product(id: number) {
        return id;
      }
      async basket(work: () => Promise<unknown>) {
        await turns();
        return work();
      }
    }
    await using context = await ApplicationContext.start([Shop, Shelf]);
    const [shop, shelf, load] = [context.getBean(Shop), context.getBean(Shelf), jest.fn(() => turns())];
    const twice = (work: () => Promise<unknown>) => [shop.basket(work), shop.basket(work)];

    expect(await Promise.all([...twice(() => shop.product(7)), shop.product(7)])).toEqual([7, 7, 7]);
    await Promise.all(twice(() => shelf.read('a', load)));
    expect(load).toHaveBeenCalledTimes(1);

    const late = shelf.read('b', () => turns(9).then(() => shop.product(8)));
    expect(await Promise.all([...twice(() => shelf.read('b', () => 8)), late])).toEqual([8, 8, 8]);
  });

  test.each([
    [{ ttl: 100 }, 101],
    [{}, 30_001],
  ])('that is never answered gives up its key (%j)', async (options, ms) => {
    jest.useFakeTimers();
    await using app = await start(Shelf, options);
    void app.bean.read('a', () => new Promise(() => {}));
    jest.advanceTimersByTime(ms);

    expect(await app.bean.read('a', () => 'fresh')).toBe('fresh');
  });

  test('that its first caller aborts fails no other, and a later caller may leave it', async () => {
    class Api {
      loads = 0;
      @Cacheable('api', { key: () => 1 })
      async get({ signal }: { signal: AbortSignal | undefined }) {
        this.loads++;
        await turns();
        signal?.throwIfAborted();
        return 'answer';
      }
    }
    await using app = await start(Api);
    const [first, last] = [new AbortController(), new AbortController()];
    const calls = [first, undefined, undefined, last].map((each) =>
      app.bean.get({ signal: each?.signal }).catch(String),
    );
    first.abort('first');
    last.abort('last');

    expect([await Promise.all(calls), app.bean.loads]).toEqual([['first', 'answer', 'answer', 'last'], 2]);
  });
});

test.each<[string, () => unknown, (result: never) => Promise<string>]>([
  ['a stream', () => Readable.from('all'), text],
  ['a stream in an object', () => ({ body: Readable.from('all') }), ({ body }: { body: Readable }) => text(body)],
  ['a Response', () => new Response('all'), (response: Response) => response.text()],
  ['an iterator', () => ['all'].values(), async (words: Iterable<string>) => [...words].join()],
])('each reader gets %s of its own', async (_, open, drain) => {
  await using app = await start(Shelf);
  const read = async () => drain((await app.bean.read('a', open)) as never);

  expect([...(await Promise.all([read(), read()])), await read()]).toEqual(['all', 'all', 'all']);
  expect(app.logger.codes).toEqual(['RESULT_NOT_CACHED']);
});

test('an id whose state is under a symbol makes no key, unless it has a serial form', async () => {
  const state = Symbol('state');
  class Id {
    [state]: string;
    constructor(hex: string) {
      this[state] = hex;
    }
  }
  class TaggedId extends Id {
    tag = 'user';
  }
  await using app = await start(counter(Cacheable('ids')));
  registerSerializable(Id, 'Id');
  registerSerializable(TaggedId, 'TaggedId');

  expect(() => encodeValue(new Id('a'))).toThrow('under symbols');
  for (const id of [new Id('a'), [new TaggedId('a')]])
    expect((await failureOf(() => app.bean.run(id))).code).toBe('INVALID_CACHE_KEY');
  registerSerializable(Id, 'Id', { encode: (id) => id[state], decode: (hex) => new Id(hex) });
  expect(['a', 'b', 'a'].map((hex) => app.bean.run(new Id(hex)))).toEqual([1, 2, 1]);
});

test('a result that would lose its class in a store is a warning, and under strict is not stored', async () => {
  class User {
    passwordHash = 'secret';
  }
  await using app = await start(Shelf, { store: new Map() });
  await app.bean.read('a', () => [{ owner: new User() }]);
  expect([app.logger.codes, app.logger.warnings]).toEqual([['RESULT_LOSES_CLASS'], [expect.stringContaining('User')]]);

  const store = new Map();
  await using context = new ApplicationContext({ strict: true }).register(Caching, Shelf);
  await context.registerBean({ provides: CacheManager, useValue: new CacheManager({ store }) }).refresh();
  expect((await failureOf(context.getBean(Shelf).read('a', () => new User()))).code).toBe('STRICT');
  expect(store.size).toBe(0);
});

test("a store that ignores case gives no key another's value", async () => {
  const map = new Map<string, string>();
  const store = {
    get: (key: string) => map.get(key.toLowerCase()),
    set: (key: string, value: string) => map.set(key.toLowerCase(), value),
    delete: (key: string) => map.delete(key.toLowerCase()),
  };
  await using app = await start(Shelf, { store });

  expect([await app.bean.read('a', () => 'small'), await app.bean.read('A', () => 'big')]).toEqual(['small', 'big']);
});

test('a cache that is evicted and never filled is a warning, unless the settings name it', async () => {
  await using mistyped = await start(counter(CacheEvict('evnets')));
  await using meant = await start(counter(CacheEvict('theirs')), { caches: { theirs: {} } });

  expect([mistyped.logger.codes, meant.logger.codes]).toEqual([['CACHE_NEVER_FILLED'], []]);
});

test('an eviction that fails after a commit is logged, hides its entry, and is made when the store is back', async () => {
  const [map, deleted, logger] = [new Map<string, string>(), deferred(), recordingLogger()];
  let isDown = false;
  const store = {
    get: (key: string) => map.get(key),
    set: (key: string, value: string) => map.set(key, value),
    delete: (key: string) => (isDown ? Promise.reject(new Error('down')) : (deleted.resolve(), map.delete(key))),
  };
  @EnableTransactions()
  class Shop {
    @CacheEvict('shelf')
    @Transactional()
    async buy(_id: string) {
      return 'bought';
    }
  }
  const manager = new TransactionManager({
    client: {},
    transaction: (work) => work({ client: {}, query: async () => {} }),
  });
  await using context = new ApplicationContext({ logger })
    .register(Caching, Shelf, Shop)
    .registerBean({ provides: TransactionManager, useValue: manager })
    .registerBean({ provides: CacheManager, useValue: new CacheManager({ store }) });
  await context.refresh();
  const shelf = context.getBean(Shelf);
  await shelf.read('a', () => 'old');
  isDown = true;

  expect(await context.getBean(Shop).buy('a')).toBe('bought');
  expect(logger.errors).toMatchObject([{ error: { code: 'CACHE_STORE' } }]);
  expect(await shelf.read('a', () => 'new')).toBe('new');
  isDown = false;
  await deleted.promise;
  expect([...map.values()].join()).not.toContain('old');
});

test('a silent store is waited for once, and used again when it answers', async () => {
  const back = deferred<undefined>();
  const store = { get: jest.fn(() => back.promise), set: jest.fn(), delete() {} };
  await using app = await start(Shelf, { store, timeout: 10 });
  await app.bean.read('first', () => 0);
  store.get.mockClear();
  for (let id = 0; id < 50; id++) await app.bean.read(`${id}`, () => id);

  expect([store.get.mock.calls.length, app.logger.errors.length]).toEqual([0, 1]);
  back.resolve(undefined);
  await turns();
  await app.bean.read('last', () => 0);
  expect(store.set).toHaveBeenCalled();
});
