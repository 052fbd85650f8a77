import {
  Around,
  Aspect,
  currentProxy,
  EnableAspects,
  type EnableAspectsOptions,
  type MethodInvocation,
  Proxyable,
  ProxyFactory,
} from '@espalier/aop';
import {
  ApplicationContext,
  Autowired,
  Bean,
  type Class,
  Component,
  Configuration,
  EventListener,
  forward,
  Lifecycle,
  PostConstruct,
  PreDestroy,
  token,
} from '@espalier/core';
import { failureOf } from '../../../test/support/index.js';
import { Greeter, methodsNamed, tag } from './support.js';

@Aspect()
class Tagging {
  @Around(methodsNamed('leave'))
  tag(call: MethodInvocation): unknown {
    return tag('a').invoke(call);
  }
}

async function start(options: EnableAspectsOptions, ...classes: Class[]): Promise<ApplicationContext> {
  @Configuration()
  @EnableAspects(options)
  class Enabled {}
  const context = new ApplicationContext();
  for (const each of [Enabled, Tagging, ...classes]) context.register(each);
  await context.refresh();
  return context;
}

describe.each(['proxy', 'weave'] as const)('a bean in %s mode', (mode) => {
  const selfCall = mode === 'weave' ? 'a(bye)' : 'bye';

  test.each(['singleton', 'prototype'])('of %s scope has its self-calls advised only if woven', async (scope) => {
    @Component({ scope })
    class Host extends Greeter {
      atInit = '';
      @PostConstruct()
      init(): void {
        this.atInit = this.leave();
      }
      visit(): string[] {
        return [this.leave(), currentProxy<Host>().leave()];
      }
    }
    const host = (await start({ mode, exposeProxy: true }, Host)).getBean(Host);
    expect([host.leave(), host.atInit, ...host.visit()]).toEqual(['a(bye)', selfCall, selfCall, 'a(bye)']);
    expect(new Host().leave()).toBe('bye');
  });

  test('reaches its advice once through an injected self', async () => {
    @Component()
    class Host extends Greeter {
      @Autowired(forward((): Class => Host)) self!: Greeter;
      visit(): string {
        return this.self.leave();
      }
    }
    expect((await start({ mode }, Host)).getBean(Host).visit()).toBe('a(bye)');
  });

  test('that is a proxy of a proxy already is advised once more', async () => {
    @Configuration()
    class Config {
      @Bean({ provides: Greeter })
      greeter(): Greeter {
        return new ProxyFactory(new ProxyFactory(new Greeter()).addAdvice(tag('b')).getProxy()).getProxy();
      }
    }
    expect((await start({ mode }, Config)).getBean(Greeter).leave()).toBe('a(b(bye))');
  });
});

describe('an interface proxy', () => {
  const Leaver = token<Pick<Greeter, 'leave'>>('Leaver', { methods: ['leave'] });

  test('has the methods of its interfaces and nothing else', () => {
    const target = Object.assign(new Greeter(), { secret: 1 });
    const factory = new ProxyFactory(target, { proxyTargetClass: false, interfaces: [Leaver] });
    const proxy = factory.addAdvice(tag('a')).getProxy();
    expect(proxy.leave()).toBe('a(bye)');
    expect(['greet' in proxy, proxy.secret, proxy instanceof Greeter]).toEqual([false, undefined, false]);
  });

  test('needs interfaces that list methods which the target has', async () => {
    for (const interfaces of [[], [token('Bare')], [Leaver]]) {
      const attempt = () => new ProxyFactory({}, { proxyTargetClass: false, interfaces }).getProxy();
      expect((await failureOf(attempt)).code).toBe('INVALID_PROXY');
    }
  });

  test.each([true, false])('is chosen by a bean for itself, against proxyTargetClass: %s', async (proxyTargetClass) => {
    @Component({ name: 'usual', provides: Leaver })
    class Usual extends Greeter {}
    @Component({ name: 'byClass', provides: Leaver })
    @Proxyable({ proxyTargetClass: !proxyTargetClass })
    class Contrary extends Greeter {}
    @Configuration()
    class Config {
      @Bean({ provides: Leaver })
      @Proxyable({ proxyTargetClass: !proxyTargetClass })
      byMethod(): Greeter {
        return new Greeter();
      }
      @Bean({ provides: token<Greeter>('Unlisted') })
      unlisted(): Greeter {
        return new Greeter();
      }
    }
    const context = await start({ proxyTargetClass }, Usual, Contrary, Config);
    const beans = ['usual', 'byClass', 'byMethod', 'unlisted'].map((name) => context.getBean<Greeter>(name));
    expect(beans.map((bean) => 'greet' in bean)).toEqual([
      proxyTargetClass,
      !proxyTargetClass,
      !proxyTargetClass,
      true,
    ]);
    expect(beans.map((bean) => bean.leave())).toEqual(Array(4).fill('a(bye)'));
  });

  test('leaves the hooks, the listeners and the Lifecycle of its bean working', async () => {
    const log: string[] = [];
    class Ping {}
    @Component({ provides: [Leaver, Lifecycle] })
    class Server extends Greeter {
      @PostConstruct()
      init(): void {
        log.push('init');
      }
      start(): void {
        log.push('start');
      }
      @EventListener(Ping)
      onPing(): void {
        log.push('ping');
      }
      stop(): void {
        log.push('stop');
      }
      @PreDestroy()
      destroy(): void {
        log.push('destroy');
      }
    }
    const context = await start({ proxyTargetClass: false }, Server);
    expect(['greet', 'init', 'destroy'].filter((name) => name in context.getBean(Leaver))).toEqual([]);
    await context.publishEvent(new Ping());
    await context.close();
    expect(log).toEqual(['init', 'start', 'ping', 'stop', 'destroy']);
  });
});
