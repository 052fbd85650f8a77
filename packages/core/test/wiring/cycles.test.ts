import {
  ApplicationContext,
  Autowired,
  Bean,
  type BeanOptions,
  type Class,
  Component,
  Configuration,
  decorate,
  type Dependency,
  lazy,
  type Provider,
  provider,
} from '@espalier/core';
import { failureOf } from '../../../../test/support/index.js';
import { start, wiringErrorOf } from './support.js';

interface Link {
  next: Link;
}

function byField(name: string, next: Dependency, options: BeanOptions = {}): Class {
  class Holder {}
  decorate(Holder, 'next', Autowired(next));
  return decorate(Holder, Component({ name, ...options }));
}

function byConstructor(name: string, ...deps: Dependency[]): Class {
  class Taker {
    constructor(readonly next: unknown) {}
  }
  return decorate(Taker, Component({ name, deps }));
}

const after = (name: string, dependsOn: string) => decorate(class {}, Component({ name, dependsOn }));
const prototype = { scope: 'prototype' };

describe('cycles', () => {
  test.each([
    ['one field', [byField('a', 'a')]],
    ['three fields', [byField('a', 'b'), byField('b', 'c'), byField('c', 'a')]],
    ['lazy singletons', [byField('a', 'b', { lazy: true }), byField('b', 'a', { lazy: true })]],
    ['a field and a constructor', [byField('a', 'b'), byConstructor('b', 'a')]],
    ['a singleton and a prototype', [byField('a', 'b'), byField('b', 'a', prototype)]],
  ])('of %s resolve, in either order of registration', async (_, classes) => {
    for (const order of [classes, classes.toReversed()]) {
      await using context = await start(...order);
      const first = context.getBean<Link>('a');
      expect(classes.reduce((link) => link.next, first)).toBe(first);
    }
  });

  test.each([
    ['one constructor', [byConstructor('a', 'a')], 'a → a'],
    ['constructors', [byConstructor('a', 'b'), byConstructor('b', 'c'), byConstructor('c', 'a')], 'a → b → c → a'],
    ['prototypes', [byField('a', 'b', prototype), byField('b', 'a', prototype)], 'a → b → a'],
    ['dependsOn', [after('a', 'b'), after('b', 'a')], 'a → b → a'],
    ['dependsOn and a field', [after('a', 'b'), byField('b', 'a')], 'a → b → a'],
  ])('of %s are an error that shows the loop', async (_, classes, loop) => {
    const { problems, message } = await wiringErrorOf(classes);
    expect(problems).toMatchObject([{ kind: 'cycle' }]);
    expect(message).toContain(`loop: ${loop}`);
  });

  test('of async factories are an error', async () => {
    const context = new ApplicationContext()
      .registerBean({ name: 'a', deps: ['b'], useFactory: async (b) => [b] })
      .registerBean({ name: 'b', deps: ['a'], useFactory: async (a) => [a] });
    await expect(context.refresh()).rejects.toThrow('a → b → a');
  });

  test('that share a bean are all reported', async () => {
    const { problems } = await wiringErrorOf([
      byConstructor('a', 'b', 'c'),
      byConstructor('b', 'a'),
      byConstructor('c', 'a'),
    ]);
    expect(problems.map(({ path }) => path.join(''))).toEqual(['aba', 'cac']);
  });

  test('too long for the call stack are still reported', async () => {
    const context = new ApplicationContext();
    for (let i = 0; i < 20_000; i++)
      context.registerBean({ name: `n${i}`, deps: [`n${(i + 1) % 20_000}`], useFactory: (next) => [next] });
    await expect(context.refresh()).rejects.toThrow(/n0 → n1 .* more .* n19999 → n0/);
  });

  test('are broken by lazy', async () => {
    await using context = await start(byConstructor('a', lazy('b')), byConstructor('b', 'a'));
    const a = context.getBean<Link>('a');
    expect(a.next.next).toBe(a);
  });

  test('are broken by provider', async () => {
    await using context = await start(byConstructor('a', provider('b')), byConstructor('b', 'a'));
    const a = context.getBean<{ next: Provider<Link> }>('a');
    expect(a.next().next).toBe(a);
  });

  test('through a provider that is used too soon fail, and do not hang', async () => {
    const context = new ApplicationContext()
      .registerBean({ name: 'a', deps: [provider('b')], useFactory: async (b: Provider<unknown>) => b.getAsync() })
      .registerBean({ name: 'b', deps: ['a'], useFactory: (a) => [a] });
    await expect(context.refresh()).rejects.toThrow(/a → b → a|b → a → b/);
  });
});

describe('a @Bean method that calls another through this', () => {
  class Pool {}

  @Configuration()
  class AppConfig {
    @Bean() early() {
      return [this.pool(), this.pool()];
    }
    @Bean({ provides: Pool }) pool() {
      return new Pool();
    }
    @Bean({ scope: 'prototype' }) fresh() {
      return new Pool();
    }
    @Bean() async late() {
      await Promise.resolve();
      return { pool: this.pool(), remote: await this.remote(), fresh: new Set([this.fresh(), this.fresh()]) };
    }
    @Bean() async remote() {
      return {};
    }
  }
  class Inheriting extends AppConfig {}

  test.each([AppConfig, Inheriting])("gets the container's bean in %p", async (config) => {
    await using context = await start(config);
    const late = context.getBean<Awaited<ReturnType<AppConfig['late']>>>('late');
    for (const pool of [...context.getBean<Pool[]>('early'), late.pool]) expect(pool).toBe(context.getBean('pool'));
    expect(late.remote).toBe(context.getBean('remote'));
    expect(late.fresh.size).toBe(2);
  });

  test('leaves an instance outside the container alone', async () => {
    await using context = await start(AppConfig);
    expect(new AppConfig().pool()).not.toBe(context.getBean('pool'));
  });

  test('fails with the loop if the other calls back', async () => {
    class Loop {
      @Bean() hen(): object {
        return this.egg();
      }
      @Bean() egg(): object {
        return this.hen();
      }
    }
    class AsyncLoop {
      @Bean() async hen(): Promise<object> {
        await Promise.resolve();
        return this.egg();
      }
      @Bean() async egg(): Promise<object> {
        await Promise.resolve();
        return this.hen();
      }
    }
    for (const config of [Loop, AsyncLoop])
      expect((await failureOf(start(config))).message).toMatch(/hen → egg → hen|egg → hen → egg/);
  });
});
