import {
  type AdviceDescription,
  type BeanDefinition,
  type BeanPostProcessor,
  decorate,
  findAnnotation,
} from '@espalier/core';
import { type Advisor, AopInfrastructure, isIntroduction, nameOf, type PointcutAdvisor } from '../advisor.js';
import { appliesToShape, matchesOf } from '../matching.js';
import { AdvisedSupport, supportOf, targetShapeOf } from '../proxy/advised-support.js';
import { checkMode, type ProxyOptions } from '../proxy/options.js';
import { type Shape, shapeOfClass } from '../shape.js';
import { proxyOptionsFor } from './proxyable.js';

/** The options of a post-processor that applies advisors. */
export interface AdvisingOptions extends ProxyOptions {
  /** Its place among the post-processors. The place of its advice is the advisor's own `order`. */
  order?: number | undefined;
  /** Puts its advice outside that which the bean already has. */
  beforeExistingAdvisors?: boolean | undefined;
}

/** Applies advisors to the beans that they match, with one proxy for a bean however many post-processors advise it. */
export abstract class ProxyingPostProcessor implements BeanPostProcessor {
  readonly order: number | undefined;
  readonly #options: AdvisingOptions;
  /** Beans that were advised early, for the other members of their cycle. */
  readonly #early = new WeakSet<BeanDefinition>();

  constructor(options: AdvisingOptions = {}) {
    checkMode(options);
    this.#options = options;
    this.order = options.order;
  }

  protected abstract get advisors(): readonly Advisor[];

  appliesTo(bean: object, definition: BeanDefinition): boolean {
    return this.matching(bean, definition).length > 0;
  }

  /** Weaving comes before initialisation, so that the calls which an init hook makes are advised too. */
  postProcessBeforeInitialization(bean: unknown, _name: string, definition: BeanDefinition): unknown {
    return this.#options.mode === 'weave' && !this.#early.has(definition)
      ? this.#advise(bean as object, definition)
      : bean;
  }

  getEarlyBeanReference(bean: unknown, _name: string, definition: BeanDefinition): unknown {
    this.#early.add(definition);
    return this.#advise(bean as object, definition);
  }

  postProcessAfterInitialization(bean: unknown, _name: string, definition: BeanDefinition): unknown {
    return this.#early.delete(definition) ? bean : this.#advise(bean as object, definition);
  }

  describeAdvice(bean: object, definition: BeanDefinition): readonly AdviceDescription[] {
    const shape = targetShapeOf(bean);
    return this.matching(bean, definition).flatMap((advisor) => {
      const methods = isIntroduction(advisor)
        ? shapeOfClass(advisor.mixin).methods
        : matchesOf((advisor as PointcutAdvisor).pointcut, shape, definition);
      const inFront = this.#options.beforeExistingAdvisors && advisor.order !== -Infinity;
      const order = inFront ? -Number.MAX_VALUE : (advisor.order ?? Infinity);
      return [...methods.keys()].map((name) => ({ method: String(name), advisor: nameOf(advisor), order }));
    });
  }

  /** The advisors that apply to a bean. */
  protected matching(bean: object, definition: BeanDefinition): Advisor[] {
    if (typeof bean !== 'object' || definition.role === 'infrastructure') return [];
    const shape = targetShapeOf(bean);
    return isAdvisable(shape) ? this.advisors.filter((advisor) => appliesToShape(advisor, shape, definition)) : [];
  }

  #advise(bean: object, definition: BeanDefinition): object {
    const existing = supportOf(bean);
    const advisors = this.matching(bean, definition).filter((advisor) => !existing?.has(advisor));
    if (advisors.length === 0) return bean;

    const options = proxyOptionsFor(targetShapeOf(bean), definition, this.#options);
    const inFront = this.#options.beforeExistingAdvisors;
    if (!existing) return new AdvisedSupport(bean, definition).advise(advisors, options, inFront);
    if (!existing.frozen && !existing.opaque) {
      existing.bean ??= definition;
      return existing.advise(advisors, existing.canWeave ? options : { ...options, mode: 'proxy' }, inFront);
    }
    const { interfaces } = existing;
    const wrapping = { ...options, mode: 'proxy' as const, ...(interfaces && { interfaces, proxyTargetClass: false }) };
    return new AdvisedSupport(bean, definition).advise(advisors, wrapping);
  }
}

decorate(ProxyingPostProcessor, AopInfrastructure());

const advisable = new WeakMap<Shape, boolean>();

/** A bean that is a bare array, `Map` or date is data, and a proxy would not pass for one everywhere. */
function isAdvisable(shape: Shape): boolean {
  let verdict = advisable.get(shape);
  if (verdict === undefined) {
    verdict = shape.isLiteral || (!isBuiltIn(shape) && findAnnotation(AopInfrastructure, shape.type) === undefined);
    advisable.set(shape, verdict);
  }
  return verdict;
}

function isBuiltIn({ type, prototype }: Shape): boolean {
  if (prototype !== type.prototype) return false;
  return (
    prototype === URL.prototype ||
    prototype === Buffer.prototype ||
    Function.prototype.toString.call(type).endsWith('{ [native code] }')
  );
}
