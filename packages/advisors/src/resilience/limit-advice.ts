import { addAbortListener } from 'node:events';
import { defineAdvice, type MethodInvocation } from '@espalier/aop';
import { TaskRejectedError } from '@espalier/async';
import { Component, type Drainable } from '@espalier/core';
import { AdviceOrder } from '../advice-order.js';
import { countFrom, invalidOption, oneOf, resolveOptions } from '../option-rules.js';
import { ConcurrencyLimit } from './concurrency-limit.js';
import { limitEvents } from './events.js';
import { Limiter } from './limiter.js';
import { signalsOf } from '../signals.js';

const RULES = { policy: oneOf(['queue', 'reject']), queueCapacity: countFrom(0) };

interface Limit {
  readonly subject: string;
  readonly limit: number;
  readonly queueCapacity: number;
  /** The method that has the annotation, or `undefined` for the class. */
  readonly owner: string | symbol | undefined;
}

export const limitAdvice = defineAdvice('@ConcurrencyLimit', {
  annotations: [ConcurrencyLimit],
  order: AdviceOrder.concurrencyLimit,
  returns: 'promise',
  prepare({ options: { limit, options }, method, isFromClass, subject, beanFactory }) {
    const { environment } = beanFactory;
    const { policy, queueCapacity } = resolveOptions(options, RULES, subject, environment);
    if (policy === 'reject' && queueCapacity !== undefined) {
      throw invalidOption(`${subject} has a queueCapacity, but policy 'reject' queues nothing. Leave one of them out.`);
    }
    const settings = {
      subject,
      limit: countFrom(1).resolve(limit, environment, `The limit of ${subject}`),
      queueCapacity: policy === 'reject' ? 0 : (queueCapacity ?? 10_000),
      owner: isFromClass ? undefined : method.name,
    };
    const limits = beanFactory.getBean(Limits);
    return (call) => limits.run(call, settings);
  },
});

/** The limits of one context. A closing context lets the calls that they have queued finish. */
@Component({ name: 'espalier.EnableResilientMethods.concurrencyLimit', role: 'infrastructure' })
export class Limits implements Drainable {
  readonly #limiters = new WeakMap<object, Map<Limit['owner'], Limiter>>();
  /** The calls that had to queue, until they settle. */
  readonly #postponed = new Map<MethodInvocation, Promise<unknown>>();
  readonly #givenUp = new AbortController();

  get unfinishedTasks(): number {
    return this.#postponed.size;
  }

  get unfinishedTaskNames(): string[] {
    return Array.from(this.#postponed.keys(), ({ method }) => method.toString());
  }

  async whenIdle(): Promise<void> {
    while (this.#postponed.size > 0) await Promise.allSettled(this.#postponed.values());
  }

  async drainTasks(deadline: AbortSignal): Promise<void> {
    using _listener = addAbortListener(deadline, () => this.#givenUp.abort(deadline.reason));
    await this.whenIdle();
  }

  run(call: MethodInvocation, limit: Limit): Promise<unknown> {
    const limiter = this.#limiterOf(call.target, limit);
    return limiter.tryRun(() => call.proceed()) ?? this.#postpone(call, limiter, limit);
  }

  async #postpone(call: MethodInvocation, limiter: Limiter, settings: Limit): Promise<unknown> {
    const { limit, queueCapacity } = settings;
    const { queued } = limiter;
    let hasStarted = false;
    const start = () => {
      hasStarted = true;
      limitEvents.start({ call, limit, queued: limiter.queued });
      return call.proceed();
    };
    try {
      if (queued >= queueCapacity) throw refusal(settings);
      const outcome = limiter.runInTurn(start, [...signalsOf(call), this.#givenUp.signal]);
      this.#postponed.set(call, outcome);
      if (limiter.queued > queued) limitEvents.queue({ call, limit, queued });
      return await outcome;
    } catch (error) {
      if (!hasStarted) limitEvents.reject({ call, limit, queued: limiter.queued, error });
      throw error;
    } finally {
      this.#postponed.delete(call);
    }
  }

  #limiterOf(bean: object, { owner, limit }: Limit): Limiter {
    let limiters = this.#limiters.get(bean);
    if (!limiters) this.#limiters.set(bean, (limiters = new Map()));
    let limiter = limiters.get(owner);
    if (!limiter) limiters.set(owner, (limiter = new Limiter(limit)));
    return limiter;
  }
}

function refusal({ subject, limit, queueCapacity }: Limit): TaskRejectedError {
  const queue = queueCapacity > 0 ? `, and so is its queue of ${queueCapacity}` : '';
  return new TaskRejectedError(
    `${subject} refused a call: its limit of ${limit} is used up${queue}.\n` +
      `   fix: call it less often, raise the limit, or ${queue ? 'raise queueCapacity' : 'let calls queue'}`,
  );
}
