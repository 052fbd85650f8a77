import { once } from 'node:events';
import { MessageChannel } from 'node:worker_threads';
import {
  ApplicationContext,
  type BeanRegistration,
  EventListener,
  Lifecycle,
  PostConstruct,
  PreDestroy,
  token,
} from '@espalier/core';
import { BasicTracerProvider, BatchSpanProcessor, type ReadableSpan } from '@opentelemetry/sdk-trace-base';
import { createTRPCClient } from '@trpc/client';
import { wrap } from 'comlink';
import { Redis } from 'ioredis';
import { createClient } from 'redis';
import { failureOf, recordingLogger } from '../../../test/support/index.js';
import { describeWithRedis, freePort, RedisServer } from '../../../test/support/redis.js';

const Client = token<object>('Client');

async function start(...registrations: BeanRegistration[]) {
  const logger = recordingLogger();
  const context = new ApplicationContext({ logger, shutdownTimeoutMs: 10_000 });
  for (const registration of registrations) context.registerBean(registration as never);
  await context.refresh();
  return { context, logged: () => [...logger.warnings, ...logger.errors] };
}

/** Starts and closes a context whose one bean is `client`, and gives what was logged. */
async function passThrough(client: object) {
  const { context, logged } = await start({ provides: Client, useFactory: () => client });
  await context.whenIdle();
  await context.close();
  return logged();
}

describeWithRedis('a Redis client from a factory', () => {
  let server: RedisServer;
  beforeAll(async () => (server = await RedisServer.start()));
  afterAll(() => server.dispose());

  async function read(key: string) {
    const witness = new Redis(server.connection);
    return witness.get(key).finally(() => witness.disconnect());
  }

  test('ioredis finishes its commands and leaves, and the server lives on', async () => {
    const client = new Redis(server.connection);
    const ended = once(client, 'end');
    const written = client.set('pear', 'ripe');

    expect(await passThrough(client)).toEqual([]);

    await ended;
    expect([await written, await read('pear')]).toEqual(['OK', 'ripe']);
  });

  test('node-redis is closed, and the server lives on', async () => {
    const client = await createClient({ socket: server.connection }).connect();
    await client.set('plum', 'ripe');

    expect(await passThrough(client)).toEqual([]);

    expect([client.isOpen, await read('plum')]).toEqual([false, 'ripe']);
  });

  test('one that was never connected, or is closed already, stays so without complaint', async () => {
    const unused = new Redis({ ...server.connection, lazyConnect: true });
    const closed = new Redis(server.connection);
    await Promise.all([closed.quit(), once(closed, 'end')]);

    expect([await passThrough(unused), await passThrough(closed)]).toEqual([[], []]);
    expect(unused.status).toBe('end');
  });

  test.each(['connecting', 'reconnecting'])(
    'one that is %s to a server that is down does not hold up the close',
    async (status) => {
      const client = new Redis({ host: '127.0.0.1', port: await freePort(), maxRetriesPerRequest: null });
      client
        .on('error', () => {})
        .get('pear')
        .catch(() => {});
      await new Promise((resolve) => client.once(status, resolve));

      expect(await passThrough(client)).toEqual([]);
    },
  );
});

test("an OpenTelemetry provider's shutdown is called, which flushes its spans", async () => {
  const exported: string[] = [];
  const exporter = {
    export: (spans: ReadableSpan[], done: (result: { code: 0 }) => void) => {
      exported.push(...spans.map(({ name }) => name));
      done({ code: 0 });
    },
    shutdown: async () => {},
  };
  const provider = new BasicTracerProvider({ spanProcessors: [new BatchSpanProcessor(exporter)] });
  provider.getTracer('test').startSpan('last').end();

  await passThrough(provider);

  expect(exported).toEqual(['last']);
});

