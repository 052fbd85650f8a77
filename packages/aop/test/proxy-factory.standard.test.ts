import { DefaultPointcutAdvisor, getAdvised, isAopProxy, type Method, ProxyFactory } from '@espalier/aop';
import { token } from '@espalier/core';
import { failureOf } from '../../../test/support/index.js';
import { Greeter, methodsNamed, passThrough, proxyOf, tag } from './support.js';

const Greets = token<Greeter>('Greets', { methods: ['greet'] });
const factory = (options = {}) => new ProxyFactory(new Greeter(), options);

describe('ProxyFactory', () => {
  test('advises only matched methods, by order and then by registration', () => {
    const proxy = factory()
      .addAdvisor(new DefaultPointcutAdvisor(methodsNamed('greet'), tag('c')))
      .addAdvice(tag('d'))
      .addAdvisor(new DefaultPointcutAdvisor({}, tag('b'), { order: 2 }))
      .addAdvisor(new DefaultPointcutAdvisor({}, tag('a'), { order: -1 }))
      .getProxy();
    expect([proxy.greet(), proxy.leave()]).toEqual(['a(b(c(d(hi you))))', 'a(b(d(bye)))']);
  });

  test('passes a later advisor on to the proxies that it has made', () => {
    const source = factory();
    const proxy = source.getProxy();
    source.addAdvice(tag('a'));
    expect([proxy.leave(), source.getProxy().leave()]).toEqual(['a(bye)', 'a(bye)']);
  });

  test('exposes only the methods of interfaces, also through a second proxy', () => {
    const proxy = factory({ proxyTargetClass: false, interfaces: [Greets] })
      .addAdvice(tag('b'))
      .getProxy();
    const outer = proxyOf(proxy, tag('a'));
    expect([outer.greet(), 'leave' in proxy, 'leave' in outer]).toEqual(['a(b(hi you))', false, false]);
  });

  test('asks a static matcher once for a method, across calls, proxies and changes', () => {
    const matches = jest.fn((method: Method) => method.name === 'greet');
    const advisor = new DefaultPointcutAdvisor({ methodMatcher: { matches } }, passThrough);
    for (const proxy of [1, 2].map(() => factory().addAdvisor(advisor).getProxy())) {
      proxy.greet();
      getAdvised(proxy)!.addAdvice(tag('a'));
      proxy.greet();
    }
    expect(matches.mock.calls.map(([method]) => method.name)).toEqual(['greet', 'leave']);
  });

  test('shows a run-time matcher the arguments of each call that matches statically', () => {
    const matchesArguments = jest.fn((_: Method, [name]: readonly unknown[]) => name === 'vip');
    const methodMatcher = { matches: (method: Method) => method.name === 'greet', matchesArguments };
    const proxy = factory()
      .addAdvisor(new DefaultPointcutAdvisor({ methodMatcher }, tag('a')))
      .addAdvice(tag('b'))
      .getProxy();
    expect([proxy.greet('vip'), proxy.greet('x'), proxy.leave()]).toEqual(['a(b(hi vip))', 'b(hi x)', 'b(bye)']);
    expect(matchesArguments.mock.calls.map(([, args]) => args)).toEqual([['vip'], ['x']]);
  });
});

