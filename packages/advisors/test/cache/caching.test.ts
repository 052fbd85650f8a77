import { Cacheable, CacheEvict, CacheManager, CachePut, EnableCaching } from '@espalier/advisors/cache';
import { ApplicationContext, Bean, Configuration, PostConstruct, Service } from '@espalier/core';
import { Keyv } from 'keyv';
import { deferred, failureOf, recordingLogger, turns } from '../../../../test/support/index.js';
import { Shelf } from './shelf.js';
import { Caching, counter, start } from './support.js';

afterEach(() => void jest.useRealTimers());

const refuse = () => Promise.reject(new Error('refused'));

describe.each([
  ['in memory', () => ({})],
  ['in a Keyv', () => ({ store: new Keyv() })],
])('a cache %s', (_, options) => {
  test.each([undefined, null, 0, '', new Date(5)])('keeps %p', async (value) => {
    await using app = await start(Shelf, options());
    await app.bean.read('a', () => value);
    expect(await app.bean.read('a', refuse)).toEqual(value);
  });

  test('loads once for calls that overlap, and does not keep a failure', async () => {
    await using app = await start(Shelf, options());
    const load = jest.fn(refuse);
    const failures = await Promise.all([1, 2, 3].map(() => failureOf(app.bean.read('a', load))));
    expect(failures.map(({ message }) => message)).toEqual(['refused', 'refused', 'refused']);
    expect(load).toHaveBeenCalledTimes(1);
    expect(await Promise.all([1, 2].map((value) => app.bean.read('a', () => value)))).toEqual([1, 1]);
  });

  test.each(['evict', 'clear'])('neither keeps nor shares a load that %s overtakes', async (how) => {
    await using app = await start(Shelf, options());
    const slow = deferred<string>();
    const early = app.bean.read('a', () => slow.promise);
    await turns();
    await (how === 'evict' ? app.bean.evict('a') : app.bean.clear());
    expect(await app.bean.read('a', () => 'new')).toBe('new');
    slow.resolve('old');
    expect(await early).toBe('old');
    expect(await app.bean.read('a', refuse)).toBe('new');
  });

  test('is changed by a method that succeeds, and by its manager', async () => {
    await using app = await start(Shelf, options());
    await app.bean.put('a', () => 1);
    await app.bean.put('b', () => 1);
    await failureOf(app.bean.put('a', refuse));
    await failureOf(app.bean.evict('a', refuse));
    expect(await app.bean.read('a', refuse)).toBe(1);
    await app.manager.evict('shelf', 'a');
    await app.manager.clear('another');
    expect([await app.bean.read('a', () => 2), await app.bean.read('b', () => 2)]).toEqual([2, 1]);
    await app.manager.clear('shelf');
    expect(await app.bean.read('b', () => 3)).toBe(3);
  });

  test('drops an entry at the end of its life', async () => {
    jest.useFakeTimers();
    await using app = await start(Shelf, { ...options(), caches: { shelf: { ttl: '${ttl}' } } }, { ttl: '1m' });
    await app.bean.read('a', () => 1);
    jest.advanceTimersByTime(59_999);
    expect(await app.bean.read('a', () => 2)).toBe(1);
    jest.advanceTimersByTime(1);
    expect(await app.bean.read('a', () => 3)).toBe(3);
  });
});

describe('keys', () => {
  class UserId {
    id = 1;
  }

  test('differ for different arguments, and agree for equal ones', async () => {
    const lists = () => [
      ...[1, '1', 1n, 0, -0, NaN, null, 'null', undefined, true, '1,2', [], [1], [1, 2], [[1, 2]], {}].map((x) => [x]),
      ...[{ a: undefined }, { id: 1 }, new UserId(), { a: 1, b: 2 }, { b: 2, a: 1 }, /a/, /a/i].map((x) => [x]),
      ...[new Date(0), new Date(1), { $: 'Date', v: new Date(0).toJSON() }, Buffer.from('a')].map((x) => [x]),
      ...[new Set([1]), new Set([2]), new Map([[1, 2]]), new Set([[1, 2]]), Uint8Array.of(97)].map((x) => [x]),
      [],
      [1, 2],
      [1, undefined],
    ];
    await using app = await start(counter(Cacheable('c')));
    const runs = lists().map((_, index) => index + 1);
    expect(lists().map((args) => app.bean.run(...args))).toEqual(runs);
    expect(lists().map((args) => app.bean.run(...args))).toEqual(runs);
  });

  const cycle: unknown[] = [];
  cycle.push(cycle);

  test.each([[() => 1], [Symbol('s')], [{ [Symbol('gt')]: 1 }], [cycle], [new AbortController()], [new Error('e')]])(
    'cannot be made of %p',
    async (argument) => {
      await using app = await start(counter(Cacheable('c')));
      const error = await failureOf(() => app.bean.run(argument));
      expect(error.code).toBe('INVALID_CACHE_KEY');
      expect(error.message).toMatch(/^@Cacheable on Counter.run cannot make a key.*fix: /s);
      expect(app.bean.runs).toBe(0);
    },
  );

  test('that two methods may share are a warning, and one method does not wait for itself through the other', async () => {
    @Service()
    class Users {
      @Cacheable('users')
      async outer(id: number, users: Users = app.bean): Promise<number> {
        await turns(1);
        return users.inner(id);
      }
      @Cacheable('users')
      async inner(id: number) {
        return id;
      }
    }
    await using app = await start(Users);
    expect(app.logger.warnings).toEqual([expect.stringMatching(/Users.outer .* Users.inner .* the cache "users"/)]);
    expect(await app.bean.outer(1)).toBe(1);
  });
});

