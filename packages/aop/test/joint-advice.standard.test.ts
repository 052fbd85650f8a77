import {
  AbstractAdvisingBeanPostProcessor,
  type AdvisingOptions,
  type Advisor,
  Around,
  Aspect,
  currentProxy,
  DefaultPointcutAdvisor,
  defineAdvice,
  EnableAspects,
  getAdvised,
  IntroductionAdvisor,
  isAopProxy,
  type MethodInvocation,
} from '@espalier/aop';
import { ApplicationContext, type BeanDefinition, BeanPostProcessor, type Class, token } from '@espalier/core';
import fc from 'fast-check';
import { methodsNamed, tag } from './support.js';

class Advising extends AbstractAdvisingBeanPostProcessor {
  constructor(
    private readonly advisorOf: () => Advisor,
    options?: AdvisingOptions,
  ) {
    super(options);
  }

  protected get advisor(): Advisor {
    return this.advisorOf();
  }
}

/** A processor that is given as a value is not told its context, and so works alone. */
function contextWith(processors: readonly BeanPostProcessor[], asValues = false): ApplicationContext {
  const context = new ApplicationContext({ logger: { warn() {}, error() {} } });
  for (const [index, processor] of processors.entries()) {
    const options = { name: `processor${index}`, provides: BeanPostProcessor };
    if (asValues) context.registerBean({ ...options, useValue: processor });
    else context.registerBean({ ...options, useFactory: () => processor });
  }
  return context;
}

function tagging(label: string): Advising {
  const advisor = new DefaultPointcutAdvisor(methodsNamed('work'), tag(label));
  return new Advising(() => advisor);
}

class Job {
  work(): string {
    return 'work';
  }

  viaThis(): string {
    return this.work();
  }

  isExposed(): boolean {
    try {
      return isAopProxy(currentProxy());
    } catch {
      return false;
    }
  }
}

describe('a bean with advice from several post-processors', () => {
  test('has its proxy built once', async () => {
    const Tagged = defineAdvice('Tagged', { prepare: () => (call) => `defined(${String(call.proceed())})` });
    @Aspect()
    @EnableAspects()
    class Tagging {
      @Around('execution(* work(..))') tag(call: MethodInvocation) {
        return `aspect(${String(call.proceed())})`;
      }
    }
    class Worker {
      @Tagged() work() {
        return 'work';
      }
      rest() {}
    }
    // Each method of a proxy is given the properties of its original, for which they have to be listed.
    const ownKeys = jest.fn(Reflect.ownKeys);
    Worker.prototype.rest = new Proxy(() => {}, { ownKeys });
    const listingsWith = async (processors: Advising[], classes: Class[], expected: string) => {
      ownKeys.mockClear();
      await using context = contextWith(processors).register(...classes);
      await context.refresh();
      expect(context.getBean(Worker).work()).toBe(expected);
      return ownKeys.mock.calls.length;
    };

    const alone = await listingsWith([], [Worker], 'defined(work)');
    expect(alone).toBeGreaterThan(0);
    expect(await listingsWith([tagging('own')], [Tagging, Worker], 'own(aspect(defined(work)))')).toBe(alone);
  });

  test('gets nothing from another context that shares one of them', async () => {
    const [shared, first, second] = ['shared', 'first', 'second'].map(tagging) as [Advising, Advising, Advising];
    await using one = contextWith([shared, first]).registerBean({ useClass: Job, lazy: true });
    await using other = contextWith([shared, second]);
    await one.refresh();
    await other.refresh();
    expect(one.getBean(Job).work()).toBe('shared(first(work))');
  });
});

describe('whatever post-processors stand side by side', () => {
  const Working = token<Job>('Working', { methods: ['work', 'viaThis', 'isExposed'] });
  const rarely = <T>(value: T) => fc.constantFrom<T | undefined>(undefined, undefined, undefined, undefined, value);
  const recipes = fc.record({
    kind: fc.constantFrom(
      'plain',
      'plain',
      'plain',
      'plain',
      'introducing',
      'fresh',
      'twin',
      'choosy',
      'prying',
      'spy',
    ),
    methods: fc.subarray(['work', 'viaThis', 'extra']),
    order: fc.constantFrom(undefined, undefined, 1, 2, -Infinity),
    options: fc.record({
      mode: rarely('weave' as const),
      beforeExistingAdvisors: fc.boolean(),
      exposeProxy: rarely(true),
      frozen: rarely(true),
      opaque: rarely(true),
      proxyTargetClass: rarely(false),
    }),
  });
  type Recipe = typeof recipes extends fc.Arbitrary<infer T> ? T : never;

  class Extra {
    extra() {
      return 'extra';
    }
  }

  function processorsOf(list: readonly Recipe[], seen: unknown[]): BeanPostProcessor[] {
    const look = (bean: unknown) => {
      if (bean instanceof Job) seen.push(bean.viaThis(), bean.work());
    };
    const twin = new DefaultPointcutAdvisor(methodsNamed('work'), tag('twin'));
    return list.map(({ kind, methods, order, options }, index) => {
      const fresh = () => new DefaultPointcutAdvisor(methodsNamed(...methods), tag(`p${index}`), { order });
      const own = kind === 'introducing' ? new IntroductionAdvisor(Extra) : kind === 'twin' ? twin : fresh();
      class Choosy extends Advising {
        override appliesTo(bean: object, definition: BeanDefinition) {
          return isAopProxy(bean) === (order === undefined) && super.appliesTo(bean, definition);
        }
      }
      class Prying extends Advising {
        override postProcessAfterInitialization(bean: unknown, name: string, definition: BeanDefinition) {
          look(bean);
          const advised = super.postProcessAfterInitialization(bean, name, definition);
          look(advised);
          return advised;
        }
      }
      if (kind === 'spy') return { postProcessBeforeInitialization: look, postProcessAfterInitialization: look };
      const Processor = kind === 'choosy' ? Choosy : kind === 'prying' ? Prying : Advising;
      return new Processor(kind === 'fresh' ? fresh : () => own, options);
    });
  }

  /** All that can be told of two instances, and of what other code saw of them on their way. */
  async function outcomeOf(list: readonly Recipe[], keepApart: boolean): Promise<unknown[]> {
    const seen: unknown[] = [];
    await using context = contextWith(processorsOf(list, seen), keepApart);
    await context.registerBean({ useClass: Job, provides: Working, scope: 'prototype' }).refresh();
    for (const bean of [context.getBean(Working), context.getBean(Working)] as (Job & Partial<Extra>)[]) {
      const advised = getAdvised(bean);
      seen.push(bean.work(), bean.viaThis(), bean.extra?.(), bean.isExposed(), bean instanceof Job);
      seen.push(advised?.advisors.length, advised?.frozen, advised?.target === bean, isAopProxy(advised?.target));
    }
    return seen;
  }

  test('a bean comes out as if each had advised it alone', async () => {
    const property = fc.asyncProperty(fc.array(recipes, { minLength: 2, maxLength: 5 }), async (list) => {
      expect(await outcomeOf(list, false)).toEqual(await outcomeOf(list, true));
    });
    await fc.assert(property, { seed: 7, numRuns: 600 });
  });
});
