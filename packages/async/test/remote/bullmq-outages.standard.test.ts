import { once } from 'node:events';
import { type AddressInfo, createServer } from 'node:net';
import {
  BullMqTaskExecutor,
  type BullMqTaskExecutorOptions,
  BullMqWorker,
  type BullMqWorkerOptions,
} from '@espalier/async/bullmq';
import type { ApplicationContext } from '@espalier/core';
import { createPostgresBackend, Queue, UnrecoverableError } from 'bullmq';
import { Redis } from 'ioredis';
import { Client, Pool } from 'pg';
import { createClient, createCluster } from 'redis';
import { deferred, failureOf } from '../../../../test/support/index.js';
import { describeWithPostgres, startPostgres } from '../../../../test/support/postgres.js';
import { describeWithRedis, freePort, RedisServer } from '../../../../test/support/redis.js';
import { errorLog, onEachBackend, type Server, until } from './bullmq-backends.js';
import { serviceOf, start } from './support.js';

interface Setup {
  executor?: Partial<BullMqTaskExecutorOptions>;
  workerOptions?: BullMqWorkerOptions['workerOptions'];
  logger?: object;
  onUncaught?(error: Error, method: object, args: unknown[]): void;
}

let queues = 0;

function open(at: Server['address'], { executor, workerOptions, ...options }: Setup = {}) {
  const address = { queue: `queue-${++queues}`, ...at };
  const worker = {
    name: 'worker',
    provides: BullMqWorker,
    useFactory: () => new BullMqWorker({ ...address, workerOptions }),
  };
  return start(
    (propagate) => new BullMqTaskExecutor({ ...address, propagate, enqueueTimeoutMs: 50_000, ...executor }),
    {
      extras: [worker],
      logger: errorLog(),
      ...options,
    },
  );
}

function healthOf(context: ApplicationContext) {
  const parts = [context.getBean<BullMqTaskExecutor>('far'), context.getBean(BullMqWorker)];
  return Promise.all(parts.map((part) => part.checkHealth(new AbortController().signal)));
}

/** The call, the worker's log and both probes name the fix. */
async function expectMistake(address: Server['address'], fix: string) {
  const logger = errorLog();
  await using context = await open(address, { logger });
  const mistake = { code: 'QUEUE_SETUP', message: expect.stringContaining(fix) };

  await until(() => logger.errors.length > 0);
  expect(logger.errors[0]).toMatchObject(mistake);
  expect(await failureOf(serviceOf(context).echo(1))).toMatchObject(mistake);
  const down = { status: 'down', details: { error: mistake.message } };
  expect(await healthOf(context)).toMatchObject([down, down]);
}

