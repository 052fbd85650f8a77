import { join } from 'node:path';
import { Retryable } from '@espalier/advisors/resilience';
import { EnableTransactions, Transactional } from '@espalier/advisors/transactions';
import { Aspect, Before, EnableAspects, isAopProxy } from '@espalier/aop';
import { Async, EnableAsync } from '@espalier/async';
import { EnableScheduling, Scheduled } from '@espalier/async/scheduling';
import { ThreadPoolTaskExecutor } from '@espalier/async/threads';
import { ApplicationContext, Bean, Configuration, EventListener, PostConstruct, Service } from '@espalier/core';
import { bridgeNest } from '@espalier/core/nest';
import { recordingLogger } from '../../../../test/support/index.js';
import { common, core, create, start } from './support.js';

const { Inject, Injectable, Scope, forwardRef } = common;

@Configuration()
@EnableAsync()
class Config {}

@Injectable()
class Mailer {
  @Async('nowhere')
  async send() {}
}

describe('startup fails, and closes the context,', () => {
  test.each(['DEFAULT', 'REQUEST', 'TRANSIENT'] as const)(
    'if a provider of scope %s names no executor',
    async (scope) => {
      const providers = [{ provide: Mailer, useClass: Mailer, scope: Scope[scope] }];
      const { context, listen } = await create([Config], { providers });

      await expect(listen()).rejects.toThrow('No executor is named "nowhere"');
      expect(context.isClosed).toBe(true);
    },
  );

  test('with the problems of all providers in one report', async () => {
    @Injectable()
    class Printer {
      @Async('elsewhere')
      async print() {}
    }
    await expect(start([Config], { providers: [Mailer, Printer] })).rejects.toThrow(/2 problems.*nowhere.*elsewhere/s);
  });

  test('if there is no transaction manager', async () => {
    @Configuration()
    @EnableTransactions()
    class Data {}
    @Injectable()
    class Orders {
      @Transactional()
      async place() {}
    }
    await expect(start([Data], { providers: [Orders] })).rejects.toThrow('No bean provides TransactionManager');
  });

  test('if a provider would run on a thread', async () => {
    @Configuration()
    class Pools {
      @Bean()
      threads(): ThreadPoolTaskExecutor {
        return new ThreadPoolTaskExecutor({ worker: join(__dirname, 'worker.cjs'), maxPoolSize: 1 });
      }
    }
    @Injectable()
    class Images {
      @Async()
      async shrink() {}
    }
    await expect(start([Config, Pools], { providers: [Images] })).rejects.toThrow(
      '@Async Images.shrink cannot run on threads: threads and queues call beans',
    );
  });
});

describe('in a forwardRef cycle', () => {
  function cycle() {
    @Injectable()
    class Hen {
      constructor(@Inject(forwardRef(() => Egg)) readonly other: object) {}
      @Async()
      async lay() {}
    }
    @Injectable()
    class Egg {
      constructor(@Inject(forwardRef(() => Hen)) readonly other: object) {}
      @Async()
      async hatch() {}
    }
    return { Hen, Egg };
  }

  test('each member holds the proxy of the other', async () => {
    const { Hen, Egg } = cycle();
    const { app } = await start([Config], { providers: [Hen, Egg] });

    expect(app.get(Hen).other).toBe(app.get(Egg));
    expect(app.get(Egg).other).toBe(app.get(Hen));
    expect([app.get(Hen), app.get(Egg)].map(isAopProxy)).toEqual([true, true]);
  });

  test('woven members hold each other with their advice', async () => {
    @Configuration()
    @EnableAsync({ mode: 'weave' })
    class Weaving {}
    const { Hen, Egg } = cycle();
    const { app } = await start([Weaving], { providers: [Hen, Egg] });

    expect(app.get(Hen).other).toBe(app.get(Egg));
    expect(app.get(Egg).other).toBe(app.get(Hen));
    expect(Reflect.get(app.get(Hen), 'lay')).not.toBe(Reflect.get(Hen.prototype, 'lay'));
  });
});

test('a provider that is first seen after startup refuses its calls if its advice cannot apply', async () => {
  @common.Module({ providers: [Mailer] })
  class Late {}
  const { app, logger } = await start([Config], {});
  const late = await app.get(core.LazyModuleLoader).load(() => Late);

  expect(() => late.get(Mailer).send()).toThrow('No executor is named "nowhere"');
  expect(logger.errors).toMatchObject([{ message: 'Mailer cannot get its advice, so its methods will throw.' }]);
});

test('what does nothing on a provider gets a warning, and the same on an injected bean gets none', async () => {
  class Reports {
    @Scheduled({ cron: '0 0 6 * * *' })
    daily() {}
    @EventListener(Date)
    onDate() {}
    @PostConstruct()
    init() {}
  }
  @Service()
  @EnableScheduling()
  class Moved extends Reports {}
  class Rates {
    @Retryable()
    async find() {}
  }
  const { logger } = await start([Moved], { providers: [Reports, Rates] });

  expect(logger.warnings.map((warning) => warning.split('\n')[0])).toEqual([
    '@EventListener or @TransactionalEventListener on the Nest provider Reports has no effect, because it is no bean.',
    '@PostConstruct on the Nest provider Reports has no effect, because it is no bean.',
    '@Scheduled on the Nest provider Reports has no effect, because it is no bean.',
    '@Retryable on the Nest provider Rates has no effect, because nothing enables it.',
  ]);
});

test('an aspect for what a factory makes in a request is not said to match nothing', async () => {
  const before = jest.fn();
  @Aspect()
  @EnableAspects()
  class Audit {
    @Before('execution(* Basket.add(..))')
    note() {
      before();
    }
  }
  class Basket {
    add() {}
  }
  const providers = [{ provide: Basket, useFactory: () => new Basket(), scope: Scope.REQUEST }];
  const { app, logger } = await start([Audit], { providers });

  (await app.resolve(Basket)).add();
  expect(before).toHaveBeenCalledTimes(1);
  expect(logger.warnings).toEqual([]);
});

test('startup warns if Nest was not given the instrument, and only then', async () => {
  @common.Module({})
  class AppModule {}
  const logger = recordingLogger();
  const { module } = await bridgeNest(new ApplicationContext({ logger }), AppModule);
  const app = await core.NestFactory.createApplicationContext(module, { logger: false });
  await app.close();

  expect(logger.warnings).toEqual([expect.stringContaining('fix: NestFactory.create(module, { instrument })')]);
  expect((await start([], {})).logger.warnings).toEqual([]);
});

test('bad arguments and faulty beans are refused before Nest begins', async () => {
  @Service({ deps: ['missing'] })
  class Broken {
    constructor(readonly missing: unknown) {}
  }
  const context = new ApplicationContext();

  await expect(bridgeNest(Config as never, Config)).rejects.toThrow('takes an ApplicationContext first');
  await expect(bridgeNest(context, undefined as never)).rejects.toThrow('needs the root module');
  await expect(bridgeNest(context, Config, { cors: true } as never)).rejects.toThrow('has no option "cors"');
  await expect(bridgeNest(context, Config, { instrument: {} as never })).rejects.toThrow('instanceDecorator');
  await expect(bridgeNest(await ApplicationContext.start([]), Config)).rejects.toThrow('the place of refresh()');
  await expect(bridgeNest(context.register(Broken), Config)).rejects.toMatchObject({ code: 'WIRING' });
});
