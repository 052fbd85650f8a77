import { EventEmitter } from 'node:events';
import {
  all,
  ApplicationContext,
  Autowired,
  Bean,
  Component,
  Configuration,
  decorate,
  type Dependency,
  forward,
  lazy,
  named,
  optional,
  provider,
  token,
} from '@espalier/core';
import { start, wiringErrorOf } from './support.js';

class Gateway {
  readonly gateway = true;
}

function needing(dependency: Dependency) {
  class Needy {
    constructor(readonly given: unknown) {}
  }
  const deps: Dependency[] = [dependency];
  return decorate(Needy, Component({ deps }));
}

describe('the check of the graph', () => {
  test('reports every kind of problem at once, in lazy and prototype beans too, before anything is made', async () => {
    let made = 0;
    const useFactory = (..._deps: unknown[]) => ++made;
    const Tied = token<number>('Tied');
    const context = new ApplicationContext()
      .registerBean({ name: 'sound', useFactory })
      .registerBean({ name: 'lazy', lazy: true, deps: [Gateway], useFactory })
      .registerBean({ name: 'one', provides: Tied, useFactory })
      .registerBean({ name: 'two', provides: Tied, useFactory })
      .registerBean({ name: 'prototype', scope: 'prototype', deps: [Tied], useFactory })
      .registerBean({ name: 'hen', lazy: true, deps: ['egg'], useFactory })
      .registerBean({ name: 'egg', lazy: true, deps: ['hen'], useFactory })
      .registerBean({ name: 'user', scope: 'request', useFactory })
      .registerBean({ name: 'audit', deps: ['user'], useFactory });
    const fix = expect.stringMatching(/\w/) as string;

    expect(() => context.validate()).toThrow('4 problems');
    await expect(context.refresh()).rejects.toMatchObject({
      code: 'WIRING',
      problems: [
        { kind: 'missing', path: ['lazy'], fix },
        { kind: 'ambiguous', path: ['prototype'], fix },
        { kind: 'cycle', path: ['hen', 'egg', 'hen'], fix },
        { kind: 'scope', path: ['audit', 'user'], fix },
      ],
    });
    expect(made).toBe(0);
  });

  test('gives a problem its path, near matches and a fix', async () => {
    @Component({ profile: 'prod' })
    class Stripe extends Gateway {}
    @Component({ deps: [Gateway] })
    class Orders {
      constructor(readonly gateway: Gateway) {}
    }
    class Checkout {
      @Autowired(Orders) orders!: Orders;
    }
    expect((await wiringErrorOf([Stripe, Orders, Checkout])).message).toBe(
      [
        '1 problem in the bean graph',
        '',
        '1) No bean provides Gateway.',
        '   needed by: checkout → orders (constructor parameter 1)',
        '   similar:   stripe is left out, because profile "prod" is not active',
        '   fix:       register Gateway, or a bean with `provides: Gateway`',
      ].join('\n'),
    );
  });

  test.each<[string, Dependency, string]>([
    ['a misspelt name', 'gatewya', 'gateway'],
    ['a namesake', class Gateway {}, 'gateway provides another class that is also called Gateway'],
    ['a subclass', class Stripe extends Gateway {}, 'gateway is only a Gateway, the superclass'],
    ['a wrong qualifier', named('fast', Gateway), 'gateway provides Gateway under another name'],
  ])('finds the near match of %s', async (_, dependency, similar) => {
    expect((await wiringErrorOf([Gateway, needing(dependency)])).problems).toMatchObject([{ similar: [similar] }]);
  });

  test.each<Dependency>([lazy(Gateway), provider(Gateway), forward(() => Gateway)])(
    'sees through %j',
    async (dependency) => {
      expect((await wiringErrorOf([needing(dependency)])).problems).toMatchObject([{ kind: 'missing' }]);
    },
  );

  test('covers fields, @Bean parameters and dependsOn', async () => {
    @Configuration({ dependsOn: 'migrations' })
    class AppConfig {
      @Autowired(Gateway) gateway!: Gateway;
      @Bean({ deps: [Gateway] }) client(gateway: Gateway) {
        return { gateway };
      }
    }
    const { problems } = await wiringErrorOf([AppConfig]);
    expect(problems.map(({ point }) => point)).toEqual(['dependsOn', 'field gateway', 'factory parameter 1']);
  });
});

describe('a parameter of unknown type', () => {
  test('is reported with its class and position, and nothing is passed in its place', async () => {
    const constructed = jest.fn();
    class Plain {
      constructor(first: Gateway, second: Gateway) {
        constructed(first, second);
      }
    }
    const { problems } = await wiringErrorOf([Gateway, Plain]);
    expect(problems).toMatchObject(
      [1, 2].map((position) => ({
        kind: 'unknown-type',
        message: expect.stringMatching(
          `constructor parameter ${position} of class Plain is unknown.*no emitted metadata`,
        ) as string,
      })),
    );
    expect(constructed).not.toHaveBeenCalled();
  });

  test('is what too short a list of deps leaves', async () => {
    const deps: Dependency[] = [Gateway];
    @Component({ deps })
    class Short {
      constructor(
        readonly first: Gateway,
        readonly second: Gateway,
      ) {}
    }
    expect((await wiringErrorOf([Gateway, Short])).message).toMatch(/parameter 2 of class Short.*too few/);
  });

  test.each([optional, all, lazy, provider, (key: never) => named('a', key), (key: never) => forward(() => key)])(
    'is not hidden by the descriptor %p',
    async (describe) => {
      const { problems } = await wiringErrorOf([needing(describe(undefined as never))]);
      expect(problems).toMatchObject([
        { kind: 'unknown-type', message: expect.stringContaining('import cycle') as string },
      ]);
    },
  );

  test('does not arise from a default value or from a base such as EventEmitter', async () => {
    class Retrying extends EventEmitter {}
    class Limited {
      constructor(readonly limit = 3) {}
    }
    await using context = await start(Retrying, Limited);
    expect(context.getBean(Limited).limit).toBe(3);
  });
});

describe('a subclass', () => {
  @Component({ deps: [Gateway] })
  class Base {
    constructor(readonly gateway: Gateway) {}
  }

  test('inherits deps with the constructor, whatever its source mentions', async () => {
    class WithField extends Base {
      count = 0;
    }
    class WithText extends Base {
      // The constructor (inherited) takes the gateway.
      describe() {
        return 'constructor()';
      }
    }
    class WithInnerClass extends Base {
      make() {
        return new (class {
          constructor(readonly size: number) {}
        })(1);
      }
    }
    await using context = await start(Gateway, WithField, WithText, WithInnerClass);
    expect(context.getBeans(Base).map(({ gateway }) => gateway instanceof Gateway)).toEqual([true, true, true]);
  });

  test('with a constructor of its own needs nothing of its base', async () => {
    class Own extends Base {
      constructor() {
        super(new Gateway());
      }
    }
    await using context = await start(Own);
    expect(context.getBean(Own).gateway).toBeInstanceOf(Gateway);
  });
});
