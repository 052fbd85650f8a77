import type { Method } from '@espalier/aop';
import { type AnnotationKey, type Class, declaredAnnotations, type WiringProblem } from '@espalier/core';

type Metadata = { getOwnMetadata(key: string, target: unknown, member: string | symbol): Class | undefined };

/** Where the compiler emitted the return type, and it is one that a caller could never be given. */
export function returnTypeProblem(method: Method, beanName: string): WiringProblem | undefined {
  const emitted = (Reflect as unknown as Metadata).getOwnMetadata(
    'design:returntype',
    method.declaringClass.prototype,
    method.name,
  );
  const isThenable = typeof (emitted?.prototype as Partial<PromiseLike<unknown>> | undefined)?.then === 'function';
  if (!emitted || emitted.name === 'Object' || isThenable) return undefined;
  const message = `@Async ${method.toString()} returns ${emitted.name}, but its caller gets a promise.`;
  return { kind: 'definition', message, path: [beanName], similar: [], fix: 'make it an async method, or return void' };
}

/** An annotation on the class must not hide that one on a static or `#private` method can never work. */
export function placementProblems(
  type: Class,
  annotations: readonly AnnotationKey[],
  beanName: string,
): WiringProblem[] {
  return declaredAnnotations(type)
    .filter((use) => (use.static || use.private) && annotations.some(({ id }) => id === use.annotation.id))
    .map((use) => ({
      kind: 'definition',
      message: `@${use.annotation.name} cannot work on ${type.name}.${String(use.member)}, which is ${use.static ? 'static' : '#private'}.`,
      path: [beanName],
      similar: [],
      fix: 'make it an ordinary method',
    }));
}

const COMMENTS_AND_STRINGS = /\/\/.*|\/\*[^]*?\*\/|'(?:\\.|[^\\'\n])*'|"(?:\\.|[^\\"\n])*"/g;

/** The methods that the source of the class, or of a superclass, calls through `this`. */
export function calledThroughThis(type: Class, methods: readonly Method[]): Method[] {
  const called = new Set<string | symbol>();
  for (let owner = type; owner.prototype; owner = Object.getPrototypeOf(owner) as Class) {
    const code = Function.prototype.toString.call(owner).replace(COMMENTS_AND_STRINGS, '');
    for (const [, name] of code.matchAll(/(?<![\w$.])this\s*\.\s*([\w$]+)\s*\(/g)) called.add(name!);
  }
  return methods.filter(({ name }) => called.has(name));
}
