export const { getPrototypeOf } = Reflect;
export const { hasOwn } = Object;

export function isObject(value: unknown): value is object {
  return (typeof value === 'object' && value !== null) || typeof value === 'function';
}

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return hasMethod(value, 'then');
}

/** Reads a property of a class or a bean. Each has a shape of its own, which would cost `object[key]` a cache miss. */
export const peek: (object: object, key: PropertyKey) => unknown = Reflect.get;

export function hasMethod<Name extends PropertyKey>(
  value: unknown,
  name: Name,
): value is Record<Name, (...args: unknown[]) => unknown> {
  // `isObject`, written out because this runs several times for each bean, mostly before V8 inlines anything.
  const hasProperties = typeof value === 'object' ? value !== null : typeof value === 'function';
  return hasProperties && typeof peek(value as object, name) === 'function';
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
