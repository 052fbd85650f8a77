import { join } from 'node:path';
import { Cacheable, CacheEvict, CachePut, EnableCaching } from '@espalier/advisors/cache';
import { EnableResilientMethods, Retryable } from '@espalier/advisors/resilience';
import {
  EnableTransactions,
  isConflict,
  kyselyAdapter,
  pgAdapter,
  prismaAdapter,
  Transactional,
  type TransactionAdapter,
  TransactionalEventListener,
  TransactionManager,
} from '@espalier/advisors/transactions';
import { ApplicationContext, type Class, Service } from '@espalier/core';
import { Pool, type PoolClient, type PoolConfig } from 'pg';
import { deferred, failureOf, recordingLogger, turns } from '../../../../test/support/index.js';
import { startNetwork } from '../../../../test/support/network.js';
import { startProgram } from '../../../../test/support/process.js';
import { MARIADB, POSTGRES, type Server } from '../support/databases.js';
import { generatedPrisma, kysely, type Prisma } from '../support/libraries.js';
import { prisma7 } from '../support/pairings.js';
import { boom } from './adapter-contract.js';

@EnableTransactions()
@EnableCaching()
@EnableResilientMethods()
class App {}

const ignore = () => {};

async function start<Client>(adapter: TransactionAdapter<Client>, ...classes: Class[]) {
  const [manager, logger] = [new TransactionManager(adapter), recordingLogger()];
  const context = new ApplicationContext({ logger }).register(App, ...classes);
  await context.registerBean({ provides: TransactionManager, useValue: manager }).refresh();
  return { manager, logger, context, [Symbol.asyncDispose]: () => context.close() };
}

