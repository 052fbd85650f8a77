import type { Method, MethodInterceptor, MethodInvocation } from '@espalier/aop';
import type { AnnotationKey } from '@espalier/core';
import { signalIn } from '@espalier/core/toolkit';
import type { ManagedExecutor } from '../executors/managed-executor.js';
import type { Tenancy } from '../executors/tenancy.js';
import type { SubmitOptions, Task, TaskCall } from '../task-executor.js';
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
  readonly #tenancies = new WeakMap<Method, Tenancy<ManagedExecutor>>();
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
    // Half the size of a closure, which counts in a long queue.
    const task = invocation.proceed.bind(invocation);
    const tenancy = this.#tenancies.get(invocation.method);
    return tenancy ? submit(tenancy, task, invocation) : this.#findAndSubmit(task, invocation);
  }

  #findAndSubmit(task: Task, call: TaskCall): Promise<unknown> {
    const { lookup } = this;
    const find = () => this.executorOf(call.method);
    let found: Soon<ManagedExecutor>;
    try {
      found = find();
    } catch (error) {
      found = Promise.reject(error);
    }
    // The failure to find an executor travels as the failure of the call, unless the call is refused first.
    if (found instanceof Promise) found.catch(() => {});
    const tenancy = found instanceof Promise ? undefined : lookup.tenancyOn(found);
    if (!tenancy) return lookup.carrier.carry(found, find, task, new Submission(call, lookup.carried));
    this.#tenancies.set(call.method, tenancy);
    return submit(tenancy, task, call);
  }
}

function submit(tenancy: Tenancy<ManagedExecutor>, task: Task, call: TaskCall): Promise<unknown> {
  return tenancy.executor.submit(task, new Submission(call, tenancy));
}

/** One `@Async` call, as the options of its task. A signal among its arguments, bare or as `{ signal }`, cancels it. */
class Submission implements SubmitOptions {
  readonly signal: AbortSignal | undefined;

  constructor(
    readonly call: TaskCall,
    readonly tenancy: Tenancy,
  ) {
    this.signal = signalIn(call.args.find(signalIn));
  }

  onUncaught(error: unknown): Promise<void> {
    return this.tenancy.tenant.report(error, this.call.method, this.call.args);
  }
}
