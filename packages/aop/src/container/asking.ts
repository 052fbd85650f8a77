import type { AnnotationUse, BeanDefinition } from '@espalier/core';
import { lineageOf } from '@espalier/core/toolkit';
import type { PointcutAdvisor } from '../advisor.js';
import { MethodFacts } from '../method-facts.js';
import { annotationsIn, ClassMethod, type Method } from '../method.js';
import { ruleOf } from '../pointcut.js';

/**
 * Whether an annotation asks for the advice, in that the method would not match without it. What a class declares or a
 * method inherits cannot be hidden, so for that the method moves to a bare class of the same name.
 */
export function asksFor({ pointcut }: PointcutAdvisor, uses: AnnotationUse[], method: Method, bean: BeanDefinition) {
  const { name, declaringClass, targetClass, annotations } = method;
  const bare = Object.defineProperty(class {}, 'name', { value: targetClass.name });
  const [owner, type] = uses.every((use) => annotations.includes(use)) ? [declaringClass, targetClass] : [bare, bare];
  const others = annotations.filter((other) => !uses.includes(other));
  return !ruleOf(pointcut)(new ClassMethod(name, owner, type, others), bean);
}

/** Those on a method, on the methods that it overrides, and on its class. */
export function annotationsAround({ name, targetClass }: Method): AnnotationUse[] {
  return annotationsIn(lineageOf(targetClass)).filter(
    (use) => use.target === 'class' || (use.member === name && use.target === 'method' && !use.static),
  );
}

/** Advice for a whole class, or by name, is meant for the calls from outside. `@Async` has a warning of its own. */
export function selfCallWarning(advisor: PointcutAdvisor, method: Method, bean: BeanDefinition): string | undefined {
  if (advisor.name === '@Async' || !new MethodFacts(method).isCalledThroughThis) return undefined;
  const uses = annotationsAround(method).filter((use) => use.target === 'method');
  if (!asksFor(advisor, uses, method, bean)) return undefined;
  const { annotation } = uses.find((use) => asksFor(advisor, [use], method, bean)) ?? uses[0] ?? {};
  const weave =
    annotation && 'enable' in annotation
      ? `put @${annotation.name}.enable({ mode: 'weave' }) on a registered class`
      : "enable the advice with { mode: 'weave' }";
  const fix = `${weave}, or inject the bean into itself and call that`;
  const fault = 'is called through `this`, which skips the proxy and its advice';
  return annotation && `@${annotation.name} ${method.toString()} ${fault}.\n   fix: ${fix}`;
}
