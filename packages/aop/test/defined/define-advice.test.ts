import { type AdvisedMethod, defineAdvice } from '@espalier/aop';
import {
  ApplicationContext,
  Component,
  Configuration,
  decorate,
  PostConstruct,
  type WiringError,
} from '@espalier/core';
import { z } from 'zod';
import { failureOf, recordingLogger } from '../../../../test/support/index.js';

const Denied = defineAdvice('Denied', {
  prepare:
    ({ subject }) =>
    () => {
      throw new Error(subject);
    },
});

const Repeated = defineAdvice('Repeated', {
  options: z.object({ times: z.coerce.number().int().min(1).default(2) }),
  prepare:
    ({ options }) =>
    (call) =>
      String(call.proceed()).repeat(options.times),
});

class Vault {
  @Denied()
  open() {}
}

describe('an annotation from defineAdvice', () => {
  test('is in effect with nothing to enable it, and without a warning', async () => {
    const logger = recordingLogger();
    await using context = await ApplicationContext.start([Vault], { logger });

    expect(() => context.getBean(Vault).open()).toThrow('@Denied on Vault.open');
    expect(logger.warnings).toEqual([]);
    expect(JSON.stringify(context.describe())).toContain('@Denied');
  });

  test('gets its options from the schema, after placeholders, and those of a method win over the class', async () => {
    @Component()
    @Repeated()
    class Echo {
      plain() {
        return 'a';
      }
      @Repeated({ times: '${echo.times:1}' })
      loud() {
        return 'b';
      }
    }
    await using context = await ApplicationContext.start([Echo], { properties: { 'echo.times': 3 } });

    expect([context.getBean(Echo).plain(), context.getBean(Echo).loud()]).toEqual(['aa', 'bbb']);
  });

  test('has all its wrong options in one report, before any bean is made, for lazy beans too', async () => {
    const made = jest.fn();
    @Component()
    class First {
      readonly sign = made();
      @Repeated({ times: 0 })
      a() {}
    }
    @Component({ lazy: true })
    class Second {
      @Repeated({ times: 'often' })
      b() {}
      @Repeated({ times: '${nowhere}' })
      c() {}
    }
    const { problems } = await failureOf<WiringError>(ApplicationContext.start([First, Second]));

    expect(problems.map(({ point }) => point)).toEqual(
      ['First.a', 'Second.b', 'Second.c'].map((method) => `@Repeated on ${method}`),
    );
    expect(problems[0]!.message).toContain('times: ');
    expect(problems[1]!.fix).toBe("correct { times: 'often' }, or the properties that it names");
    expect(made).not.toHaveBeenCalled();
  });

  test('waits for an async schema', async () => {
    const options = z.object({ name: z.string().transform(async (name) => name.toUpperCase()) });
    const Named = defineAdvice('Named', { options, prepare: (advised) => () => advised.options.name });
    class Subject {
      @Named({ name: 'ada' })
      name() {}
    }
    await using context = await ApplicationContext.start([Subject]);

    expect(context.getBean(Subject).name()).toBe('ADA');
  });

  test('is prepared once for each method of each definition, in each context', async () => {
    const prepared: string[] = [];
    const Counted = defineAdvice('Counted', {
      prepare({ definition, method }: AdvisedMethod<object>) {
        let calls = 0;
        prepared.push(`${definition.name}.${String(method.name)}`);
        return () => ++calls;
      },
    });
    class Counter {
      @Counted()
      next(): unknown {
        return 0;
      }
    }
    for (let round = 0; round < 2; round++) {
      await using context = new ApplicationContext()
        .registerBean({ useClass: Counter, name: 'one', scope: 'prototype' })
        .registerBean({ useClass: Counter, name: 'two' });
      await context.refresh();
      const next = (name: string) => context.getBean<Counter>(name).next();

      expect([next('one'), next('one'), next('two')]).toEqual([1, 2, 1]);
      expect(prepared.splice(0).sort()).toEqual(['one.next', 'two.next']);
    }
  });

  test('is given ordinary beans, with their own advice, and an init hook may call before they exist', async () => {
    class Stamps {
      @Repeated()
      stamp() {
        return '!';
      }
    }
    const Stamped = defineAdvice('Stamped', {
      deps: [Stamps],
      prepare: (_, stamps) => (call) => `${String(call.proceed())}${stamps.stamp()}`,
    });
    @Component()
    class Post {
      @Stamped()
      send() {
        return 'sent';
      }
    }
    @Component({ deps: [Post] })
    class Early {
      first: string | undefined;
      constructor(readonly post: Post) {}
      @PostConstruct()
      begin() {
        this.first = this.post.send();
      }
    }
    await using context = await ApplicationContext.start([Early, Post, Stamps]);

    expect([context.getBean(Early).first, context.getBean(Post).send()]).toEqual(['sent!!', 'sent!!']);
    await expect(ApplicationContext.start([Post])).rejects.toThrow(/Stamps[^]*advice @Stamped/);
  });

  test('nests by order, however it is written', async () => {
    const wrapping = (name: string, order: number) =>
      defineAdvice(name, { order, prepare: () => (call) => `${name}(${String(call.proceed())})` });
    const [Outer, Inner] = [wrapping('outer', 1), wrapping('inner', 2)];
    class Both {
      @Inner()
      @Outer()
      a() {
        return '';
      }
      @Outer()
      @Inner()
      b() {
        return '';
      }
    }
    await using context = await ApplicationContext.start([Both]);

    expect([context.getBean(Both).a(), context.getBean(Both).b()]).toEqual(['outer(inner())', 'outer(inner())']);
  });

  test('reaches calls through this when it is enabled to weave, and warns of them otherwise', async () => {
    class Twice {
      outer() {
        return this.inner();
      }
      @Repeated()
      inner() {
        return 'x';
      }
    }
    @Configuration()
    @Repeated.enable({ mode: 'weave' })
    class Weaving {}
    const logger = recordingLogger();
    await using woven = await ApplicationContext.start([Twice, Weaving], { logger });
    expect([woven.getBean(Twice).outer(), woven.getBean(Twice).inner(), logger.warnings]).toEqual(['xx', 'xx', []]);

    await using proxied = await ApplicationContext.start([Twice], { logger });
    expect([proxied.getBean(Twice).outer(), logger.warnings]).toEqual([
      'x',
      [expect.stringMatching(/Twice.inner[^]*put @Repeated.enable/)],
    ]);
  });

  test('with returns: promise refuses a generator, and on a class spares hooks', async () => {
    const Waiting = defineAdvice('Waiting', { returns: 'promise', prepare: () => async () => 'advised' });
    class Pages {
      *all() {}
    }
    decorate(Pages, 'all', Waiting() as never);
    @Waiting()
    class Client {
      isReady = false;
      @PostConstruct()
      async connect() {
        this.isReady = true;
      }
      async get() {}
    }
    @Waiting.enable({ mode: 'weave' })
    class Weaving {}
    await using context = await ApplicationContext.start([Client, Weaving]);

    expect([context.getBean(Client).isReady, await context.getBean(Client).get()]).toEqual([true, 'advised']);
    await expect(ApplicationContext.start([Pages])).rejects.toThrow('the method returns a generator');
  });

  test('works without decorator syntax', async () => {
    class Plain {
      say() {
        return 'o';
      }
    }
    decorate(Plain, 'say', Repeated({ times: 3 }));
    await using context = await ApplicationContext.start([Plain]);

    expect(context.getBean(Plain).say()).toBe('ooo');
  });
});

