// A process may have several copies of this package: after jest.resetModules(), or where a bundle has its own.
import type { Class, Key } from '@espalier/core';
import { declares } from './members.js';

/** Makes a key the same key in every copy. */
export function shareKey<K extends Key>(key: K, name: string): K {
  return Object.defineProperty(key, Symbol.for('espalier.id'), { value: Symbol.for(`espalier.${name}`) });
}

/** Makes a class the same in every copy, as a key and to `instanceof`. Its subclasses stay distinct. */
export function shareClass(type: Class, name: string): void {
  const brand = Symbol.for(`espalier.${name}`);
  Object.defineProperty(shareKey(type, name).prototype, brand, { value: true });
  Object.defineProperty(type, Symbol.hasInstance, {
    configurable: true,
    value(this: Class, value: unknown): boolean {
      if (Function.prototype[Symbol.hasInstance].call(this, value)) return true;
      return (
        this === type && typeof value === 'object' && value !== null && declares(Object.getPrototypeOf(value), brand)
      );
    },
  });
}

/** The one value that all copies have under a name. The name carries a version, for when its shape changes. */
export function sharedValue<T>(name: string, initial: T): T {
  return ((globalThis as Record<symbol, unknown>)[Symbol.for(`espalier.${name}`)] ??= initial) as T;
}
