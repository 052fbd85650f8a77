import {
  AbstractAdvisingBeanPostProcessor,
  AbstractBeanFactoryAwareAdvisingPostProcessor,
  type AdvisingOptions,
  type Advisor,
  AnnotationMatchingPointcut,
  AopInfrastructure,
  DefaultPointcutAdvisor,
  getAdvised,
  isAopProxy,
  type MethodInvocation,
  type Pointcut,
} from '@espalier/aop';
import {
  annotation,
  ApplicationContext,
  Autowired,
  Bean,
  Component,
  Configuration,
  forward,
  PostConstruct,
} from '@espalier/core';
import { failureOf } from '../../../test/support/index.js';
import { Greeter, methodsNamed, proxyOf, tag } from './support.js';

class Advising extends AbstractAdvisingBeanPostProcessor {
  constructor(
    protected readonly advisor: Advisor,
    options?: AdvisingOptions,
  ) {
    super(options);
  }
}

const tagging = (label: string, options: AdvisingOptions = {}, pointcut: Pointcut = methodsNamed('leave')) =>
  new Advising(new DefaultPointcutAdvisor(pointcut, tag(label)), options);

function contextWith(...processors: Advising[]): ApplicationContext {
  const context = new ApplicationContext();
  processors.forEach((useValue, index) => context.registerBean({ name: `processor${index}`, useValue }));
  return context;
}

describe('an advising post-processor', () => {
  test.each([
    ['joins an existing proxy', {}, {}, 'a(b(bye))', false],
    ['goes in front with beforeExistingAdvisors', {}, { beforeExistingAdvisors: true }, 'b(a(bye))', false],
    ['runs in the place that its order gives it', {}, { order: 1 }, 'b(a(bye))', false],
    ['wraps a frozen proxy', { frozen: true }, {}, 'b(a(bye))', true],
    ['wraps an opaque proxy', { opaque: true }, {}, 'b(a(bye))', true],
  ])('%s', async (_, first, second, result, isNested) => {
    await using context = contextWith(tagging('a', first), tagging('b', second)).registerBean({ useClass: Greeter });
    await context.refresh();
    const bean = context.getBean(Greeter);
    expect([bean.leave(), isAopProxy(getAdvised(bean)!.target)]).toEqual([result, isNested]);
  });

  test('joins a proxy that a factory made, once however often it is handed out', async () => {
    const proxy = proxyOf(new Greeter(), tag('a'));
    await using context = contextWith(tagging('b')).registerBean({
      name: 'shared',
      scope: 'prototype',
      useFactory: () => proxy,
    });
    await context.refresh();
    expect([1, 2].map(() => context.getBean('shared') === proxy)).toEqual([true, true]);
    expect(proxy.leave()).toBe('a(b(bye))');
  });

  test('never advises infrastructure', async () => {
    @AopInfrastructure()
    class Marked extends Greeter {}
    class Heir extends Marked {}
    await using context = contextWith(tagging('a', {}, {}), tagging('b', {}, {}))
      .registerBean({ name: 'role', useClass: Greeter, role: 'infrastructure' })
      .registerBean({ name: 'heir', useClass: Heir })
      .registerBean({
        name: 'advisor',
        useFactory: () =>
          new (class extends DefaultPointcutAdvisor {
            describe() {}
          })({}, tag('c')),
      })
      .registerBean({ name: 'plain', useClass: Greeter });
    await context.refresh();
    const names = ['role', 'heir', 'advisor', 'processor1', 'plain'];
    expect(names.filter((name) => isAopProxy(context.getBean(name)))).toEqual(['plain']);
  });

  test('leaves a bean that nothing matches as it is', async () => {
    const greeter = new Greeter();
    await using context = contextWith(tagging('a', {}, methodsNamed('other'))).registerBean({
      name: 'bean',
      useFactory: () => greeter,
    });
    await context.refresh();
    expect(context.getBean('bean') === greeter).toBe(true);
  });

  test.each([[[1]], [new Map()], [new URL('file:///')], [Buffer.alloc(1)], ['text']])(
    'leaves the data %p as it is',
    async (data) => {
      await using context = contextWith(tagging('a', {}, {})).registerBean({ name: 'bean', useFactory: () => data });
      await context.refresh();
      expect(context.getBean('bean') === data).toBe(true);
    },
  );

  test('works out eligibility once for a class', async () => {
    const matches = jest.fn((type: unknown) => type === Greeter);
    await using context = contextWith(tagging('a', {}, { classFilter: { matches } }))
      .registerBean({ name: 'one', useClass: Greeter })
      .registerBean({ name: 'many', useClass: Greeter, scope: 'prototype' });
    await context.refresh();
    expect(['one', 'many', 'many'].map((name) => context.getBean<Greeter>(name).leave())).toEqual([
      'a(bye)',
      'a(bye)',
      'a(bye)',
    ]);
    expect(matches.mock.calls.filter(([type]) => type === Greeter)).toHaveLength(1);
  });

  test('says so when it has no advisor', async () => {
    await using context = contextWith(new Advising(undefined as never)).registerBean({ useClass: Greeter });
    expect((await failureOf(context.refresh())).message).toContain('Advising has no advisor.');
  });
});

