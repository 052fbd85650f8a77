import { ApplicationContext, Component, HealthIndicator, Lifecycle, PreDestroy, SessionScope } from '@espalier/core';
import { deferred, recordingLogger } from '../../../test/support/index.js';

describe('what is slow says what it is waiting for', () => {
  const gate = { current: deferred() };
  beforeEach(() => void (gate.current = deferred()));
  class Database {
    afterPropertiesSet = () => gate.current.promise;
  }
  @Component({ deps: [Database] })
  class Orders {
    constructor(readonly database: Database) {}
  }
  class Server extends Lifecycle {
    start = () => gate.current.promise;
    stop() {}
  }

  test.each([
    ['creating database', [Orders, Database]],
    ['starting server', [Server]],
  ])('a startup: %s', async (what, classes) => {
    const logger = recordingLogger();
    const starting = ApplicationContext.start(classes, { logger, slowStartMs: 5, strict: true });

    expect(await logger.next()).toBe(`The startup has taken 5 ms so far, and is waiting for ${what}.`);
    expect(await logger.next()).toContain('10 ms');
    gate.current.resolve();
    await (await starting).close();
  });

  test('a close', async () => {
    class Mailer {
      @PreDestroy()
      flush() {
        return gate.current.promise;
      }
    }
    const logger = recordingLogger();
    const closing = (await ApplicationContext.start([Mailer], { logger, slowStartMs: 5 })).close();

    expect(await logger.next()).toBe('The close has taken 5 ms so far, and is waiting for destroying mailer.');
    gate.current.resolve();
    await closing;
  });
});

test.each([true, false])('a context is ready without an indicator only if that is optional (%p)', async (optional) => {
  await using context = new ApplicationContext().registerBean({
    provides: HealthIndicator,
    useValue: { optional, checkHealth: () => ({ status: 'down' as const }) },
  });
  await context.refresh();

  expect(await context.health()).toMatchObject({ status: 'down', isReady: optional });
});

test('a double needs neither the methods of a Lifecycle nor that of an indicator', async () => {
  @Component({ provides: HealthIndicator })
  class Server extends Lifecycle {
    start() {}
    stop() {}
    checkHealth = () => ({ status: 'down' as const });
  }
  const [logger, stop] = [recordingLogger(), jest.fn()];
  const context = await ApplicationContext.start([Server], {
    logger,
    overrides: [{ provides: Server, useValue: { stop } }],
  });
  const { status } = await context.health();
  await context.close();

  expect([status, stop.mock.calls.length, logger.errors]).toEqual(['up', 1, []]);
});

test("a session bean's state survives another order of registration, also if it was stored with #2", async () => {
  @Component({ scope: 'session' })
  class Cart {
    items = 0;
  }
  const Namesake = Object.defineProperty(class {}, 'name', { value: 'Cart' });
  const stored = { version: 1, expiresAt: Date.now() + 60_000, beans: { 'cart#2': { items: 10 } } };
  const store = new Map([['espalier:session:old', JSON.stringify(stored)]]);
  const counts = [];
  for (const classes of [
    [Namesake, Cart],
    [Cart, Namesake],
  ]) {
    await using context = new ApplicationContext().registerScope('session', new SessionScope({ store }));
    await context.register(...classes).refresh();
    for (const id of ['new', 'old'])
      counts.push(await context.runInScope('session', () => ++context.getBean(Cart).items, { id }));
  }

  expect(counts).toEqual([1, 11, 2, 12]);
});
