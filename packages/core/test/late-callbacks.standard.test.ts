import { ApplicationContext, type BeanCreationError, type Class, Component, decorate, Lifecycle } from '@espalier/core';
import { failureOf, recordingLogger, turns } from '../../../test/support/index.js';

const needing = <C extends Class>(type: C, ...deps: Class[]) => decorate(type, Component({ deps }));

describe('a singleton whose class shows no hook', () => {
  test.each([
    'setBeanName',
    'setBeanFactory',
    'afterPropertiesSet',
    'afterSingletonsInstantiated',
    Symbol.asyncDispose,
    Symbol.dispose,
  ])('still has a %p called that its constructor assigns', async (name) => {
    const hook = jest.fn();
    class Late {
      [name] = hook;
    }

    await (await ApplicationContext.start([Late])).close();

    expect(hook).toHaveBeenCalledTimes(1);
  });

  test.each([
    'postProcessBeanFactory',
    'postProcessBeforeInitialization',
    'postProcessAfterInitialization',
    'getEarlyBeanReference',
  ])('is warned about if its constructor assigns %p', async (name) => {
    const logger = recordingLogger();
    class Late {
      [name] = () => {};
    }

    await using _context = await ApplicationContext.start([Late], { logger });

    expect(logger.warnings).toEqual([expect.stringContaining('late is a post-processor')]);
  });

  test('is notified if another bean gives it afterSingletonsInstantiated', async () => {
    const hook = jest.fn();
    class Quiet {}
    class Meddler {
      constructor(quiet: Quiet) {
        Object.assign(quiet, { afterSingletonsInstantiated: hook });
      }
    }

    await using _context = await ApplicationContext.start([Quiet, needing(Meddler, Quiet)]);

    expect(hook).toHaveBeenCalledTimes(1);
  });

  test('is started if it is a Lifecycle, and has its startup time', async () => {
    class Server extends Lifecycle {
      start = jest.fn();
      stop = jest.fn();
    }

    await using context = await ApplicationContext.start([Server]);

    expect(context.getBean(Server).start).toHaveBeenCalledTimes(1);
    expect(context.describe().beans[0]!.startupMs).toBeGreaterThan(0);
  });

  test('is made after a dependency that is registered later and turns out to be asynchronous', async () => {
    class Database {
      isOpen = false;
      afterPropertiesSet = () => turns().then(() => (this.isOpen = true));
    }
    class Orders {
      readonly foundOpen: boolean;
      constructor(database: Database) {
        this.foundOpen = database.isOpen;
      }
    }

    await using context = await ApplicationContext.start([needing(Orders, Database), Database]);

    expect(context.getBean(Orders).foundOpen).toBe(true);
  });

  test('fails with its path when its constructor throws, and what was made is destroyed', async () => {
    const cause = new Error('no disk');
    const dispose = jest.fn();
    class Clock {
      [Symbol.dispose] = dispose;
    }
    class Disk {
      constructor() {
        throw cause;
      }
    }
    class Shop {}
    class Audit {}
    class Store {}

    const error = await failureOf<BeanCreationError>(
      ApplicationContext.start([needing(Shop, Store), needing(Audit, Disk), needing(Store, Clock, Disk), Clock, Disk]),
    );

    expect([error.path, error.cause, dispose.mock.calls.length]).toEqual([['shop', 'store', 'disk'], cause, 1]);
  });

  test('is made once if its constructor fetches another bean', async () => {
    const context = new ApplicationContext();
    const made: string[] = [];
    class Clock {
      readonly number = made.push('clock');
    }
    class Till {
      readonly clock = context.getBean(Clock);
      readonly number = made.push('till');
    }

    await context.register(Till, Clock).refresh();

    expect([made, context.getBean(Till).clock]).toEqual([['clock', 'till'], context.getBean(Clock)]);
    await context.close();
  });

  test('fails with the loop if its constructor fetches its dependent', async () => {
    const context = new ApplicationContext();
    class Egg {
      readonly hen: object = context.getBean(Hen);
    }
    class Hen {}

    const error = await failureOf<BeanCreationError>(context.register(needing(Hen, Egg), Egg).refresh());

    expect(error.path).toEqual(['hen', 'egg']);
    expect(error.cause).toMatchObject({
      code: 'CIRCULAR_CREATION',
      message: expect.stringContaining('hen → egg → hen'),
    });
  });

  test('fails with the loop if a hook waits for what its constructor asked for', async () => {
    const context = new ApplicationContext();
    class Egg {
      readonly hen: Promise<object> = context.getBeanAsync(Hen);
      afterPropertiesSet = () => this.hen;
    }
    class Hen {}

    const error = await failureOf(context.register(Egg, needing(Hen, Egg)).refresh());

    expect(error.message).toMatch(/hen → egg → hen|egg → hen → egg/);
  });
});
