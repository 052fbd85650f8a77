import {
  AnnotationMatchingPointcut,
  ComposablePointcut,
  DefaultPointcutAdvisor,
  type Method,
  type MethodInvocation,
} from '@espalier/aop';
import { type Annotation, Bean, type BeanDefinition, Configuration, onMissingBean } from '@espalier/core';
import { AdviceOrder } from '../advice-order.js';
import { type EnableOptions, enabling } from '../enabling.js';
import { InspectingPostProcessor } from '../inspecting-post-processor.js';
import { isDeclaredAsync } from '../promising.js';
import { Cacheable, CacheEvict, CachePut } from './annotations.js';
import { CacheManager } from './cache-manager.js';
import { CacheStep, type Call } from './cache-step.js';
import { operationsOf } from './operations.js';

/** Advises the beans that have caching annotations, and checks those at startup. */
class CachePostProcessor extends InspectingPostProcessor {
  readonly handles = [Cacheable, CachePut, CacheEvict];
  protected readonly advisor = new DefaultPointcutAdvisor(
    new ComposablePointcut(new AnnotationMatchingPointcut(Cacheable))
      .union(new AnnotationMatchingPointcut(CachePut))
      .union(new AnnotationMatchingPointcut(CacheEvict)),
    { invoke: (call) => this.#invoke(call) },
    { name: 'caching', order: AdviceOrder.cache },
  );
  readonly #steps = new WeakMap<Method, CacheStep[]>();
  /** For each cache, the first `@Cacheable` method that has no `key`. */
  readonly #keyless = new Map<string, string>();
  /** The methods that startup has met, until the manager exists. */
  #unverified: Method[] | undefined = [];
  #manager: CacheManager | undefined;

  async afterSingletonsInstantiated(): Promise<void> {
    await this.#fetchManager();
    for (const method of this.#unverified ?? []) this.#stepsOf(method);
    this.#unverified = undefined;
  }

  protected inspect(method: Method, definition: BeanDefinition): void {
    const place = `${method.toString()} of ${definition.name}`;
    for (const { kind, name, key } of operationsOf(method, this.beanFactory.environment)) {
      if (kind !== 'load' || key) continue;
      const first = this.#keyless.get(name) ?? place;
      this.#keyless.set(name, first);
      if (first === place) continue;
      this.beanFactory.logger.warn(
        `${first} and ${place} share the cache "${name}" and have no key, so one may get the result of the other.\n` +
          '   fix: give each a cache of its own, or a `key`',
      );
    }
    this.#unverified?.push(method);
  }

  #invoke(call: MethodInvocation): unknown {
    // A call during startup may come before the manager, whose factory may be async.
    if (!this.#manager && isDeclaredAsync(call.method)) return this.#fetchManager().then(() => this.#invoke(call));
    return through(this.#stepsOf(call.method), 0, call);
  }

  #stepsOf(method: Method): CacheStep[] {
    let steps = this.#steps.get(method);
    if (steps) return steps;
    const { environment, logger } = this.beanFactory;
    const manager = this.#manager ?? this.#adopt(this.beanFactory.getBean(CacheManager));
    steps = operationsOf(method, environment).map(
      (each) => new CacheStep(each, manager.cache(each.name), method, logger),
    );
    this.#steps.set(method, steps);
    return steps;
  }

  async #fetchManager(): Promise<void> {
    this.#adopt(await this.beanFactory.getBeanAsync(CacheManager));
  }

  #adopt(manager: CacheManager): CacheManager {
    // One that was registered as a value has not been told.
    manager.setBeanFactory(this.beanFactory);
    return (this.#manager ??= manager);
  }
}

function through(steps: readonly CacheStep[], index: number, call: Call): unknown {
  const isLast = index === steps.length - 1;
  return steps[index]!.invoke(isLast ? call : { args: call.args, proceed: () => through(steps, index + 1, call) });
}

@Configuration({ role: 'infrastructure' })
class DefaultCacheManager {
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
export const EnableCaching: Annotation<EnableOptions> = enabling(
  'EnableCaching',
  CachePostProcessor,
  DefaultCacheManager,
);
