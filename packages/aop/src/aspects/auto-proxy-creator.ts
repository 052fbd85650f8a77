import { types } from 'node:util';
import {
  type AnnotationKey,
  type AnnotationUse,
  type BeanDefinition,
  type BeanFactory,
  type BeanFactoryAware,
  type BeanNameAware,
  findAnnotation,
} from '@espalier/core';
import { shareKey, warn } from '@espalier/core/toolkit';
import {
  Advisor,
  assertAdvisor,
  DefaultPointcutAdvisor,
  IntroductionAdvisor,
  isIntroduction,
  isPointcutAdvisor,
  type PointcutAdvisor,
} from '../advisor.js';
import { annotationsAround, asksFor } from '../container/asking.js';
import { ProxyingPostProcessor } from '../container/proxying-post-processor.js';
import type { Method } from '../method.js';
import { targetShapeOf } from '../proxy/advised-support.js';
import { type Shape, shapeOfClass } from '../shape.js';
import { advisorsOfAspect, isAdvice } from './aspect-advisors.js';
import { Aspect } from './aspect.js';

/** Applies every aspect and every advisor bean of its context. */
export class AutoProxyCreator extends ProxyingPostProcessor implements BeanFactoryAware, BeanNameAware {
  #beanFactory!: BeanFactory;
  #name: string | undefined;
  /** Two copies of the library each bring one, and only the first may apply the aspects. */
  #isSpare = false;
  /** In order of registration. An advisor bean has none until it is created. */
  readonly #sources = new Map<BeanDefinition, readonly Advisor[]>();
  protected advisors: readonly Advisor[] = [];
  /** The advisors that have matched something. */
  readonly #used = new Set<Advisor>();
  readonly #handled = new Set<AnnotationKey>([Aspect]);
  /** The beans made while advisor beans are still to come. */
  #early: Map<BeanDefinition, object> | undefined = new Map();

