import type { Key } from '@espalier/core';

/** Has a context take the key of any copy of the library for this one, as it does with its own keys. */
export function shareKey<K extends Key>(key: K, name: string): K {
  return Object.defineProperty(key, Symbol.for('espalier.id'), { value: Symbol.for(`espalier.${name}`) });
}