onEachBackend((startServer) => {
  let server: Server;

  beforeAll(async () => void (server = await startServer()));
  afterAll(() => server[Symbol.asyncDispose]());

  test('a call made before the server is up gets its result', async () => {
    await server.kill();
    const logger = errorLog();
    await using context = await open(server.address, { logger });
    const results = Promise.all([1, 2, 3].map((value) => serviceOf(context).echo(value)));
    await until(() => logger.errors.length >= 2);

    await server.start();

    expect(await results).toEqual([[1], [2], [3]]);
  });

  test('a job that ends during an outage runs once, and a call made in it is stored afterwards', async () => {
    await using context = await open(server.address);
    const [started, released] = [deferred(), deferred()];
    let runs = 0;
    serviceOf(context).gate = () => (runs++, started.resolve(), released.promise);
    const first = Promise.resolve(serviceOf(context).whenReleased());
    await started.promise;

    await server.kill();
    released.resolve();
    const second = Promise.resolve(serviceOf(context).echo(2));
    await server.start();

    expect([await first, await second, runs]).toEqual(['in time', [2], 1]);
  });

  test('health follows the server, and a call that times out says why', async () => {
    await using context = await open(server.address);
    expect(await healthOf(context)).toMatchObject([{ status: 'up' }, { status: 'up' }]);

    await server.kill();
    try {
      await until(async () => (await healthOf(context)).every(({ status }) => status === 'down'));
      expect((await context.health()).status).toBe('down');
      await using hasty = await open(server.address, { executor: { enqueueTimeoutMs: 1000 } });
      await expect(serviceOf(hasty).echo(1)).rejects.toMatchObject({
        code: 'JOB_TIMEOUT',
        cause: { code: 'ECONNREFUSED' },
      });
    } finally {
      await server.start();
    }

    await until(async () => (await context.health()).status === 'up');
  });

  test('the pauses between tries grow', async () => {
    const times: number[] = [];
    const refuser = createServer((socket) => (times.push(performance.now()), socket.destroy())).listen(0, '127.0.0.1');
    await once(refuser, 'listening');
    const connection = { ...(server.address.connection as object), port: (refuser.address() as AddressInfo).port };
    const address = { ...server.address, queue: 'refused', connection };
    const context = await start(() => new BullMqTaskExecutor({ ...address, settle: 'enqueued' }), {
      logger: errorLog(),
    });

    await context.health();
    await until(() => times.length >= 5);
    await context.close();
    refuser.close();

    // Load can only make them longer: 75 + 150 + 300 + 600.
    expect(times[4]! - times[0]!).toBeGreaterThan(1000);
  });

  test("the worker's removeOnComplete and removeOnFail hold", async () => {
    const none = { count: 0 };
    await using context = await open(server.address, { workerOptions: { removeOnComplete: none, removeOnFail: none } });
    await Promise.allSettled([serviceOf(context).echo(1), serviceOf(context).fail()]);

    const { connection, backend } = server.address;
    const queue = new Queue(`queue-${queues}`, { connection: connection as never }, backend as never);
    const counts = await queue.getJobCounts('completed', 'failed');
    await queue.close();

    expect(counts).toEqual({ completed: 0, failed: 0 });
  });

  class BadAddress extends UnrecoverableError {}

  test.each([
    ['a subclass of UnrecoverableError', new BadAddress('lost'), {}],
    ['one whose text cannot be stored', new BadAddress('a\0b'), {}],
    ['a backoff strategy', new Error('lost'), { settings: { backoffStrategy: () => -1 } }],
    ['maxStartedAttempts', new Error('lost'), { maxStartedAttempts: 1 }],
  ])('a failure that is the last because of %s reaches the handler', async (_, error, workerOptions) => {
    const reported = deferred<unknown[]>();
    const backoff = 'settings' in workerOptions ? { type: 'custom' } : 1;
    await using context = await open(server.address, {
      executor: { jobOptions: { attempts: 5, backoff } },
      workerOptions,
      onUncaught: (thrown, method) => reported.resolve([thrown, String(method as unknown), runs]),
    });
    let runs = 0;
    serviceOf(context).gate = () => (runs++, Promise.reject(error));

    void serviceOf(context).whenReleased();

    expect(await reported.promise).toEqual([error, 'Far.whenReleased', 1]);
  });

  test('the handler runs in the request scope of the call, before the worker is idle', async () => {
    const [started, seen] = [deferred(), [] as unknown[]];
    const visit = () => context.getBean('visit');
    await using context: ApplicationContext = await open(server.address, { onUncaught: () => void seen.push(visit()) });
    serviceOf(context).gate = () => (seen.push(visit()), started.resolve(), Promise.reject(new Error('lost')));

    void serviceOf(context).whenReleased();
    await started.promise;
    await context.whenIdle();

    expect(seen).toHaveLength(2);
    expect(seen[1]).toBe(seen[0]);
  });
});

