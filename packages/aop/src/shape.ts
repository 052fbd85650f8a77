import { type Class, declaredAnnotations } from '@espalier/core';
import { ClassMethod, lineageOf, type Method } from './method.js';

export type Body = (this: unknown, ...args: unknown[]) => unknown;

/** What an object offers to its callers, worked out once for each class. */
export interface Shape {
  readonly type: Class;
  readonly prototype: object | null;
  readonly methods: ReadonlyMap<string | symbol, { readonly method: Method; readonly body: Body }>;
  readonly accessors: ReadonlyMap<string | symbol, PropertyDescriptor>;
  /** An object literal has its methods as own properties, and so a shape of its own. */
  readonly isLiteral: boolean;
}

const shapes = new WeakMap<object, Shape>();

export function shapeOfClass(type: Class): Shape {
  return shapeFrom(type.prototype as object, type, false);
}

export function shapeOf(object: object): Shape {
  const prototype = Reflect.getPrototypeOf(object);
  return isRoot(prototype)
    ? shapeFrom(object, Object, true)
    : shapeFrom(prototype!, prototype!.constructor as Class, false);
}

/** `Object.prototype` of any realm, or nothing. */
function isRoot(prototype: object | null): boolean {
  return prototype === null || Reflect.getPrototypeOf(prototype) === null;
}

function shapeFrom(first: object, type: Class, isLiteral: boolean): Shape {
  const known = shapes.get(first);
  if (known) return known;

  const methods = new Map<string | symbol, { method: Method; body: Body }>();
  const accessors = new Map<string | symbol, PropertyDescriptor>();
  const seen = new Set<string | symbol>(['constructor']);
  for (
    let holder: object | null = first;
    holder === first || !isRoot(holder);
    holder = Reflect.getPrototypeOf(holder!)
  ) {
    const owner = Object.hasOwn(holder!, 'constructor') ? (holder!.constructor as Class) : type;
    for (const name of Reflect.ownKeys(holder!)) {
      if (seen.has(name)) continue;
      seen.add(name);
      const descriptor = Reflect.getOwnPropertyDescriptor(holder!, name)!;
      if (typeof descriptor.value === 'function') {
        methods.set(name, {
          method: new ClassMethod(name, owner, type, annotationsOf(name, owner, type)),
          body: descriptor.value as Body,
        });
      } else if (!('value' in descriptor) && !isLiteral) {
        accessors.set(name, descriptor);
      }
    }
  }
  const shape = { type, prototype: isLiteral ? Reflect.getPrototypeOf(first) : first, methods, accessors, isLiteral };
  shapes.set(first, shape);
  return shape;
}

/** Subclasses of `owner` count too, since `decorate` can annotate a method that a class only inherits. */
function annotationsOf(name: string | symbol, owner: Class, type: Class) {
  const lineage = lineageOf(type);
  return lineage
    .slice(0, Math.max(lineage.indexOf(owner), 0) + 1)
    .flatMap(declaredAnnotations)
    .filter((use) => use.member === name && use.target === 'method' && !use.static);
}
