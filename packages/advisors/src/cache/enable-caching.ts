import { defineAdvice } from '@espalier/aop';
import {
  type Annotation,
  type AnnotationKey,
  Bean,
  type BeanFactory,
  Configuration,
  onMissingBean,
} from '@espalier/core';
import { warn } from '@espalier/core/toolkit';
import { AdviceOrder } from '../advice-order.js';
import { type EnableOptions, enabling } from '../enabling.js';
import { Cacheable, CacheEvict, CachePut } from './annotations.js';
import { CacheManager } from './cache-manager.js';
import { CacheStep, type Call } from './cache-step.js';
import { operationsOf } from './operations.js';

/** For each cache of a context, the first `@Cacheable` method that has no `key`. */
const keyless = new WeakMap<BeanFactory, Map<string, string>>();

const cacheAdvice = defineAdvice('caching', {
  annotations: [Cacheable, CachePut, CacheEvict] as AnnotationKey[],
  deps: [CacheManager],
  order: AdviceOrder.cache,
  prepare({ method, definition, beanFactory }, manager) {
    manager.setBeanFactory(beanFactory);
    const steps = operationsOf(method, beanFactory.environment).map((operation) => {
      const { kind, name, key } = operation;
      if (kind === 'load' && !key) noteKeyless(name, `${method.toString()} of ${definition.name}`, beanFactory);
      return new CacheStep(operation, manager.cache(name), method, beanFactory);
    });
    return (call) => through(steps, 0, call);
  },
});

function noteKeyless(cache: string, place: string, beanFactory: BeanFactory): void {
  const places = keyless.get(beanFactory) ?? new Map<string, string>();
  const first = places.get(cache) ?? place;
  keyless.set(beanFactory, places.set(cache, first));
  if (first === place) return;
  warn(
    beanFactory,
    'SHARED_CACHE',
    `${first} and ${place} share the cache "${cache}" and have no key, so one may get the result of the other.\n` +
      '   fix: give each a cache of its own, or a `key`',
  );
}

function through(steps: readonly CacheStep[], index: number, call: Call): unknown {
  const isLast = index === steps.length - 1;
  return steps[index]!.invoke(isLast ? call : { args: call.args, proceed: () => through(steps, index + 1, call) });
}

@Configuration({ name: 'espalier.EnableCaching', role: 'infrastructure' })
class CacheConfiguration {
  #beanFactory!: BeanFactory;
  #manager: CacheManager | undefined;

  setBeanFactory(beanFactory: BeanFactory): void {
    this.#beanFactory = beanFactory;
  }

  /** A manager that was registered as a value has not been told its context. */
  async afterSingletonsInstantiated(): Promise<void> {
    const manager = (this.#manager = await this.#beanFactory.getBeanAsync(CacheManager));
    manager.setBeanFactory(this.#beanFactory);
    for (const name of manager.unfilled) {
      warn(
        this.#beanFactory,
        'CACHE_NEVER_FILLED',
        `The cache "${name}" is evicted, but no method fills it.\n` +
          "   fix: correct the name. If another process fills it, list it in the CacheManager's `caches`",
      );
    }
  }

  [Symbol.dispose](): void {
    this.#manager?.rest();
  }

  @Bean({
    name: 'espalier.cacheManager',
    provides: CacheManager,
    role: 'infrastructure',
    when: onMissingBean(CacheManager),
  })
  manager(): CacheManager {
    return new CacheManager();
  }
}

/** Puts `@Cacheable`, `@CachePut` and `@CacheEvict` into effect. */
export const EnableCaching: Annotation<EnableOptions> = enabling('EnableCaching', [cacheAdvice], [CacheConfiguration]);