POSTGRES.describe('faults on PostgreSQL', () => {
  let server: Server;
  const pools: Pool[] = [];
  const newPool = (config?: PoolConfig) => pools[pools.push(new Pool({ ...server.connection, ...config })) - 1]!;
  const kept = async () => (await server.administer('SELECT id FROM items ORDER BY id')).map(({ id }) => id);

  beforeAll(async () => void (server = await POSTGRES.start!()));
  afterEach(async () => {
    for (const pool of pools.splice(0)) await pool.end();
    await server.administer('DELETE FROM items');
  });
  afterAll(() => server[Symbol.dispose]());

  test('after a commit in doubt only after-completion listeners run, caches are evicted, and nothing is retried', async () => {
    using network = await startNetwork(server.connection);
    const heard: string[] = [];
    class Bought {}

    @Service({ deps: [TransactionManager, ApplicationContext] })
    class Shop {
      reads = 0;
      constructor(
        private transactions: TransactionManager,
        private context: ApplicationContext,
      ) {}

      @Cacheable('stock') async stock(_item: string) {
        return ++this.reads;
      }
      @CacheEvict('stock') async forget(_item: string) {}
      @CachePut('stock') async guess(_item: string) {
        return -1;
      }

      @Retryable({ delay: 0 }) @Transactional() async buy() {
        heard.push('attempt');
        await (this.transactions.client as Pool).query('INSERT INTO items VALUES (1)');
        await this.context.getBean(Shop).forget('a');
        await this.context.getBean(Shop).guess('b');
        await this.context.publishEvent(new Bought());
        network.loseAnswerTo(/COMMIT/);
      }

      @TransactionalEventListener(Bought) committed() {
        heard.push('after-commit');
      }
      @TransactionalEventListener(Bought, { phase: 'after-rollback' }) undone() {
        heard.push('after-rollback');
      }
      @TransactionalEventListener(Bought, { phase: 'after-completion' }) over() {
        heard.push('after-completion');
      }
    }

    await using app = await start(pgAdapter(newPool(network.connection)), Shop);
    const shop = app.context.getBean(Shop);
    expect([await shop.stock('a'), await shop.stock('b')]).toEqual([1, 2]);
    expect(await failureOf(shop.buy())).toMatchObject({ code: 'COMMIT_UNKNOWN' });
    expect(heard).toEqual(['attempt', 'after-completion']);
    expect([await shop.stock('a'), await shop.stock('b')]).toEqual([3, 4]);
    expect(await kept()).toEqual([1]);
  });

  test("an inner transaction's doubt is an ordinary failure of the outer one", async () => {
    using network = await startNetwork(server.connection);
    const undone = jest.fn();
    @Service()
    class Listener {
      @TransactionalEventListener(Date, { phase: 'after-rollback' }) hear() {
        undone();
      }
    }
    await using app = await start(pgAdapter(newPool(network.connection)), Listener);
    const inner = () => app.manager.run(() => network.loseAnswerTo(/COMMIT/), { propagation: 'requires-new' });
    await failureOf(app.manager.run(() => app.context.publishEvent(new Date()).then(inner)));
    expect(undone).toHaveBeenCalledTimes(1);
  });

  test("the manual's recipe repeats a serializable transaction until it fits", async () => {
    const bothRead = deferred();
    let reads = 0;
    @Service({ deps: [TransactionManager] })
    class Seats {
      constructor(private transactions: TransactionManager) {}

      @Retryable({ predicate: isConflict, maxRetries: 5, delay: 10, jitter: 50 })
      @Transactional({ isolation: 'serializable' })
      async book() {
        const db = this.transactions.client as Pool;
        const { rowCount } = await db.query('SELECT FROM items');
        if (++reads === 2) bothRead.resolve();
        await bothRead.promise;
        await db.query('INSERT INTO items VALUES ($1)', [rowCount]);
      }
    }
    await using app = await start(pgAdapter(newPool()), Seats);
    await Promise.all([1, 2].map(() => app.context.getBean(Seats).book()));
    expect(await kept()).toEqual([0, 1]);
  });

  test.each([
    [2000, 60_000, '2s'],
    [60_000, 2000, '2s'],
    [90_500, Infinity, '90500ms'],
  ])("of the server's limit of %i ms and a timeout of %d, the lower holds", async (limit, timeout, shown) => {
    const manager = new TransactionManager(pgAdapter(newPool({ statement_timeout: limit })));
    const { rows } = await manager.run(() => manager.client.query('SHOW statement_timeout'), { timeout });
    expect(rows).toEqual([{ statement_timeout: shown }]);
  });

  test('the reason why the server ended a session reaches the caller', async () => {
    const pool = newPool({ idle_in_transaction_session_timeout: 20 });
    const ended = new Promise((resolve) => pool.on('connect', (client) => client.on('end', () => resolve(0))));
    const manager = new TransactionManager(pgAdapter(pool));
    expect(await failureOf(manager.run(() => ended.then(() => manager.client.query('SELECT 1'))))).toMatchObject({
      code: 'UNEXPECTED_ROLLBACK',
      message: expect.stringContaining('idle-in-transaction timeout'),
      cause: { code: '25P03' },
    });
  });

  test('a wait that cannot be shown to be endless is refused once the pool has stood still', async () => {
    const manager = new TransactionManager(pgAdapter(newPool({ max: 1, idleTimeoutMillis: 0 })));
    const work = jest.fn();
    const hidden = manager.run(async () => {
      jest.useFakeTimers({ doNotFake: ['setImmediate', 'nextTick', 'performance'] });
      const waiting = new Promise((_, reject) => void manager.run(work, { propagation: 'requires-new' }).catch(reject));
      await turns();
      jest.advanceTimersByTime(10_000);
      jest.useRealTimers();
      await waiting;
    });
    expect(await failureOf(hidden)).toMatchObject({ message: expect.stringContaining('wait for ever') });
    await manager.run(ignore);
    expect(work).not.toHaveBeenCalled();
  });

  test('a user of the pool outside a transaction gets the very connection, as it was', async () => {
    const pool = newPool({ max: 2 });
    const made: PoolClient[] = [];
    pool.on('connect', (client) => made.push(client));
    const keys = Object.keys(pool);
    const manager = new TransactionManager(pgAdapter(pool));
    await manager.run(() => pool.query('SELECT 1'));
    for (const client of [await pool.connect(), await pool.connect()]) {
      expect(made).toContain(client);
      expect([Object.hasOwn(client, 'query'), client.listenerCount('error')]).toEqual([false, 0]);
      client.release();
    }
    expect(Object.keys(pool)).toEqual(keys);
  });

  test('a write of a Prisma extension that opens a batch of its own is a warning', async () => {
    const pool = newPool();
    const { PrismaClient, optionsFor } = generatedPrisma();
    const plain = new PrismaClient(optionsFor(pool)) as Prisma;
    const $allOperations = ({ args, query }: { args: unknown; query: (args: unknown) => PromiseLike<unknown> }) =>
      plain.$transaction([plain.$queryRawUnsafe('SELECT 1'), query(args)]);
    await using app = await start(
      prismaAdapter(plain.$extends({ query: { $allModels: { $allOperations } } }), { pool }),
    );
    await app.manager.run(() => app.manager.client.item.create({ data: { id: 1 } }));
    expect(app.logger.warnings).toEqual([expect.stringContaining('writes past its transaction')]);
  });

  test('Kysely without its pool is a warning at startup, and still rolls back after a timeout of the client', async () => {
    const db = new kysely.Kysely({
      dialect: new kysely.PostgresDialect({ pool: newPool({ max: 1, query_timeout: 200 }) }),
    });
    await using app = await start(kyselyAdapter(db));
    expect(app.logger.warnings).toEqual([expect.stringMatching(/cannot reach the connections[^]*\{ pool \}/)]);
    const send = (text: string) => kysely.sql.raw(text).execute(app.manager.client);
    await failureOf(
      app.manager.run(() => send('INSERT INTO items VALUES (1)').then(() => send('SELECT pg_sleep(0.7)'))),
    );
    await app.manager.run(() => send('INSERT INTO items VALUES (2)'));
    expect(await kept()).toEqual([2]);
  });

  test('a transaction works in a test that pg-transactional-tests rolls back, and leaves nothing', async () => {
    const program = startProgram([join(__dirname, 'fixtures/rolled-back-test.cjs'), JSON.stringify(server.connection)]);
    await program.exited;
    expect(program.lines).toEqual(['[{"id":1}]']);
    expect(await kept()).toEqual([]);
  });
});

