import type { AdviceDescription, BeanDefinition, BeanFactory, BeanPostProcessor } from '@espalier/core';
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
import { AdvisedSupport, supportOf } from '../proxy/advised-support.js';
import { checkMode, type ProxyFactoryOptions, type ProxyOptions } from '../proxy/options.js';
import { areSame, shapeOf, shapeOfClass } from '../shape.js';
import { selfCallWarning } from './asking.js';
import { interfaceProxyWarnings } from './class-requests.js';
import { mayAdvise, noteMixins, Plan } from './plan.js';
import { proxyOptionsFor } from './proxyable.js';

/** The options of a post-processor that applies advisors. */
export interface AdvisingOptions extends ProxyOptions {
  /** Its place among the post-processors. The place of its advice is the advisor's own `order`. */
  order?: number | undefined;
  /** Puts its advice outside that which the bean already has. */
  beforeExistingAdvisors?: boolean | undefined;
}

/** A context of an older copy of the library does not list them. */
type Context = BeanFactory & { readonly processors?: readonly BeanPostProcessor[] };

const STAGES = ['postProcessBeforeInitialization', 'getEarlyBeanReference', 'postProcessAfterInitialization'] as const;

/** Applies advisors to the beans that they match, with one proxy for a bean however many post-processors advise it. */
@AopInfrastructure()
export abstract class ProxyingPostProcessor implements BeanPostProcessor {
  readonly order: number | undefined;
  readonly #options: AdvisingOptions;
  /** Beans that were advised early, for the other members of their cycle. */
  readonly #early = new WeakSet<BeanDefinition>();
  readonly #plans = new WeakMap<BeanDefinition, Plan>();
  #context: Context | undefined;
  /** Whether a factory has given it to several contexts. */
  #isShared = false;

  constructor(options: AdvisingOptions = {}) {
    checkMode(options);
    this.#options = options;
    this.order = options.order;
  }

  protected abstract get advisors(): readonly Advisor[];

  /** It is so unless a subclass decides for itself. One that still goes by the class alone may say so. */
  get judgesByClass(): boolean {
    return this.appliesTo === ProxyingPostProcessor.prototype.appliesTo && this.#goesByPlans;
  }

  /** @internal Left out of the types, so that a subclass may have its own. It then gets no warnings. */
  setBeanFactory(beanFactory: BeanFactory): void {
    this.#isShared ||= (this.#context ?? beanFactory) !== beanFactory;
    this.#context = beanFactory;
  }

  appliesTo(bean: object, definition: BeanDefinition): boolean {
    const advisors = this.matching(bean, definition);
    if (advisors.length > 0) this.#review(bean, definition, advisors);
    return advisors.length > 0;
  }

