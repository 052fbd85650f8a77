// Applications as people have them, on Nest 12 with its add-ons and on Nest 11.
import { join } from 'node:path';
import { runInThisContext } from 'node:vm';
import {
  EnableTransactions,
  prismaAdapter,
  Transactional,
  TransactionManager,
  typeormAdapter,
} from '@espalier/advisors/transactions';
import { Async, currentTask, EnableAsync } from '@espalier/async';
import { ApplicationContext, type BeanRegistration } from '@espalier/core';
import { bridgeNest } from '@espalier/core/nest';
import type * as Apollo from '@nestjs/apollo';
import type * as Bull from '@nestjs/bullmq';
import type * as Common from '@nestjs/common';
import type * as Core from '@nestjs/core';
import type * as Events from '@nestjs/event-emitter';
import type * as GraphQl from '@nestjs/graphql';
import type * as Passport from '@nestjs/passport';
import type * as Schedule from '@nestjs/schedule';
import type * as Testing from '@nestjs/testing';
import type * as NestTypeOrm from '@nestjs/typeorm';
import type { Queue } from 'bullmq';
import { Pool } from 'pg';
import type * as TypeOrm from 'typeorm';
import { deferred, recordingLogger, turns } from '../../../../test/support/index.js';
import { describeWithPostgres, startPostgres } from '../../../../test/support/postgres.js';
import { generatePrisma } from '../../../../test/support/prisma.js';
import { describeWithRedis, RedisServer } from '../../../../test/support/redis.js';
import { loadNatively } from '../support/native.js';
import './support.js';

const VERSIONS = { 12: __filename, 11: join(__dirname, '../../../../test/versions/package.json') };
const MODES = ['proxy', 'weave'] as const;
const FAILURE = 'out of stock';
/** GraphQL runs outside Jest's sandbox, and knows no error from within. */
const NativeError = runInThisContext('Error') as ErrorConstructor;

