import { types } from 'node:util';
import type { Class } from '@espalier/core';
import { lineageOf } from '@espalier/core/toolkit';
import { bodyOf, isAsync, type Method } from './method.js';

const COMMENTS_AND_STRINGS = /\/\/.*|\/\*[^]*?\*\/|'(?:\\.|[^\\'\n])*'|"(?:\\.|[^\\"\n])*"/g;
const CALL_THROUGH_THIS = /(?<![\w$.])this\s*\??\.\s*([\w$]+)\s*(?:\?\.\s*)?\(/g;

const selfCalls = new WeakMap<Class, readonly unknown[]>();

/** What can be told of a method before it is called, for the checks that advice makes at startup. */
export class MethodFacts {
  constructor(private readonly method: Method) {}

  get isAsync(): boolean {
    return isAsync(bodyOf(this.method));
  }

  /** What it returns, if that is known to be no promise: a generator, or a type that the compiler emitted. */
  get plainResult(): string | undefined {
    const { declaringClass, name } = this.method;
    const holder = declaringClass.prototype as object;
    if (types.isGeneratorFunction(bodyOf(this.method))) return 'a generator';
    const metadata = Reflect as unknown as { getOwnMetadata(...where: unknown[]): Class | undefined };
    const emitted = metadata.getOwnMetadata('design:returntype', holder, name);
    const isThenable = typeof (emitted?.prototype as Partial<PromiseLike<unknown>> | undefined)?.then === 'function';
    return isThenable || emitted?.name === 'Object' ? undefined : emitted?.name;
  }

  /** Whether the source of its class, or of a superclass, calls it through `this`. */
  get isCalledThroughThis(): boolean {
    const { targetClass, declaringClass, name } = this.method;
    const calls = (type: Class) => selfCallsOf(type).includes(name);
    return lineageOf(targetClass).some(calls) || (declaringClass !== targetClass && calls(declaringClass));
  }
}

function selfCallsOf(type: Class): readonly unknown[] {
  let names = selfCalls.get(type);
  if (names) return names;
  const source = Function.prototype.toString.call(type);
  const code = source.search(CALL_THROUGH_THIS) < 0 ? '' : source.replace(COMMENTS_AND_STRINGS, '');
  selfCalls.set(type, (names = code ? Array.from(code.matchAll(CALL_THROUGH_THIS), ([, name]) => name) : []));
  return names;
}
