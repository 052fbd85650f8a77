import { type Advice, Around, Aspect, Before, EnableAspects, type MethodInvocation, ProxyFactory } from '@espalier/aop';
import { annotation, ApplicationContext, Component, Configuration, EventListener } from '@espalier/core';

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