describeWithPostgres('a real application', () => {
  let database: Awaited<ReturnType<typeof startPostgres>>;
  let pool: Pool;
  const endings: (() => unknown)[] = [];
  const rows = async () => (await pool.query('SELECT id FROM line ORDER BY id')).rows.map(({ id }) => id as string);

  beforeAll(async () => {
    database = await startPostgres();
    await (pool = new Pool(database.connection)).query('CREATE TABLE line (id text PRIMARY KEY)');
  });
  afterEach(async () => {
    for (const end of endings.splice(0).reverse()) await end();
    await pool.query('TRUNCATE line');
  });
  afterAll(() => pool.end().then(() => database[Symbol.dispose]()));

  /** The parts of one version of Nest, with TypeORM set up as the manual says. */
  function kit(version: 11 | 12, mode: (typeof MODES)[number]) {
    const load = <Module>(name: string) => loadNatively<Module>(name, VERSIONS[version]);
    const [common, core] = [load<typeof Common>('@nestjs/common'), load<typeof Core>('@nestjs/core')];
    const { DataSource, EntityManager, EntitySchema } = load<typeof TypeOrm>('typeorm');
    const { InjectRepository, TypeOrmModule } = load<typeof NestTypeOrm>('@nestjs/typeorm');
    const { Inject, Injectable, Module, Scope } = common;
    const { host, port, user } = database.connection;

    const Line = new EntitySchema<{ id: string }>({ name: 'line', columns: { id: { type: 'text', primary: true } } });
    const dataSource = new DataSource({
      type: 'postgres',
      host,
      port,
      username: user,
      database: database.connection.database,
    });
    const transactions = new TransactionManager(typeormAdapter(dataSource));
    const orm = (client = transactions.client) => [
      TypeOrmModule.forRootAsync({
        useFactory: () => ({ ...dataSource.options, autoLoadEntities: true, retryAttempts: 0 }),
        dataSourceFactory: async (options) => (await dataSource.setOptions(options!).initialize(), client),
      }),
      TypeOrmModule.forFeature([Line]),
    ];

    @Injectable({ scope: Scope.REQUEST })
    class Orders {
      constructor(
        @InjectRepository(Line) private lines: TypeOrm.Repository<{ id: string }>,
        @Inject(EntityManager) private manager: TypeOrm.EntityManager,
        @Inject(DataSource) private source: TypeOrm.DataSource,
      ) {}

      @Transactional()
      async place(id: string): Promise<string> {
        await this.lines.save({ id: `${id} 1` });
        await this.manager.save(Line, { id: `${id} 2` });
        await this.source.query('INSERT INTO line VALUES ($1)', [`${id} 3`]);
        if (id !== 'good') throw new NativeError(FAILURE);
        return id;
      }
    }

    async function bridge(metadata: Common.ModuleMetadata, manager: TransactionManager = transactions) {
      @EnableAsync({ mode })
      @EnableTransactions({ mode })
      class Config {}
      @Module(metadata)
      class AppModule {}
      const logger = recordingLogger();
      const context = new ApplicationContext({ logger, shutdownTimeoutMs: 5000 }).register(Config);
      context.registerBean({ provides: TransactionManager, useValue: manager } satisfies BeanRegistration);
      endings.push(() => context.close());
      return { ...(await bridgeNest(context, AppModule)), AppModule, logger };
    }

    async function start(...args: Parameters<typeof bridge>) {
      const { module, instrument, logger } = await bridge(...args);
      const app = await core.NestFactory.create(module, { instrument, logger: false, abortOnError: false });
      let closing: Promise<void> | undefined;
      const close = () => (closing ??= app.close());
      endings.push(close);
      await app.listen(0, '127.0.0.1');
      return { app, logger, close, url: await app.getUrl() };
    }
    return { load, ...common, ...core, orm, dataSource, Orders, bridge, start };
  }

  describe.each(MODES.flatMap((mode) => ([11, 12] as const).map((version) => ({ version, mode }))))(
    'on Nest $version, in $mode mode',
    ({ version, mode }) => {
      test('a request-scoped service commits and rolls back, for resolve() and behind @OnEvent', async () => {
        const { load, orm, Orders, Inject, Injectable, start } = kit(version, mode);
        const { EventEmitter2, EventEmitterModule, OnEvent } = load<typeof Events>('@nestjs/event-emitter');
        @Injectable()
        class Listener {
          constructor(@Inject(Orders) private orders: InstanceType<typeof Orders>) {}
          @OnEvent('order')
          onOrder() {
            return this.orders.place('event').catch(String);
          }
        }
        const { app, logger } = await start({
          imports: [...orm(), EventEmitterModule.forRoot()],
          providers: [Orders, Listener],
        });
        const orders = await app.resolve(Orders);
        await orders.place('good');

        await expect(orders.place('resolved')).rejects.toThrow(FAILURE);
        expect(await app.get(EventEmitter2).emitAsync('order')).toEqual([`Error: ${FAILURE}`]);
        expect([await rows(), logger.warnings]).toEqual([['good 1', 'good 2', 'good 3'], []]);
      });

      test('a testing module, a scoped cycle and ModuleRef.create() give advised objects', async () => {
        const { load, bridge, forwardRef, Inject, Injectable, ModuleRef, Scope } = kit(version, mode);
        class Witness {
          @Async()
          async isAdvised() {
            return currentTask() !== undefined;
          }
        }
        @Injectable({ scope: Scope.REQUEST })
        class Hen extends Witness {
          constructor(@Inject(forwardRef(() => Egg)) readonly other: Witness) {
            super();
          }
        }
        @Injectable({ scope: Scope.REQUEST })
        class Egg extends Witness {
          constructor(@Inject(forwardRef(() => Hen)) readonly other: Witness) {
            super();
          }
        }
        const made = { provide: 'made', scope: Scope.REQUEST, useFactory: async () => new Witness() };
        const { module, instrument } = await bridge({ providers: [Witness, Hen, Egg, made] });
        const { Test } = load<typeof Testing>('@nestjs/testing');
        const testing = await Test.createTestingModule({ imports: [module] }, { instrument } as object).compile();
        await testing.init();
        const app = await testing.createNestApplication({ logger: false }).init();
        endings.push(() => app.close());
        const hen = await app.resolve(Hen);
        await turns();

        const all = [
          app.get(Witness),
          hen,
          hen.other,
          (hen.other as Egg).other,
          await app.resolve<Witness>('made'),
          await app.get(ModuleRef).create(Witness),
        ];
        expect(await Promise.all(all.map((each) => each.isAdvised()))).toEqual(all.map(() => true));
      });

      test('a plain data source is a warning, and so is the wrong module', async () => {
        const { orm, dataSource, bridge, start, NestFactory } = kit(version, mode);
        expect((await start({ imports: orm(dataSource) })).logger.codes).toEqual(['PLAIN_CLIENT']);

        const { AppModule, instrument, logger } = await bridge({});
        await (await NestFactory.createApplicationContext(AppModule, { instrument, logger: false })).close();
        expect(logger.warnings).toEqual([expect.stringContaining('not given the module')]);
      });
    },
  );

  describeWithRedis('with GraphQL, BullMQ, schedules and Passport', () => {
    test.each(MODES)('rolls back behind each, and closes in time while they start tasks (%s)', async (mode) => {
      const { load, orm, Orders, start, Controller, Get, Inject, Injectable, UseGuards } = kit(12, mode);
      const { GraphQLModule, Query, Resolver } = load<typeof GraphQl>('@nestjs/graphql');
      const { BullModule, getQueueToken, Processor, WorkerHost } = load<typeof Bull>('@nestjs/bullmq');
      const { Interval, ScheduleModule } = load<typeof Schedule>('@nestjs/schedule');
      const { AuthGuard, PassportModule, PassportStrategy } = load<typeof Passport>('@nestjs/passport');
      const { Strategy } = load<{ Strategy: new () => object }>('passport-local');
      const redis = await RedisServer.start();
      endings.push(() => redis.dispose());
      const [processed, ticked] = [deferred<string>(), deferred()];
      const mails: Promise<string>[] = [];
      type Service = InstanceType<typeof Orders>;

      @Injectable()
      class Mail {
        @Async()
        async send() {
          await pool.query('SELECT pg_sleep(0.02)');
          return 'sent';
        }
      }
      @Resolver()
      class Shop {
        constructor(@Inject(Orders) private orders: Service) {}
        @Query('place')
        place() {
          return this.orders.place('graphql');
        }
      }
      @Processor('jobs')
      class Jobs extends WorkerHost {
        constructor(
          @Inject(Orders) private orders: Service,
          @Inject(Mail) private mail: Mail,
        ) {
          super();
        }
        async process() {
          mails.push(this.mail.send().catch(String));
          processed.resolve(await this.orders.place('job').catch(String));
        }
      }
      @Injectable()
      class Reminders {
        constructor(@Inject(Mail) private mail: Mail) {}
        @Interval(10)
        remind() {
          mails.push(this.mail.send().catch(String));
          ticked.resolve();
        }
      }
      let wasValidatedInTask = false;
      @Injectable()
      class Login extends PassportStrategy(Strategy) {
        @Async()
        async validate() {
          wasValidatedInTask = currentTask() !== undefined;
          return {};
        }
      }
      @Controller()
      class Door {
        @Get()
        @UseGuards(AuthGuard('local'))
        open() {}
      }
      const driver = load<typeof Apollo>('@nestjs/apollo').ApolloDriver;
      const { app, url, logger, close } = await start({
        imports: [
          ...orm(),
          GraphQLModule.forRoot({ driver, typeDefs: 'type Query { place: String }' }),
          BullModule.forRoot({ connection: redis.connection }),
          BullModule.registerQueue({ name: 'jobs' }),
          ScheduleModule.forRoot(),
          PassportModule.register({}),
        ],
        providers: [Orders, Mail, Shop, Jobs, Reminders, Login],
        controllers: [Door],
      });

      const headers = { 'content-type': 'application/json', connection: 'close' };
      const answer = await fetch(`${url}/graphql`, { method: 'POST', headers, body: '{"query":"{ place }"}' });
      expect(await answer.text()).toContain(FAILURE);
      expect((await fetch(`${url}/?username=a&password=b`, { headers })).status).toBe(200);
      await app
        .get<Queue>(getQueueToken('jobs'))
        .addBulk(Array.from({ length: 2000 }, () => ({ name: 'one', data: {} })));
      expect(await processed.promise).toContain(FAILURE);
      await ticked.promise;
      await close();

      expect([await rows(), new Set(await Promise.all(mails)), logger.errors]).toEqual([[], new Set(['sent']), []]);
      const warnings = logger.warnings.filter((each) => each.startsWith('Passport calls Login.validate()'));
      expect([wasValidatedInTask, warnings.length]).toEqual(mode === 'weave' ? [true, 0] : [false, 1]);
    });
  });

  test('a PrismaService follows the transaction as the manual provides it, and is a warning otherwise', async () => {
    using prisma = generatePrisma(join(__dirname, '../..'), 'model line {\n  id String @id\n}');
    for (const mode of MODES) {
      const { start, Inject, Injectable } = kit(12, mode);
      class PrismaService extends prisma.PrismaClient {
        constructor() {
          super(prisma.optionsFor(database.connection));
        }
        onModuleInit() {
          return this.$connect() as Promise<void>;
        }
        onModuleDestroy() {
          return this.$disconnect() as Promise<void>;
        }
      }
      @Injectable()
      class Lines {
        constructor(@Inject(PrismaService) private db: PrismaService) {}
        @Transactional()
        async add(id: string) {
          await this.db.line.create({ data: { id } });
          if (id === 'bad') throw new NativeError(FAILURE);
        }
      }
      const transactions = new TransactionManager(prismaAdapter(new PrismaService() as never));
      const { app, logger } = await start(
        { providers: [{ provide: PrismaService, useValue: transactions.client }, Lines] },
        transactions,
      );
      await app.get(Lines).add(mode);

      await expect(app.get(Lines).add('bad')).rejects.toThrow(FAILURE);
      expect(logger.warnings).toEqual([]);
      expect((await start({ providers: [PrismaService, Lines] }, transactions)).logger.codes).toEqual(['PLAIN_CLIENT']);
    }
    expect(await rows()).toEqual([...MODES]);
  });
});
