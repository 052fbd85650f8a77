import type { Method, MethodInterceptor, MethodInvocation } from '@espalier/aop';
import type { AnnotationKey } from '@espalier/core';
import type { ManagedExecutor } from '../executors/managed-executor.js';
import type { SubmitOptions, TaskCall } from '../task-executor.js';
import { AsyncMarkers } from './async-markers.js';
import { type AsyncDefaults, ExecutorLookup } from './executor-lookup.js';
import type { Soon } from './soon.js';

/** The options of the async advisor and its interceptor. */
export interface AsyncAdviceOptions extends AsyncDefaults {
  /** An annotation to look for in place of `@Async` and `@Asynchronous`. */
  annotation?: AnnotationKey | undefined;
}

/** Hands the rest of an invocation to the executor of its method. */
export class AnnotationAsyncExecutionInterceptor implements MethodInterceptor {
  /** @internal */
  readonly markers: AsyncMarkers;
  /** @internal */
  readonly lookup: ExecutorLookup;
  readonly #executors = new WeakMap<Method, ManagedExecutor>();
  /** The same for executors that do not close with this context. */
  readonly #borrowed = new WeakMap<Method, ManagedExecutor>();
  #hasArrived = false;

  constructor(options: AsyncAdviceOptions = {}) {
    this.markers = new AsyncMarkers(options.annotation);
    this.lookup = new ExecutorLookup(options);
  }

  /** @internal Makes the call that `fn` starts skip this advice, because it has already been dispatched. */
  runHere<T>(fn: () => T): T {
    this.#hasArrived = true;
    try {
      return fn();
    } finally {
      this.#hasArrived = false;
    }
  }

  /** @internal */
  executorOf(method: Method): Soon<ManagedExecutor> {
    return this.lookup.executorFor(this.markers.executorOf(method), method);
  }

  invoke(invocation: MethodInvocation): unknown {
    if (this.#hasArrived) {
      this.#hasArrived = false;
      return invocation.proceed();
    }
    const submission = new Submission(invocation, this.lookup);
    // Half the size of a closure, which counts in a long queue.
    const task = invocation.proceed.bind(invocation);
    const executor = this.#executors.get(invocation.method);
    return executor ? executor.submit(task, submission) : this.#findAndSubmit(task, submission);
  }

  #findAndSubmit(task: () => unknown, submission: Submission): Promise<unknown> {
    const { method } = submission.call;
    const { lookup } = this;
    const find = () => this.executorOf(method);
    let found: Soon<ManagedExecutor>;
    try {
      found = this.#borrowed.get(method) ?? find();
    } catch (error) {
      found = Promise.reject(error);
    }
    if (found instanceof Promise) {
      // The failure to find an executor travels as the failure of the call, unless the call is refused first.
      found.catch(() => {});
    } else if (!this.#borrowed.has(method) && lookup.willDrain(found)) {
      this.#executors.set(method, found);
      return found.submit(task, submission);
    } else {
      this.#borrowed.set(method, found);
    }
    return lookup.carrier.carry(found, find, task, submission);
  }
}

/** One `@Async` call, as the options of its task. An `AbortSignal` among its arguments cancels it. */
class Submission implements SubmitOptions {
  readonly signal: AbortSignal | undefined;

  constructor(
    readonly call: TaskCall,
    private readonly lookup: ExecutorLookup,
  ) {
    this.signal = call.args.find(isSignal);
  }

  onUncaught(error: unknown): Promise<void> {
    return this.lookup.report(error, this.call.method, this.call.args);
  }
}

function isSignal(value: unknown): value is AbortSignal {
  return typeof value === 'object' && value instanceof AbortSignal;
}
