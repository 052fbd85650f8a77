import { type Class, identityOf, isClass, type Key, superclassOf } from '../metadata/keys.js';
import type { BeanDefinition } from './bean-definition.js';

/** The identity of each key that matches a definition: its class, what it provides, and their superclasses. */
export function keysOf({ type, provides }: BeanDefinition): unknown[] {
  const keys: unknown[] = [];
  if (type) addKey(keys, type);
  for (const key of provides) addKey(keys, key);
  return keys;
}

function addKey(keys: unknown[], first: Key): void {
  for (let key: Key | undefined = first; key; key = isClass(key) ? superclassOf(key as Class) : undefined) {
    const identity = identityOf(key);
    if (!keys.includes(identity)) keys.push(identity);
  }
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
