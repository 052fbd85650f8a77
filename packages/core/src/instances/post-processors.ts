import type { BeanDefinition } from '../definitions/bean-definition.js';
import { EspalierError } from '../errors.js';
import type { Logger } from '../logger.js';
import type { AnnotationKey } from '../metadata/annotation.js';
import { builtInToken } from '../metadata/keys.js';
import { hasMethod, isObject, isThenable, sortByOrder } from '../objects.js';

/** One piece of advice on one method, as `describe()` shows it. */
export interface AdviceDescription {
  readonly method: string;
  readonly advisor: string;
  /** Lower is further out. */
  readonly order: number;
  readonly executor?: string | undefined;
}

/** A bean that sees every other bean as it is created, and may replace it. Returning `undefined` keeps the bean. */
export interface BeanPostProcessor {
  /** Used unless the bean definition has an `order`. Lower runs first. */
  readonly order?: number | undefined;
  /** The annotations that it puts into effect. See `enabledBy` of `annotation`. */
  readonly handles?: readonly AnnotationKey[] | undefined;
  /**
   * Whether it does anything to such a bean. The answer must be the same for each instance of a definition.
   * The methods below are skipped if it is no, and startup warns about a bean that is made too early for a yes.
   */
  appliesTo?(bean: object, definition: BeanDefinition): boolean;
  postProcessBeforeInitialization?(bean: unknown, beanName: string, definition: BeanDefinition): unknown;
  postProcessAfterInitialization?(bean: unknown, beanName: string, definition: BeanDefinition): unknown;
  /** For a bean in a cycle of fields, which others get before it is initialised. Wrap it here, and not again after. */
  getEarlyBeanReference?(bean: unknown, beanName: string, definition: BeanDefinition): unknown;
  /** Called once all post-processors are in place, before the other singletons are made. It may fail the startup. */
  beforeSingletonsInstantiated?(): void | Promise<void>;
  /** `bean` is the instance if there is one, and otherwise an empty object of its class. */
  describeAdvice?(bean: object, definition: BeanDefinition): readonly AdviceDescription[];
}

/** For `provides`, where a factory makes a post-processor and its class is not otherwise known. */
export const BeanPostProcessor = builtInToken<BeanPostProcessor>('BeanPostProcessor');

type Stage = 'postProcessBeforeInitialization' | 'postProcessAfterInitialization' | 'getEarlyBeanReference';

export function hasProcessingMethod(object: object): boolean {
  return (
    hasMethod(object, 'postProcessBeforeInitialization') ||
    hasMethod(object, 'postProcessAfterInitialization') ||
    hasMethod(object, 'getEarlyBeanReference')
  );
}

interface Entry {
  readonly processor: BeanPostProcessor;
  readonly definition: BeanDefinition;
}

/** The post-processors of a context, in order. */
export class PostProcessors {
  all: readonly BeanPostProcessor[] = [];
  /** Whether they have all finished preparing, after which what they apply to no longer changes. */
  areReady = false;
  #entries: Entry[] = [];
  /** The beans made so far, until the last post-processor is in place. */
  #early: [bean: unknown, definition: BeanDefinition][] | undefined = [];

  constructor(private readonly logger: Logger) {}

  add(processor: BeanPostProcessor, definition: BeanDefinition): void {
    for (const [bean, early] of this.#early ?? []) {
      if (early.role === 'infrastructure' || !isObject(bean) || !processor.appliesTo?.(bean, early)) continue;
      this.logger.warn(
        `${early.name} was created before the post-processor ${definition.name}, which would have applied to it.\n` +
          `   fix: where a post-processor needs ${early.name}, inject it with lazy() or provider()`,
      );
    }
    const entries = [...this.#entries, { processor, definition }];
    this.#entries = sortByOrder(entries, (entry) => entry.definition.order ?? entry.processor.order);
    this.all = this.#entries.map((entry) => entry.processor);
  }

  seal(): void {
    this.#early = undefined;
  }

  /** Whether any of them does something to such a bean. */
  concern(bean: unknown, definition: BeanDefinition): boolean {
    const { all } = this;
    for (let index = 0; index < all.length; index++) {
      if (hasProcessingMethod(all[index]!) && applies(all[index]!, bean, definition)) return true;
    }
    return false;
  }

  apply(stage: Stage, bean: unknown, definition: BeanDefinition): unknown {
    const entries = this.#entries;
    for (let index = 0; index < entries.length; index++) {
      const { processor, definition: own } = entries[index]!;
      if (!processor[stage] || !applies(processor, bean, definition)) continue;
      const result = processor[stage](bean, definition.name, definition);
      if (result !== bean && isThenable(result) && !isThenable(bean)) {
        throw new EspalierError(
          'INVALID_POST_PROCESSOR',
          `${own.name}.${stage}() returned a promise. It must be synchronous.`,
        );
      }
      bean = result ?? bean;
    }
    if (stage === 'postProcessAfterInitialization') this.#early?.push([bean, definition]);
    return bean;
  }
}

function applies(processor: BeanPostProcessor, bean: unknown, definition: BeanDefinition): boolean {
  return !processor.appliesTo || (isObject(bean) && processor.appliesTo(bean, definition));
}
