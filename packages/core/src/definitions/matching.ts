import { type Class, identityOf, isClass, type Key, superclassOf } from '../metadata/keys.js';
import type { BeanDefinition } from './bean-definition.js';

/** Visits the identity of each key that matches a definition: its class, what it provides, and their superclasses. */
export function forEachKey<T>({ type, provides }: BeanDefinition, visit: (key: unknown, extra: T) => void, extra: T) {
  for (let key = type; key; key = superclassOf(key)) visit(identityOf(key), extra);
  for (let index = 0; index < provides.length; index++) {
    for (let key = provides[index]; key; key = isClass(key) ? superclassOf(key as Class) : undefined) {
      visit(identityOf(key), extra);
    }
  }
}

function keysOf(definition: BeanDefinition): unknown[] {
  const keys: unknown[] = [];
  forEachKey(definition, (key) => keys.push(key), undefined);
  return keys;
}

export function hasName(definition: BeanDefinition, name: string): boolean {
  return definition.name === name || definition.aliases.includes(name);
}

export function matches(definition: BeanDefinition, key: Key | string): boolean {
  return typeof key === 'string' ? hasName(definition, key) : keysOf(definition).includes(identityOf(key));
}

/** A name without the `#2` that made it unique. */
export function baseName(name: string): string {
  return name.includes('#') ? name.replace(/#\d+$/, '') : name;
}
