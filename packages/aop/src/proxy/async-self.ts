import { types } from 'node:util';
import type { MethodInterceptor } from '../advice.js';
import type { MethodMember } from '../members.js';

/** A `return` statement with a `this` that is not the start of a member access. */
const RETURNS_THIS = /\breturn\b[^;]*?\bthis\b(?!\s*(?:\??\.|\[))/;

/** Judged by the source text, because looking at each result would cost every async method a promise and a tick. */
export function mayResolveToThis({ body, isAsync }: MethodMember): boolean {
  return isAsync && RETURNS_THIS.test(Function.prototype.toString.call(body));
}

/** Puts the proxy in the place of `self`, where a promise resolves to that. */
export function resolvingToProxy(result: unknown, self: object, proxy: object): unknown {
  return types.isPromise(result) ? result.then((value) => (value === self ? proxy : value)) : result;
}

/** It goes innermost, so that a promise which advice returns reaches the caller as it is. */
export const selfResolvingInterceptor: MethodInterceptor = {
  invoke: (invocation) => resolvingToProxy(invocation.proceed(), invocation.target, invocation.proxy),
};
