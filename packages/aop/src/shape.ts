import { inspect, types } from 'node:util';
import { type BeanDefinition, type Class, declaredAnnotations, EspalierError } from '@espalier/core';
import { ClassMethod, lineageOf, type Method } from './method.js';
import type { Outline } from './pointcut.js';

export type Body = (this: unknown, ...args: unknown[]) => unknown;

interface Members {
  readonly methods: ReadonlyMap<string | symbol, { readonly method: Method; readonly body: Body }>;
  readonly accessors: ReadonlyMap<string | symbol, PropertyDescriptor>;
}

/** What an object offers to its callers, kept for each class. Its members are read only if someone asks for them. */
export class Shape implements Outline {
  readonly prototype: object | null;
  readonly classes: readonly Class[];
  /** The shape of `Object` itself, which says nothing about a literal. */
  readonly isOfRoot: boolean;
  /** Until one instance is woven, a proxy need not ask whether its target is. */
  hasWovenInstance = false;
  readonly #holders: readonly object[];
  #members: Members | undefined;

  constructor(
    first: object,
    readonly type: Class,
    /** An object literal has its methods as own properties, and so a shape of its own. */
    readonly isLiteral: boolean,
  ) {
    this.prototype = isLiteral ? Reflect.getPrototypeOf(first) : first;
    this.isOfRoot = isRoot(first);
    this.#holders = holdersFrom(first);
    this.classes = classesOf(this.#holders, type);
  }

  get methods(): Members['methods'] {
    return (this.#members ??= readMembers(this.#holders, this)).methods;
  }

  get accessors(): Members['accessors'] {
    return (this.#members ??= readMembers(this.#holders, this)).accessors;
  }
}

const inherited = new WeakMap<object, Shape>();
const literals = new WeakMap<object, Shape>();
/** ES proxies that deny having a class. */
const disguised = new WeakMap<object, Shape>();

export function shapeOfClass(type: Class): Shape {
  if (typeof type !== 'function' || !type.prototype) {
    throw new EspalierError('INVALID_ADVICE', `Expected a class, but got ${inspect(type, { depth: 0 })}.`);
  }
  return shapeOfPrototype(type.prototype as object, type);
}

export function shapeOf(object: object, bean?: Readonly<BeanDefinition>): Shape {
  const prototype = Reflect.getPrototypeOf(object);
  const known = prototype && inherited.get(prototype);
  if (known && !known.isOfRoot) return known;
  if (isRoot(prototype)) return (types.isProxy(object) && shapeBehind(object, bean)) || shapeOfLiteral(object);
  return shapeOfPrototype(prototype!, (prototype!.constructor as Class | undefined) ?? Object);
}

/**
 * An ES proxy may hide its prototype, as `PrismaClient` does. Its class is its `constructor`, or else the one that the
 * context constructed. What a factory merely says it provides is no evidence, and may be the interface of an RPC client.
 */
function shapeBehind(proxy: object, bean: Readonly<BeanDefinition> | undefined): Shape | undefined {
  const known = disguised.get(proxy);
  if (known) return known;
  const claimed: unknown = Reflect.get(proxy, 'constructor');
  const isClass = typeof claimed === 'function' && !types.isProxy(claimed) && !isMethod(claimed);
  const constructed = bean?.source.kind === 'class' ? bean.source.type : undefined;
  const type = isClass && !isRoot(claimed.prototype as object) ? (claimed as Class) : constructed;
  if (!type) return undefined;
  const shape = shapeOfClass(type);
  disguised.set(proxy, shape);
  return shape;
}

function shapeOfPrototype(prototype: object, type: Class): Shape {
  let shape = inherited.get(prototype);
  if (!shape) inherited.set(prototype, (shape = new Shape(prototype, type, false)));
  return shape;
}

/** Unlike a class, a literal may well gain or lose a method between one proxy and the next. */
function shapeOfLiteral(literal: object): Shape {
  const known = literals.get(literal);
  const current = new Shape(literal, Object, true);
  const names = [...current.methods.keys()];
  if (known?.methods.size === names.length && names.every((name) => known.methods.has(name))) return known;
  literals.set(literal, current);
  return current;
}

/** `Object.prototype` of any realm, or nothing. */
function isRoot(prototype: object | null): boolean {
  return (
    prototype === null || (Reflect.getPrototypeOf(prototype) === null && Object.hasOwn(prototype, 'isPrototypeOf'))
  );
}

/** A class that is kept in a property is there to be constructed, which a stand-in method could not be. */
function isMethod(value: unknown): boolean {
  return typeof value === 'function' && Reflect.getOwnPropertyDescriptor(value, 'prototype')?.writable !== false;
}

/** An object and its prototypes, short of the root. */
function holdersFrom(first: object): object[] {
  const next = Reflect.getPrototypeOf(first);
  return isRoot(next) ? [first] : [first, ...holdersFrom(next!)];
}

function ownerOf(holder: object, type: Class): Class {
  return Object.hasOwn(holder, 'constructor') ? (holder.constructor as Class) : type;
}

/** The lineage of a class lacks those whose prototype alone it inherits, as with `util.inherits`. */
function classesOf(holders: readonly object[], type: Class): Class[] {
  const classes = lineageOf(type);
  for (const holder of holders) {
    const owner = ownerOf(holder, type);
    if (typeof owner === 'function' && !classes.includes(owner)) classes.push(...lineageOf(owner));
  }
  return classes;
}

function readMembers(holders: readonly object[], { type, isLiteral }: Shape): Members {
  const methods = new Map<string | symbol, { method: Method; body: Body }>();
  const accessors = new Map<string | symbol, PropertyDescriptor>();
  const seen = new Set<string | symbol>(['constructor']);
  for (const holder of holders) {
    const owner = ownerOf(holder, type);
    const uses = methodAnnotations(owner, type);
    for (const name of Reflect.ownKeys(holder)) {
      if (seen.has(name)) continue;
      seen.add(name);
      const descriptor = Reflect.getOwnPropertyDescriptor(holder, name)!;
      if (isMethod(descriptor.value)) {
        methods.set(name, {
          method: new ClassMethod(
            name,
            owner,
            type,
            uses.filter((use) => use.member === name),
          ),
          body: descriptor.value as Body,
        });
      } else if (!('value' in descriptor) && !isLiteral) {
        accessors.set(name, descriptor);
      }
    }
  }
  return { methods, accessors };
}

/** Subclasses of `owner` count too, since `decorate` can annotate a method that a class only inherits. */
function methodAnnotations(owner: Class, type: Class) {
  const lineage = lineageOf(type);
  return lineage
    .slice(0, Math.max(lineage.indexOf(owner), 0) + 1)
    .flatMap(declaredAnnotations)
    .filter((use) => use.target === 'method' && !use.static);
}
