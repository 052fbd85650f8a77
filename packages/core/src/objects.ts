import { types } from 'node:util';

export const { getPrototypeOf } = Reflect;
export const { hasOwn } = Object;
export const { isProxy } = types;

export function isObject(value: unknown): value is object {
  return (typeof value === 'object' && value !== null) || typeof value === 'function';
}

/** Reads a property of a class or a bean. Each has a shape of its own, which would cost `object[key]` a cache miss. */
export const peek: (object: object, key: PropertyKey) => unknown = Reflect.get;

export const MADE_UP_NAME = 'espalierProbe';

const verdicts = new WeakMap<object, boolean>();

/**
 * Whether an object really has a method. An RPC client answers to any name, with a function that makes a remote call,
 * and a strict proxy throws for a name that it does not know. Neither has more methods than it declares.
 */
export function hasMethod<Name extends PropertyKey>(
  value: unknown,
  name: Name,
): value is Record<Name, (...args: unknown[]) => unknown> {
  if (!isObject(value)) return false;
  if (!isProxy(value)) return Reflect.has(value, name) && typeof peek(value, name) === 'function';
  try {
    return (!reactsToAnyName(value) || declares(value, name)) && typeof peek(value, name) === 'function';
  } catch {
    return false;
  }
}

/** The first of some names that an object has a method for. */
export function findMethod<Name extends PropertyKey>(value: unknown, names: readonly Name[]): Name | undefined {
  if (!isObject(value)) return undefined;
  const isOrdinary = !isProxy(value);
  for (let index = 0; index < names.length; index++) {
    const name = names[index]!;
    if ((!isOrdinary || typeof peek(value, name) === 'function') && hasMethod(value, name)) return name;
  }
  return undefined;
}

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return hasMethod(value, 'then');
}

/** Finds out by reading a name that nothing has. It calls nothing. */
export function reactsToAnyName(proxy: object): boolean {
  let verdict = verdicts.get(proxy);
  if (verdict === undefined) {
    try {
      verdict = peek(proxy, MADE_UP_NAME) !== undefined;
    } catch {
      verdict = true;
    }
    verdicts.set(proxy, verdict);
  }
  return verdict;
}

function declares(object: object | null, name: PropertyKey): boolean {
  return object !== null && (hasOwn(object, name) || declares(getPrototypeOf(object), name));
}

/** Whether `value` is an object literal, of this realm or of another. */
export function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (typeof value !== 'object' || value === null) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

export function isAsyncFunction(value: unknown): boolean {
  return Object.prototype.toString.call(value) === '[object AsyncFunction]';
}

export function toList<T>(value: T | readonly T[] | undefined): readonly T[] {
  if (value === undefined) return NONE;
  return Array.isArray(value) ? (value as readonly T[]) : [value as T];
}

export function append<K, V>(
  lists: { get(key: K): V[] | undefined; set(key: K, list: V[]): void },
  key: K,
  value: V,
): void {
  const list = lists.get(key);
  if (list) list.push(value);
  else lists.set(key, [value]);
}

/** Sorts by ascending order. Items without one come last, and ties keep their places. */
export function sortByOrder<T>(items: readonly T[], orderOf: (item: T) => number | undefined): T[] {
  return items.toSorted((a, b) => (orderOf(a) ?? Infinity) - (orderOf(b) ?? Infinity) || 0);
}

/** Sets an own property, even one named `__proto__`. */
export function setOwn(target: object, key: PropertyKey, value: unknown): void {
  Object.defineProperty(target, key, { value, enumerable: true, writable: true, configurable: true });
}

export const NONE: readonly never[] = [];

export function ignore(): void {}

/** The promise of work that needed no waiting. Who knows it can save the cost of an `await`. */
export const DONE = Promise.resolve();

/** For a cache whose keys may come from outside, and so have no end. */
export const MAX_REMEMBERED = 1000;
