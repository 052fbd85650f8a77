import { join } from 'node:path';
import { ApplicationContext, Component, SessionScope } from '@espalier/core';
import { startProgram } from '../../../test/support/process.js';

test.each(['--no-warnings', '--disallow-code-generation-from-strings'])(
  'a prototype that is used often behaves as at first (%s)',
  async (flag) => {
    const program = startProgram([flag, join(__dirname, 'fixtures/shortcut.cjs')]);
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
