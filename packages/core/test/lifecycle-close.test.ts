import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import {
  ApplicationContext,
  Autowired,
  ContextClosedEvent,
  type Drainable,
  EventListener,
  Lifecycle,
  PreDestroy,
  provider,
} from '@espalier/core';
import { deferred, failureOf, recordingLogger, turns } from '../../../test/support/index.js';

let log: string[];
let logger: ReturnType<typeof recordingLogger>;
beforeEach(() => {
  log = [];
  logger = recordingLogger();
});

const newContext = (shutdownTimeoutMs?: number) => new ApplicationContext({ logger, shutdownTimeoutMs });
const note = (entry: string) => () => void log.push(entry);
const noteLater = (entry: string) => () => turns().then(note(entry));
const closable = (name: string) => () => ({ close: note(name) });
const never = () => new Promise<never>(() => {});
const fail = () => {
  throw new Error('stuck');
};

async function run(context: ApplicationContext): Promise<void> {
  await context.refresh();
  await context.close();
}

class Executor implements Drainable {
  readonly tasks: (() => unknown)[] = [];
  get unfinishedTasks() {
    return this.tasks.length;
  }
  async drainTasks() {
    for (; this.tasks.length > 0; this.tasks.shift()) await this.tasks[0]!();
  }
}

describe('close', () => {
  test('publishes its event, stops by descending phase, drains, then destroys dependents first', async () => {
    class Listener {
      @EventListener(ContextClosedEvent) onClose() {
        return noteLater('event')();
      }
    }
    const executor = new Executor();
    executor.tasks.push(noteLater('task'));
    const context = newContext()
      .register(Listener)
      .registerBean({ name: 'orders', dependsOn: ['db'], useFactory: () => ({ close: noteLater('orders') }) })
      .registerBean({ name: 'db', useFactory: closable('db') })
      .registerBean({ name: 'executor', useFactory: () => executor });
    for (const phase of [1, 2, 0])
      context.registerBean({
        name: `p${phase}`,
        provides: Lifecycle,
        useValue: { phase, start() {}, stop: noteLater(`stop ${phase}`) },
      });
    await run(context);
    expect(log).toEqual(['event', 'stop 2', 'stop 1', 'stop 0', 'task', 'orders', 'db']);
  });

  test('destroys a holder before what it reached later, through a provider or an undeclared field', async () => {
    class Repository {
      @Autowired('db') db?: object;
      close = note('repository');
    }
    await run(
      newContext()
        .registerBean({
          name: 'web',
          deps: [provider('repository')],
          useFactory: (repository) => ({ repository, close: note('web') }),
        })
        .registerBean({ name: 'repository', useFactory: () => new Repository() })
        .registerBean({ name: 'db', useFactory: closable('db') }),
    );
    expect(log).toEqual(['web', 'repository', 'db']);
  });

  test('drains again when one executor hands work to another', async () => {
    const [first, second] = [new Executor(), new Executor()];
    second.tasks.push(() => turns().then(() => first.tasks.push(noteLater('handed on'))));
    await run(
      newContext()
        .registerBean({ name: 'first', useFactory: () => first, destroy: note('destroyed') })
        .registerBean({ name: 'second', useFactory: () => second }),
    );
    expect(log).toEqual(['handed on', 'destroyed']);
  });

  test('logs each hook that throws, and runs the rest', async () => {
    class Listener {
      @EventListener(ContextClosedEvent) onClose() {
        fail();
      }
    }
    const executor = new Executor();
    executor.tasks.push(noteLater('task'));
    await run(
      newContext()
        .register(Listener)
        .registerBean({ name: 'server', provides: Lifecycle, useValue: { start() {}, stop: fail } })
        .registerBean({ name: 'broken', useValue: { unfinishedTasks: 1, drainTasks: async () => fail() } })
        .registerBean({ name: 'executor', useValue: executor })
        .registerBean({ name: 'db', useFactory: closable('db') })
        .registerBean({
          name: 'cache',
          dependsOn: ['db'],
          destroy: fail,
          useFactory: () => ({ [Symbol.dispose]: note('cache') }),
        }),
    );
    expect(log).toEqual(['task', 'cache', 'db']);
    expect(logger.errors.map(({ message }) => message)).toEqual([
      'An event listener failed.',
      'While closing, stopping server failed.',
      'While closing, draining broken failed.',
      'A destroy hook of cache failed.',
    ]);
  });

  test('runs once, and every caller waits for it', async () => {
    const context = newContext().registerBean({ name: 'db', useFactory: () => ({ close: noteLater('db') }) });
    await context.refresh();
    void context.close();
    await context.close();
    expect(log).toEqual(['db']);
  });
});

