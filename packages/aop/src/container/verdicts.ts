import { type BeanDefinition, findAnnotation } from '@espalier/core';
import { type Advisor, AopInfrastructure, isIntroduction } from '../advisor.js';
import { appliesToShape, mayApply } from '../matching.js';
import { type Shape, shapeOfClass } from '../shape.js';
import { notedMixins, noteMixins } from './introductions.js';

/** The advisors that apply to a bean, and all that this depends on. */
interface Verdict {
  readonly shape: Shape;
  readonly candidates: readonly Advisor[];
  readonly mixins: readonly Shape[];
  readonly advisors: readonly Advisor[];
}

/** Which advisors of one post-processor apply to which bean. All instances of a bean that look alike share the answer. */
export class Verdicts {
  readonly #known = new WeakMap<BeanDefinition, Verdict>();

  advisorsFor(shape: Shape, definition: BeanDefinition, candidates: readonly Advisor[]): Advisor[] {
    const known = this.#known.get(definition);
    if (known?.shape === shape && known.mixins === notedMixins(definition) && areSame(known.candidates, candidates)) {
      return known.advisors.slice();
    }
    if (!mayMatch(candidates, shape, definition)) return [];

    noteMixins(candidates, shape, definition);
    const mixins = notedMixins(definition);
    const advisors = candidates.filter(
      (advisor) =>
        appliesToShape(advisor, shape, definition) ||
        (!isIntroduction(advisor) && mixins.some((mixin) => appliesToShape(advisor, mixin, definition))),
    );
    this.#known.set(definition, { shape, candidates: candidates.slice(), mixins, advisors });
    return advisors.slice();
  }
}

/** Whether a bean whose class is known is worth a closer look. */
export function mayAdvise(advisors: readonly Advisor[], definition: BeanDefinition): boolean {
  const shape = shapeOfClass(definition.type!);
  return definition.role !== 'infrastructure' && mayMatch(advisors, shape, definition);
}

function mayMatch(advisors: readonly Advisor[], shape: Shape, definition: BeanDefinition): boolean {
  const mayHave =
    advisors.some((advisor) => mayApply(advisor, shape, definition)) || notedMixins(definition).length > 0;
  return mayHave && isAdvisable(shape);
}

function areSame(some: readonly Advisor[], others: readonly Advisor[]): boolean {
  return some.length === others.length && some.every((advisor, index) => advisor === others[index]);
}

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
