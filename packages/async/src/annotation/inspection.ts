import { type Method, MethodFacts } from '@espalier/aop';
import { type AnnotationKey, type Class, declaredAnnotations, type WiringProblem } from '@espalier/core';
import { lineageOf } from '@espalier/core/toolkit';

/** Where a method is known to return something that its caller could never be given. */
export function returnTypeProblem(method: Method, beanName: string): WiringProblem | undefined {
  const returned = new MethodFacts(method).plainResult;
  if (!returned) return undefined;
  const message = `@Async ${method.toString()} returns ${returned}, but its caller gets a promise.`;
  return { kind: 'definition', message, path: [beanName], similar: [], fix: 'make it an async method, or return void' };
}

/** An annotation on the class must not hide that one on a static or `#private` method can never work. */
export function placementProblems(
  type: Class,
  annotations: readonly AnnotationKey[],
  beanName: string,
): WiringProblem[] {
  return lineageOf(type)
    .flatMap(declaredAnnotations)
    .filter((use) => (use.static || use.private) && annotations.some(({ id }) => id === use.annotation.id))
    .map((use) => ({
      kind: 'definition',
      message: `@${use.annotation.name} cannot work on ${type.name}.${String(use.member)}, which is ${use.static ? 'static' : '#private'}.`,
      path: [beanName],
      similar: [],
      fix: 'make it an ordinary method',
    }));
}
