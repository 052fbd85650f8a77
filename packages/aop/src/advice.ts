import { EspalierError } from '@espalier/core';
import type { Method } from './method.js';

/** One call of an advised method. */
export interface JoinPoint {
  readonly method: Method;
  readonly args: unknown[];
  /** The object whose method runs. */
  readonly target: object;
  /** The object that was called. For a woven object, that is the target. */
  readonly proxy: object;
  /** The name of the bean, if a context made the proxy. */
  readonly beanName: string | undefined;
}

/** A call that advice decides about. */
export interface MethodInvocation extends JoinPoint {
  /** Runs the inner advice and the method, with other arguments if given. It may be called late, or more than once. */
  proceed(args?: readonly unknown[]): unknown;
}

/** Advice around a method. What it returns is the result of the call. */
export interface MethodInterceptor {
  invoke(invocation: MethodInvocation): unknown;
}

/** Runs before the method, and stops the call by throwing. If it returns a promise, the call waits for it. */
export interface MethodBeforeAdvice {
  before(joinPoint: JoinPoint): unknown;
}

/** Sees the result, once a promise has fulfilled. It cannot replace it. */
export interface AfterReturningAdvice {
  afterReturning(joinPoint: JoinPoint, result: unknown): unknown;
}

/** Sees what the method threw or rejected with. It cannot swallow it. */
export interface ThrowsAdvice {
  afterThrowing(joinPoint: JoinPoint, error: unknown): unknown;
}

/** What runs at a matched method. One object may be several kinds at once. */
export type Advice = MethodInterceptor | MethodBeforeAdvice | AfterReturningAdvice | ThrowsAdvice;

type AnyAdvice = Partial<MethodInterceptor & MethodBeforeAdvice & AfterReturningAdvice & ThrowsAdvice>;

const KINDS = ['invoke', 'before', 'afterReturning', 'afterThrowing'] as const;

/** The interceptors that an advice comes to, outermost first. */
export function interceptorsOf(advice: Advice): MethodInterceptor[] {
  const kinds = (advice as AnyAdvice | undefined) ?? {};
  const misfit = KINDS.find((kind) => kinds[kind] !== undefined && typeof kinds[kind] !== 'function');
  if (misfit) throw new EspalierError('INVALID_ADVICE', `The \`${misfit}\` of advice must be a function.`);

  const interceptors: MethodInterceptor[] = [];
  if (kinds.invoke) interceptors.push(advice as MethodInterceptor);
  if (kinds.before) interceptors.push({ invoke: (call) => after(kinds.before!(call), () => call.proceed()) });
  if (kinds.afterReturning || kinds.afterThrowing) {
    interceptors.push(observing(kinds.afterReturning?.bind(advice), kinds.afterThrowing?.bind(advice)));
  }
  if (interceptors.length > 0) return interceptors;
  throw new EspalierError(
    'INVALID_ADVICE',
    'Advice is an object with invoke, before, afterReturning or afterThrowing.',
  );
}

type Observer = ((joinPoint: JoinPoint, outcome: unknown) => unknown) | undefined;

/** Shows the outcome of a call to an observer, and passes it on unchanged. */
function observing(onResult: Observer, onError: Observer): MethodInterceptor {
  return {
    invoke(call) {
      const succeed = (result: unknown) => after(onResult?.(call, result), () => result);
      const fail = (error: unknown) =>
        after(onError?.(call, error), () => {
          throw error;
        });
      return settle(call, succeed, fail);
    },
  };
}

/** Proceeds, and hands the outcome on: at once for a synchronous method, and when it has settled for a promise. */
export function settle(
  call: MethodInvocation,
  onResult: (result: unknown) => unknown,
  onError: (error: unknown) => unknown,
): unknown {
  let result;
  try {
    result = call.proceed();
  } catch (error) {
    return onError(error);
  }
  return isThenable(result) ? Promise.resolve(result).then(onResult, onError) : onResult(result);
}

/** Goes on at once, unless `step` is a promise. */
export function after<T>(step: T | PromiseLike<T>, next: (value: T) => unknown): unknown {
  return isThenable(step) ? Promise.resolve(step).then(next) : next(step);
}

function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as Partial<PromiseLike<unknown>> | null | undefined)?.then === 'function';
}
