import {
  ApplicationContext,
  Autowired,
  type BeanCreationError,
  BeanFactory,
  Component,
  forward,
  Lifecycle,
  PostConstruct,
  PreDestroy,
  ContextRefreshedEvent,
  EventListener,
  token,
} from '@espalier/core';
import { deferred, failureOf, recordingLogger, turns } from '../../../test/support/index.js';

describe('the steps of a creation', () => {
  test('a bean is constructed, injected, told who it is, processed, initialised and processed again', async () => {
    const log: string[] = [];
    class Clock {}
    @Component({ name: 'till', init: 'open' })
    class Till {
      @Autowired(Clock) clock?: Clock;
      factory?: BeanFactory;
      constructor() {
        log.push('construct');
      }
      setBeanName(name: string) {
        log.push(`named ${name}, ${this.clock ? 'injected' : 'bare'}`);
      }
      setBeanFactory(factory: BeanFactory) {
        this.factory = factory;
        log.push('factory');
      }
      open() {
        log.push('init');
      }
      async afterPropertiesSet() {
        await turns();
        log.push('afterPropertiesSet');
      }
      @PostConstruct() async warmUp() {
        await turns(5);
        log.push('@PostConstruct');
      }
    }
    class Watcher {
      postProcessBeforeInitialization(bean: unknown) {
        if (bean instanceof Till) log.push('before');
      }
      postProcessAfterInitialization(bean: unknown) {
        if (bean instanceof Till) log.push('after');
      }
    }
    await using context = await ApplicationContext.start([Till, Clock, Watcher]);

    expect(log).toEqual([
      'construct',
      'named till, injected',
      'factory',
      'before',
      '@PostConstruct',
      'afterPropertiesSet',
      'init',
      'after',
    ]);
    expect(context.getBean(Till).factory).toBe(context);
  });

  test('a method that is named in several ways runs once', async () => {
    const log: string[] = [];
    class Base {
      @PostConstruct() afterPropertiesSet() {
        log.push('base');
      }
    }
    @Component({ init: 'afterPropertiesSet', destroy: Symbol.dispose })
    class Till extends Base {
      @PostConstruct() override afterPropertiesSet() {
        log.push('init');
      }
      @PreDestroy() [Symbol.dispose]() {
        log.push('destroy');
      }
    }
    await (await ApplicationContext.start([Till])).close();
    expect(log).toEqual(['init', 'destroy']);
  });

  test.each(['init', 'destroy'])('an %s hook that names no method fails the startup', async (option) => {
    const context = new ApplicationContext().registerBean({ name: 'till', useFactory: () => ({}), [option]: 'opne' });
    expect((await failureOf(context.refresh())).message).toMatch(/till.*no method opne/);
  });

  test('a factory may give any value but undefined', async () => {
    await using context = new ApplicationContext();
    const values = [0, '', false, null];
    values.forEach((value, index) => context.registerBean({ name: `v${index}`, useFactory: async () => value }));
    await context.refresh();
    expect(values.map((_, index) => context.getBean(`v${index}`))).toEqual(values);

    const empty = new ApplicationContext().registerBean({ name: 'nothing', useFactory: () => undefined });
    expect((await failureOf(empty.refresh())).message).toMatch(/nothing.*returned undefined/);
  });

  test('refresh goes from factory processors to processors, singletons, phases and the event', async () => {
    const log: string[] = [];
    const phase = (number: number) => ({
      phase: number,
      stop() {},
      start: async () => {
        await turns(3 - number);
        log.push(`start ${number}`);
      },
    });
    class Plain {
      constructor() {
        log.push('singleton');
      }
      @EventListener(ContextRefreshedEvent) onRefresh() {
        log.push('refreshed');
      }
    }
    class Processor {
      constructor() {
        log.push('processor');
      }
      postProcessAfterInitialization() {}
    }
    class FactoryProcessor {
      async postProcessBeanFactory() {
        await turns();
        log.push('factory processor');
      }
    }
    await using context = new ApplicationContext().register(Plain, Processor, FactoryProcessor);
    for (const number of [2, -1, 0])
      context.registerBean({ name: `p${number}`, provides: Lifecycle, useFactory: () => phase(number) });
    await context.refresh();
    expect(log).toEqual(['factory processor', 'processor', 'singleton', 'start -1', 'start 0', 'start 2', 'refreshed']);
  });

  test('a factory that returns another bean does not repeat its callbacks', async () => {
    const log: string[] = [];
    class Pool {
      unfinishedTasks = 0;
      @PostConstruct() open() {
        log.push('init');
      }
      afterSingletonsInstantiated() {
        log.push('all ready');
      }
      @EventListener(ContextRefreshedEvent) onRefresh() {
        log.push('refreshed');
      }
      async drainTasks() {
        log.push('drain');
      }
      @PreDestroy() close() {
        log.push('destroy');
      }
    }
    const context = new ApplicationContext()
      .register(Pool)
      .registerBean({ name: 'db', deps: [Pool], useFactory: (pool) => pool });
    await context.refresh();
    await context.close();
    expect(log).toEqual(['init', 'all ready', 'refreshed', 'drain', 'destroy']);
  });
});

