import type { Class } from '@espalier/core';

/** A class and its superclasses, nearest first. */
export function lineageOf(type: Class): Class[] {
  const parent = Object.getPrototypeOf(type) as Class | null;
  return parent?.prototype ? [type, ...lineageOf(parent)] : [type];
}