describe('a client that answers to any name', () => {
  const anyName = (send: (name: unknown) => void) => (_: object, name: PropertyKey) => () => send(name);
  const clients: Record<string, (send: (call: unknown) => void) => object> = {
    tRPC: (send) =>
      createTRPCClient({
        links: [
          () =>
            ({ op }) =>
              send(op.path) as never,
        ],
      }),
    comlink: (send) => {
      const { port1 } = new MessageChannel();
      port1.close();
      return wrap(Object.assign(port1, { postMessage: send }) as never);
    },
    'one that answers to `then` too': (send) => new Proxy({}, { get: anyName(send) }),
    'one that claims to have every name': (send) => new Proxy({}, { get: anyName(send), has: () => true }),
  };

  test.each(Object.keys(clients))('is sent nothing, however it is registered: %s', async (kind) => {
    const sent: unknown[] = [];
    const make = () => clients[kind]!((call) => sent.push(call));
    class Stub {
      constructor() {
        return make();
      }
    }
    const { context, logged } = await start(
      { name: 'made', useFactory: make },
      { name: 'given', useValue: make() },
      { useClass: Stub },
      { name: 'prototype', scope: 'prototype', useFactory: make },
      { name: 'scoped', scope: 'request', useFactory: make },
      { name: 'inSession', scope: 'session', useFactory: make },
    );
    context.getBean('prototype');
    await context.runInScope('request', () => void context.getBean('scoped'));
    await context.runInScope('session', () => void context.getBean('inSession'), { id: 'a' });
    await context.whenIdle();
    await context.close();

    expect({ sent, logged: logged() }).toEqual({ sent: [], logged: [] });
  });

  test('is closed by a method that it really has, and by one that its definition names', async () => {
    const sent: unknown[] = [];
    const get = (target: object, name: PropertyKey) => Reflect.get(target, name) ?? (() => sent.push(name));
    const { context } = await start(
      { name: 'real', useFactory: () => new Proxy({ close: () => sent.push('closed') }, { get }) },
      { name: 'named', destroy: 'logOut', useFactory: () => new Proxy({}, { get }) },
    );
    await context.close();

    expect(sent).toEqual(['logOut', 'closed']);
  });
});

test('settings that throw for an unknown name can be a bean', async () => {
  const get = (target: object, name: PropertyKey) => {
    if (!(name in target)) throw new ReferenceError(`${String(name)} is not a setting`);
    return Reflect.get(target, name);
  };

  expect(await passThrough(new Proxy({ port: 80 }, { get }))).toEqual([]);
});

test('a proxy that only passes reads on to another object is still closed', async () => {
  const real = { close: jest.fn() };

  await passThrough(new Proxy({}, { get: (_, name) => Reflect.get(real, name) }));

  expect(real.close).toHaveBeenCalledTimes(1);
});

test.each(['useClass', 'useFactory'])('a proxy that hides its class keeps its hooks, by %s', async (way) => {
  const steps: string[] = [];
  class Ping {}
  class Database extends Lifecycle {
    constructor() {
      super();
      return new Proxy(this, { getPrototypeOf: () => Object.prototype });
    }
    @PostConstruct() connect() {
      steps.push('connect');
    }
    start() {
      steps.push('start');
    }
    @EventListener(Ping) ping() {
      steps.push('ping');
    }
    stop() {
      steps.push('stop');
    }
    @PreDestroy() disconnect() {
      steps.push('disconnect');
    }
  }
  const { context, logged } = await start(
    way === 'useClass' ? { useClass: Database } : { provides: Client, useFactory: () => new Database() },
  );
  await context.publishEvent(new Ping());
  await context.close();

  expect({ steps, logged: logged() }).toEqual({
    steps: ['connect', 'start', 'ping', 'stop', 'disconnect'],
    logged: [],
  });
});

test('a query that a listener returns runs once, also when it fails', async () => {
  let runs = 0;
  class Ping {}
  class Log {
    @EventListener(Ping) write() {
      // oxlint-disable-next-line unicorn/no-thenable
      return { then: (_: unknown, fail: (error: Error) => void) => fail(new Error(`run ${++runs}`)) };
    }
  }
  const { context } = await start({ useClass: Log });

  expect((await failureOf(context.publishEvent(new Ping()))).message).toBe('run 1');
  expect(runs).toBe(1);
});
