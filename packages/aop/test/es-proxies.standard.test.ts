import { join } from 'node:path';
import {
  AfterReturning,
  Around,
  Aspect,
  EnableAspects,
  getTargetClass,
  type JoinPoint,
  type MethodInvocation,
  MethodValidationPostProcessor,
  PersistenceExceptionTranslationPostProcessor,
} from '@espalier/aop';
import { annotation, ApplicationContext, Component, Service } from '@espalier/core';
import { describeWithPostgres, startPostgres } from '../../../test/support/postgres.js';
import { generatePrisma } from '../../../test/support/prisma.js';
import { recordingLogger, turns } from '../../../test/support/index.js';
import { start } from './aspects-support.js';

describeWithPostgres('a subclass of PrismaClient', () => {
  let server: Awaited<ReturnType<typeof startPostgres>>;
  let prisma: ReturnType<typeof generatePrisma>;

  beforeAll(async () => {
    prisma = generatePrisma(join(__dirname, '..'), 'model User {\n  id Int @id\n}');
    server = await startPostgres();
  });

  afterAll(() => {
    server[Symbol.dispose]();
    prisma[Symbol.dispose]();
  });

  describe.each(['proxy', 'weave'] as const)('in %s mode', (mode) => {
    const Audited = annotation('Audited');

    async function database() {
      const seen: unknown[] = [];

      @Service({ destroy: (db: Database) => db.$disconnect() })
      class Database extends prisma.PrismaClient {
        constructor() {
          super(prisma.optionsFor(server.connection));
        }

        @Audited()
        add(id: number) {
          return this.user.create({ data: { id } });
        }

        count() {
          return this.user.count();
        }
      }

      @Aspect()
      @EnableAspects({ mode })
      class Audit {
        @AfterReturning(Audited)
        note({ method }: JoinPoint, result: unknown) {
          seen.push([method.toString(), result]);
        }
      }

      const { context, warnings } = await start(Audit, Database);
      const db = context.getBean(Database);
      await db.$executeRawUnsafe('create table if not exists "User" (id int primary key)');
      await db.user.deleteMany();
      return { db, seen, warnings, Database };
    }

    test('is advised, and keeps its models and methods', async () => {
      const { db, seen, warnings, Database } = await database();
      await db.add(1);
      expect([seen, warnings]).toEqual([[['Database.add', { id: 1 }]], []]);
      expect([await db.count(), await db.$extends({}).user.findMany()]).toEqual([1, [{ id: 1 }]]);
      expect(getTargetClass(db)).toBe(Database);
    });

    test('gives queries that run in a batch transaction, and not before', async () => {
      const { db, seen } = await database();
      await expect(db.$transaction([db.add(1), db.add(1)])).rejects.toMatchObject({ code: 'P2002' });
      expect(await db.count()).toBe(0);
      seen.length = 0;
      expect(await db.$transaction([db.add(1), db.add(2)])).toEqual([{ id: 1 }, { id: 2 }]);
      expect(seen).toHaveLength(2);
    });

    test('keeps its methods inside an interactive transaction', async () => {
      const { db } = await database();
      const work = db.$transaction(async (transaction: typeof db) => {
        await transaction.add(1);
        throw new Error(`undo ${await transaction.count()}`);
      });
      await expect(work).rejects.toThrow('undo 1');
      expect(await db.count()).toBe(0);
    });
  });
});

test.each(['proxy', 'weave'] as const)('a client that answers to any name is sent nothing in %s mode', async (mode) => {
  const sent: string[] = [];
  const client = (): object =>
    new Proxy(
      {},
      {
        has: () => true,
        getOwnPropertyDescriptor: () => ({ configurable: true }),
        get: (_, name) => (name === 'then' ? undefined : () => void sent.push(String(name))),
      },
    );

  @Aspect()
  @EnableAspects({ mode })
  class Everywhere {
    @Around('execution(* *(..))')
    pass(call: MethodInvocation) {
      return call.proceed();
    }
  }

  const logger = recordingLogger();
  const context = new ApplicationContext({ logger });
  context.register(Everywhere, MethodValidationPostProcessor, PersistenceExceptionTranslationPostProcessor);
  context.registerBean({ name: 'given', useValue: client() });
  context.registerBean({ name: 'made', useFactory: client });
  await context.refresh();
  const [given, made] = [context.getBeanDefinition('given'), context.getBeanDefinition('made')];
  sent.length = 0;
  for (const processor of [MethodValidationPostProcessor, PersistenceExceptionTranslationPostProcessor]) {
    const bean = client();
    for (const definition of [given, made]) {
      expect(context.getBean(processor).postProcessAfterInitialization(bean, '', definition) === bean).toBe(true);
    }
  }
  await turns();
  expect(sent).toEqual([]);
  expect(logger.warnings.join()).toContain('has no translator');
  expect(logger.warnings.join()).not.toContain('looks like an advisor');
  await context.close();
});

test('a proxy goes through the traps of a bean that is an ES proxy', async () => {
  @Component()
  class Greeter {
    constructor() {
      return new Proxy(this, { get: (self, name) => (name === 'greet' ? () => 'trapped' : Reflect.get(self, name)) });
    }

    greet() {
      return 'plain';
    }
  }

  @Aspect()
  @EnableAspects()
  class Loud {
    @Around('execution(* greet(..))')
    shout(call: MethodInvocation) {
      return `${String(call.proceed())}!`;
    }
  }

  expect((await start(Loud, Greeter)).context.getBean(Greeter).greet()).toBe('trapped!');
});
