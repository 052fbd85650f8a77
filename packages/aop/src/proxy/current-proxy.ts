import { ambient, EspalierError } from '@espalier/core';
import type { MethodInterceptor } from '../advice.js';
import { STATE, type Stateful } from './state.js';

const current = ambient<object>({ id: 'espalier.currentProxy' });

/** Where both modes meet, a self-call is made on the target, but only the proxy has all the advice. */
export const exposingInterceptor: MethodInterceptor = {
  invoke: (invocation) =>
    current.run((invocation.proxy as Stateful)[STATE].proxy ?? invocation.proxy, () => invocation.proceed()),
};

/** The proxy whose method is running, also after an `await`. Calls on it are advised, unlike calls on `this`. */
export function currentProxy<T = unknown>(): T {
  const proxy = current.get();
  if (proxy) return proxy as T;
  throw new EspalierError(
    'NO_CURRENT_PROXY',
    'currentProxy() works only inside a call to a proxy with `exposeProxy: true`.',
  );
}
