import type { PGlite } from '@electric-sql/pglite';
import { Cacheable, EnableCaching } from '@espalier/advisors/cache';
import { ConcurrencyLimit, EnableResilientMethods, Retryable } from '@espalier/advisors/resilience';
import {
  EnableTransactions,
  kyselyAdapter,
  Transactional,
  TransactionalEventListener,
  TransactionManager,
} from '@espalier/advisors/transactions';
import { Around, Aspect, defineAdvice, EnableAspects, type MethodInvocation } from '@espalier/aop';
import { Async, EnableAsync } from '@espalier/async';
import { ApplicationContext, Bean, Component, Configuration, Environment, Service } from '@espalier/core';
import { requestScope } from '@espalier/core/node';
import type { ExecutionContext } from '@nestjs/common';
import type * as KyselyModule from 'kysely';
import { turns } from '../../../../test/support/index.js';
import { loadNatively } from '../support/native.js';
import { common, core, create, events, start } from './support.js';

const { Controller, Get, Inject, Injectable, Param, ParseIntPipe, Scope, SetMetadata, UseGuards } = common;

let calls: string[];
beforeEach(() => void (calls = []));

@Aspect()
class Tracing {
  @Around('execution(* *(..))')
  trace(invocation: MethodInvocation): unknown {
    calls.push(invocation.method.toString());
    return invocation.proceed();
  }
}

describe.each(['proxy', 'weave'] as const)('in %s mode', (mode) => {
  @Configuration()
  @EnableAspects({ mode })
  class Config {}

  test('advice from defineAdvice reaches a provider, which is refused if nothing has enabled it', async () => {
    const Doubled = defineAdvice('Doubled', { prepare: () => (call) => 2 * (call.proceed() as number) });
    @Doubled.enable({ mode })
    class Enabling {}
    @Injectable()
    class Prices {
      @Doubled()
      total() {
        return 21;
      }
    }
    const { app } = await start([Enabling], { providers: [Prices] });

    expect(app.get(Prices).total()).toBe(42);
    await expect(start([], { providers: [Prices] })).rejects.toThrow('@Doubled.enable()');
  });

  test('guards, pipes, listeners, injected fields and request scope work on advised classes', async () => {
    @Injectable()
    class Roles {
      @Inject(core.Reflector) private reflector!: InstanceType<typeof core.Reflector>;

      canActivate(execution: ExecutionContext) {
        const { headers } = execution.switchToHttp().getRequest<{ headers: { role?: string } }>();
        return headers.role === this.reflector.get('role', execution.getHandler());
      }
    }
    @Injectable({ scope: Scope.REQUEST })
    class Caller {
      constructor(@Inject(core.REQUEST) private request: { headers: { user: string } }) {}

      name() {
        return this.request.headers.user;
      }
    }
    @Injectable()
    class Audit {
      @events.OnEvent('seen')
      onSeen() {}
    }
    @Controller()
    class Orders {
      constructor(
        private caller: Caller,
        @Inject(events.EventEmitter2) private emitter: { emit(name: string): void },
      ) {}

      @Get(':id')
      @UseGuards(Roles)
      @SetMetadata('role', 'admin')
      find(@Param('id', ParseIntPipe) id: number) {
        this.emitter.emit('seen');
        return `${id + 1} for ${this.caller.name()}`;
      }
    }
    const { get, logger } = await start([Config, Tracing], {
      imports: [events.EventEmitterModule.forRoot()],
      providers: [Caller, Audit],
      controllers: [Orders],
    });

    calls = [];
    expect(await get('/1', { role: 'admin', user: 'ann' })).toEqual([200, '2 for ann']);
    expect(calls.filter((call) => !/^(Event|ParseIntPipe)/.test(call))).toEqual([
      'Roles.canActivate',
      'Orders.find',
      'Audit.onSeen',
      'Caller.name',
    ]);
    expect(await get('/2', { role: 'admin', user: 'bob' })).toEqual([200, '3 for bob']);
    expect((await get('/1', { role: 'guest' }))[0]).toBe(403);
    expect((await get('/one', { role: 'admin' }))[0]).toBe(400);
    expect(logger.errors).toEqual([]);
  });

  test("class, factory, value and transient providers are advised, and Nest's own are not", async () => {
    class Clock {
      now() {}
    }
    const { app, logger } = await start([Config, Tracing], {
      providers: [
        Clock,
        { provide: 'factory', useFactory: async () => new Clock() },
        { provide: 'value', useValue: new Clock() },
        { provide: 'transient', useClass: Clock, scope: Scope.TRANSIENT },
        { provide: 'number', useValue: 1 },
      ],
    });

    for (const token of [Clock, 'factory', 'value', 'transient']) (await app.resolve<Clock>(token)).now();
    app.get(core.Reflector).get('role', Clock);

    expect(calls).toEqual(Array(4).fill('Clock.now'));
    expect(logger.warnings).toEqual([]);
  });
});

