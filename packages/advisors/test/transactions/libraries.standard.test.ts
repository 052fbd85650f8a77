import { join } from 'node:path';
import {
  drizzleAdapter,
  EnableTransactions,
  knexAdapter,
  kyselyAdapter,
  pgAdapter,
  prismaAdapter,
  Transactional,
  TransactionManager,
  typeormAdapter,
} from '@espalier/advisors/transactions';
import { ApplicationContext, Bean, Configuration, Service, token } from '@espalier/core';
import { TransactionRollbackError } from 'drizzle-orm';
import { drizzle } from 'drizzle-orm/node-postgres';
import { withReplicas } from 'drizzle-orm/pg-core';
import { Client, Pool } from 'pg';
import { type DataSource, Repository } from 'typeorm';
import { typeErrors } from '../../../../test/support/compile.js';
import { deferred, failureOf } from '../../../../test/support/index.js';
import { describeWithPostgres, startPostgres } from '../../../../test/support/postgres.js';
import {
  CREATE_ITEMS,
  generatedPrisma,
  Item,
  items,
  kysely,
  type LibraryName,
  type OpenLibrary,
  openLibrary,
  type Prisma,
} from '../support/libraries.js';
import { boom, subjectOn } from './adapter-contract.js';

test('the client has the type of what the adapter was given', () => {
  const paths = { 'generated-prisma': [generatedPrisma().types] };
  expect(typeErrors([join(__dirname, 'fixtures/client-types.ts')], { paths })).toEqual([]);
});

test.each<(client: never) => unknown>([
  pgAdapter,
  kyselyAdapter,
  drizzleAdapter,
  knexAdapter,
  prismaAdapter,
  typeormAdapter,
])('%p says what it takes', async (adapter) => {
  for (const wrong of [undefined, {}]) {
    expect(await failureOf(() => adapter(wrong as never))).toMatchObject({
      code: 'INVALID_OPTION',
      message: expect.stringContaining(`${adapter.name}() takes`),
    });
  }
});

test('readOnly is refused on a database that the adapter does not know', async () => {
  const dialect = {
    createAdapter: () => new kysely.MssqlAdapter(),
    createDriver: () => new kysely.DummyDriver(),
    createIntrospector: (db: never) => new kysely.MssqlIntrospector(db),
    createQueryCompiler: () => new kysely.MssqlQueryCompiler(),
  };
  const manager = new TransactionManager(kyselyAdapter(new kysely.Kysely({ dialect })));
  expect((await failureOf(manager.run(() => {}, { readOnly: true }))).message).toContain('needs PostgreSQL');
});

