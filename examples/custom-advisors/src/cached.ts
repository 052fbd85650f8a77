// An advisor bean: a pointcut and advice as plain objects. @EnableAspects applies it too.
import { AnnotationMatchingPointcut, type MethodInvocation, PointcutAdvisor } from '@espalier/aop';
import { annotation, Component } from '@espalier/core';
import { AdviceOrder } from './advice-order.js';
import { Log } from './log.js';

/** Keeps the results of an async method for the life of its bean, by the JSON of the arguments. Failures are not kept. */
export const Cached = annotation('Cached', { targets: ['method'] });

@Component({ deps: [Log] })
export class CachingAdvisor extends PointcutAdvisor {
  override readonly order = AdviceOrder.cached;
  readonly pointcut = new AnnotationMatchingPointcut(Cached);
  readonly advice = { invoke: (call: MethodInvocation) => this.#lookUp(call) };
  /** It holds promises, so calls that overlap share one run. */
  readonly #caches = new WeakMap<object, Map<string, Promise<unknown>>>();

  constructor(private readonly log: Log) {
    super();
  }

  async #lookUp(call: MethodInvocation): Promise<unknown> {
    const cache = this.#cacheOf(call.target);
    const key = `${call.method.toString()} ${JSON.stringify(call.args)}`;
    const known = cache.get(key);
    this.log.note(`cache ${known ? 'hit' : 'miss'} ${key}`);
    if (known) return known;

    const result = Promise.resolve(call.proceed());
    cache.set(key, result);
    result.catch(() => cache.delete(key));
    return result;
  }

  #cacheOf(bean: object): Map<string, Promise<unknown>> {
    if (!this.#caches.has(bean)) this.#caches.set(bean, new Map());
    return this.#caches.get(bean)!;
  }
}
