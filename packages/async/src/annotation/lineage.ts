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
