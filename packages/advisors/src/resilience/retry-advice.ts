import { defineAdvice, type MethodInvocation } from '@espalier/aop';
import { currentTask } from '@espalier/async';
import { Component, type Drainable } from '@espalier/core';
import { startTimer } from '@espalier/core/toolkit';
import { AdviceOrder } from '../advice-order.js';
import { isBegun, unreadSourcesIn } from '../single-use.js';
import { retryEvents } from './events.js';
import { RetryPolicy } from './retry-policy.js';
import { Retryable } from './retryable.js';
import { signalsOf, waitUnlessAborted } from '../signals.js';

export const retryAdvice = defineAdvice('@Retryable', {
  annotations: [Retryable],
  order: AdviceOrder.retry,
  returns: 'promise',
  prepare(advised) {
    const [policy, retries] = [new RetryPolicy(advised), advised.beanFactory.getBean(Retries)];
    return (call) => retries.run(call, policy);
  },
});

/**
 * The retries of one context. A closing context waits for tasks, so those go on retrying. It does not wait for other
 * calls, so they stop before their beans are destroyed.
 */
@Component({ name: 'espalier.EnableResilientMethods.retry', role: 'infrastructure' })
export class Retries implements Drainable, Disposable {
  readonly unfinishedTasks = 0;
  readonly #draining = new AbortController();
  readonly #destroyed = new AbortController();

  async drainTasks(): Promise<void> {
    this.#draining.abort();
  }

  /** Ends the retries that a task began and did not await. */
  [Symbol.dispose](): void {
    this.#destroyed.abort();
  }

  run(call: MethodInvocation, policy: RetryPolicy): Promise<unknown> {
    const { timeout } = policy.options;
    const deadline = timeout === Infinity ? Infinity : performance.now() + timeout;
    const sources = unreadSourcesIn(call.args);
    const retry = (error: unknown) => this.#retry(call, policy, deadline, sources, error);
    try {
      return Promise.resolve(call.proceed()).then(undefined, retry);
    } catch (error) {
      return retry(error);
    }
  }

  async #retry(
    call: MethodInvocation,
    policy: RetryPolicy,
    deadline: number,
    sources: readonly object[],
    error: unknown,
  ): Promise<unknown> {
    let attempts = 1;
    try {
      while (attempts <= policy.options.maxRetries && (await policy.accepts(error))) {
        const delayMs = policy.delayAfter(error, attempts);
        if (performance.now() + delayMs >= deadline || sources.some(isBegun)) break;
        await this.#wait(call, attempts, error, delayMs);
        // A busy event loop fires the timer late, and the failed attempt may have gone on reading.
        if (performance.now() >= deadline || sources.some(isBegun)) break;
        attempts++;
        try {
          const result = await call.proceed();
          retryEvents.recover({ call, attempts });
          return result;
        } catch (next) {
          error = next;
        }
      }
    } catch (reason) {
      // The caller's own abort is its answer. For a closing context, the last error says more.
      if (reason !== this.#draining.signal.reason && reason !== this.#destroyed.signal.reason) error = reason;
    }
    retryEvents.fail({ call, attempts, error });
    throw error;
  }

  #wait(call: MethodInvocation, attempts: number, error: unknown, delayMs: number): Promise<void> {
    const closing = currentTask() ? this.#destroyed : this.#draining;
    const signals = [...signalsOf(call), closing.signal];
    if (!signals.some(({ aborted }) => aborted)) retryEvents.wait({ call, attempts, error, delayMs });
    return waitUnlessAborted(signals, (done) => {
      const timer = startTimer(done, delayMs);
      return () => timer.close();
    });
  }
}
