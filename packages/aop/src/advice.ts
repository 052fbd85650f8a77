import { EspalierError } from '@espalier/core';
import { bodyOf, isAsync, type Method } from './method.js';
import { after, isThenable, postpone, whenSettled } from './thenables.js';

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
  if (kinds.before) interceptors.push({ invoke: (call) => proceedAfter(kinds.before!(call), call) });
  if (kinds.afterReturning || kinds.afterThrowing) {
    interceptors.push(observing(kinds));
  }
  if (interceptors.length > 0) return interceptors;
  throw new EspalierError(
    'INVALID_ADVICE',
    'Advice is an object with invoke, before, afterReturning or afterThrowing.',
  );
}

function proceedAfter(step: unknown, call: MethodInvocation): unknown {
  if (!isThenable(step)) return call.proceed();
  return (isAsync(bodyOf(call.method)) ? after : postpone)(step, () => call.proceed());
}

function observing(advice: AnyAdvice): MethodInterceptor {
  return { invoke: (call) => proceedAndObserve(call, advice) };
}

/**
 * Proceeds, shows the outcome to after-advice, and gives what around-advice should return. Unlike `await`, it keeps a
 * synchronous method synchronous, and hands on a query builder or a lazy promise unrun and with all its members.
 */
export function proceedAndObserve(
  invocation: MethodInvocation,
  observer: Partial<AfterReturningAdvice & ThrowsAdvice>,
): unknown {
  const onResult = (result: unknown) => after(observer.afterReturning?.(invocation, result), () => result);
  const onError = (error: unknown) =>
    after(observer.afterThrowing?.(invocation, error), () => {
      throw error;
    });
  let result;
  try {
    result = invocation.proceed();
  } catch (error) {
    return onError(error);
  }
  return isThenable(result) ? whenSettled(result, { onResult, onError, followsEveryMember: true }) : onResult(result);
}
