import { type Advice, type MethodInterceptor, type Pointcut, ProxyFactory } from '@espalier/aop';

export const passThrough: MethodInterceptor = { invoke: (call) => call.proceed() };

/** Advice that wraps the result in its label, so that a result spells out the chain. */
export function tag(label: string): MethodInterceptor {
  return { invoke: (call) => `${label}(${String(call.proceed())})` };
}

export function methodsNamed(...names: string[]): Pointcut {
  return { methodMatcher: { matches: ({ name }) => names.includes(String(name)) } };
}

export function proxyOf<T extends object>(target: T, ...advice: Advice[]): T {
  return advice.reduce((factory, each) => factory.addAdvice(each), new ProxyFactory<T>(target)).getProxy();
}

export class Greeter {
  greet(name = 'you'): string {
    return `hi ${name}`;
  }

  leave(): string {
    return 'bye';
  }
}