describe('a bean that would go without its guard', () => {
  const hidden = { name: 'vault', useFactory: () => new Vault() };

  test('is refused if startup cannot see its class, until the advice is enabled', async () => {
    @Denied.enable()
    class Enabling {}
    await using context = new ApplicationContext().register(Enabling).registerBean(hidden);
    await context.refresh();

    expect(() => context.getBean<Vault>('vault').open()).toThrow('@Denied');
    await expect(new ApplicationContext().registerBean(hidden).refresh()).rejects.toThrow('add @Denied.enable()');
  });

  test('is refused as a useValue', async () => {
    const context = new ApplicationContext().registerBean({ provides: Vault, useValue: new Vault() });
    await expect(context.refresh()).rejects.toThrow('register it with useFactory');
  });

  test('is refused or advised when a post-processor needs it', async () => {
    @Component({ deps: [Vault], order: -Infinity })
    class Eager {
      postProcessAfterInitialization() {}
    }
    await expect(ApplicationContext.start([Eager, Vault])).rejects.toThrow('a post-processor needs it first');
  });

  test('has it in a child context, and through a superclass', async () => {
    class Branch extends Vault {
      override open() {}
    }
    await using parent = await ApplicationContext.start([]);
    await using child = await ApplicationContext.start([Branch], { parent });

    expect(() => child.getBean(Branch).open()).toThrow('@Denied');
  });
});

test.each([
  [{}, 'a function as `prepare`'],
  [{ prepare() {}, options: { times: Number } }, 'a Standard Schema'],
  [{ prepare() {}, dependencies: [] }, 'no "dependencies"'],
  [{ prepare() {}, returns: Promise }, "only 'promise'"],
])('defineAdvice refuses wrong settings: %j', (settings, message) => {
  expect(() => defineAdvice('Wrong', settings as never)).toThrow(message);
});

test.each([
  [() => undefined, 'must return the function'],
  [async () => () => {}, 'must not be async'],
])('startup refuses a prepare() that gives no function (%#)', async (prepare, message) => {
  const Wrong = defineAdvice('Wrong', { prepare: prepare as never });
  class Subject {
    @Wrong()
    run() {}
  }
  await expect(ApplicationContext.start([Subject])).rejects.toThrow(message);
});
