// Reads the methods and accessors of an object and its prototypes, and runs nothing on them.
import type { Class } from '@espalier/core';
import { isStandIn, lineageOf } from '@espalier/core/toolkit';
import { annotationsIn, ClassMethod, isAsync, type Method } from './method.js';

export type Body = (this: unknown, ...args: unknown[]) => unknown;

export interface MethodMember {
  readonly method: Method;
  readonly body: Body;
  /** Whether it is an async function, which never throws. */
  readonly isAsync: boolean;
}

export interface Members {
  readonly methods: ReadonlyMap<string | symbol, MethodMember>;
  readonly accessors: ReadonlyMap<string | symbol, PropertyDescriptor>;
  /** The names that `for…in` finds. */
  readonly enumerable: ReadonlySet<string | symbol>;
  /** What `contentsOf` gave. */
  readonly contents: readonly unknown[];
}

/** `Object.prototype` of any realm, or nothing. */
export function isRoot(prototype: object | null): boolean {
  return (
    prototype === null || (Reflect.getPrototypeOf(prototype) === null && Object.hasOwn(prototype, 'isPrototypeOf'))
  );
}

/** A class that is kept in a property is there to be constructed, and a `lazy` or scoped proxy is another bean. */
export function isMethod(value: unknown): boolean {
  if (typeof value !== 'function' || isStandIn(value)) return false;
  return Reflect.getOwnPropertyDescriptor(value, 'prototype')?.writable !== false;
}

/** An object and its prototypes, short of the root. */
export function holdersFrom(first: object): object[] {
  const next = Reflect.getPrototypeOf(first);
  return isRoot(next) ? [first] : [first, ...holdersFrom(next!)];
}

function ownerOf(holder: object, type: Class): Class {
  return Object.hasOwn(holder, 'constructor') ? (holder.constructor as Class) : type;
}

/** The lineage of a class lacks those whose prototype alone it inherits, as with `util.inherits`. */
export function classesOf(holders: readonly object[], type: Class): Class[] {
  const classes = lineageOf(type);
  for (const holder of holders) {
    const owner = ownerOf(holder, type);
    if (typeof owner === 'function' && !classes.includes(owner)) classes.push(...lineageOf(owner));
  }
  return classes;
}

export function readMembers(holders: readonly object[], type: Class, isLiteral: boolean): Members {
  const methods = new Map<string | symbol, MethodMember>();
  const accessors = new Map<string | symbol, PropertyDescriptor>();
  const enumerable = new Set<string | symbol>();
  const contents: unknown[] = [];
  const seen = new Set<string | symbol>(['constructor']);
  for (const holder of holders) {
    const owner = ownerOf(holder, type);
    const uses = methodAnnotations(owner, type);
    for (const name of Reflect.ownKeys(holder)) {
      const descriptor = Reflect.getOwnPropertyDescriptor(holder, name);
      contents.push(name, codeIn(descriptor));
      if (seen.has(name) || !descriptor) continue;
      seen.add(name);
      if (descriptor.enumerable) enumerable.add(name);
      if (isMethod(descriptor.value)) {
        const body = descriptor.value as Body;
        const own = uses.filter((use) => use.member === name);
        methods.set(name, { method: new ClassMethod(name, owner, type, own), body, isAsync: isAsync(body) });
      } else if (!('value' in descriptor) && !isLiteral) {
        accessors.set(name, descriptor);
      }
    }
  }
  return { methods, accessors, enumerable, contents };
}

/** Subclasses of `owner` count too, since `decorate` can annotate a method that a class only inherits. */
function methodAnnotations(owner: Class, type: Class) {
  const lineage = lineageOf(type);
  const index = lineage.indexOf(owner);
  const classes = index < 0 && typeof owner === 'function' ? [type, owner] : lineage.slice(0, Math.max(index, 0) + 1);
  return annotationsIn(classes).filter((use) => use.target === 'method' && !use.static);
}

/** Each key in turn, and after it its function or getter. It tells whether a class has changed. */
export function contentsOf(holders: readonly object[]): unknown[] {
  const contents: unknown[] = [];
  for (const holder of holders) {
    for (const name of Reflect.ownKeys(holder))
      contents.push(name, codeIn(Reflect.getOwnPropertyDescriptor(holder, name)));
  }
  return contents;
}

function codeIn(descriptor: { value?: unknown; get?: unknown } | undefined): unknown {
  return typeof descriptor?.value === 'function' ? descriptor.value : descriptor?.get;
}
