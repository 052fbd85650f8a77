import { ApplicationContext, Component, SessionScope, type SessionStore } from '@espalier/core';
import KeyvRedis from '@keyv/redis';
import { Redis } from 'ioredis';
import { Keyv } from 'keyv';
import { failureOf, recordingLogger } from '../../../../test/support/index.js';
import { describeWithRedis, RedisServer } from '../../../../test/support/redis.js';
import { start } from './support.js';

@Component({ scope: 'session' })
class Cart {
  items: string[] = [];
}

async function open(store: SessionStore) {
  const [session, logger] = [new SessionScope({ store }), recordingLogger()];
  const context = await start([Cart], { scopes: { session }, logger });
  const add = (item: string, id = 'a') =>
    context.runInScope('session', () => (context.getBean(Cart).items = [...context.getBean(Cart).items, item]), { id });
  return { session, logger, add };
}

test('a Keyv in memory draws no warning', async () => {
  expect((await open(new Keyv())).logger.warnings).toEqual([]);
});

test('a logout fails if the store says no and still has the session', async () => {
  const { session, add } = await open(Object.assign(new Map(), { delete: () => false }));
  await session.invalidate('unknown');
  await add('pear');
  await expect(session.invalidate('a')).rejects.toThrow('The store refused to remove a session.');
});

describeWithRedis.each([
  { onKeyv: true, onAdapter: true, lax: undefined },
  { onKeyv: true, onAdapter: false, lax: 'the adapter of Keyv' },
  { onKeyv: false, onAdapter: true, lax: 'Keyv' },
  { onKeyv: false, onAdapter: false, lax: 'Keyv and the adapter of Keyv' },
])('on Redis, with throwOnErrors $onKeyv for Keyv and $onAdapter for its adapter', ({ onKeyv, onAdapter, lax }) => {
  let redis: RedisServer, admin: Redis, adapter: KeyvRedis<string>, store: Keyv;

  beforeEach(async () => {
    redis = await RedisServer.start();
    admin = new Redis(redis.connection).on('error', () => {});
    const url = `redis://127.0.0.1:${redis.connection.port}`;
    adapter = new KeyvRedis({ url, disableOfflineQueue: true }, { throwOnErrors: onAdapter });
    store = new Keyv({ store: adapter, throwOnErrors: onKeyv });
    await adapter.getClient();
  });
  afterEach(async () => {
    admin.disconnect();
    await adapter.disconnect(true);
    await redis.dispose();
  });
  const next = (event: string) => new Promise((resolve) => adapter.client.once(event, resolve));

  test('startup names what lacks the option, and sessions work', async () => {
    const { logger, add, session } = await open(store);
    expect(logger.warnings).toEqual(lax ? [expect.stringContaining(`fix: give ${lax} { throwOnErrors: true }`)] : []);

    await Promise.all(Array.from({ length: 120 }, (_, id) => add('pear', `${id}`)));
    await session.invalidate('0');
    await session.invalidate('unknown');
    expect([await add('fig', '0'), await add('fig', '1')]).toEqual([['fig'], ['pear', 'fig']]);
    expect(store.listeners('error')).toEqual([]);
  });

  test('a read that fails does not overwrite the session', async () => {
    const { add } = await open(store);
    await add('pear');
    await admin.acl('SETUSER', 'default', '-get');
    await failureOf(add('lost'));
    await admin.acl('SETUSER', 'default', '+get');
    expect(await add('fig')).toEqual(['pear', 'fig']);
  });

  test('a save or a logout that is refused fails', async () => {
    const { add, session } = await open(store);
    await add('pear');
    await admin.config('SET', 'min-replicas-to-write', '1');
    for (const error of [await failureOf(add('fig')), await failureOf(session.invalidate('a'))]) {
      expect(((error.cause ?? error) as Error).message).toContain('NOREPLICAS');
    }
  });

  test('while the server is down everything fails, and the session is there afterwards', async () => {
    const { add, session } = await open(store);
    await add('pear');
    await Promise.all([next('reconnecting'), redis.kill()]);
    await failureOf(add('lost'));
    await failureOf(session.invalidate('a'));
    await Promise.all([next('ready'), redis.start()]);
    expect(await add('fig')).toEqual(['pear', 'fig']);
  });
});

test("a store that ignores case gives no visitor another's session", async () => {
  const map = new Map<string, string>();
  const store = {
    get: (key: string) => map.get(key.toLowerCase()),
    set: (key: string, value: string) => map.set(key.toLowerCase(), value),
    delete: (key: string) => map.delete(key.toLowerCase()),
  };
  class Login {
    user = '';
  }
  await using context = new ApplicationContext()
    .registerScope('session', new SessionScope({ store }))
    .registerBean({ useClass: Login, scope: 'session' });
  await context.refresh();
  await context.runInScope('session', () => (context.getBean(Login).user = 'ada'), { id: 'abc' });

  await expect(context.runInScope('session', () => context.getBean(Login).user, { id: 'ABC' })).rejects.toThrow(
    'another id',
  );
});
