import type { Class } from '@espalier/core';

export function superclassOf(type: Class): Class | undefined {
  const parent = Object.getPrototypeOf(type) as Class | null;
  return parent?.prototype ? parent : undefined;
}

/** A class and its superclasses, nearest first. */
export function lineageOf(type: Class): Class[] {
  const parent = superclassOf(type);
  return parent ? [type, ...lineageOf(parent)] : [type];
}

/** The superclass, and the class whose prototype it inherits. They differ after `util.inherits`. */
export function parentsOf(type: Class): Class[] {
  const parent = superclassOf(type);
  const inherited = type.prototype && (Object.getPrototypeOf(type.prototype) as object | null);
  const owner = inherited === Object.prototype ? undefined : (inherited?.constructor as Class | undefined);
  const parents = parent ? [parent] : [];
  if (typeof owner === 'function' && owner !== parent && owner !== type) parents.push(owner);
  return parents;
}
