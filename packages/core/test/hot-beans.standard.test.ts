import { join } from 'node:path';
import { ApplicationContext, Component, provider, SessionScope } from '@espalier/core';
import { startProgram } from '../../../test/support/process.js';

test.each(['--no-warnings', '--disallow-code-generation-from-strings'])(
  'a prototype that is used often behaves as at first (%s)',
  async (flag) => {
    const program = startProgram([flag, join(__dirname, 'fixtures/hot-prototype.cjs')]);
    const expected = JSON.stringify([
      [false, true, false, false],
      ['default', true, true, true],
      ['BEAN_CREATION', ['root', 'branch', 'leaf'], 'broken'],
    ]);

    expect([await program.exited, program.lines]).toEqual([0, [expected, expected, 'CONTEXT_STATE']]);
  },
);

test('a post-processor still sees every instance of a prototype that is used often', async () => {
  @Component({ scope: 'prototype' })
  class Ticket {}
  class Counter {
    count = 0;
    postProcessAfterInitialization() {
      this.count++;
    }
  }
  await using context = await ApplicationContext.start([Ticket, Counter]);

  for (let round = 0; round < 100; round++) context.getBean(Ticket);

  expect(context.getBean(Counter).count).toBe(100);
});

describe('a scoped bean that is used often', () => {
  const ROUNDS = 30;

  test('is still one for each request, and refused outside of one', async () => {
    @Component({ scope: 'request' })
    class Trace {}
    @Component({ scope: 'request', scopedProxy: true, deps: [Trace] })
    class Basket {
      items = 0;
      constructor(readonly trace: Trace) {}
    }
    @Component({ deps: [Basket] })
    class Shop {
      constructor(readonly basket: Basket) {}
    }
    await using context = await ApplicationContext.start([Trace, Basket, Shop]);
    const { basket } = context.getBean(Shop);
    const traces = new Set<Trace>();

    for (let round = 0; round < ROUNDS; round++) {
      await context.runInScope('request', async () => {
        basket.items++;
        expect((await context.getBeanAsync(Basket)).items).toBe(1);
        expect(basket.trace).toBe(context.getBean(Trace));
        traces.add(basket.trace);
      });
    }

    expect(traces.size).toBe(ROUNDS);
    expect(() => basket.items).toThrow('no request is active');
  });

  test('is still destroyed each time', async () => {
    let destroyed = 0;
    @Component({ scope: 'request' })
    class Handle {
      [Symbol.dispose]() {
        destroyed++;
      }
    }
    await using context = await ApplicationContext.start([Handle]);

    for (let round = 0; round < ROUNDS; round++) await context.runInScope('request', () => context.getBean(Handle));

    expect(destroyed).toBe(ROUNDS);
  });

  test('is still destroyed where its constructor returns objects of different classes', async () => {
    let made = 0;
    let destroyed = 0;
    class Idle {}
    class Busy {
      [Symbol.dispose]() {
        destroyed++;
      }
    }
    @Component({ scope: 'request' })
    class Handle {
      constructor() {
        return made++ % 2 === 0 ? new Idle() : new Busy();
      }
    }
    await using context = await ApplicationContext.start([Handle]);

    for (let round = 0; round < ROUNDS; round++) await context.runInScope('request', () => context.getBean(Handle));

    expect(destroyed).toBe(ROUNDS / 2);
  });

  test('still reports a loop through its constructor, and can be made afterwards', async () => {
    let loops = false;
    @Component({ scope: 'request' })
    class Echo {
      constructor() {
        if (loops) context.getBean(Echo);
      }
    }
    await using context = await ApplicationContext.start([Echo]);
    const messages = new Set<string>();

    for (let round = 0; round < ROUNDS; round++) {
      await context.runInScope('request', () => {
        loops = true;
        try {
          context.getBean(Echo);
        } catch (error) {
          messages.add((error as Error).message);
        }
        loops = false;
        expect(context.getBean(Echo)).toBeInstanceOf(Echo);
      });
    }

    expect([...messages]).toEqual([expect.stringContaining('echo → echo')]);
  });

  test('is still made once where its constructor asks for it without waiting', async () => {
    @Component({ scope: 'request' })
    class Mirror {
      readonly self: Promise<unknown> = context.getBeanAsync(Mirror);
    }
    await using context = await ApplicationContext.start([Mirror]);

    for (let round = 0; round < ROUNDS; round++) {
      await context.runInScope('request', async () => {
        const mirror = context.getBean(Mirror);
        expect(await mirror.self).toBe(mirror);
      });
    }
  });

  test.each(['request', 'prototype'])('is still not ready while its dependency is not (%s)', async (scope) => {
    class User {}
    @Component({ scope, deps: [User] })
    class Greeter {
      constructor(readonly user: User) {}
    }
    await using context = new ApplicationContext()
      .register(Greeter)
      .registerBean({ provides: User, scope: 'request', useFactory: async () => new User() });
    await context.refresh();

    for (let round = 0; round < ROUNDS; round++) {
      await context.runInScope('request', async () => {
        expect(() => context.getBean(Greeter)).toThrow(/^greeter is not ready/);
        const { user } = await context.getBeanAsync(Greeter);
        expect(context.getBean(Greeter).user).toBe(user);
      });
    }
  });

  test('is still stored with each session', async () => {
    @Component({ scope: 'session' })
    class Cart {
      items = 0;
    }
    const store = new Map<string, string>();
    const start = async () => {
      const context = new ApplicationContext().register(Cart).registerScope('session', new SessionScope({ store }));
      await context.refresh();
      return context;
    };
    const ids = Array.from({ length: ROUNDS }, (_, round) => String(round));

    const first = await start();
    for (const id of ids) await first.runInScope('session', () => (first.getBean(Cart).items = Number(id)), { id });
    await first.close();

    await using second = await start();
    const items = [];
    for (const id of ids) items.push(await second.runInScope('session', () => second.getBean(Cart).items, { id }));
    expect(items).toEqual(ids.map(Number));
  });
});

test('a singleton that a lazy bean fetches while it is created outlives that bean', async () => {
  const destroyed: string[] = [];
  @Component({ lazy: true, destroy: () => destroyed.push('report') })
  class Report {
    readonly database: unknown = context.getBean(Database);
  }
  @Component({ deps: [provider(Report)] })
  class Menu {
    constructor(readonly report: () => Report) {}
  }
  @Component({ destroy: () => destroyed.push('database') })
  class Database {}
  const context = await ApplicationContext.start([Menu, Report, Database]);

  context.getBean(Menu).report();
  await context.close();

  expect(destroyed).toEqual(['report', 'database']);
});
