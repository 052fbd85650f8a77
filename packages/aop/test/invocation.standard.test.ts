import { type MethodInvocation, ReflectiveMethodInvocation } from '@espalier/aop';
import { Greeter, passThrough, proxyOf, tag } from './support.js';

/** Advice that keeps its invocations and does not proceed. */
function holding() {
  const calls: MethodInvocation[] = [];
  return { calls, invoke: (call: MethodInvocation) => void calls.push(call) };
}

describe('an invocation', () => {
  test('describes the call', () => {
    class Host extends Greeter {}
    const [target, advice] = [new Host(), holding()];
    const proxy = proxyOf(target, advice);
    proxy.greet('all');
    const call = advice.calls[0]!;
    expect(call).toBeInstanceOf(ReflectiveMethodInvocation);
    expect(call.method).toMatchObject({ name: 'greet', declaringClass: Greeter, targetClass: Host });
    expect([call.args, call.beanName, call.method.toString()]).toEqual([['all'], undefined, 'Host.greet']);
    expect([call.target === target, call.proxy === proxy]).toEqual([true, true]);
  });

  test.each([0, 1, 2, 3, 4, 9])('passes on exactly %i arguments', (length) => {
    class Echo {
      echo(...args: number[]) {
        return args;
      }
    }
    const args = Array.from({ length }, (_, index) => index);
    expect(proxyOf(new Echo(), passThrough).echo(...args)).toEqual(args);
  });
});

describe('proceed()', () => {
  test('runs all the inner advice each time, and the outer advice once', () => {
    const twice = { invoke: (call: MethodInvocation) => [call.proceed(), call.proceed()].join() };
    expect(proxyOf(new Greeter(), tag('a'), twice, tag('b'), tag('c')).leave()).toBe('a(b(c(bye)),b(c(bye)))');
  });

  test('works after the call has returned, in any order', async () => {
    const advice = holding();
    const proxy = proxyOf(new Greeter(), advice, tag('b'));
    proxy.greet('1');
    proxy.greet('2');
    await Promise.resolve();
    expect([1, 0, 1].map((index) => advice.calls[index]!.proceed())).toEqual(['b(hi 2)', 'b(hi 1)', 'b(hi 2)']);
  });

  test('can try again after a rejection', async () => {
    let attempts = 0;
    const flaky = { load: () => (++attempts < 2 ? Promise.reject(new Error('busy')) : Promise.resolve('ok')) };
    const retry = {
      invoke: (call: MethodInvocation) => (call.proceed() as Promise<string>).catch(() => call.proceed()),
    };
    const before = jest.fn();
    expect(await proxyOf(flaky, retry, { before }).load()).toBe('ok');
    expect(before).toHaveBeenCalledTimes(2);
  });

  test('replaces the arguments for that one run', () => {
    const both = { invoke: (call: MethodInvocation) => [call.proceed(['new']), call.proceed([]), call.proceed()] };
    expect(proxyOf(new Greeter(), both, tag('b')).greet('old')).toEqual(['b(hi new)', 'b(hi you)', 'b(hi old)']);
  });

  test('refuses arguments that are not in an array', () => {
    const proxy = proxyOf(new Greeter(), { invoke: (call: MethodInvocation) => call.proceed('all' as never) });
    expect(() => proxy.greet()).toThrow('Advice on Greeter.greet must give proceed() an array of arguments.');
  });
});
