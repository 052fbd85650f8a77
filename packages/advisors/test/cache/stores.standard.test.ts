import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import KeyvRedis from '@keyv/redis';
import { Redis } from 'ioredis';
import { Keyv } from 'keyv';
import { deferred, failureOf } from '../../../../test/support/index.js';
import { describeWithRedis, RedisServer } from '../../../../test/support/redis.js';
import { Shelf } from './shelf.js';
import { start } from './support.js';

function fixture() {
  const text = readFileSync(join(__dirname, '../fixtures/stored/cache-entry-v1.json'), 'utf8');
  return new Map(Object.entries(JSON.parse(text) as Record<string, string>));
}

test('entries of version 1 open', async () => {
  await using app = await start(Shelf, { store: fixture() });
  expect(await app.bean.read('a', () => 'missed')).toEqual({ name: 'Ada', since: new Date('2026-12-20T03:00Z') });
  expect(await app.bean.read([1, 2n, { b: null }, new Date(0)] as never, () => 'missed')).toBe('by a compound key');
});

test.each([
  ['{"version":2}', 0],
  ['{"vers', 1],
])('the entry %s is a miss, and is replaced', async (text, errors) => {
  await using app = await start(Shelf, { store: fixture().set('cache:shelf:"a"', text) });
  expect([await app.bean.read('a', () => 1), await app.bean.read('a', () => 2)]).toEqual([1, 1]);
  expect(app.logger.errors).toHaveLength(errors);
});

test('a store that loses the generation brings no cleared entry back', async () => {
  const store = new Map<string, string>();
  await using app = await start(Shelf, { store });
  await app.bean.put('a', () => 'old');
  await app.bean.clear();
  store.delete('cache:shelf:generation');
  expect(await app.bean.read('a', () => 'new')).toBe('new');
});

test('a put that cannot be serialized is logged, and takes the old entry away', async () => {
  await using app = await start(Shelf, { store: new Keyv() });
  await app.bean.put('a', () => 'old');
  expect(await app.bean.put('a', () => Math.abs)).toBe(Math.abs);
  expect(app.logger.errors).toMatchObject([{ error: { code: 'NOT_SERIALIZABLE' } }]);
  expect(await app.bean.read('a', () => 'new')).toBe('new');
});

test('a read that finds the old entry during an eviction is not shared after it', async () => {
  const map = fixture();
  const [asked, deleting, answering] = [deferred(), deferred(), deferred()];
  const store = {
    get: (key: string) => Promise.resolve(map.get(key)).then((text) => answering.promise.then(() => text)),
    set: (key: string, text: string) => map.set(key, text),
    delete: (key: string) => (asked.resolve(), deleting.promise.then(() => map.delete(key))),
  };
  await using app = await start(Shelf, { store });
  const eviction = app.bean.evict('a');
  await asked.promise;
  const during = app.bean.read('a', () => 'new');
  deleting.resolve();
  await eviction;
  const after = app.bean.read('a', () => 'new');
  answering.resolve();
  expect([await during, await after]).toMatchObject([{ name: 'Ada' }, 'new']);
});

describeWithRedis('Keyv on Redis', () => {
  let server: RedisServer;
  let admin: Redis;
  const adapters: KeyvRedis<string>[] = [];

  beforeEach(async () => {
    server = await RedisServer.start();
    admin = new Redis({ ...server.connection, lazyConnect: true }).on('error', () => {});
  });
  afterEach(async () => {
    admin.disconnect();
    for (const adapter of adapters.splice(0)) await adapter.disconnect(true).catch(() => {});
    await server.dispose();
  });

  function connect({ throwOnErrors = false, timeout = 5000 } = {}) {
    const url = `redis://127.0.0.1:${server.connection.port}`;
    // The adapter reconnects for a command that outlives the test, and would then try for ever.
    const reconnectStrategy = (): number | false => adapters.includes(adapter) && 20;
    const adapter: KeyvRedis<string> = new KeyvRedis({ url, socket: { reconnectStrategy } }, { throwOnErrors });
    adapters.push(adapter);
    return start(Shelf, { store: new Keyv({ store: adapter, throwOnErrors }), ttl: '1h', timeout });
  }

  test('two applications share entries and evictions, and other keys stay', async () => {
    await using one = await connect();
    await using two = await connect();
    await admin.set('session', 'kept');
    await one.bean.read('a', () => new Set([1n]));
    expect(await two.bean.read('a', () => 'missed')).toEqual(new Set([1n]));
    expect(await admin.pttl((await admin.keys('*"a"'))[0]!)).toBeGreaterThan(0);
    await two.bean.evict('a');
    expect(await one.bean.read('a', () => 2)).toBe(2);
    await two.bean.clear();
    expect(await one.bean.read('a', () => 3)).toBe(3);
    expect(await admin.get('session')).toBe('kept');
    expect([...one.logger.errors, ...two.logger.errors]).toEqual([]);
  });

  test.each([
    ['refuses', false],
    ['refuses', true],
    ['is down', false],
    ['is down', true],
  ])('while it %s, methods run and evictions fail (throwOnErrors: %p)', async (fault, throwOnErrors) => {
    await using app = await connect({ throwOnErrors, timeout: fault === 'refuses' ? 5000 : 1000 });
    await app.bean.put('a', () => 'old');
    await (fault === 'refuses' ? admin.acl('SETUSER', 'default', '-@read', '-@write') : server.kill());
    app.logger.errors.length = 0;

    expect([await app.bean.read('a', () => 1), await app.bean.put('a', () => 2)]).toEqual([1, 2]);
    expect(app.logger.errors.map(({ message }) => message)).toEqual([
      'The store of the cache "shelf" could not be read, so the method runs.',
      'The store of the cache "shelf" could not keep a result.',
    ]);
    expect((await failureOf(app.bean.evict('b'))).code).toBe('CACHE_STORE');
    expect((await failureOf(app.bean.clear())).code).toBe('CACHE_STORE');
  });
});