describe('getAdvised', () => {
  test('shows the target and the advisors', () => {
    const [target, advisor] = [new Greeter(), new DefaultPointcutAdvisor({}, passThrough)];
    const advised = getAdvised(new ProxyFactory(target).addAdvisor(advisor).getProxy())!;
    expect(advised.target).toBe(target);
    expect([advised.targetClass, advised.advisors, advised.frozen]).toEqual([Greeter, [advisor], false]);
  });

  test.each([undefined, null, 1, 'text', new Greeter(), Greeter])('has nothing for %p', (value) => {
    expect([getAdvised(value), isAopProxy(value)]).toEqual([undefined, false]);
  });

  test('has nothing for an opaque proxy, which is advised all the same', () => {
    const proxy = factory({ opaque: true }).addAdvice(tag('a')).getProxy();
    expect([getAdvised(proxy), isAopProxy(proxy), proxy.leave()]).toEqual([undefined, true, 'a(bye)']);
  });

  test('changes one proxy and none of its siblings', () => {
    const advice = tag('a');
    const source = factory().addAdvice(advice);
    const proxies = [source.getProxy(), source.getProxy(), source.getProxy()];
    getAdvised(proxies[0])!.addAdvice(tag('b'));
    expect([1, 2].map(() => getAdvised(proxies[1])!.removeAdvice(advice))).toEqual([true, false]);
    expect(proxies.map((proxy) => proxy.leave())).toEqual(['a(b(bye))', 'bye', 'a(bye)']);
  });

  test('lets a call under way finish with the advisors that it began with', () => {
    const inner = new DefaultPointcutAdvisor({}, tag('b'));
    const proxy: Greeter = factory()
      .addAdvice({ before: () => getAdvised(proxy)!.removeAdvisor(inner) })
      .addAdvisor(inner)
      .getProxy();
    expect([proxy.leave(), proxy.leave()]).toEqual(['b(bye)', 'bye']);
  });

  test('applies a change to a method that was bound before it', () => {
    const proxy = factory().getProxy();
    const leave = proxy.leave.bind(proxy);
    getAdvised(proxy)!.addAdvice(tag('a'));
    expect(leave()).toBe('a(bye)');
  });

  test('refuses every change to a frozen proxy', async () => {
    const advisor = new DefaultPointcutAdvisor({}, tag('a'));
    const source = factory({ frozen: true }).addAdvisor(advisor);
    const proxy = source.getProxy();
    const advised = getAdvised(proxy)!;
    for (const change of [
      () => source.addAdvice(passThrough),
      () => advised.addAdvice(passThrough),
      () => advised.addAdvisor(advisor),
      () => advised.removeAdvice(advisor.advice),
      () => advised.removeAdvisor(advisor),
    ]) {
      expect((await failureOf(change)).code).toBe('PROXY_FROZEN');
    }
    expect([advised.frozen, proxy.leave()]).toEqual([true, 'a(bye)']);
  });

  test('leaves the proxy as it was when an advisor is refused', () => {
    const proxy = proxyOf(new Greeter(), tag('a'));
    expect(() => getAdvised(proxy)!.addAdvisor({ pointcut: {}, advice: {} } as never)).toThrow('Advice is an object');
    expect([getAdvised(proxy)!.advisors.length, proxy.leave()]).toEqual([1, 'a(bye)']);
  });
});

test.each<[string, () => unknown]>([
  ['A target must be an object, but is undefined.', () => new ProxyFactory(undefined as never)],
  ['A target must be an object, but is null.', () => new ProxyFactory(null as never)],
  ['A target must be an object, but is [class Greeter].', () => new ProxyFactory(Greeter)],
  ["The mode must be 'proxy' or 'weave'", () => factory({ mode: 'aspectj' })],
  ['needs `interfaces`', () => factory({ proxyTargetClass: false })],
  ['tokens such as', () => factory({ proxyTargetClass: false, interfaces: [token('Bare')] })],
  [
    'lacks the method greet of Greets',
    () => new ProxyFactory({}, { proxyTargetClass: false, interfaces: [Greets] }).getProxy(),
  ],
  ['Advice is an object with', () => factory().addAdvice((() => 1) as never)],
  ['invoke, before, afterReturning or afterThrowing', () => factory().addAdvice(undefined as never)],
  ['The `before` of advice must be a function.', () => factory().addAdvice({ before: true } as never)],
  ['For advice alone, use addAdvice().', () => factory().addAdvisor(passThrough as never)],
  ['Expected a Pointcut.', () => new DefaultPointcutAdvisor('greet' as never, passThrough)],
  [
    'A matcher alone is not a Pointcut.',
    () => new DefaultPointcutAdvisor({ matches: () => false } as never, passThrough),
  ],
  ['The classFilter of a pointcut', () => new DefaultPointcutAdvisor({ classFilter: Greeter } as never, passThrough)],
  [
    'must be a number, but is NaN',
    () => factory().addAdvisor(new DefaultPointcutAdvisor({}, passThrough, { order: NaN })),
  ],
])('bad input is refused: %s', (message, attempt) => {
  expect(attempt).toThrow(message);
});
