import {
  Advisor,
  AnnotationMatchingPointcut,
  Aspect,
  Before,
  DefaultPointcutAdvisor,
  EnableAspects,
  IntroductionAdvisor,
  type Pointcut,
  pointcut,
  PointcutSyntaxError,
} from '@espalier/aop';
import { annotation, Bean, Component, Configuration, decorate } from '@espalier/core';
import { failureOf } from '../../../test/support/index.js';
import { Enabled, start } from './aspects-support.js';
import { passThrough } from './support.js';

const RUN = 'execution(* run(..))';
const Timed = annotation('Timed', { enabledBy: 'Timing' });

@Component()
class Job {
  run() {}
}

function watching(where: Pointcut | string) {
  @Aspect()
  class Watcher {
    @Before(where) watch() {}
  }
  return Watcher;
}

describe('errors', () => {
  test('an unknown option of @EnableAspects, or an unknown mode', () => {
    expect(() => EnableAspects({ expose: true } as never)).toThrow(
      '@EnableAspects has no option "expose". It takes mode, proxyTargetClass, exposeProxy, order.',
    );
    expect(() => EnableAspects({ mode: 'aspectj' } as never)).toThrow("The mode must be 'proxy' or 'weave'");
  });

  test.each([Aspect, EnableAspects])('$name without brackets', (bare) => {
    expect(() => bare(class {} as never)).toThrow(`@${bare.name} needs brackets`);
  });

  test('advice without a valid pointcut', () => {
    expect(() => Before('execution(')).toThrow(PointcutSyntaxError);
    expect(() => Before(undefined as never)).toThrow('Expected a Pointcut');
  });

  test('advice that is a field or static', async () => {
    expect(() => decorate(class {}, 'field', Before(RUN))).toThrow('@Before cannot stand on a field');
    @Aspect()
    class Static {
      @Before(RUN) static watch() {}
    }
    expect((await failureOf(start(Enabled, Static, Job))).message).toContain(
      '@Before cannot work on Static.watch, which is static.',
    );
  });

  test('an annotation that asks for advice on a field or a static, of a lazy bean too', async () => {
    @Component({ lazy: true })
    class WithField {
      @Timed() run = () => {};
    }
    @Component()
    class WithStatic {
      @Timed() static run() {}
    }
    const aspect = watching('@annotation(Timed)');
    expect((await failureOf(start(Enabled, aspect, WithField))).message).toContain(
      '@Timed cannot work on WithField.run, which is a field',
    );
    expect((await failureOf(start(Enabled, aspect, WithStatic))).message).toContain(
      '@Timed cannot work on WithStatic.run, which is static',
    );
  });

  test('an advisor bean that is only advice', async () => {
    @Configuration()
    class Advisors {
      @Bean({ provides: Advisor }) tracing() {
        return passThrough as Advisor;
      }
    }
    expect((await failureOf(start(Enabled, Advisors))).message).toContain(
      'The advisor tracing needs a `pointcut` and `advice`.',
    );
  });
});

describe('warnings', () => {
  test('an aspect that matches nothing', async () => {
    const { warnings } = await start(Enabled, watching('execution(* walk(..))'), Job);
    expect(warnings).toEqual([
      'The aspect watcher matches no method of any bean.\n   fix: check its pointcuts, or remove it',
    ]);
  });

  test('none for an aspect that matches only a bean which is not made yet', async () => {
    @Component({ lazy: true })
    class Later {
      run() {}
    }
    expect((await start(Enabled, watching(RUN), Later)).warnings).toEqual([]);
  });

  test('an aspect that nothing enables', async () => {
    const { warnings } = await start(watching(RUN), Job);
    expect(warnings).toEqual([
      '@Aspect on watcher has no effect, because nothing enables it.\n   fix: add @EnableAspects() to a configuration class',
    ]);
  });

  test('advice on a class that is no aspect, once', async () => {
    @Component()
    class Unmarked {
      @Before(RUN) watch() {}
    }
    expect((await start(Enabled, Unmarked, Job)).warnings).toEqual([
      expect.stringContaining('unmarked has advice methods, but was not known as an aspect.'),
    ]);
  });

  test.each([new DefaultPointcutAdvisor(pointcut(RUN), passThrough), new IntroductionAdvisor(Job)])(
    'an advisor from a factory that does not say so (%#)',
    async (advisor) => {
      @Configuration()
      class Advisors {
        @Bean() hidden(): object {
          return advisor;
        }
      }
      expect((await start(Enabled, Advisors)).warnings).toEqual([
        expect.stringContaining('hidden looks like an advisor'),
      ]);
    },
  );

  test('a bean that an advisor needs and would have advised', async () => {
    @Component({ deps: [Job] })
    class Needy extends DefaultPointcutAdvisor {
      constructor(readonly job: Job) {
        super(pointcut(RUN), passThrough);
      }
    }
    expect((await start(Enabled, Needy, Job)).warnings).toEqual([
      expect.stringContaining('job was created before the advisor needy'),
    ]);
  });
});

describe('an annotation with enabledBy', () => {
  @Component()
  class OnMethod {
    @Timed() run() {}
  }
  @Component()
  @Timed()
  class OnClass {
    run() {}
  }

  describe.each([OnMethod, OnClass])('$name', (type) => {
    test('is put into effect by an aspect that looks for it', async () => {
      const aspect = watching(pointcut`@annotation(${Timed}) || @within(${Timed})`);
      expect((await start(Enabled, aspect, type)).warnings).toEqual([]);
    });

    test('is put into effect by an advisor bean that looks for it', async () => {
      @Configuration()
      class Advisors {
        @Bean({ provides: Advisor }) timing() {
          return new DefaultPointcutAdvisor(new AnnotationMatchingPointcut(Timed), passThrough);
        }
      }
      expect((await start(Enabled, Advisors, type)).warnings).toEqual([]);
    });

    test('is not by an aspect that only happens to match', async () => {
      expect((await start(Enabled, watching(RUN), type)).warnings).toEqual([
        expect.stringMatching(/^@Timed on \w+ has no effect/),
      ]);
    });
  });
});
