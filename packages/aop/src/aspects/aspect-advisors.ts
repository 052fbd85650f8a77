import { type AnnotationUse, type Class, declaredAnnotations } from '@espalier/core';
import { lineageOf } from '@espalier/core/toolkit';
import type { Advice } from '../advice.js';
import { type Advisor, DefaultPointcutAdvisor } from '../advisor.js';
import { isUnreachable, unreachable } from '../method.js';
import type { Pointcut } from '../pointcut.js';
import { type AdviceAnnotation, After, AfterReturning, AfterThrowing, Around, Before } from './aspect.js';

/** Calls one method of an aspect. */
type Call = (first: unknown, second?: unknown) => unknown;

/** Outermost first, which makes a call go: around, before, the method, after-returning or -throwing, after, around. */
const KINDS: readonly [AdviceAnnotation, (call: Call) => Advice][] = [
  [Around, (call) => ({ invoke: call })],
  [Before, (call) => ({ before: call })],
  [After, (call) => ({ afterReturning: (at) => call(at), afterThrowing: (at) => call(at) })],
  [AfterReturning, (call) => ({ afterReturning: call })],
  [AfterThrowing, (call) => ({ afterThrowing: call })],
];

const IDS = new Set(KINDS.map(([{ id }]) => id));
export const isAdvice = (use: AnnotationUse): boolean => IDS.has(use.annotation.id);

/** The advice methods of a class, those of superclasses first. An annotated override replaces its original. */
function adviceMethodsOf(type: Class): AnnotationUse[] {
  const found: AnnotationUse[] = [];
  for (const owner of lineageOf(type)) {
    const isOverridden = (use: AnnotationUse) => found.some(({ member }) => member === use.member);
    found.unshift(...declaredAnnotations(owner).filter((use) => isAdvice(use) && !isOverridden(use)));
  }
  return found;
}

/**
 * One advisor for each advice method. `getAspect` is first called when advice runs, so the advisors can apply to the
 * very beans that the aspect depends on.
 */
export function advisorsOfAspect(type: Class, order: number | undefined, getAspect: () => object): Advisor[] {
  const uses = adviceMethodsOf(type);
  return KINDS.flatMap(([{ id }, adviceFrom]) =>
    uses
      .filter((use) => use.annotation.id === id)
      .map((use) => {
        if (isUnreachable(use)) throw unreachable(use, type);
        const name = `${type.name}.${String(use.member)}`;
        const method = Reflect.get(type.prototype as object, use.member!) as Call;
        const call: Call = (first, second) => method.call(getAspect(), first, second);
        const { pointcut } = use.options as { pointcut: Pointcut };
        return new DefaultPointcutAdvisor(pointcut, adviceFrom(call), { order, name });
      }),
  );
}
