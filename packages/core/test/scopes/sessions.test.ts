import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import {
  type ApplicationContext,
  Autowired,
  type Class,
  Component,
  PreDestroy,
  provider,
  type Provider,
  SessionScope,
  type SessionScopeOptions,
} from '@espalier/core';
import { Keyv } from 'keyv';
import { deferred, recordingLogger } from '../../../../test/support/index.js';
import { start } from './support.js';

const KEY = 'espalier:session:a';

@Component()
class Prices {
  of() {
    return 3;
  }
}

@Component({ scope: 'session', deps: [Prices] })
class Cart {
  @Autowired(Prices) byField!: Prices;
  items: unknown[] = [];
  destroyed = 0;
  constructor(readonly prices: Prices) {}
  @PreDestroy() close() {
    this.destroyed++;
  }
}

async function open(options: SessionScopeOptions, ...classes: Class[]) {
  const session = new SessionScope(options);
  const logger = recordingLogger();
  return { session, logger, context: await start([Prices, Cart, ...classes], { scopes: { session }, logger }) };
}

function visit<T>(context: ApplicationContext, fn: () => T, id = 'a') {
  return context.runInScope('session', fn, { id });
}
const cartOf = (context: ApplicationContext, id?: string) => visit(context, () => context.getBean(Cart), id);
const add = (context: ApplicationContext, item: unknown) =>
  visit(context, () => context.getBean(Cart).items.push(item));

afterEach(() => void jest.useRealTimers());

test('state survives a restart, and injected beans are injected again', async () => {
  const store = new Keyv<string>();
  const { context: first } = await open({ store });
  await add(first, new Date(5));
  await first.close();
  expect(Object.keys(JSON.parse((await store.get(KEY))!).beans.cart).sort()).toEqual(['destroyed', 'items']);

  const { context } = await open({ store });
  const cart = await cartOf(context);
  expect(cart.items).toEqual([new Date(5)]);
  expect(cart.prices).toBe(context.getBean(Prices));
  expect(cart.byField).toBe(cart.prices);
  expect((await cartOf(context, 'b')).items).toEqual([]);
});

test('two contexts on a store see what the other wrote, and keep beans that they never made', async () => {
  const store = new Keyv();
  const [{ context: one }, { context: other }] = [await open({ store }), await open({ store })];
  await add(one, 1);
  await add(other, 2);
  await visit(await start([], { scopes: { session: new SessionScope({ store }) } }), () => {});
  expect((await cartOf(one)).items).toEqual([1, 2]);
});

test('a session that is in use at close is stored', async () => {
  const store = new Keyv();
  const { context } = await open({ store });
  const [added, done] = [deferred(), deferred()];
  const running = visit(context, () => {
    context.getBean(Cart).items.push(1);
    added.resolve();
    return done.promise;
  });
  await added.promise;
  await context.close();
  done.resolve();
  await running;
  expect((await cartOf((await open({ store })).context)).items).toEqual([1]);
});

test.each([
  ['in memory', () => ({})],
  ['in Keyv', () => ({ store: new Keyv() })],
])('a session %s expires after its last use', async (_, options) => {
  jest.useFakeTimers({ doNotFake: ['nextTick', 'setImmediate'] });
  const { context } = await open({ ...options(), timeoutMs: 1000 });
  await add(context, 1);
  await jest.advanceTimersByTimeAsync(900);
  const cart = await cartOf(context);
  await jest.advanceTimersByTimeAsync(900);
  expect(cart).toMatchObject({ items: [1], destroyed: 0 });
  await jest.advanceTimersByTimeAsync(200);
  expect(cart.destroyed).toBe(1);
  expect((await cartOf(context)).items).toEqual([]);
});

test.each([
  ['Keyv', () => new Keyv()],
  ['a store without expiry', () => new Map()],
])('a session in %s expires while no context runs', async (_, create) => {
  jest.useFakeTimers({ doNotFake: ['nextTick', 'setImmediate'] });
  const options = { store: create(), timeoutMs: 1000 };
  const { context } = await open(options);
  await add(context, 1);
  await context.close();
  await jest.advanceTimersByTimeAsync(1001);
  expect((await cartOf((await open(options)).context)).items).toEqual([]);
});