  get handles(): readonly AnnotationKey[] {
    return [...this.#handled];
  }

  setBeanName(name: string): void {
    this.#name = name;
  }

  override setBeanFactory(beanFactory: BeanFactory): void {
    super.setBeanFactory(beanFactory);
    this.#beanFactory = beanFactory;
    const creators = beanFactory.getBeanDefinitions(AutoProxyCreator);
    this.#isSpare = beanFactory.getBeanDefinitions().find((each) => creators.includes(each))?.name !== this.#name;
    if (this.#isSpare) return;
    const advisorBeans = beanFactory.getBeanDefinitions(Advisor);
    for (const definition of beanFactory.getBeanDefinitions()) {
      if (advisorBeans.includes(definition)) this.#sources.set(definition, []);
      else if (isAspect(definition)) this.#sources.set(definition, this.#advisorsOf(definition));
    }
    this.advisors = [...this.#sources.values()].flat();
  }

  /** Advisors and aspects are made first, so that they are ready when another bean's init hook meets them. */
  async beforeSingletonsInstantiated(): Promise<void> {
    const beanFactory = this.#beanFactory;
    const definitions = [...this.#sources.keys()];
    for (const definition of definitions.filter((each) => !isAspect(each))) {
      this.#add(definition, await beanFactory.getBeanAsync<Advisor>(definition));
    }
    this.#early = undefined;
    this.foreseeBeans();
    for (const definition of beanFactory.getBeanDefinitions()) {
      const { type, source } = definition;
      if (type && source.kind !== 'value')
        this.#warnIfOverlooked(type.prototype as object, shapeOfClass(type, definition), definition);
    }
    const aspects = definitions.filter((each) => isAspect(each) && each.scope === 'singleton' && !each.lazy);
    await Promise.all(aspects.map((aspect) => beanFactory.getBeanAsync(aspect)));
  }

  afterSingletonsInstantiated(): void {
    if (this.#beanFactory.hasExternalSources) return;
    for (const [definition, advisors] of this.#sources) {
      if (!isAspect(definition) || advisors.some((advisor) => this.#used.has(advisor))) continue;
      this.#warn(
        'IDLE_ASPECT',
        `The aspect ${definition.name} matches no method of any bean.`,
        'check its pointcuts, or remove it',
      );
    }
  }

  override get judgesByClass(): boolean {
    return true;
  }

  override appliesTo(bean: object, definition: BeanDefinition): boolean {
    this.#early?.set(definition, bean);
    this.#warnIfOverlooked(bean, typeof bean === 'object' ? targetShapeOf(bean, definition) : undefined, definition);
    return super.appliesTo(bean, definition);
  }

  /** @internal Notes what a bean puts to use, for the warnings about what nothing uses. */
  protected override inspectAdvisedMethod(advisor: PointcutAdvisor, method: Method, definition: BeanDefinition): void {
    this.#used.add(advisor);
    for (const use of annotationsAround(method).filter(canBeEnabled)) {
      if (asksFor(advisor, [use], method, definition)) this.#handled.add(use.annotation);
    }
  }

  /** `bean` may be the prototype of a bean that is yet to be made. */
  #warnIfOverlooked(bean: object, shape: Shape | undefined, definition: BeanDefinition): void {
    if (this.#isSpare || this.#sources.has(definition)) return;
    const { name } = definition;
    if (bean instanceof Advisor || (!types.isProxy(bean) && isPointcutAdvisor(bean))) {
      const fix = 'give it `provides: Advisor`';
      this.#warn('UNDECLARED_PART', `${name} looks like an advisor, but was not known as one.`, fix);
    } else if (shape?.uses.some(isAdvice)) {
      const fix = 'mark its class with @Aspect(), and have a factory list that class in `provides`';
      this.#warn('UNDECLARED_PART', `${name} has advice methods, but was not known as an aspect.`, fix);
    }
  }

  #advisorsOf(definition: BeanDefinition): Advisor[] {
    const { type, order, scope } = definition;
    const fetch = () => this.#beanFactory.getBean<object>(definition);
    let singleton: object | undefined;
    const getAspect = scope === 'singleton' ? () => (singleton ??= fetch()) : fetch;
    return advisorsOfAspect(type!, order ?? findAnnotation(Aspect, type!)!.order, getAspect);
  }

  #add(definition: BeanDefinition, bean: Advisor): void {
    assertAdvisor(bean, definition.name);
    for (const each of (bean as { handles?: readonly AnnotationKey[] }).handles ?? []) this.#handled.add(each);
    const advisor = definition.order === undefined ? bean : reordered(bean, definition);
    this.#sources.set(definition, [advisor]);
    this.advisors = [...this.#sources.values()].flat();
    for (const [early, instance] of this.#early!) {
      if (!this.matching(instance, early).includes(advisor)) continue;
      const message = `${early.name} was created before the advisor ${definition.name}, which would have applied to it.`;
      this.#warn(
        'CREATED_TOO_EARLY',
        message,
        `where an advisor needs ${early.name}, inject it with lazy() or provider()`,
      );
    }
  }

  #warn(code: string, message: string, fix: string): void {
    warn(this.#beanFactory, code, `${message}\n   fix: ${fix}`);
  }
}

shareKey(AutoProxyCreator, 'AutoProxyCreator');

/** An aspect that watches `@Async` methods does not make them asynchronous, so the library's own are left out. */
function canBeEnabled({ annotation: { enabledBy, id } }: AnnotationUse): boolean {
  return enabledBy !== undefined && !Symbol.keyFor(id)?.startsWith('espalier.');
}

function isAspect({ type }: BeanDefinition): boolean {
  return type !== undefined && findAnnotation(Aspect, type) !== undefined;
}

/** The `order` of a definition wins over the advisor's own. */
function reordered(advisor: Advisor, { order, name: beanName }: BeanDefinition): Advisor {
  const options = { order, name: advisor.name ?? beanName };
  if (isIntroduction(advisor)) {
    return new IntroductionAdvisor(advisor.mixin, {
      ...options,
      classFilter: advisor.classFilter,
      create: advisor.create,
    });
  }
  const { pointcut, advice } = advisor as PointcutAdvisor;
  return new DefaultPointcutAdvisor(pointcut, advice, options);
}
