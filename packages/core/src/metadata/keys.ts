import { getPrototypeOf, hasOwn, isObject, isProxy, peek, reactsToAnyName } from '../objects.js';

/** A class, abstract or not, whose instances are `T`. */
export type Class<T = unknown> = abstract new (...args: never[]) => T;

declare const tokenType: unique symbol;

/** A key for what has no class at run time: an interface, a function, a plain value. */
export interface Token<T = unknown> {
  readonly kind: 'token';
  readonly name: string;
  /** The methods of the interface that the token stands for. An interface proxy exposes these alone. */
  readonly methods?: readonly (string | symbol)[] | undefined;
  /** `false` says that the bean is no function, which makes its `lazy` or scoped proxy an object to `typeof`. */
  readonly callable?: boolean | undefined;
  readonly [tokenType]?: T;
}

/** What a bean is found by. A class also matches its subclasses. */
export type Key<T = unknown> = Class<T> | Token<T> | { readonly prototype: T; readonly name: string };

/** Makes a key that is distinct from every other, whatever its name. */
export function token<T>(
  name: string,
  options?: { methods?: readonly (keyof T & (string | symbol))[] | undefined; callable?: boolean | undefined },
): Token<T> {
  return Object.freeze({ kind: 'token', name, ...options });
}

const SHARED_ID = Symbol.for('espalier.id');

/** Gives a library's key an identity that every copy of that library agrees on. `name` must be unique to it. */
export function shareKey<K extends Key>(key: K, name: string): K {
  return Object.defineProperty(key, SHARED_ID, { value: Symbol.for(`espalier.${name}`) });
}

export function builtInToken<T>(name: string): Token<T> {
  return Object.freeze(shareKey<Token<T>>({ kind: 'token', name }, name));
}

export function identityOf(key: Key): unknown {
  return hasOwn(key, SHARED_ID) ? peek(key, SHARED_ID) : key;
}

export function isClass(value: unknown): value is Class {
  return typeof value === 'function' && hasOwn(value, 'prototype');
}

/** Tells a `class` from a plain function, which has a prototype too. */
export function isWrittenAsClass(value: unknown): boolean {
  return typeof value === 'function' && /^class[\s{]/.test(Function.prototype.toString.call(value));
}

export function isKey(value: unknown): value is Key {
  return isClass(value) || (isObject(value) && (value as Token).kind === 'token');
}

export function nameOf(key: Key | string): string {
  return typeof key === 'string' ? `"${key}"` : key.name || 'an anonymous class';
}

const NO_SUPERCLASS = Function.prototype;

export function superclassOf(type: Class): Class | undefined {
  const parent = getPrototypeOf(type);
  return parent !== NO_SUPERCLASS && isClass(parent) ? parent : undefined;
}

/** A class and its superclasses, nearest first. */
export function lineageOf(type: Class): Class[] {
  const lineage = [type];
  for (let owner = superclassOf(type); owner; owner = superclassOf(owner)) lineage.push(owner);
  return lineage;
}

export function isSubclass(type: Class | undefined, base: Class): boolean {
  const wanted = identityOf(base);
  while (type && identityOf(type) !== wanted) type = superclassOf(type);
  return type !== undefined;
}

/** The class of an object, unless it is a literal or a function. */
export function classOf(value: unknown): Class | undefined {
  if (typeof value !== 'object' || value === null) return undefined;
  const prototype = getPrototypeOf(value);
  if (prototype === null || getPrototypeOf(prototype) === null)
    return isProxy(value) ? hiddenClassOf(value) : undefined;
  const type = peek(prototype, 'constructor');
  return isClass(type) ? type : undefined;
}

/** A proxy may pose as a literal, as a PrismaClient does, and still pass on the `constructor` of its target. */
function hiddenClassOf(proxy: object): Class | undefined {
  const type = !reactsToAnyName(proxy) && peek(proxy, 'constructor');
  return isClass(type) && getPrototypeOf(type.prototype as object) !== null ? type : undefined;
}