  /** Weaving comes before initialisation, so that the calls which an init hook makes are advised too. */
  postProcessBeforeInitialization(bean: unknown, _name: string, definition: BeanDefinition): unknown {
    const isDue = this.#options.mode === 'weave' && !this.#early.has(definition);
    return isDue ? this.#advise(bean as object, definition) : bean;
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
      const inFront = this.#options.beforeExistingAdvisors && advisor.order !== -Infinity;
      const order = inFront ? -Number.MAX_VALUE : (advisor.order ?? Infinity);
      const methods = this.methodsAdvisedBy(advisor, bean, definition);
      return methods.map(({ name }) => ({ method: String(name), advisor: nameOf(advisor), order }));
    });
  }

  /** The advisors that apply to a bean. */
  protected matching(bean: object, definition: BeanDefinition): Advisor[] {
    if (typeof bean !== 'object' || definition.role === 'infrastructure') return [];
    return this.#planFor(bean, definition).advisors.slice();
  }

  /** The methods of a bean that an advisor introduces, or that it matches, with those that others introduce. */
  protected methodsAdvisedBy(advisor: Advisor, bean: object, definition: BeanDefinition): Method[] {
    if (isIntroduction(advisor)) return Array.from(shapeOfClass(advisor.mixin).methods.values(), (each) => each.method);
    const { shape, mixins = [] } = this.#planFor(bean, definition);
    const methodsIn = (each = shape) => matchesOf((advisor as PointcutAdvisor).pointcut, each, definition).methods;
    return methodsIn().concat(...mixins.map(methodsIn));
  }

  /** @internal Shows `appliesTo` an empty object for each bean whose class is known and worth a look. */
  protected foreseeBeans(beanFactory = this.#context!): void {
    const { advisors } = this;
    for (const definition of beanFactory.getBeanDefinitions()) {
      const { type, source, role } = definition;
      if (!type || source.kind === 'value' || role === 'infrastructure') continue;
      if (!mayAdvise(advisors, shapeOfClass(type, definition), definition)) continue;
      this.appliesTo(Object.create(type.prototype as object) as object, definition);
    }
  }

  /** @internal Called for each class of a bean, with each method that an advisor has. What it throws fails the bean. */
  protected inspectAdvisedMethod?(advisor: PointcutAdvisor, method: Method, definition: BeanDefinition): void;

  #planFor(bean: object, definition: BeanDefinition): Plan {
    const existing = supportOf(bean);
    const shape = existing?.shape ?? shapeOf(bean, definition);
    if (existing) noteMixins(existing.lineup.introductions, shape, definition);
    const known = this.#plans.get(definition);
    if (known?.holdsFor(shape, this.advisors)) return known;
    const plan = new Plan(shape, definition, this.advisors);
    if (plan.isWorthKeeping) this.#plans.set(definition, plan);
    return plan;
  }

  #review(bean: object, definition: BeanDefinition, advisors: readonly Advisor[]): void {
    const plan = this.#planFor(bean, definition);
    if (plan.isReviewed || !this.#context) return;
    for (const advisor of advisors.filter(isPointcutAdvisor)) {
      for (const method of this.methodsAdvisedBy(advisor, bean, definition)) {
        this.inspectAdvisedMethod?.(advisor, method, definition);
        const warning = this.#options.mode !== 'weave' && selfCallWarning(advisor, method, definition);
        if (warning) warn(this.#context, 'SELF_CALL', warning);
      }
    }
    plan.isReviewed = true;
  }

  #advise(bean: object, definition: BeanDefinition): object {
    const matching = this.matching(bean, definition);
    const existing = supportOf(bean);
    const advisors = existing ? matching.filter((advisor) => !existing.has(advisor)) : matching;
    if (advisors.length === 0) return bean;

    const plan = this.#goesByPlans ? this.#plans.get(definition)! : this.#planFor(bean, definition);
    const options = (plan.options ??= this.#optionsFor(plan, definition, existing));
    const isWrapping = existing?.frozen || existing?.opaque;
    const support = existing && !isWrapping ? existing : new AdvisedSupport(bean, definition, plan.shape);
    support.bean ??= definition;
    const woven = options.mode === 'weave' && (!existing || support.canWeave);
    let lineup = support.lineup.with(advisors, woven, !isWrapping && this.#options.beforeExistingAdvisors);
    for (const next of this.#followers(bean, definition)) {
      const more = next.matching(bean, definition).filter((each) => !support.has(each, lineup));
      lineup = lineup.with(more, woven, next.#options.beforeExistingAdvisors);
    }
    return support.advise(lineup, woven, support.interfaces ? { ...options, interfaces: support.interfaces } : options);
  }

  #optionsFor({ shape }: Plan, definition: BeanDefinition, existing: AdvisedSupport | undefined): ProxyFactoryOptions {
    const options = proxyOptionsFor(shape, definition, this.#options);
    if (options.interfaces && options.mode !== 'weave' && !existing?.proxy && this.#context) {
      for (const text of interfaceProxyWarnings(this.#context, definition))
        warn(this.#context, 'INTERFACE_PROXY', text);
    }
    return options;
  }

  /**
   * Those that would advise the bean next, and in the same way, before any other code sees it. Their advisors go in with
   * its own, so that the proxy is built once. They then find nothing left to do.
   */
  #followers(bean: object, definition: BeanDefinition): ProxyingPostProcessor[] {
    const all = (!this.#isShared && this.#context?.processors) || [];
    const followers: ProxyingPostProcessor[] = [];
    for (let index = all.indexOf(this) + 1; index > 0 && index < all.length; index++) {
      const next = all[index]!;
      if (!STAGES.some((stage) => next[stage])) continue;
      if (!(#plans in next && next.#isPlain && this.#isPlain)) break;
      if (!next.appliesTo(bean, definition)) continue;
      const [own, other] = [this.#options, next.#options];
      if ((own.mode === 'weave') !== (other.mode === 'weave') || (other.exposeProxy && !own.exposeProxy)) break;
      followers.push(next);
    }
    return followers;
  }

  /** If so, what `matching` has just given is the plan that is kept. */
  get #goesByPlans(): boolean {
    return this.matching === ProxyingPostProcessor.prototype.matching;
  }

  /** Whether all that it does to a bean is to add advisors that go by its class, and that are not made anew each time. */
  get #isPlain(): boolean {
    const isOwn = STAGES.every((stage) => this[stage] === ProxyingPostProcessor.prototype[stage]);
    const isSteady = this.#goesByPlans && areSame(this.advisors, this.advisors);
    return isOwn && isSteady && this.judgesByClass && !this.#options.frozen && !this.#options.opaque;
  }
}
