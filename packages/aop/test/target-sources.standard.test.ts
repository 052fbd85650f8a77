import { HotSwappableTargetSource, LazyTargetSource, ProxyFactory, type TargetSource } from '@espalier/aop';
import { ApplicationContext } from '@espalier/core';
import { deferred, failureOf } from '../../../test/support/index.js';
import { Greeter, proxyOf, tag } from './support.js';

const over = <T extends object>(source: TargetSource<T>) => new ProxyFactory<T>(source).addAdvice(tag('a')).getProxy();

describe('a lazy target', () => {
  test('is made once, at the first use', async () => {
    let made = 0;
    const proxy = await Promise.resolve(over(new LazyTargetSource(Greeter, () => (made++, new Greeter()))));
    expect([proxy instanceof Greeter, made]).toEqual([true, 0]);
    expect([proxy.leave(), proxy.leave(), made]).toEqual(['a(bye)', 'a(bye)', 1]);
  });

  test('is not made by a context that starts and closes with it as a bean', async () => {
    const source = new LazyTargetSource(Greeter, () => new Greeter());
    const context = new ApplicationContext();
    context.registerBean({ provides: Greeter, useFactory: () => over(source) });
    await context.refresh();
    const greeter = context.getBean(Greeter);
    await context.close();
    expect(source.initialized).toBe(false);
    expect([greeter.leave(), source.initialized]).toEqual(['a(bye)', true]);
  });

  test('is tried again after a failure', async () => {
    const results = [{} as Greeter, new Greeter()];
    const proxy = over(new LazyTargetSource(Greeter, () => results.shift()!));
    expect((await failureOf(() => proxy.leave())).message).toMatch(/instance of Greeter/);
    expect(proxy.leave()).toBe('a(bye)');
  });
});

describe('a swappable target', () => {
  class Store {
    constructor(readonly name: string) {}
    async read(ready?: Promise<void>): Promise<string> {
      await ready;
      return this.name;
    }
  }

  test('takes new calls, while those under way finish on the old one', async () => {
    const old = new Store('old');
    const source = new HotSwappableTargetSource(old);
    const store = new ProxyFactory<Store>(source).getProxy();
    const gate = deferred();
    const underWay = store.read(gate.promise);
    expect(store.name).toBe('old');
    expect(source.swap(new Store('new'))).toBe(old);
    gate.resolve();
    expect([await underWay, await store.read(), store.name]).toEqual(['old', 'new', 'new']);
  });

  test('may be a subclass or a proxy, but nothing else', async () => {
    class Curt extends Greeter {
      override leave(): string {
        return 'go';
      }
    }
    const source = new HotSwappableTargetSource(new Greeter());
    const proxy = over(source);
    source.swap(proxyOf(new Curt(), tag('b')));
    expect((await failureOf(() => source.swap({} as Greeter))).code).toBe('INVALID_PROXY');
    expect(proxy.leave()).toBe('a(b(go))');
  });
});

test('a target source cannot be woven, and needs a class', async () => {
  const source = new HotSwappableTargetSource(new Greeter());
  const refused = [
    () => new ProxyFactory(source, { mode: 'weave' }),
    () => new ProxyFactory(over(source), { mode: 'weave' }).getProxy(),
    () => over(new HotSwappableTargetSource({ run() {} })),
  ];
  for (const attempt of refused) expect((await failureOf(attempt)).code).toBe('INVALID_PROXY');
});