test('a request commits or rolls back, and a bean hears of the commit', async () => {
  type Db = KyselyModule.Kysely<{ users: { name: string } }>;
  const { Kysely, PGliteDialect } = loadNatively<typeof KyselyModule>('kysely');
  const pglite = new (loadNatively<{ PGlite: typeof PGlite }>('@electric-sql/pglite').PGlite)();
  await pglite.exec('CREATE TABLE users (name text)');

  class Joined {
    constructor(readonly name: string) {}
  }
  @Configuration()
  @EnableTransactions()
  class Data {
    @Bean({ provides: TransactionManager })
    transactions() {
      return new TransactionManager(kyselyAdapter(new Kysely({ dialect: new PGliteDialect({ pglite }) })));
    }

    @Bean()
    db(): object {
      return this.transactions().client;
    }

    @TransactionalEventListener(Joined)
    welcome({ name }: Joined) {
      calls.push(`welcome ${name}`);
    }
  }
  @Controller()
  class Users {
    constructor(
      @Inject('db') private db: Db,
      private context: ApplicationContext,
    ) {}

    @Get(':name')
    @Transactional()
    async join(@Param('name') name: string) {
      await this.db.insertInto('users').values({ name }).execute();
      await this.context.publishEvent(new Joined(name));
      if (name === 'bob') throw new common.ConflictException();
    }
  }
  const { app, get, logger } = await start([Data], { controllers: [Users] });

  expect([(await get('/ann'))[0], (await get('/bob'))[0]]).toEqual([200, 409]);
  expect((await pglite.query('SELECT name FROM users')).rows).toEqual([{ name: 'ann' }]);
  expect(calls).toEqual(['welcome ann']);
  expect(logger.warnings).toEqual([]);
  await app.close();
  if (!pglite.closed) await pglite.close();
});

test('a provider is retried, cached, limited and run in the background', async () => {
  @Configuration()
  @EnableAsync()
  @EnableCaching()
  @EnableResilientMethods()
  class Config {}
  @Injectable()
  class Rates {
    attempts = 0;

    @Cacheable('rates')
    @Retryable({ delay: 0 })
    async find() {
      if (++this.attempts === 1) throw new Error('down');
      return this.attempts;
    }

    @Async()
    @ConcurrencyLimit(1)
    async refresh(id: number) {
      calls.push(`begin ${id}`);
      await turns();
      calls.push(`end ${id}`);
    }
  }
  const { app, logger } = await start([Config], { providers: [Rates] });
  const rates = app.get(Rates);

  expect([await rates.find(), await rates.find()]).toEqual([2, 2]);
  const refreshed = Promise.all([rates.refresh(1), rates.refresh(2)]);
  expect(calls).toEqual([]);
  await refreshed;
  expect(calls).toEqual(['begin 1', 'end 1', 'begin 2', 'end 2']);
  expect(logger.warnings).toEqual([]);
});

describe('with an instanceDecorator of your own', () => {
  @Configuration()
  @EnableAspects()
  class Config {}
  class Clock {
    now() {}
  }

  test('it wraps the advised object', async () => {
    const instanceDecorator = (each: unknown) =>
      each instanceof Clock ? { now: () => (calls.push('own'), each.now()) } : each;
    const { app } = await start([Config, Tracing], { providers: [Clock] }, { instrument: { instanceDecorator } });

    app.get(Clock).now();
    expect(calls).toEqual(['own', 'Clock.now']);
  });

  test('the advice stays if it throws', async () => {
    const instanceDecorator = (each: unknown) => {
      if (each instanceof Clock) throw new Error('no');
      return each;
    };
    const options = { instrument: { instanceDecorator } };
    const { app, logger } = await start([Config, Tracing], { providers: [Clock] }, options);

    app.get(Clock).now();
    expect(calls).toEqual(['Clock.now']);
    expect(logger.warnings).toEqual(['Your instanceDecorator threw, so a provider goes without it: Error: no']);
  });
});

describe('a provider injects', () => {
  test('beans by class, superclass and name, in any module, and the primary among several', async () => {
    abstract class Mailer {}
    @Service({ primary: true })
    class Smtp extends Mailer {
      @events.OnEvent('ping')
      onPing() {
        calls.push('ping');
      }
    }
    @Service()
    class Fake extends Mailer {}
    @Injectable()
    class Signup {
      constructor(
        readonly mailer: Mailer,
        readonly smtp: Smtp,
        @Inject('fake') readonly fake: Mailer,
        readonly environment: Environment,
      ) {}
    }
    @common.Module({ providers: [Signup] })
    class Feature {}
    const { app, context } = await start([Smtp, Fake], { imports: [Feature, events.EventEmitterModule.forRoot()] });
    const signup = app.get(Signup);

    expect(signup.mailer).toBe(context.getBean(Smtp));
    expect(signup.smtp).toBe(context.getBean(Smtp));
    expect(signup.fake).toBe(context.getBean(Fake));
    expect(signup.environment).toBe(context.environment);
    app.get(events.EventEmitter2).emit('ping');
    expect(calls).toEqual(['ping']);
  });

  test("its own prototype, the request's bean, and no lazy bean that it does not ask for", async () => {
    let made = 0;
    @Component({ scope: 'prototype' })
    class Draft {}
    @Component({ scope: 'request' })
    class Basket {
      readonly id = ++made;
    }
    @Component({ lazy: true })
    class Unused {
      readonly id = calls.push('made');
    }
    @Injectable()
    class Editor {
      constructor(readonly draft: Draft) {}
    }
    @Controller()
    class Shop {
      constructor(
        private basket: Basket,
        private draft: Draft,
        private editor: Editor,
        private context: ApplicationContext,
      ) {}

      @Get()
      show() {
        return [this.basket.id, this.basket === this.context.getBean(Basket), this.draft === this.editor.draft];
      }
    }
    const { app, context, listen } = await create([Draft, Basket, Unused], {
      providers: [Editor],
      controllers: [Shop],
    });
    app.use(requestScope(context));
    const get = await listen();

    expect([await get('/'), await get('/')]).toEqual([
      [200, '[1,true,false]'],
      [200, '[2,true,false]'],
    ]);
    expect(calls).toEqual([]);
  });
});
