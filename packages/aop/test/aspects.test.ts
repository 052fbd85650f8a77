import {
  Advisor,
  After,
  AfterReturning,
  AfterThrowing,
  Around,
  Aspect,
  Before,
  DefaultPointcutAdvisor,
  IntroductionAdvisor,
  isAopProxy,
  type JoinPoint,
  type MethodInvocation,
  pointcut,
} from '@espalier/aop';
import { annotation, Bean, Component, Configuration, Autowired, PostConstruct } from '@espalier/core';
import { deferred, failureOf, turns } from '../../../test/support/index.js';
import { Enabled, start } from './aspects-support.js';
import { tag } from './support.js';

const RUN = 'execution(* run(..))';
const fault = new Error('fault');
const fail = () => {
  throw fault;
};

@Component()
class Job {
  run<T>(work: () => T): T {
    return work();
  }
}

function tagging(label: string, order?: number) {
  @Aspect({ name: label, ...(order !== undefined && { order }) })
  class Tagging {
    @Around(RUN) wrap(call: MethodInvocation) {
      return tag(label).invoke(call);
    }
  }
  return Tagging;
}

describe('the five kinds of advice', () => {
  @Aspect()
  class Everything {
    readonly log: unknown[] = [];
    @AfterThrowing(RUN) threw(_: JoinPoint, error: unknown) {
      this.log.push(error);
      return 'swallowed';
    }
    @After(RUN) after() {
      this.log.push('after');
    }
    @Before(RUN) before() {
      this.log.push('before');
    }
    @AfterReturning(RUN) returned(_: JoinPoint, result: unknown) {
      this.log.push(result);
      return 'replaced';
    }
    @Around(RUN) around(call: MethodInvocation) {
      this.log.push('around');
      try {
        return call.proceed();
      } finally {
        this.log.push('end');
      }
    }
  }
  async function advised() {
    const { context } = await start(Enabled, Everything, Job);
    return { job: context.getBean(Job), log: context.getBean(Everything).log };
  }

  test('run in their own order, synchronously, and leave the result alone', async () => {
    const { job, log } = await advised();
    expect(job.run(() => (log.push('target'), 7))).toBe(7);
    expect(log).toEqual(['around', 'before', 'target', 7, 'after', 'end']);
  });

  test('see an error, which reaches the caller as the same object', async () => {
    const { job, log } = await advised();
    expect(await failureOf(() => job.run(fail))).toBe(fault);
    expect(log).toEqual(['around', 'before', fault, 'after', 'end']);
  });

  test.each([
    ['resolve', 7],
    ['reject', fault],
  ] as const)('wait for a promise to %s', async (settle, outcome) => {
    const { job, log } = await advised();
    const work = deferred<unknown>();
    const call = job.run(() => work.promise);
    await turns();
    expect(log.splice(0)).toEqual(['around', 'before', 'end']);
    work[settle](outcome);
    expect(await (settle === 'resolve' ? call : failureOf(call))).toBe(outcome);
    expect(log).toEqual([outcome, 'after']);
  });

  test.each([
    ['throws', fail],
    ['rejects', () => Promise.reject(fault)],
  ])('before-advice that %s stops the call', async (_, refuse) => {
    @Aspect()
    class Guard {
      @Before(RUN) check() {
        return refuse();
      }
    }
    const { context } = await start(Enabled, Guard, Job);
    let ran = false;
    expect(await failureOf(() => context.getBean(Job).run(async () => (ran = true)))).toBe(fault);
    expect(ran).toBe(false);
  });
});