describe('asynchronous creation', () => {
  test('independent beans start together, and their dependent waits until both are initialised', async () => {
    const log: string[] = [];
    const [connected, warm] = [deferred(), deferred()];
    await using context = new ApplicationContext()
      .registerBean({ name: 'app', dependsOn: ['db', 'cache'], useFactory: () => log.push('app') })
      .registerBean({ name: 'db', useFactory: () => (log.push('db'), connected.promise.then(() => ({}))) })
      .registerBean({ name: 'cache', useFactory: () => ({}), init: () => (log.push('cache'), warm.promise) });
    const refresh = context.refresh();
    await turns();
    expect(log).toEqual(['db', 'cache']);
    connected.resolve();
    await turns();
    expect(log).toEqual(['db', 'cache']);
    warm.resolve();
    await refresh;
    expect(log).toEqual(['db', 'cache', 'app']);
  });

  test('getBean points to getBeanAsync until the bean is ready, and all callers share one creation', async () => {
    const useFactory = jest.fn(async () => ({}));
    await using context = new ApplicationContext().registerBean({ name: 'db', lazy: true, useFactory });
    await context.refresh();

    expect(() => context.getBean('db')).toThrow(/db is not ready.*getBeanAsync/);
    const [first, second] = await Promise.all([context.getBeanAsync('db'), context.getBeanAsync('db')]);
    expect(first).toBe(second);
    expect(context.getBean('db')).toBe(first);
    expect(useFactory).toHaveBeenCalledTimes(1);
  });

  test('a lazy bean that failed is tried again', async () => {
    const useFactory = jest.fn(async () => 'connected').mockRejectedValueOnce(new Error('refused'));
    await using context = new ApplicationContext().registerBean({ name: 'db', lazy: true, useFactory });
    await context.refresh();
    await expect(context.getBeanAsync('db')).rejects.toThrow('Could not create db: refused');
    await expect(context.getBeanAsync('db')).resolves.toBe('connected');
  });

  test('a chain of thousands of asynchronous beans is built', async () => {
    await using context = new ApplicationContext();
    for (let n = 5000; n > 0; n--)
      context.registerBean({ name: `n${n}`, deps: [`n${n - 1}`], useFactory: async (below: number) => below + 1 });
    await context.registerBean({ name: 'n0', useFactory: async () => 0 }).refresh();
    expect(context.getBean('n5000')).toBe(5000);
  });

  test('nobody outside a field cycle gets a member before all of them are initialised', async () => {
    const log: string[] = [];
    class Hen {
      @Autowired(forward(() => Egg)) egg?: object;
      @PostConstruct() async init() {
        await turns();
        log.push('member');
      }
    }
    class Egg {
      @Autowired(Hen) hen?: object;
      @PostConstruct() async init() {
        await turns();
        log.push('member');
      }
    }
    await using context = new ApplicationContext()
      .register(Hen, Egg)
      .registerBean({ name: 'farm', deps: [Egg], useFactory: (egg) => (log.push('farm'), { egg }) });
    await context.refresh();
    expect(log).toEqual(['member', 'member', 'farm']);
    expect(context.getBean<{ egg: Egg }>('farm').egg).toBe(context.getBean(Egg));
  });
});