describeWithPostgres('what is particular to', () => {
  let server: Awaited<ReturnType<typeof startPostgres>>;

  beforeAll(async () => {
    server = await startPostgres();
    const pool = new Pool(server.connection);
    await pool.query(CREATE_ITEMS);
    await pool.end();
  });

  afterAll(() => server[Symbol.dispose]());

  function open<Db>(name: LibraryName, max = 10) {
    let library: OpenLibrary;
    beforeAll(async () => void (library = await openLibrary(name, server.connection, max)));
    afterAll(() => library[Symbol.asyncDispose]());
    const tools = subjectOn(() => library);
    return { ...tools, client: () => tools.subject.manager.client as Db, plain: () => library.adapter.client as Db };
  }

  describe.each(['kysely', 'drizzle', 'prisma', 'typeorm'] as const)('the savepoints of %s', (name) => {
    const { subject, run } = open(name);

    test('one that is rolled back takes its after-commit callbacks with it', async () => {
      const callback = jest.fn();
      const failing = async () => {
        subject.manager.afterCommit(callback);
        throw boom;
      };
      expect(await run(() => failureOf(subject.items.inOwnTransaction(failing)))).toBe(boom);
      expect(callback).not.toHaveBeenCalled();
    });
  });

  describe('pg', () => {
    const { client, plain, run, kept, rollBack } = open<Pool>('pg');

    test('the set-up of the manual gives beans a pool that follows, and ends it with the context', async () => {
      const Db = token<Pool>('db');

      @Configuration()
      @EnableTransactions()
      class DatabaseConfig {
        @Bean({ destroy: 'end' }) pool() {
          return new Pool(server.connection);
        }
        @Bean({ provides: TransactionManager }) transactions() {
          return new TransactionManager(pgAdapter(this.pool()));
        }
        @Bean({ provides: Db }) db() {
          return this.transactions().client;
        }
      }

      @Service({ deps: [Db] })
      class Store {
        constructor(readonly db: Pool) {}

        @Transactional() async add(...ids: number[]) {
          for (const id of ids) await this.db.query('INSERT INTO items VALUES ($1)', [id]);
        }
      }

      const context = await ApplicationContext.start([DatabaseConfig, Store]);
      const store = context.getBean(Store);
      await store.add(1, 2);
      await failureOf(store.add(3, 1));
      await context.close();
      expect(await kept()).toEqual([1, 2]);
      expect(store.db.ended).toBe(true);
    });

    test('connect and query take callbacks', async () => {
      const insert = (done: (error: unknown) => void) =>
        client().connect((_, borrowed) => borrowed!.query('INSERT INTO items VALUES (1)', done));
      await rollBack(async () => expect(await new Promise(insert)).toBeNull());
      expect(await kept()).toEqual([]);
    });

    test('savepoints may be written by hand', async () => {
      const statements = [
        'SAVEPOINT a',
        'INSERT INTO items VALUES (1)',
        'ROLLBACK TO a',
        'INSERT INTO items VALUES (2)',
      ];
      await run(async () => {
        for (const text of statements) await client().query({ text });
      });
      expect(await kept()).toEqual([2]);
    });

    test('a spy on the client calls through, and leaves the pool as it was', async () => {
      const spy = jest.spyOn(client(), 'query');
      await rollBack(() => client().query('INSERT INTO items VALUES (1)'));
      expect(spy).toHaveBeenCalledTimes(1);
      spy.mockRestore();
      expect([client(), plain()].map((pool) => jest.isMockFunction(Reflect.get(pool, 'query')))).toEqual([
        false,
        false,
      ]);
      expect(await kept()).toEqual([]);
    });
  });

  describe('Kysely', () => {
    const { plain } = open<InstanceType<typeof kysely.Kysely>>('kysely');

    test('plugins do not rename the columns of a connection', async () => {
      const adapter = kyselyAdapter(plain().withPlugin(new kysely.CamelCasePlugin()));
      await adapter.transaction(async ({ query }) => expect(await query('SELECT 1 AS a_b')).toEqual([{ a_b: 1 }]), {});
    });

    test.each([{ pool: {} as Pool }, { maxConnections: 0 }])('refuses the option %j', async (options) => {
      expect(await failureOf(() => kyselyAdapter(plain(), options))).toMatchObject({ code: 'INVALID_OPTION' });
    });
  });

  describe('Drizzle', () => {
    const { client, plain, run, kept } = open<ReturnType<typeof drizzle>>('drizzle');

    test('tx.rollback() undoes the savepoint', async () => {
      const undone = () =>
        client().transaction(async (tx) => {
          await tx.insert(items).values({ id: 1 });
          tx.rollback();
        });
      expect(await run(() => failureOf(undone))).toBeInstanceOf(TransactionRollbackError);
      expect(await kept()).toEqual([]);
    });

    test('with replicas, a transaction reads and writes on the primary', async () => {
      const manager = new TransactionManager(drizzleAdapter(withReplicas(plain(), [plain()])));
      const failing = manager.run(async () => {
        await manager.client.$primary.insert(items).values({ id: 1 });
        expect(await manager.client.select().from(items)).toEqual([{ id: 1 }]);
        throw boom;
      });
      expect(await failureOf(failing)).toBe(boom);
      expect(await kept()).toEqual([]);
    });

    test('refuses a single Client', async () => {
      const db = drizzle(new Client(server.connection));
      expect((await failureOf(() => drizzleAdapter(db))).message).toContain('cannot keep transactions apart');
    });
  });

  describe('Prisma', () => {
    const { client, plain, run, kept, rollBack } = open<Prisma>('prisma', 1);

    test('a batch is a savepoint inside a transaction', async () => {
      const batch = (...ids: number[]) =>
        client().$transaction(ids.map((id) => client().item.create({ data: { id } })));
      await rollBack(() => batch(1));
      await run(async () => {
        await failureOf(batch(2, 2));
        expect(await batch(3, 4)).toEqual([{ id: 3 }, { id: 4 }]);
      });
      await batch(5);
      expect(await kept()).toEqual([3, 4, 5]);
    });

    test("Prisma's own limits end neither a long transaction nor the wait for it", async () => {
      const pool = new Pool({ ...server.connection, max: 1 });
      const { PrismaClient, optionsFor } = generatedPrisma();
      const prisma = new PrismaClient({
        ...optionsFor(pool),
        transactionOptions: { maxWait: 1, timeout: 1 },
      }) as Prisma;
      const manager = new TransactionManager(prismaAdapter(prisma, { pool }));
      const slow = () => manager.run(() => manager.client.$queryRawUnsafe('SELECT 1 AS one FROM pg_sleep(0.03)'));
      expect(await Promise.all([slow(), slow()])).toEqual([[{ one: 1 }], [{ one: 1 }]]);
      await pool.end();
    });

    test('a client is extended before it is given to the adapter, which also works without the pool', async () => {
      expect((await failureOf(() => client().$extends({}))).message).toContain('extend it first');
      const model = {
        item: {
          add(this: Prisma['item'], id: number) {
            return this.create({ data: { id } });
          },
        },
      };
      const manager = new TransactionManager(prismaAdapter(plain().$extends({ model })));
      const item = manager.client.item as Prisma['item'] & typeof model.item;
      await failureOf(manager.run(() => item.add(1).then(() => Promise.reject(boom))));
      await manager.run(() => item.add(2));
      expect(await kept()).toEqual([2]);
    });
  });

  describe('TypeORM', () => {
    const { client, plain, run, kept, rollBack } = open<DataSource>('typeorm');
    type Items = Repository<{ id: number }>;

    test.each<[string, (source: DataSource) => Items]>([
      ["the manager's", (source) => source.manager.getRepository(Item)],
      ['an extended', (source) => source.getRepository(Item).extend({})],
      ['a constructed', (source) => new Repository(Item, source.createEntityManager())],
      ['a rebound', (source) => source.manager.withRepository(plain().getRepository(Item))],
      ["a repository's data source's", (source) => source.getRepository(Item).manager.dataSource.getRepository(Item)],
    ])('%s repository follows the transaction', async (_, repositoryOf) => {
      const repository = repositoryOf(client());
      await rollBack(async () => {
        await repository.save({ id: 1 });
        expect(await repository.createQueryBuilder().getCount()).toBe(1);
      });
      await repository.save({ id: 2 });
      expect(await kept()).toEqual([2]);
    });

    test('the tag for SQL follows the transaction', async () => {
      await rollBack(() => client().sql`INSERT INTO items VALUES (${1})`);
      expect(await kept()).toEqual([]);
    });

    test('a save that is under way at a rollback writes nothing', async () => {
      const selecting = deferred();
      let saving!: Promise<unknown>;
      plain().subscribers.push({
        beforeQuery: ({ query }) => (query.startsWith('SELECT') ? selecting.resolve() : undefined),
      });
      await rollBack(() => {
        saving = failureOf(client().getRepository(Item).save({ id: 1 }));
        return selecting.promise;
      });
      plain().subscribers.pop();
      await saving;
      expect(await kept()).toEqual([]);
    });

    test('a subscriber can write before the commit', async () => {
      plain().subscribers.push({ beforeTransactionCommit: ({ manager }) => manager.insert(Item, { id: 1 }) });
      await run(() => {}).finally(() => plain().subscribers.pop());
      expect(await kept()).toEqual([1]);
    });

    test('a subscriber can write after the commit, and its failure is only logged', async () => {
      const logged = jest.spyOn(console, 'error').mockImplementation(() => {});
      plain().subscribers.push({
        afterTransactionCommit: ({ manager }) => manager.insert(Item, { id: 2 }).then(() => Promise.reject(boom)),
      });
      await run(() => client().manager.insert(Item, { id: 1 })).finally(() => plain().subscribers.pop());
      expect(logged.mock.calls).toEqual([[expect.stringContaining('was committed, and then'), boom]]);
      logged.mockRestore();
      expect(await kept()).toEqual([1, 2]);
    });

    test('a query runner cannot be made inside a transaction', async () => {
      expect(await failureOf(run(() => client().createQueryRunner()))).toMatchObject({ code: 'TRANSACTION_STATE' });
    });
  });
});
