import type { Converted, ValueType } from '../environment/conversion.js';
import { EspalierError } from '../errors.js';
import { type Class, isWrittenAsClass, type Key, type Token } from './keys.js';

declare const injected: unique symbol;

type Shape =
  | { readonly kind: 'optional' | 'provider' | 'lazy'; readonly of: Dependency }
  | { readonly kind: 'all'; readonly of: Dependency; readonly chained?: boolean | undefined }
  | { readonly kind: 'named'; readonly name: string; readonly of?: Dependency | undefined }
  | { readonly kind: 'forward'; readonly get: () => Dependency }
  | { readonly kind: 'value'; readonly template: string; readonly type?: ValueType | undefined };

/** What `optional`, `all`, `named`, `provider`, `lazy`, `forward` and `value` return. It injects a `T`. */
export type Descriptor<T = unknown> = Shape & { readonly [injected]?: [T] };

/** What can be injected: a key, a bean name or a descriptor. */
export type Dependency<T = unknown> = Key<T> | string | Descriptor<T>;

/** The type that a dependency injects. A bare name has no type to check, so it fits any parameter. */
export type Argument<D> = D extends string
  ? never
  : D extends abstract new (...args: never[]) => infer T
    ? T
    : D extends Token<infer T>
      ? T
      : D extends { readonly kind: string; readonly [injected]?: [infer T] }
        ? T
        : D extends { readonly prototype: infer T }
          ? T
          : unknown;

/** What looking a dependency up gives. Where only a name is known, that is `unknown`. */
export type Injected<D> = [Argument<D>] extends [never] ? unknown : Argument<D>;

/** The arguments that a list of dependencies injects. */
export type InjectedAll<D extends readonly unknown[]> = { -readonly [I in keyof D]: Loosened<D[I]> };

/** A key cannot carry type arguments, so a generic class fits a parameter with any. Its `prototype` has that type. */
type Loosened<D> = D extends Class & { readonly prototype: infer T }
  ? unknown extends T
    ? Argument<D>
    : T
  : Argument<D>;

/** Looks a bean up each time it is asked. Calling it is short for `get()`. */
export interface Provider<T> {
  (): T;
  get(): T;
  /** For a bean whose creation is asynchronous. */
  getAsync(): Promise<T>;
}

/** Injects `undefined` when no bean matches, or when a property is not set. */
export function optional<const D extends Dependency>(dependency: D): Descriptor<Argument<D> | undefined> {
  return { kind: 'optional', of: dependency };
}

/** Injects every match, by `order` and then by registration, without the bean that asks. */
export function all<const D extends Dependency>(key: D): Descriptor<Argument<D>[]> {
  return { kind: 'all', of: key };
}

/** Injects the bean that has this name, alias or qualifier, among those that match `key`. */
export function named<T = never>(name: string, key?: Key<T> | Descriptor<T>): Descriptor<NoInfer<T>>;
export function named(name: string, ...key: [Dependency?]): Descriptor {
  // A key that is given but undefined comes from an import cycle, and the graph must see that.
  return key.length === 0 ? { kind: 'named', name } : { kind: 'named', name, of: key[0] };
}

/** Injects a function that looks the dependency up at each call. */
export function provider<const D extends Dependency>(dependency: D): Descriptor<Provider<Argument<D>>> {
  return { kind: 'provider', of: dependency };
}

/** Injects a stand-in that looks the dependency up when it is first used. */
export function lazy<const D extends Dependency>(dependency: D): Descriptor<Argument<D>> {
  return { kind: 'lazy', of: dependency };
}

/** Names a class that is defined further down, or in a file that imports this one. */
export function forward<const D extends Dependency>(get: () => D): Descriptor<Argument<D>> {
  if (typeof get !== 'function' || isWrittenAsClass(get)) {
    throw new EspalierError('INVALID_DEFINITION', 'forward() takes a function: write forward(() => TheClass).');
  }
  return { kind: 'forward', get };
}

/** Injects a template such as `${db.port:5432}`, with its placeholders filled and converted to `type`. */
export function value<V extends ValueType = StringConstructor>(template: string, type?: V): Descriptor<Converted<V>> {
  return { kind: 'value', template, type };
}
