import { getPrototypeOf, setOwn } from '../objects.js';

/** JSON, in which an object with a `$` key stands for a value that JSON lacks. */
export type Encoded = null | boolean | number | string | Encoded[] | { [key: string]: Encoded };

export type Fields = { [key: string]: Encoded };

/** A reader that knows only `v` still gets the error, so the other keys need no format version. */
export type EncodedError = {
  $: 'Error';
  v: Fields;
  /** The name of its class, if that is not built in. */
  class?: string;
  /** The built-in class that it extends, unless that is `Error` or its name says so. */
  base?: string;
  /** The keys of `v` that are not enumerable, such as those of getters. */
  hidden?: string[];
  /** The name under which its class is registered. */
  is?: string;
  /** Otherwise, that of its nearest registered superclass. */
  extends?: string;
  /** What the conversion of that class made of it. */
  state?: Encoded;
};

export const MAX_DEPTH = 256;

/** `DOMException` is one too, but Node loads it only when it is first used. */
export const ERRORS = {
  Error,
  AggregateError,
  EvalError,
  RangeError,
  ReferenceError,
  SyntaxError,
  TypeError,
  URIError,
};

export const isBuiltInError = (name: string): boolean => Object.hasOwn(ERRORS, name) || name === 'DOMException';

// prettier-ignore
export const TYPED_ARRAYS = {
  Int8Array, Uint8Array, Uint8ClampedArray, Int16Array, Uint16Array, Int32Array, Uint32Array,
  Float32Array, Float64Array, BigInt64Array, BigUint64Array, DataView,
};

/** A registered class. One of errors may do without a conversion. */
export interface Registration {
  readonly name: string;
  readonly prototype: object;
  /** Whether its conversion is the default one. */
  readonly copiesFields?: boolean;
  readonly conversion: { encode(value: object): unknown; decode(state: unknown): object } | undefined;
}

const REGISTRY = Symbol.for('espalier.serializable.v1');

/** By name and by prototype. All copies of the library share it. */
export const registry = ((globalThis as Record<symbol, unknown>)[REGISTRY] ??= new Map()) as Map<unknown, Registration>;

/** An object and its prototypes, nearest first, without `Object.prototype`. */
export function chainOf(object: object | null): object[] {
  const next = object && getPrototypeOf(object);
  return next ? [object, ...chainOf(next)] : [];
}

/** A method or accessor that a copy of the fields would lose. An instance of a class without any is mere data. */
export function lostMember(prototype: object | null): string | undefined {
  const next = prototype && getPrototypeOf(prototype);
  if (!next) return undefined;
  return (
    Reflect.ownKeys(prototype)
      .find((key) => key !== 'constructor')
      ?.toString() ?? lostMember(next)
  );
}

/** What stands in an error for a part of it that cannot travel. */
export function noteOf(refusal: unknown): string {
  return `[${(refusal as Partial<Error> | null | undefined)?.message ?? 'It could not be read.'}]`;
}

export function put(target: Record<string, unknown>, key: string, value: unknown): void {
  if (key === '__proto__') setOwn(target, key, value);
  else target[key] = value;
}
