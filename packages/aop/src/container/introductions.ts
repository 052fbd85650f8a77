import type { BeanDefinition } from '@espalier/core';
import { type Advisor, isIntroduction } from '../advisor.js';
import { appliesToShape } from '../matching.js';
import { supportOf } from '../proxy/advised-support.js';
import { type Shape, shapeOfClass } from '../shape.js';

/**
 * One post-processor may introduce a method that another advises, and either may come first. The context asks them all
 * about a bean before initialisation and again after it, so what one notes here reaches the others in time.
 */
const noted = new WeakMap<BeanDefinition, Set<Shape>>();

/** The shapes of the mixins that a bean has, or is to get from these advisors or from another post-processor. */
export function introducedShapes(
  bean: object,
  shape: Shape,
  definition: BeanDefinition,
  advisors: readonly Advisor[],
): Shape[] | undefined {
  let shapes = noted.get(definition);
  const existing = supportOf(bean)?.advisors;
  for (const advisor of existing ? [...existing, ...advisors] : advisors) {
    if (!isIntroduction(advisor) || !appliesToShape(advisor, shape, definition)) continue;
    if (!shapes) noted.set(definition, (shapes = new Set()));
    shapes.add(shapeOfClass(advisor.mixin));
  }
  return shapes && [...shapes];
}
