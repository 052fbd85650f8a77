import { type AnnotationUse, type BeanDefinition, declaredAnnotations } from '@espalier/core';
import type { PointcutAdvisor } from '../advisor.js';
import { matchesOf } from '../matching.js';
import { MethodFacts } from '../method-facts.js';
import { ClassMethod, lineageOf, type Method } from '../method.js';
import { type Rule, ruleOf } from '../pointcut.js';
import type { Shape } from '../shape.js';

/**
 * A warning for each method that asks for the advice with an annotation of its own, and that its class calls through
 * `this`. Advice for a whole class, or by name, is meant for the calls from outside.
 */
export function selfCallWarnings(advisor: PointcutAdvisor, shape: Shape, bean: BeanDefinition): string[] {
  // `@espalier/async` has a warning of its own, which covers an annotation on the class too.
  if (advisor.name === '@Async') return [];
  const warnings: string[] = [];
  for (const name of matchesOf(advisor.pointcut, shape, bean).keys()) {
    const { method } = shape.methods.get(name)!;
    if (!new MethodFacts(method).isCalledThroughThis) continue;
    const asking = askingFor(ruleOf(advisor.pointcut), method, annotationsOn(method), bean);
    if (!asking) continue;
    warnings.push(
      `@${asking.annotation.name} ${method.toString()} is called through \`this\`, which skips the proxy and its advice.\n` +
        "   fix: enable the advice with { mode: 'weave' }, or inject the bean into itself and call that",
    );
  }
  return warnings;
}

/** The annotation without which the rule would not match. */
function askingFor(rule: Rule, method: Method, uses: AnnotationUse[], bean: BeanDefinition): AnnotationUse | undefined {
  // What a method inherits cannot be hidden, so for that it moves to a bare class of the same name.
  const isInherited = uses.length > method.annotations.length;
  const bare = Object.defineProperty(class {}, 'name', { value: method.targetClass.name });
  const [owner, type] = isInherited ? [bare, bare] : [method.declaringClass, method.targetClass];
  const matchesWith = (some: AnnotationUse[]) => rule(new ClassMethod(method.name, owner, type, some), bean);
  return matchesWith([]) ? undefined : uses.find((use) => matchesWith([use]));
}

/** Those of the methods that it overrides count too. */
function annotationsOn({ name, targetClass }: Method): AnnotationUse[] {
  return lineageOf(targetClass)
    .flatMap(declaredAnnotations)
    .filter((use) => use.member === name && use.target === 'method' && !use.static);
}