describe('the deadline', () => {
  test('covers all steps, names each that overran, and still begins the rest', async () => {
    class Audit {
      @EventListener(ContextClosedEvent) flush() {
        return never();
      }
    }
    await run(
      newContext(1)
        .register(Audit)
        .registerBean({ name: 'server', provides: Lifecycle, useValue: { start() {}, stop: never } })
        .registerBean({ name: 'pool', useValue: { unfinishedTasks: 2, drainTasks: never } })
        .registerBean({ name: 'db', useFactory: closable('db') })
        .registerBean({ name: 'cache', dependsOn: ['db'], useFactory: () => ({ close: never }) }),
    );
    expect(log).toEqual(['db']);
    expect(logger.errors).toMatchObject([
      {
        message:
          'The context did not close within 1 ms, and gave up on the ContextClosedEvent listener audit.flush; ' +
          'stopping server; draining pool (2 unfinished); destroying cache.',
        error: { code: 'SHUTDOWN_TIMEOUT' },
      },
    ]);
  });

  test('is 30 seconds by default, and tells executors to give up before their beans go', async () => {
    const drainTasks = (signal: AbortSignal) => (signal.addEventListener('abort', note('aborted')), never());
    const context = newContext().registerBean({
      name: 'pool',
      useFactory: () => ({ unfinishedTasks: 1, drainTasks, close: note('closed') }),
    });
    await context.refresh();
    jest.useFakeTimers({ doNotFake: ['setImmediate', 'nextTick', 'queueMicrotask'] });
    try {
      const closing = context.close();
      await turns();
      jest.advanceTimersByTime(29_999);
      expect(log).toEqual([]);
      jest.advanceTimersByTime(1);
      await closing;
    } finally {
      jest.useRealTimers();
    }
    expect(log).toEqual(['aborted', 'closed']);
  });
});

describe('close during refresh', () => {
  const CLOSED = { code: 'CONTEXT_STATE', message: 'The context was closed during startup.' };

  async function interrupt(context: ApplicationContext, meanwhile?: () => void) {
    const failure = failureOf(context.refresh());
    await turns();
    await Promise.all([context.close(), turns().then(meanwhile)]);
    return failure;
  }

  test('finishes and destroys the bean under way, and builds no more', async () => {
    const connected = deferred();
    const context = newContext()
      .registerBean({ name: 'db', useFactory: () => connected.promise.then(closable('db')) })
      .registerBean({ name: 'orders', dependsOn: ['db'], useFactory: () => log.push('built') });
    expect(await interrupt(context, connected.resolve)).toMatchObject(CLOSED);
    expect([log, logger.errors]).toEqual([['db'], []]);
  });

  test('stops the bean that was starting, and starts no more', async () => {
    const listening = deferred();
    const context = newContext()
      .registerBean({
        name: 'server',
        provides: Lifecycle,
        useValue: { start: () => listening.promise, stop: note('stop') },
      })
      .registerBean({ name: 'cron', provides: Lifecycle, useValue: { phase: 1, start: note('cron'), stop() {} } });
    expect(await interrupt(context, listening.resolve)).toMatchObject(CLOSED);
    expect(log).toEqual(['stop']);
  });

  test('gives up on a stuck factory, and destroys its bean if it comes after all', async () => {
    const connected = deferred();
    const context = newContext(1).registerBean({
      name: 'db',
      useFactory: () => connected.promise.then(closable('db')),
    });
    expect(await interrupt(context)).toMatchObject(CLOSED);
    expect(logger.errors[0]?.message).toContain('creating db');
    connected.resolve();
    await turns();
    expect(log).toEqual(['db']);
  });

  test('gives up on a stuck start, and stops the bean if it starts after all', async () => {
    const listening = deferred();
    const context = newContext(1).registerBean({
      name: 'server',
      provides: Lifecycle,
      useValue: { start: () => listening.promise, stop: note('stop') },
    });
    expect(await interrupt(context)).toMatchObject(CLOSED);
    expect(logger.errors[0]?.message).toContain('starting server');
    listening.resolve();
    await turns();
    expect(log).toEqual(['stop']);
  });
});

