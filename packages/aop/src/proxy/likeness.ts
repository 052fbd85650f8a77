import type { Body } from '../members.js';

interface Metadata {
  getMetadataKeys?: (target: object) => unknown[];
  getOwnMetadataKeys?: (target: object) => unknown[];
  getMetadata(key: unknown, target: object): unknown;
  defineMetadata(key: unknown, value: unknown, target: object): void;
}

const metadata = Reflect as unknown as Metadata;
const OF_EVERY_FUNCTION = new Set<string | symbol>(['name', 'length', 'prototype', 'arguments', 'caller']);

/** Gives a function what frameworks read from the handler that it replaces: name, length, properties and metadata. */
export function likenTo(original: Body, replacement: Body, name = original.name): Body {
  if (replacement.name !== name) Reflect.defineProperty(replacement, 'name', { value: name });
  if (original.length > 0) Reflect.defineProperty(replacement, 'length', { value: original.length });
  for (const key of Reflect.ownKeys(original)) {
    if (OF_EVERY_FUNCTION.has(key)) continue;
    // Forwarded and not copied, since a memoiser or a spy keeps changing state there.
    Object.defineProperty(replacement, key, {
      configurable: true,
      enumerable: Object.prototype.propertyIsEnumerable.call(original, key),
      get: () => Reflect.get(original, key) as unknown,
      set(value) {
        Reflect.set(original, key, value);
      },
    });
  }
  // A wrapper may inherit from the function that it wraps. Listing inherited keys is dear, and few do.
  const isWrapper = !Object.hasOwn(Reflect.getPrototypeOf(original) ?? {}, 'constructor');
  for (const key of (isWrapper ? metadata.getMetadataKeys : metadata.getOwnMetadataKeys)?.(original) ?? []) {
    metadata.defineMetadata(key, metadata.getMetadata(key, original), replacement);
  }
  return replacement;
}
