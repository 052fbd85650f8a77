import {
  AbstractAdvisingBeanPostProcessor,
  AnnotationMatchingPointcut,
  Aspect,
  Before,
  DefaultPointcutAdvisor,
  EnableAspects,
  type EnableAspectsOptions,
  type Pointcut,
} from '@espalier/aop';
import { annotation, type AnnotationKey, Autowired, Component, optional, token } from '@espalier/core';
import { start } from './aspects-support.js';
import { passThrough } from './support.js';

const Audited = annotation('Audited');

function aspectOn(where: Pointcut | string | AnnotationKey, options?: EnableAspectsOptions) {
  @Aspect()
  @EnableAspects(options)
  class Audit {
    @Before(where) first() {}
    @Before(where) second() {}
  }
  return Audit;
}

describe('a call through `this`', () => {
  @Component()
  class Orders {
    place() {
      this.save();
      return 'not this.cancel()';
    }

    @Audited() save() {}
    @Audited() cancel() {}
  }

  const warning =
    '@Audited Orders.save is called through `this`, which skips the proxy and its advice.\n' +
    "   fix: enable the advice with { mode: 'weave' }, or inject the bean into itself and call that";

  test.each([[Audited], ['@annotation(Audited) && within(Orders)']])('gets one warning', async (where) => {
    expect((await start(aspectOn(where), Orders)).warnings).toEqual([warning]);
  });

  test('gets the warning from a post-processor too', async () => {
    class Auditing extends AbstractAdvisingBeanPostProcessor {
      protected readonly advisor = new DefaultPointcutAdvisor(new AnnotationMatchingPointcut(Audited), passThrough);
    }
    @Component({ deps: [] })
    class Registered extends Auditing {}
    expect((await start(Registered, Orders)).warnings).toEqual([warning]);
  });

  test('gets the warning for an override in a bean that is not made yet', async () => {
    @Component({ lazy: true })
    class Rush extends Orders {
      override save() {}
    }
    expect((await start(aspectOn(Audited), Rush)).warnings).toEqual([warning.replace('Orders', 'Rush')]);
  });

  test('gets none if it is woven, or if no annotation asked for the advice', async () => {
    expect((await start(aspectOn(Audited, { mode: 'weave' }), Orders)).warnings).toEqual([]);
    expect((await start(aspectOn('within(Orders)'), Orders)).warnings).toEqual([]);
  });
});

test('an interface proxy gets a warning for each bean that asks for its class', async () => {
  const Mailer = token<{ send(): void }>('Mailer', { methods: ['send'] });

  @Component({ provides: Mailer })
  class Smtp {
    @Audited() send() {}
  }

  @Component({ deps: [Smtp] })
  class Signup {
    constructor(readonly smtp: Smtp) {}
  }

  @Component()
  class Billing {
    @Autowired(optional(Smtp)) smtp?: Smtp;
  }

  @Component()
  class News {
    @Autowired(Mailer) mailer!: { send(): void };
  }

  const beans = [Smtp, Signup, Billing, News];
  expect((await start(aspectOn(Audited, { proxyTargetClass: false }), ...beans)).warnings).toEqual(
    ['signup', 'billing'].map(
      (name) =>
        `${name} asks for the class Smtp, but gets a proxy with only the interfaces of smtp.\n` +
        '   fix: inject it by its token, or give smtp @Proxyable({ proxyTargetClass: true })',
    ),
  );
  expect((await start(aspectOn(Audited), ...beans)).warnings).toEqual([]);
});