describe('destroy hooks', () => {
  class Closable {
    close() {
      log.push('close');
    }
    shutdown() {
      log.push('shutdown');
    }
  }
  class Disposing extends Closable {
    [Symbol.dispose]() {
      log.push('dispose');
    }
  }
  class Everything extends Disposing {
    @PreDestroy() flush() {
      return noteLater('@PreDestroy')();
    }
    async [Symbol.asyncDispose]() {
      log.push('asyncDispose');
    }
  }

  test.each([
    [
      'every declared hook, in turn',
      { useClass: Everything, destroy: 'shutdown' },
      ['@PreDestroy', 'shutdown', 'asyncDispose'],
    ],
    ['dispose in place of close', { useFactory: () => new Disposing() }, ['dispose']],
    ['close for a factory', { useFactory: () => new Closable() }, ['close']],
    ['shutdown where there is no close', { useFactory: () => ({ shutdown: note('shutdown') }) }, ['shutdown']],
    ['no close for a class', { useClass: Closable }, []],
    ['nothing inferred with destroy: false', { useFactory: () => new Disposing(), destroy: false as const }, []],
    ['nothing for a value', { useValue: new Everything() }, []],
    ['nothing for a prototype', { useClass: Everything, scope: 'prototype' }, []],
  ])('%s', async (_, registration, expected) => {
    const context = newContext().registerBean({ name: 'bean', ...registration } as { name: string; useValue: unknown });
    await context.refresh();
    context.getBean('bean');
    await context.close();
    expect(log).toEqual(expected);
  });

  test('do not run for what a factory only borrowed from the parent or the context', async () => {
    const parent = newContext().registerBean({ name: 'db', useFactory: closable('db') });
    await parent.refresh();
    await run(
      new ApplicationContext({ parent, shutdownTimeoutMs: 1000 })
        .registerBean({ name: 'store', deps: ['db'], useFactory: (db: object) => db })
        .registerBean({ name: 'app', deps: [ApplicationContext], useFactory: (self) => self }),
    );
    expect([log, logger.errors]).toEqual([[], []]);
    await parent.close();
    expect(log).toEqual(['db']);
  });

  test('do not keep a prototype alive', async () => {
    await using context = newContext()
      .registerBean({ name: 'plain', scope: 'prototype', useClass: Everything })
      .registerBean({ name: 'awaited', scope: 'prototype', useFactory: async () => new Everything() });
    await context.refresh();
    const references = [
      new WeakRef(context.getBean<object>('plain')),
      await context.getBeanAsync<object>('awaited').then((bean) => new WeakRef(bean)),
    ];
    await turns();
    setFlagsFromString('--expose-gc');
    (runInNewContext('gc') as () => void)();
    expect(references.map((reference) => reference.deref())).toEqual([undefined, undefined]);
  });
});

describe('a context in the wrong state', () => {
  class Clock {}

  test('gives no bean and has no child before refresh', async () => {
    const context = newContext().register(Clock);
    expect(() => context.getBean(Clock)).toThrow('Await refresh() first');
    await expect(context.getBeanAsync(Clock)).rejects.toThrow('Await refresh() first');
    await expect(new ApplicationContext({ parent: context }).refresh()).rejects.toThrow('Await refresh() first');
  });

  test('refuses registrations and a second refresh while it runs, and keeps running', async () => {
    await using context = await ApplicationContext.start([Clock]);
    expect(() => context.register(class {})).toThrow('Cannot register a bean: the context is running.');
    expect(() => context.registerScope('job')).toThrow('the context is running');
    await expect(context.refresh()).rejects.toThrow('Cannot refresh: the context is running.');
    expect(context.getBean(Clock)).toBeInstanceOf(Clock);
  });

  test('refuses everything once closed, also for beans that it gave before', async () => {
    const context = await ApplicationContext.start([Clock]);
    const clock = context.getBean(provider(Clock));
    context.getBean(Clock);
    await context.close();
    for (const use of [
      () => context.getBean(Clock),
      () => context.getBeanAsync(Clock),
      clock,
      () => context.publishEvent(new Clock()),
      () => context.refresh(),
    ]) {
      expect(await failureOf(use)).toMatchObject({ code: 'CONTEXT_STATE', message: expect.stringContaining('closed') });
    }
  });
});