describeWithRedis('a shared client', () => {
  const ioredis = (options: object) => {
    const client = new Redis(options).on('error', () => {});
    return { client, [Symbol.dispose]: () => client.disconnect() };
  };
  const nodeRedis = (socket: object) => {
    const client = createClient({ socket }).on('error', () => {});
    return { client, [Symbol.dispose]: () => client.destroy() };
  };

  test.each([
    ['ioredis', ioredis],
    ['ioredis with no offline queue', (at: object) => ioredis({ ...at, enableOfflineQueue: false })],
    ['node-redis', nodeRedis],
  ])('of %s outlasts outages before and after its first connection', async (_, connect) => {
    const redis = await RedisServer.start();
    await using _server = { [Symbol.asyncDispose]: () => redis.dispose() };
    await redis.kill();
    using shared = connect(redis.connection);
    await using context = await open({ connection: shared.client });

    for (const round of [1, 2]) {
      await redis.kill();
      await until(async () => (await healthOf(context)).every(({ status }) => status === 'down'));
      await redis.start();
      await until(async () => (await context.health()).status === 'up');
      expect(await serviceOf(context).echo(round)).toEqual([round]);
    }
  });
});

describeWithRedis('a mistake in the set-up of Redis', () => {
  let redis: RedisServer;

  beforeAll(async () => void (redis = await RedisServer.start({ requirepass: 'right' })));
  afterAll(() => redis.dispose());

  test.each([{ password: 'wrong' }, {}])('%j names the password', async (credentials) => {
    await expectMistake({ connection: { ...redis.connection, ...credentials } }, 'the password in the `connection`');
  });
});

describeWithPostgres('a mistake in the set-up of PostgreSQL', () => {
  let postgres: Awaited<ReturnType<typeof startPostgres>>;
  const at = (more: object) => ({ connection: { ...postgres.connection, ...more }, backend: createPostgresBackend });

  beforeAll(async () => void (postgres = await startPostgres()));
  afterAll(() => postgres[Symbol.dispose]());

  test.each([
    [{}, '`migrate: true`'],
    [{ database: 'missing' }, 'Create the database'],
    [{ user: 'guarded', password: 'wrong' }, 'the password in the `connection`'],
  ])('%j names its fix', (more, fix) => expectMistake(at(more), fix));

  test('a worker starts to work once the tables are there', async () => {
    const logger = errorLog();
    const address = at({ schema: 'late' });
    await using context = await open(address, { logger, executor: at({ schema: 'late', migrate: true }) });
    await until(() => logger.errors.length > 0);

    expect(await serviceOf(context).echo(1)).toEqual([1]);
  });

  test('a pool that does not search the schema names the option, and keeps no listener of the queue', async () => {
    await using migrating = await open(at({ migrate: true }));
    await serviceOf(migrating).echo(1);
    const pool = new Pool(postgres.connection);

    await expectMistake({ connection: pool, backend: createPostgresBackend }, 'search_path=bullmq');
    await expectMistake({ connection: pool, backend: createPostgresBackend }, 'search_path=bullmq');

    expect([pool.listenerCount('error'), pool.listenerCount('connect')]).toEqual([1, 0]);
    await pool.end();
  });
});

describe('a connection of the wrong kind is refused with the reason', () => {
  type At = { host: string; port: number };
  const backend = createPostgresBackend;

  test.each([
    ['Add `backend', (at: At) => ({ connection: new Pool(at) })],
    ['Pass a pg Pool', (at: At) => ({ connection: new Client(at), backend })],
    ['Leave out `backend`', (at: At) => ({ connection: new Redis({ ...at, lazyConnect: true }), backend })],
    ['Leave out `backend`', (at: At) => ({ connection: `redis://${at.host}:${at.port}`, backend })],
    ['this kind of client', (at: At) => ({ connection: createCluster({ rootNodes: [{ socket: at }] }) })],
    ['Await it first', (at: At) => ({ connection: Object.assign(Promise.resolve(at), at) })],
  ])('%s: %#', async (reason, addressOf) => {
    await expectMistake(addressOf({ host: '127.0.0.1', port: await freePort() }), reason);
  });
});