describe('a hook that asks for a bean', () => {
  const askLater = (context: ApplicationContext, name: string) => async () => {
    await turns(1);
    return { got: await context.getBeanAsync(name) };
  };
  const loopOf = async (context: ApplicationContext) => {
    const { cause } = await failureOf<BeanCreationError>(context.refresh());
    expect(cause).toMatchObject({ code: 'CIRCULAR_CREATION' });
    return (cause as Error).message;
  };

  test('gets it once it is ready', async () => {
    await using context = new ApplicationContext();
    context
      .registerBean({ name: 'a', useFactory: askLater(context, 'b') })
      .registerBean({ name: 'b', useFactory: () => turns().then(() => 7) });
    await context.refresh();
    expect(context.getBean('a')).toEqual({ got: 7 });
  });

  test('may ask for its own dependent if it does not wait for the answer', async () => {
    let answer: Promise<unknown> | undefined;
    await using context = new ApplicationContext();
    context.registerBean({
      name: 'a',
      useFactory: () => 1,
      init: async () => void (answer = context.getBeanAsync('b')),
    });
    await context.registerBean({ name: 'b', dependsOn: ['a'], useFactory: () => 2 }).refresh();
    expect(await answer).toBe(2);
  });

  test('fails with the loop if it fetches its dependent synchronously', async () => {
    const context = new ApplicationContext();
    context
      .registerBean({ name: 'a', useFactory: () => context.getBean('b') })
      .registerBean({ name: 'b', dependsOn: ['a'], useFactory: () => 2 });
    expect(await loopOf(context)).toContain('a → b → a');
  });

  test('fails with the loop if it waits for its dependent', async () => {
    const context = new ApplicationContext();
    context
      .registerBean({ name: 'a', useFactory: askLater(context, 'b') })
      .registerBean({ name: 'b', dependsOn: ['a'], useFactory: () => 2 });
    expect(await loopOf(context)).toContain('a → b → a');
  });

  test('gets the loop each time if it asks for its dependent twice', async () => {
    await using context = new ApplicationContext();
    const askTwice = () => Promise.allSettled([context.getBeanAsync('b'), context.getBeanAsync('b')]);
    context
      .registerBean({ name: 'a', useFactory: askTwice })
      .registerBean({ name: 'b', dependsOn: ['a'], useFactory: () => 2 });
    await context.refresh();
    const loop = { reason: { code: 'CIRCULAR_CREATION' } };
    expect(context.getBean('a')).toMatchObject([loop, loop]);
  });

  test('fails with the loop if two wait for each other', async () => {
    const context = new ApplicationContext();
    context
      .registerBean({ name: 'a', useFactory: askLater(context, 'b') })
      .registerBean({ name: 'b', useFactory: askLater(context, 'a') });
    expect(await loopOf(context)).toMatch(/a → b → a|b → a → b/);
  });

  test('fails with the loop if a prototype waits for the singleton that it is made for', async () => {
    const context = new ApplicationContext().registerBean({ name: 'a', dependsOn: ['part'], useFactory: () => 1 });
    context.registerBean({ name: 'part', scope: 'prototype', useFactory: askLater(context, 'a') });
    expect(await loopOf(context)).toContain('part → a → part');
  });

  test('fails with the loop if a request bean waits for its dependent', async () => {
    await using context = new ApplicationContext();
    context.registerBean({ name: 'a', scope: 'request', useFactory: askLater(context, 'b') });
    await context.registerBean({ name: 'b', scope: 'request', dependsOn: ['a'], useFactory: () => 2 }).refresh();
    await expect(context.runInScope('request', () => context.getBeanAsync('b'))).rejects.toThrow('a → b → a');
  });

  test('fails with both names if it fetches another member of its field cycle', async () => {
    const context = new ApplicationContext();
    class Hen {
      @Autowired('egg') egg?: object;
      @PostConstruct() init() {
        context.getBean('egg');
      }
    }
    class Egg {
      @Autowired(Hen) hen?: object;
    }
    expect(await loopOf(context.register(Hen, Egg))).toContain('egg → hen → egg');
  });

  test('fails with the loop if the other bean turns out to need it in a field', async () => {
    const A = token<object>('A');
    class Late {
      @Autowired(A) a?: object;
    }
    const context = new ApplicationContext();
    context.registerBean({ name: 'a', provides: A, useFactory: askLater(context, 'b') });
    context.registerBean({ name: 'b', useFactory: () => turns(5).then(() => new Late()) });
    expect(await loopOf(context)).toContain('b → a → b');
  });
});