MARIADB.describe('Prisma on MariaDB, with settings in place of a pool', () => {
  let server: Server;
  beforeAll(async () => void (server = await MARIADB.start!()));
  afterAll(() => server[Symbol.dispose]());

  function open() {
    const { PrismaClient, optionsFor } = prisma7('mysql');
    const prisma = new PrismaClient(optionsFor({ ...server.connection, connectionLimit: 1 }));
    return { prisma: prisma as Prisma, [Symbol.asyncDispose]: () => prisma.$disconnect() };
  }

  test('has its connections reached, and loses no write beside one that fails', async () => {
    await using opened = open();
    await using app = await start(prismaAdapter(opened.prisma));
    const create = (id: number) => app.manager.client.item.create({ data: { id } });
    await failureOf(app.manager.run(() => create(1), { readOnly: true }));
    await app.manager.run(() => Promise.allSettled([1, 1, 2].map(create)));
    expect(await server.administer('SELECT id FROM items')).toEqual([{ id: 1 }, { id: 2 }]);
    expect(app.logger.warnings).toEqual([]);
  });

  test('is warned of if it had connected before, and still rolls back', async () => {
    await using opened = open();
    const before = await opened.prisma.item.count();
    await using app = await start(prismaAdapter(opened.prisma));
    const failing = app.manager.run(() =>
      app.manager.client.item.create({ data: { id: 9 } }).then(() => Promise.reject(boom)),
    );
    expect(await failureOf(failing)).toBe(boom);
    expect(await app.manager.run(() => app.manager.client.item.count())).toBe(before);
    expect(app.logger.warnings).toEqual([expect.stringContaining('cannot reach the connections')]);
  });
});
