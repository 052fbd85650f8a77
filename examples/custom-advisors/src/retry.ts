// The shortest style: an aspect, which @EnableAspects applies.
import { setTimeout as sleep } from 'node:timers/promises';
import { Around, Aspect, type MethodInvocation } from '@espalier/aop';
import { annotation } from '@espalier/core';
import { AdviceOrder } from './advice-order.js';
import { Log } from './log.js';

export interface RetryOptions {
  /** How many calls to make at most. Defaults to 3. */
  attempts?: number;
  /** The first wait, which doubles each time. Defaults to 100. */
  backoffMs?: number;
}

/** Calls an async method again when it fails. After the last attempt, the caller gets that attempt's error. */
export const Retry = annotation<RetryOptions>('Retry', { targets: ['method'] });

@Aspect({ deps: [Log], order: AdviceOrder.retry })
export class RetryAspect {
  constructor(private readonly log: Log) {}

  @Around(Retry)
  async retry(call: MethodInvocation): Promise<unknown> {
    const { attempts = 3, backoffMs = 100 } = call.method.findAnnotation(Retry)!;
    for (let attempt = 1; attempt < attempts; attempt++) {
      try {
        return await call.proceed();
      } catch (error) {
        const wait = backoffMs * 2 ** (attempt - 1);
        this.log.note(`attempt ${attempt} of ${attempts} failed (${String(error)}), waiting ${wait} ms`);
        await sleep(wait);
      }
    }
    return call.proceed();
  }
}
