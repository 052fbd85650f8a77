import { type AnnotationKey, type AnnotationUse, type BeanDefinition, declaredAnnotations } from '@espalier/core';
import { matchesOf } from '../matching.js';
import { ClassMethod, lineageOf, type Method } from '../method.js';
import { hasAnnotation, type Pointcut, ruleOf } from '../pointcut.js';
import type { Shape } from '../shape.js';

/**
 * The annotations with `enabledBy` that a pointcut looks for on a bean: those without which a method would not match.
 * Advice that merely happens to cover an annotated method does not put the annotation into effect.
 */
export function soughtAnnotations(pointcut: Pointcut, shape: Shape, bean: BeanDefinition): AnnotationKey[] {
  if (!mayBeEnabled(shape, undefined)) return [];
  const uses = lineageOf(shape.type).flatMap(declaredAnnotations).filter(canBeEnabled);
  const rule = ruleOf(pointcut);
  const matched = [...matchesOf(pointcut, shape, bean).keys()].map((name) => shape.methods.get(name)!.method);
  const isSought = (use: AnnotationUse) =>
    matched.some((method) => (use.member ?? method.name) === method.name && !rule(without(use, method), bean));
  return uses.filter(isSought).map((use) => use.annotation);
}

const mayBeEnabled = hasAnnotation(canBeEnabled);

/** An aspect that watches `@Async` methods does not make them asynchronous, so the library's own are left out. */
function canBeEnabled({ annotation: { enabledBy, id } }: AnnotationUse): boolean {
  return enabledBy !== undefined && !Symbol.keyFor(id)?.startsWith('espalier.');
}

/** What a class declares or inherits cannot be hidden, so for that the method moves to a bare class of the same name. */
function without(use: AnnotationUse, { name, declaringClass, targetClass, annotations }: Method): Method {
  const others = annotations.filter((other) => other !== use);
  if (others.length < annotations.length) return new ClassMethod(name, declaringClass, targetClass, others);
  const bare = Object.defineProperty(class {}, 'name', { value: targetClass.name });
  return new ClassMethod(name, bare, bare, annotations);
}
