import {
  type Advice,
  Advisor,
  AnnotationMatchingPointcut,
  DefaultPointcutAdvisor,
  Around,
  Aspect,
  Before,
  EnableAspects,
  type MethodInvocation,
  ProxyFactory,
} from '@espalier/aop';
import { annotation, ApplicationContext, Component, Configuration, EventListener } from '@espalier/core';
import { recordingLogger } from '../../../test/support/index.js';

const Marked = annotation('Marked');

@Configuration()
@EnableAspects()
class AppConfig {}

@Marked()
class Greeter {
  greet() {
    return 'hello';
  }
}

function suffixing(suffix: string) {
  @Aspect()
  class Suffix {
    @Around(Marked) add(invocation: MethodInvocation) {
      return `${invocation.proceed() as string}${suffix}`;
    }
  }
  return Suffix;
}

test('aspects whose classes share a name both apply, at an annotation given as the pointcut', async () => {
  await using context = await ApplicationContext.start([AppConfig, suffixing('!'), suffixing('?'), Greeter]);

  expect(context.getBean(Greeter).greet()).toBe('hello?!');
});

test.each(['proxy', 'weave'] as const)('in %s mode an async method rejects when its advice throws', async (mode) => {
  const denied = new Error('denied');
  const deny: Advice = {
    before() {
      throw denied;
    },
  };
  const proxy = new ProxyFactory({ async load() {} }, { mode }).addAdvice(deny).getProxy();

  await expect(proxy.load()).rejects.toBe(denied);
});

test('a #private listener of a proxied prototype gets its event', async () => {
  class Ping {}
  const heard: unknown[] = [];
  @Aspect()
  class Watcher {
    @Before(Marked) watch() {}
  }
  @Component({ scope: 'prototype' })
  class Listener {
    // oxlint-disable-next-line no-unused-private-class-members -- the context calls it
    @EventListener(Ping) #onPing(event: Ping) {
      heard.push(event);
    }
    @Marked() work() {}
  }
  await using context = await ApplicationContext.start([AppConfig, Watcher, Listener]);

  await context.publishEvent(new Ping());

  expect(heard).toEqual([new Ping()]);
});

test('of several @EnableAspects, the options that one gives hold, and different ones are an error', async () => {
  @EnableAspects({ mode: 'weave' })
  class Weaving {}
  @EnableAspects({ exposeProxy: true })
  class Exposing {}
  class Host extends Greeter {
    welcome() {
      return this.greet();
    }
  }
  await using context = await ApplicationContext.start([AppConfig, Weaving, suffixing('!'), Host]);

  expect(context.getBean(Host).welcome()).toBe('hello!!');
  await expect(ApplicationContext.start([Weaving, Exposing])).rejects.toThrow(
    'different options on Weaving and on Exposing',
  );
});

test('a prototype that an advisor needed early is advised from then on, however often it is made', async () => {
  await using context = new ApplicationContext({ logger: recordingLogger() }).register(AppConfig);
  context.registerBean({ useClass: Greeter, scope: 'prototype' });
  const useFactory = (_early: Greeter) =>
    new DefaultPointcutAdvisor(new AnnotationMatchingPointcut(Marked), { invoke: () => 'advised' });
  await context.registerBean({ provides: Advisor, deps: [Greeter], useFactory }).refresh();

  expect(new Set(Array.from({ length: 30 }, () => context.getBean(Greeter).greet()))).toEqual(new Set(['advised']));
});