test('invalidating removes the record, and destroy hooks still reach the session', async () => {
  let seen: unknown;
  @Component({ scope: 'session' })
  class Farewell {
    @Autowired(provider(Cart)) cart!: Provider<Cart>;
    @PreDestroy() close() {
      seen = this.cart().items;
    }
  }
  const store = new Keyv();
  const { context, session } = await open({ store }, Farewell);
  await add(context, 1);
  await visit(context, () => context.getBean(Farewell));
  await session.invalidate('a');
  expect(seen).toEqual([1]);
  expect(await store.get(KEY)).toBeUndefined();
  expect((await cartOf(context)).items).toEqual([]);
});

test('a bean can say what to store', async () => {
  @Component({ scope: 'session' })
  class Counter {
    #count = 0;
    next() {
      return ++this.#count;
    }
    getSessionState() {
      return this.#count;
    }
    setSessionState(count: number) {
      this.#count = count;
    }
  }
  const store = new Keyv();
  for (const expected of [1, 2]) {
    const { context } = await open({ store }, Counter);
    expect(await visit(context, () => context.getBean(Counter).next())).toBe(expected);
  }
});

test('state that cannot be stored is reported with its path', async () => {
  const { context, logger } = await open({ store: new Keyv() });
  await expect(add(context, new Prices())).rejects.toThrow('cart.items[0] is an instance of Prices');
  expect(logger.errors).toHaveLength(1);
});

test('a missing id, bad options and a closed scope are refused', async () => {
  const { context, session } = await open({});
  await expect(context.runInScope('session', () => 1)).rejects.toThrow('needs an id');
  expect(() => new SessionScope({ timeoutMs: 0 })).toThrow('timeoutMs');
  expect(() => new SessionScope({ store: {} as never })).toThrow('get(), set() and delete()');
  await context.close();
  await expect(cartOf(await start([Prices, Cart], { scopes: { session } }))).rejects.toThrow('a new SessionScope');
});

test.each([
  ['{"version":2,"expiresAt":1,"beans":{}}', 'has format version 2'],
  ['{"version":0}', 'has format version 0'],
  ['{"version":1,"beans":{}}', 'is damaged'],
  ['{"vers', 'is damaged'],
])('the record %s is refused and kept', async (record, reason) => {
  const store = new Keyv();
  await store.set(KEY, record);
  const { context } = await open({ store });
  await expect(cartOf(context)).rejects.toThrow(reason);
  await context.close();
  expect(await store.get(KEY)).toBe(record);
});

test('a version 1 record opens with every type, and is written back the same', async () => {
  @Component({ scope: 'session' })
  class Everything {
    declare invalidDate: Date;
    declare error: Error;
    declare bytes: (ArrayBuffer | ArrayBufferView)[];
  }
  const record = readFileSync(join(__dirname, '../fixtures/stored/session-v1.json'), 'utf8');
  const store = new Keyv<string>();
  await store.set(KEY, record);
  const { context } = await open({ store }, Everything);
  const { invalidDate, error, bytes, ...rest } = await visit(context, () => context.getBean(Everything));

  expect(rest).toStrictEqual({
    json: [null, true, 1.5, 'é', { a: [] }],
    missing: undefined,
    numbers: [NaN, Infinity, -Infinity, -0],
    bigint: 2n ** 64n + 1n,
    date: new Date('2020-02-29T12:00Z'),
    map: new Map([[1, new Set(['a'])]]),
    pattern: /a+/gi,
    url: new URL('https://example.com/?q=1'),
    dollar: { $: 'Date' },
  });
  expect(invalidDate.getTime()).toBeNaN();
  expect(error).toBeInstanceOf(RangeError);
  expect(error).toMatchObject({ message: 'too many', stack: 'RangeError: too many', cause: 'stock', code: 7 });
  const stored = JSON.parse(record).beans;
  expect(bytes.map((each) => each.constructor.name)).toEqual(stored.everything.bytes.map(({ $ }: { $: string }) => $));
  for (const each of bytes) {
    const view = ArrayBuffer.isView(each) ? each : new DataView(each);
    expect([...new Uint8Array(view.buffer, view.byteOffset, view.byteLength)]).toEqual([1, 2, 3, 4, 5, 6, 7, 8]);
  }
  const written = (await store.get(KEY))!;
  expect(written).not.toBe(record);
  expect(JSON.parse(written).beans).toEqual(stored);
});