describe('an aspect', () => {
  test('runs by ascending order, and ties by registration', async () => {
    const { context } = await start(
      Enabled,
      tagging('last'),
      tagging('z', 2),
      tagging('a', 2),
      tagging('first', -1),
      Job,
    );
    expect(context.getBean(Job).run(() => 'x')).toBe('first(z(a(last(x))))');
  });

  test('reads the options of the annotation that matched, from the method or else the class', async () => {
    const Label = annotation<{ text: string }>('Label');
    @Aspect()
    class Labelling {
      @Around(pointcut`@annotation(${Label}) || @within(${Label})`)
      label({ method, beanName }: MethodInvocation) {
        return `${beanName}: ${method.findAnnotation(Label)?.text}`;
      }
    }
    @Component()
    @Label({ text: 'class' })
    class Shelf {
      @Label({ text: 'method' }) own() {}
      plain() {}
    }
    const shelf = (await start(Enabled, Labelling, Shelf)).context.getBean(Shelf);
    expect([shelf.own(), shelf.plain()]).toEqual(['shelf: method', 'shelf: class']);
  });

  test('has dependencies, which it and other aspects advise, and is not advised itself', async () => {
    @Aspect({ deps: [Job], order: 1 })
    class Dependent {
      constructor(readonly job: Job) {}
      @Around(RUN) run(call: MethodInvocation) {
        return tag('own').invoke(call);
      }
    }
    const { context, warnings } = await start(Enabled, Dependent, tagging('other'), Job);
    const aspect = context.getBean(Dependent);
    expect(aspect.job).toBe(context.getBean(Job));
    expect(aspect.job.run(() => 'x')).toBe('own(other(x))');
    expect(isAopProxy(aspect)).toBe(false);
    expect(warnings).toEqual([]);
  });

  test('is ready before the init hook of another bean meets it', async () => {
    @Component({ deps: [Job] })
    class Eager {
      result: unknown;
      constructor(readonly job: Job) {}
      @PostConstruct() init() {
        this.result = this.job.run(() => 'x');
      }
    }
    @Aspect()
    class Slow {
      #state = 'cold';
      @PostConstruct() async init() {
        await turns();
        this.#state = 'ready';
      }
      @Around(RUN) answer() {
        return this.#state;
      }
    }
    expect((await start(Enabled, Eager, Job, Slow)).context.getBean(Eager).result).toBe('ready');
  });

  test('inherits advice, and an annotated override replaces its original', async () => {
    class Base {
      @Around(RUN) kept(call: MethodInvocation) {
        return tag('kept').invoke(call);
      }
      @Around(RUN) replaced(call: MethodInvocation) {
        return tag('old').invoke(call);
      }
    }
    @Aspect()
    class Derived extends Base {
      @Around(RUN) override replaced(call: MethodInvocation) {
        return tag('new').invoke(call);
      }
    }
    expect((await start(Enabled, Derived, Job)).context.getBean(Job).run(() => 'x')).toBe('kept(new(x))');
  });

  test('advises factory-made and prototype beans alike, and leaves the unmatched as they are', async () => {
    @Configuration()
    class Factories {
      @Bean() made() {
        return new Job();
      }
      @Bean({ scope: 'prototype' }) fresh() {
        return new Job();
      }
      @Bean() literal() {
        return { run: () => 'x' };
      }
      @Bean() unmatched() {
        return { walk() {} };
      }
      @Bean({ role: 'infrastructure' }) plumbing() {
        return new Job();
      }
    }
    const { context } = await start(Enabled, tagging('a'), Factories);
    const results = ['made', 'fresh', 'fresh', 'literal', 'plumbing'].map((name) =>
      context.getBean<Job>(name).run(() => 'x'),
    );
    expect(results).toEqual(['a(x)', 'a(x)', 'a(x)', 'a(x)', 'x']);
    expect(isAopProxy(context.getBean('unmatched'))).toBe(false);
  });

  test('gives each holder in a cycle of fields the same advised object', async () => {
    @Component()
    class Hen extends Job {
      @Autowired('egg') egg!: object;
    }
    @Component()
    class Egg extends Job {
      @Autowired('hen') hen!: object;
    }
    const { context } = await start(Enabled, tagging('a'), Hen, Egg);
    const [hen, egg] = [context.getBean(Hen), context.getBean(Egg)];
    expect(hen.egg).toBe(egg);
    expect(egg.hen).toBe(hen);
    expect([hen.run(() => 'x'), egg.run(() => 'y')]).toEqual(['a(x)', 'a(y)']);
  });

  test('is shown by describe(), from the outside in', async () => {
    @Aspect({ order: 1 })
    class Audit {
      @After(RUN) leave() {}
      @Before(RUN) enter() {}
    }
    const { context } = await start(Enabled, tagging('a'), Audit, Job);
    expect(context.describe().beans.find(({ name }) => name === 'job')?.methods).toEqual([
      { name: 'run', advisors: ['Audit.enter', 'Audit.leave', 'Tagging.wrap'] },
    ]);
  });
});

describe('an advisor bean', () => {
  test('is ordered among the aspects, by the order of its definition before its own', async () => {
    @Configuration()
    class Advisors {
      @Bean({ provides: Advisor }) own() {
        return new DefaultPointcutAdvisor(pointcut(RUN), tag('own'), { order: 3 });
      }
      @Bean({ provides: Advisor, order: 1 }) async moved() {
        return new DefaultPointcutAdvisor(pointcut(RUN), tag('moved'), { order: 9 });
      }
    }
    const { context, warnings } = await start(Enabled, Job, Advisors, tagging('aspect', 2));
    expect(context.getBean(Job).run(() => 'x')).toBe('moved(aspect(own(x)))');
    expect(warnings).toEqual([]);
  });

  test('can introduce methods', async () => {
    class Named {
      title() {
        return 'named';
      }
    }
    @Configuration()
    class Advisors {
      @Bean({ provides: Advisor, order: 1 }) naming() {
        return new IntroductionAdvisor(Named, { classFilter: { matches: (type) => type === Job } });
      }
    }
    expect((await start(Enabled, Job, Advisors)).context.getBean<Named>('job').title()).toBe('named');
  });
});