describe('a failed refresh', () => {
  const cause = new Error('refused');
  const fail = () => {
    throw cause;
  };

  test.each([
    ['factory', { useFactory: fail }],
    ['async factory', { useFactory: async () => fail() }],
    ['init hook', { useFactory: () => ({}), init: fail }],
    ['async init hook', { useFactory: () => ({}), init: async () => fail() }],
  ])('destroys what was completed and rejects with the path, after a failing %s', async (_, broken) => {
    const log: string[] = [];
    const logger = recordingLogger();
    const context = new ApplicationContext({ logger })
      .registerBean({ name: 'disk', useFactory: () => ({}), destroy: () => turns().then(() => log.push('disk')) })
      .registerBean({ name: 'db', dependsOn: 'disk', destroy: () => log.push('db'), ...broken })
      .registerBean({ name: 'orders', dependsOn: ['db'], useFactory: () => log.push('orders') })
      .registerBean({ name: 'web', dependsOn: ['orders'], useFactory: () => log.push('web') });

    const error = await failureOf<BeanCreationError>(context.refresh());
    expect(error.path).toEqual(['web', 'orders', 'db']);
    expect(error.cause).toBe(cause);
    expect(log).toEqual(['disk']);
    expect(logger.errors).toEqual([]);
    expect(() => context.getBean('disk')).toThrow('closed');
  });

  test('finishes and destroys a bean under way, builds nothing on it, and logs a second failure', async () => {
    const log: string[] = [];
    const logger = recordingLogger();
    const context = new ApplicationContext({ logger })
      .registerBean({ name: 'slow', useFactory: () => turns().then(() => ({ close: () => log.push('closed') })) })
      .registerBean({ name: 'user', dependsOn: ['slow'], useFactory: () => log.push('built') })
      .registerBean({ name: 'mail', useFactory: () => turns().then(() => Promise.reject(new Error('no relay'))) })
      .registerBean({ name: 'db', useFactory: async () => fail() });

    await expect(context.refresh()).rejects.toMatchObject({ path: ['db'] });
    expect(log).toEqual(['closed']);
    expect(logger.errors).toMatchObject([{ error: { path: ['mail'] } }]);
  });

  test('stops only what had started', async () => {
    const log: string[] = [];
    const context = new ApplicationContext();
    for (const [phase, name] of ['queue', 'server', 'cron'].entries()) {
      const start = () => (name === 'server' ? fail() : log.push(`start ${name}`));
      context.registerBean({
        name,
        provides: Lifecycle,
        useFactory: () => ({ phase, start, stop: () => log.push(`stop ${name}`) }),
      });
    }
    await expect(context.refresh()).rejects.toMatchObject({ path: ['server'], cause });
    expect(log).toEqual(['start queue', 'stop queue']);
  });
});
