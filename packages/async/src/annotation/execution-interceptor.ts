import type { Method, MethodInterceptor, MethodInvocation } from '@espalier/aop';
import type { AnnotationKey } from '@espalier/core';
import type { ManagedExecutor } from '../executors/managed-executor.js';
import type { SubmitOptions, TaskCall } from '../task-executor.js';
import { AsyncMarkers } from './async.js';
import { type AsyncDefaults, ExecutorLookup } from './executor-lookup.js';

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

  constructor(options: AsyncAdviceOptions = {}) {
    this.markers = new AsyncMarkers(options.annotation);
    this.lookup = new ExecutorLookup(options);
  }

  invoke(invocation: MethodInvocation): Promise<unknown> {
    const submission = new Submission(invocation, this.lookup);
    const task = () => invocation.proceed();
    const executor = this.#executors.get(invocation.method);
    return executor ? executor.submit(task, submission) : this.#submitFirst(task, submission);
  }

  #submitFirst(task: () => unknown, submission: Submission): Promise<unknown> {
    const { method } = submission.call;
    let found: ManagedExecutor | Promise<ManagedExecutor>;
    try {
      found = this.lookup.executorFor(this.markers.executorOf(method), method);
    } catch (error) {
      found = Promise.reject(error);
    }
    if (!(found instanceof Promise)) {
      this.#executors.set(method, found);
      return found.submit(task, submission);
    }
    // The failure to find an executor travels as the failure of the call, so it needs no listener until then.
    const pending = found;
    pending.catch(() => {});
    const { signal, call } = submission;
    return this.lookup.fallback.submit(async () => (await pending).submit(task, { signal, call }), submission);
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
    lookup.unfinishedTasks++;
  }

  onUncaught(error: unknown): Promise<void> {
    return this.lookup.report(error, this.call.method, this.call.args);
  }

  onFinished(): void {
    this.lookup.callFinished();
  }
}

function isSignal(value: unknown): value is AbortSignal {
  return typeof value === 'object' && value instanceof AbortSignal;
}
