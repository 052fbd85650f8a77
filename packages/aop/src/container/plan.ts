import { type BeanDefinition, findAnnotation } from '@espalier/core';
import { type Advisor, AopInfrastructure, isIntroduction } from '../advisor.js';
import { appliesToShape, mayApply } from '../matching.js';
import type { ProxyFactoryOptions } from '../proxy/options.js';
import { areSame, isBuiltIn, type Shape, shapeOfClass } from '../shape.js';

/**
 * One post-processor may introduce a method that another advises, and either may come first. The context asks them all
 * about a bean, and again about its proxy, so what one notes here reaches the others in time.
 */
const mixins = new WeakMap<BeanDefinition, readonly Shape[]>();

/** What one post-processor does to the objects of one definition that have one shape. */
export class Plan {
  readonly advisors: readonly Advisor[] = [];
  /** The shapes of the mixins that are known so far. */
  readonly mixins: readonly Shape[] | undefined;
  /** Most beans are ruled out at a glance, which is quicker than to remember them. */
  readonly isWorthKeeping: boolean;
  isReviewed = false;
  options: ProxyFactoryOptions | undefined;

  constructor(
    readonly shape: Shape,
    private readonly definition: BeanDefinition,
    private candidates: readonly Advisor[],
  ) {
    this.isWorthKeeping = mayAdvise(candidates, shape, definition);
    if (!this.isWorthKeeping) return;
    this.candidates = [...candidates];
    noteMixins(candidates, shape, definition);
    this.mixins = mixins.get(definition);
    this.advisors = candidates.filter(
      (advisor) =>
        appliesToShape(advisor, shape, definition) ||
        (!isIntroduction(advisor) && this.mixins?.some((mixin) => appliesToShape(advisor, mixin, definition))),
    );
  }

  holdsFor(shape: Shape, candidates: readonly Advisor[]): boolean {
    return shape === this.shape && this.mixins === mixins.get(this.definition) && areSame(candidates, this.candidates);
  }
}

/** Notes the mixins that these advisors give a bean. */
export function noteMixins(advisors: readonly Advisor[], shape: Shape, definition: BeanDefinition): void {
  for (const advisor of advisors) {
    if (!isIntroduction(advisor) || !appliesToShape(advisor, shape, definition)) continue;
    const [known, mixin] = [mixins.get(definition) ?? [], shapeOfClass(advisor.mixin)];
    if (!known.includes(mixin)) mixins.set(definition, [...known, mixin]);
  }
}

/** Whether a bean is worth a closer look. One that is a bare array, `Map`, date or key is data, and is left alone. */
export function mayAdvise(advisors: readonly Advisor[], shape: Shape, definition: BeanDefinition): boolean {
  if (!advisors.some((advisor) => mayApply(advisor, shape, definition)) && !mixins.has(definition)) return false;
  return (shape.isAdvisable ??=
    shape.isLiteral || !(isBuiltIn(shape) || findAnnotation(AopInfrastructure, shape.type)));
}