describe.each(['singleton', 'prototype', 'request', 'session'] as const)('in %s scope', (scope) => {
  test('beans are advised alike, however they are made', async () => {
    @Configuration()
    class Config {
      @Bean({ scope, provides: Greeter }) byMethod(): Greeter {
        return new Greeter();
      }
    }
    class Buffer extends Greeter {}
    await using context = contextWith(tagging('a'))
      .register(Config)
      .registerBean({ name: 'byClass', scope, useClass: Greeter })
      .registerBean({ name: 'namedAsBuiltIn', scope, useClass: Buffer })
      .registerBean({ name: 'byFactory', scope, useFactory: () => new Greeter() })
      .registerBean({ name: 'byPromise', scope, useFactory: () => Promise.resolve(new Greeter()) })
      .registerBean({ name: 'literal', scope, useFactory: () => ({ leave: () => 'bye' }) })
      .registerBean({ name: 'heir', scope, useFactory: () => Object.create({ leave: () => 'bye' }) as object });
    await context.refresh();
    const names = ['byMethod', 'byClass', 'namedAsBuiltIn', 'byFactory', 'byPromise', 'literal', 'heir'];
    const callAll = () => Promise.all(names.map(async (name) => (await context.getBeanAsync<Greeter>(name)).leave()));
    const results = await context.runInScope('session', () => context.runInScope('request', callAll), { id: 's' });
    expect(results).toEqual(names.map(() => 'a(bye)'));
  });
});

test('a call through a scoped proxy is advised once', async () => {
  @Component({ scope: 'request', scopedProxy: true })
  class Visitor extends Greeter {}
  @Component()
  class Desk {
    @Autowired(Visitor) visitor!: Visitor;
  }
  await using context = contextWith(tagging('a')).register(Visitor, Desk);
  await context.refresh();
  expect(await context.runInScope('request', () => context.getBean(Desk).visitor.leave())).toBe('a(bye)');
});

describe('in a cycle of fields', () => {
  function cycle(lazy = false, init = () => {}) {
    @Component({ lazy })
    class Left extends Greeter {
      @Autowired(forward(() => Right)) right!: Greeter;
      @Autowired(forward(() => Left)) self!: Greeter;
    }
    @Component({ lazy })
    class Right extends Greeter {
      @Autowired(Left) left!: Greeter;
      @PostConstruct() start() {
        init();
      }
    }
    return { Left, Right };
  }

  test.each([
    [{}, 'a(b(bye))'],
    [{ frozen: true }, 'b(a(bye))'],
  ])('every holder has the object that getBean gives, with %j', async (options, result) => {
    const { Left, Right } = cycle();
    await using context = contextWith(tagging('a', options), tagging('b')).register(Left, Right);
    await context.refresh();
    const [left, right] = [context.getBean(Left), context.getBean(Right)];
    expect([left.right === right, right.left === left, left.self === left]).toEqual([true, true, true]);
    expect([left.leave(), right.leave()]).toEqual([result, result]);
  });

  test('beans are advised when a failed creation is tried again from the other side', async () => {
    const init = jest.fn().mockImplementationOnce(() => {
      throw new Error('not yet');
    });
    const { Left, Right } = cycle(true, init);
    await using context = contextWith(tagging('a')).register(Left, Right);
    await context.refresh();
    expect(() => context.getBean(Right)).toThrow('not yet');
    const left = context.getBean(Left);
    expect([left.leave(), left.right.leave(), context.getBean(Right).leave()]).toEqual(['a(bye)', 'a(bye)', 'a(bye)']);
  });
});

describe('a post-processor that is aware of its bean factory', () => {
  const Signed = annotation('Signed');

  @Component()
  class Signing extends AbstractBeanFactoryAwareAdvisingPostProcessor {
    protected readonly advisor = new DefaultPointcutAdvisor(new AnnotationMatchingPointcut(Signed), {
      invoke: (call: MethodInvocation) => `${call.beanName} ${this.beanFactory.getBean<string>('signature')}`,
    });
  }

  test('can look up beans from its advice', async () => {
    @Signed()
    @Component()
    class Letter extends Greeter {}
    await using context = new ApplicationContext()
      .register(Letter, Signing)
      .registerBean({ name: 'signature', useValue: 'signed' });
    await context.refresh();
    expect(context.getBean(Letter).leave()).toBe('letter signed');
  });

  test('finds a misplaced annotation of a lazy bean at startup', async () => {
    @Component({ lazy: true })
    class Letter {
      @Signed() send = () => {};
    }
    await using context = new ApplicationContext().register(Letter, Signing);
    expect((await failureOf(context.refresh())).message).toContain('@Signed cannot work on Letter.send');
  });
});