describe('options', () => {
  test('condition passes the cache by, and unless keeps a result out', async () => {
    const options = { condition: (id: number) => id > 0, unless: (result: number) => result === 3 };
    await using app = await start(counter(Cacheable('c', options)));
    expect([0, 0, 1, 1, 1].map((id) => app.bean.run(id))).toEqual([1, 2, 3, 4, 4]);
  });

  test("the ttl of a method beats its cache's", async () => {
    jest.useFakeTimers();
    await using app = await start(counter(Cacheable('c', { ttl: '${ttl:2s}' })), { ttl: 1 });
    expect([0, 1999, 1].map((ms) => (jest.advanceTimersByTime(ms), app.bean.run()))).toEqual([1, 1, 2]);
  });

  test('the least recently used entry makes room', async () => {
    await using app = await start(counter(Cacheable('c')), { maxEntries: '${size}' }, { size: '2' });
    expect(['a', 'b', 'a', 'c', 'a', 'b'].map((id) => app.bean.run(id))).toEqual([1, 2, 1, 3, 1, 4]);
  });

  test('repeated and inherited evictions all happen, and beforeInvocation does not mind a failure', async () => {
    class Base {
      @CacheEvict('a', { beforeInvocation: true })
      @CacheEvict('b', { beforeInvocation: true })
      remove(_id: number) {}
    }
    @Service()
    class Pairs extends Base {
      runs = 0;
      @Cacheable('a')
      @Cacheable('b')
      find(_id: number) {
        return ++this.runs;
      }
      override remove(_id: number) {
        throw new Error('refused');
      }
    }
    await using app = await start(Pairs);
    expect([app.bean.find(1), app.bean.find(1)]).toEqual([1, 1]);
    expect(() => app.bean.remove(1)).toThrow('refused');
    expect(app.bean.find(1)).toBe(2);
  });

  test.each([
    [[Cacheable('')], /@Cacheable on Counter.run takes the name of a cache/],
    [[Cacheable('c', { tll: 1 } as object)], /@Cacheable on Counter.run has no option "tll"/],
    [[Cacheable('c', { key: '#id' as never })], /"key" of @Cacheable on Counter.run must be a function/],
    [[CachePut('c', { ttl: 'soon' })], /The ttl of @CachePut on Counter.run is wrong/],
    [[Cacheable('c', { ttl: '0s' })], /The ttl of @Cacheable on Counter.run must be above 0/],
    [[CacheEvict('c', { allEntries: true, key: () => 1 })], /@CacheEvict on Counter.run has both/],
    [[Cacheable('c'), CachePut('c')], /@Cacheable on Counter.run cannot work/],
  ])('a wrong one stops the startup (%#)', async (annotations, message) => {
    await expect(start(counter(...annotations))).rejects.toThrow(message);
  });

  test('a wrong setting stops the startup', async () => {
    expect(() => new CacheManager({ store: {} as never })).toThrow(/"store" of CacheManager must be/);
    const starting = start(Shelf, { caches: { unused: { maxEntries: '${size:0}' } } });
    await expect(starting).rejects.toThrow(/The maxEntries of the cache "unused" is wrong/);
  });
});

test('a hit is a promise for a method that returns one without being async', async () => {
  @Service()
  class Plain {
    @Cacheable('c')
    find(id: number) {
      return Promise.resolve(id);
    }
  }
  await using app = await start(Plain);
  await app.bean.find(1);
  await expect(app.bean.find(1)).resolves.toBe(1);
});

test('a generator is refused', async () => {
  @Service()
  class Rows {
    @Cacheable('c')
    *all() {
      yield 1;
    }
  }
  await expect(start(Rows)).rejects.toThrow(/Rows.all cannot work, because a generator/);
});

test('a store is not used for a sync method without a word', async () => {
  await using app = await start(counter(Cacheable('c')), { store: new Keyv() });
  await Promise.resolve(app.bean.run());
  expect(app.logger.warnings).toEqual([expect.stringContaining('Counter.run makes the method return a promise')]);
});

test('an annotation that nothing enables is a warning', async () => {
  const logger = recordingLogger();
  await using context = new ApplicationContext({ logger }).register(counter(Cacheable('c')));
  await context.refresh();
  expect(logger.warnings).toEqual([expect.stringContaining('@EnableCaching()')]);
});

test('weaving caches a call through this', async () => {
  @Service()
  @EnableCaching({ mode: 'weave' })
  class Fibonacci {
    runs = 0;
    @Cacheable('fibonacci')
    at(n: number): number {
      this.runs++;
      return n < 2 ? n : this.at(n - 1) + this.at(n - 2);
    }
  }
  await using context = await ApplicationContext.start([Fibonacci]);
  expect([context.getBean(Fibonacci).at(20), context.getBean(Fibonacci).runs]).toEqual([6765, 21]);
});

test('a call during startup waits for a manager whose factory is async', async () => {
  @Service({ deps: [Shelf] })
  class Warmer {
    constructor(private shelf: Shelf) {}
    @PostConstruct()
    async warm() {
      await this.shelf.read('a', () => 'warm');
    }
  }
  @Configuration()
  class Config {
    @Bean({ provides: CacheManager })
    async caches() {
      return new CacheManager({ store: new Keyv() });
    }
  }
  await using context = await ApplicationContext.start([Caching, Shelf, Warmer, Config]);
  expect(await context.getBean(Shelf).read('a', refuse)).toBe('warm');
});
