import {
  type AdviceDescription,
  type BeanDefinition,
  type BeanFactory,
  type BeanPostProcessor,
  decorate,
} from '@espalier/core';
import { warn } from '@espalier/core/toolkit';
import {
  type Advisor,
  AopInfrastructure,
  isIntroduction,
  isPointcutAdvisor,
  nameOf,
  type PointcutAdvisor,
} from '../advisor.js';
import { matchesOf } from '../matching.js';
import type { Method } from '../method.js';
import { AdvisedSupport, supportOf, targetShapeOf } from '../proxy/advised-support.js';
import { checkMode, type ProxyFactoryOptions, type ProxyOptions } from '../proxy/options.js';
import { type Shape, shapeOf, shapeOfClass } from '../shape.js';
import { selfCallWarning } from './asking.js';
import { interfaceProxyWarnings } from './class-requests.js';
import { notedMixins, noteMixins } from './introductions.js';
import { proxyOptionsFor } from './proxyable.js';
import { mayAdvise, Verdicts } from './verdicts.js';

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
  readonly #reviewed = new WeakMap<BeanDefinition, Shape>();
  readonly #verdicts = new Verdicts();
  readonly #proxyOptions = new WeakMap<BeanDefinition, { shape: Shape; options: ProxyFactoryOptions }>();
  /** Beans that it has given an interface proxy. */
  readonly #narrowed = new WeakSet<BeanDefinition>();
  #context: BeanFactory | undefined;

  constructor(options: AdvisingOptions = {}) {
    checkMode(options);
    this.#options = options;
    this.order = options.order;
  }

  protected abstract get advisors(): readonly Advisor[];

  /** It is so unless a subclass decides for itself. One that still goes by the class alone may say so. */
  get judgesByClass(): boolean {
    const own = ProxyingPostProcessor.prototype;
    return this.appliesTo === own.appliesTo && this.matching === own.matching;
  }

  /** @internal Left out of the types, so that a subclass may have its own. It then gets no warnings. */
  setBeanFactory(beanFactory: BeanFactory): void {
    this.#context = beanFactory;
  }

  appliesTo(bean: object, definition: BeanDefinition): boolean {
    const advisors = this.matching(bean, definition);
    if (advisors.length > 0) this.#review(bean, definition, advisors);
    return advisors.length > 0;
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
    return this.matching(bean, definition).flatMap((advisor) => {
      const names = isIntroduction(advisor)
        ? [...shapeOfClass(advisor.mixin).methods.keys()]
        : this.methodsAdvisedBy(advisor as PointcutAdvisor, bean, definition).map(({ name }) => name);
      const inFront = this.#options.beforeExistingAdvisors && advisor.order !== -Infinity;
      const order = inFront ? -Number.MAX_VALUE : (advisor.order ?? Infinity);
      return names.map((name) => ({ method: String(name), advisor: nameOf(advisor), order }));
    });
  }

  /** The advisors that apply to a bean. */
  protected matching(bean: object, definition: BeanDefinition): Advisor[] {
    if (typeof bean !== 'object' || definition.role === 'infrastructure') return [];
    const existing = supportOf(bean);
    const shape = existing?.shape ?? shapeOf(bean, definition);
    if (existing) noteMixins(existing.lineup.introductions, shape, definition);
    return this.#verdicts.advisorsFor(shape, definition, this.advisors);
  }

  /** The methods of a bean that an advisor matches, with those that other advisors introduce. */
  protected methodsAdvisedBy({ pointcut }: PointcutAdvisor, bean: object, definition: BeanDefinition): Method[] {
    const methodsIn = (shape: Shape) => matchesOf(pointcut, shape, definition).methods;
    return methodsIn(targetShapeOf(bean, definition)).concat(...notedMixins(definition).map(methodsIn));
  }

  /** @internal Shows `appliesTo` an empty object for each bean whose class is known and worth a look. */
  protected foreseeBeans(beanFactory = this.#context!): void {
    const { advisors } = this;
    for (const definition of beanFactory.getBeanDefinitions()) {
      if (!definition.type || definition.source.kind === 'value' || !mayAdvise(advisors, definition)) continue;
      this.appliesTo(Object.create(definition.type.prototype as object) as object, definition);
    }
  }

  /** @internal Called once for each class of a bean that has advisors. What it throws fails the bean. */
  protected inspectAdvisedBean?(bean: object, definition: BeanDefinition, advisors: readonly Advisor[]): void;

  /** Warns, once for a definition, of what a proxy with these advisors cannot do. */
  #review(bean: object, definition: BeanDefinition, advisors: readonly Advisor[]): void {
    const [shape, reviewed] = [targetShapeOf(bean, definition), this.#reviewed.get(definition)];
    if (shape === reviewed || !this.#context) return;
    this.inspectAdvisedBean?.(bean, definition, advisors);
    this.#reviewed.set(definition, shape);
    if (reviewed || this.#options.mode === 'weave') return;
    for (const advisor of advisors.filter(isPointcutAdvisor)) {
      for (const method of this.methodsAdvisedBy(advisor, bean, definition)) {
        const warning = selfCallWarning(advisor, method, definition);
        if (warning) warn(this.#context, 'SELF_CALL', warning);
      }
    }
  }

  #optionsFor(shape: Shape, definition: BeanDefinition): ProxyFactoryOptions {
    const known = this.#proxyOptions.get(definition);
    if (known?.shape === shape) return known.options;
    const options = proxyOptionsFor(shape, definition, this.#options);
    this.#proxyOptions.set(definition, { shape, options });
    return options;
  }

  #advise(bean: object, definition: BeanDefinition): object {
    const existing = supportOf(bean);
    const matching = this.matching(bean, definition);
    const advisors = existing ? matching.filter((advisor) => !existing.has(advisor)) : matching;
    if (advisors.length === 0) return bean;

    const shape = existing?.shape ?? shapeOf(bean, definition);
    const options = this.#optionsFor(shape, definition);
    const inFront = this.#options.beforeExistingAdvisors;
    const isInterfaceProxy = options.interfaces && options.mode !== 'weave' && !existing?.proxy;
    if (isInterfaceProxy && this.#context && !this.#narrowed.has(definition)) {
      this.#narrowed.add(definition);
      for (const warning of interfaceProxyWarnings(this.#context, definition))
        warn(this.#context, 'INTERFACE_PROXY', warning);
    }
    if (!existing) return new AdvisedSupport(bean, definition, shape).advise(advisors, options, inFront);
    if (!existing.frozen && !existing.opaque) {
      existing.bean ??= definition;
      return existing.advise(advisors, existing.canWeave ? options : { ...options, mode: 'proxy' }, inFront);
    }
    const { interfaces } = existing;
    const wrapping = { ...options, mode: 'proxy' as const, ...(interfaces && { interfaces, proxyTargetClass: false }) };
    return new AdvisedSupport(bean, definition, shape).advise(advisors, wrapping);
  }
}

decorate(ProxyingPostProcessor, AopInfrastructure());
