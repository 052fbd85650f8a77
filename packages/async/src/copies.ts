// A process may have several copies of this package: after jest.resetModules(), or where a bundle has its own.
import type { Class } from '@espalier/core';
import { shareKey } from '@espalier/core/toolkit';

/** Makes a class the same in every copy, as a key and to `instanceof`. Its subclasses stay distinct. */
export function shareClass(type: Class, name: string): void {
  const brand = Symbol.for(`espalier.${name}`);
  Object.defineProperty(shareKey(type, name).prototype, brand, { value: true });
  Object.defineProperty(type, Symbol.hasInstance, {
    configurable: true,
    value(this: Class, value: unknown): boolean {
      if (Function.prototype[Symbol.hasInstance].call(this, value)) return true;
      const prototype = typeof value === 'object' && value !== null && Reflect.getPrototypeOf(value);
      return this === type && !!prototype && brand in prototype;
    },
  });
}

/** The one value that all copies have under a name. The name carries a version, for when its shape changes. */
export function sharedValue<T>(name: string, initial: T): T {
  return ((globalThis as Record<symbol, unknown>)[Symbol.for(`espalier.${name}`)] ??= initial) as T;
}
