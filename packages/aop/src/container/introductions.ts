import type { BeanDefinition } from '@espalier/core';
import { type Advisor, isIntroduction } from '../advisor.js';
import { appliesToShape } from '../matching.js';
import { type Shape, shapeOfClass } from '../shape.js';

/**
 * One post-processor may introduce a method that another advises, and either may come first. The context asks them all
 * about a bean, and again about its proxy, so what one notes here reaches the others in time.
 */
const noted = new WeakMap<BeanDefinition, readonly Shape[]>();
const NONE: readonly Shape[] = [];

/** The shapes of the mixins that are known for a bean so far. It is the same list until there is another. */
export function notedMixins(definition: BeanDefinition): readonly Shape[] {
  return noted.get(definition) ?? NONE;
}

/** Notes the mixins that these advisors give a bean. */
export function noteMixins(advisors: readonly Advisor[], shape: Shape, definition: BeanDefinition): void {
  for (const advisor of advisors) {
    if (!isIntroduction(advisor) || !appliesToShape(advisor, shape, definition)) continue;
    const [known, mixin] = [notedMixins(definition), shapeOfClass(advisor.mixin)];
    if (!known.includes(mixin)) noted.set(definition, [...known, mixin]);
  }
}
