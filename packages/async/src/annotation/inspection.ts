import { types } from 'node:util';
import type { Method } from '@espalier/aop';
import { type AnnotationKey, type Class, declaredAnnotations, type WiringProblem } from '@espalier/core';
import { lineageOf } from './lineage.js';

type Metadata = { getOwnMetadata(key: string, target: unknown, member: string | symbol): unknown };

/** What the compiler recorded of a method's signature, if it was told to. */
export function emittedType<T>(kind: 'paramtypes' | 'returntype', { declaringClass, name }: Method): T | undefined {
  return (Reflect as unknown as Metadata).getOwnMetadata(`design:${kind}`, declaringClass.prototype, name) as
    T | undefined;
}

/** Where a method is known to return something that its caller could never be given. */
export function returnTypeProblem(method: Method, beanName: string): WiringProblem | undefined {
  const returned = plainResultOf(method);
  if (!returned) return undefined;
  const message = `@Async ${method.toString()} returns ${returned}, but its caller gets a promise.`;
  return { kind: 'definition', message, path: [beanName], similar: [], fix: 'make it an async method, or return void' };
}

/** A generator shows what it is. Any other result is known only where the compiler emitted its type. */
function plainResultOf(method: Method): string | undefined {
  if (types.isGeneratorFunction(Reflect.get(method.declaringClass.prototype as object, method.name)))
    return 'a generator';
  const emitted = emittedType<Class>('returntype', method);
  const isThenable = typeof (emitted?.prototype as Partial<PromiseLike<unknown>> | undefined)?.then === 'function';
  return isThenable || emitted?.name === 'Object' ? undefined : emitted?.name;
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

const COMMENTS_AND_STRINGS = /\/\/.*|\/\*[^]*?\*\/|'(?:\\.|[^\\'\n])*'|"(?:\\.|[^\\"\n])*"/g;
const CALLS_ON_THIS = /(?<![\w$.])this\s*\.\s*[\w$]+\s*\(/g;

/** Kept for the next context, and for the other subclasses of a class. */
const selfCalls = new WeakMap<Class, readonly (string | symbol)[]>();

/** The methods that the source of the class, or of a superclass, calls through `this`. */
export function calledThroughThis(type: Class, methods: readonly Method[]): Method[] {
  const called = lineageOf(type).flatMap(selfCallsOf);
  return methods.filter(({ name }) => called.includes(name));
}

function selfCallsOf(type: Class): readonly (string | symbol)[] {
  let names = selfCalls.get(type);
  if (!names) {
    const code = Function.prototype.toString.call(type).replace(COMMENTS_AND_STRINGS, '');
    names = code.match(CALLS_ON_THIS)?.map((call) => call.slice(call.indexOf('.') + 1, -1).trim()) ?? [];
    selfCalls.set(type, names);
  }
  return names;
}
