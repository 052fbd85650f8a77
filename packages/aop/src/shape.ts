import { inspect, types } from 'node:util';
import {
  type AnnotationUse,
  type BeanDefinition,
  type Class,
  declaredAnnotations,
  EspalierError,
} from '@espalier/core';
import { isStandIn } from '@espalier/core/toolkit';
import { classesOf, contentsOf, holdersFrom, isMethod, isRoot, type Members, readMembers } from './members.js';
import { annotationsIn } from './method.js';
import type { Outline } from './pointcut.js';

type Bean = Readonly<BeanDefinition> | undefined;

/**
 * What an object offers to its callers. Its members are read only if someone asks for them. A class keeps its shape from
 * one context to the next for as long as nothing in it is replaced, as by a spy.
 */
export class Shape implements Outline {
  readonly prototype: object | null;
  readonly classes: readonly Class[];
  /** The shape of `Object` itself, which says nothing about a literal. */
  readonly isOfRoot: boolean;
  readonly uses: readonly AnnotationUse[];
  // What others work out about it, when they first need to.
  catchAll: object | undefined;
  isAdvisable: boolean | undefined;
  readonly #holders: readonly object[];
  #members: Members | undefined;

  constructor(
    first: object,
    readonly type: Class,
    /** An object literal has its methods as own properties, and so a shape of its own. */
    readonly isLiteral: boolean,
    /** Until one instance is woven, a proxy need not ask whether its target is. All shapes of a class share this. */
    readonly weaving = { hasBegun: false },
  ) {
    this.prototype = isLiteral ? Reflect.getPrototypeOf(first) : first;
    this.isOfRoot = isRoot(first);
    this.#holders = holdersFrom(first);
    this.classes = classesOf(this.#holders, type);
    this.uses = annotationsIn(this.classes);
  }

  get methods(): Members['methods'] {
    return this.members.methods;
  }

  get members(): Members {
    return (this.#members ??= readMembers(this.#holders, this.type, this.isLiteral));
  }

  /** Whether reading it again would give the same. */
  get isCurrent(): boolean {
    const holders = holdersFrom(this.#holders[0]!);
    // No annotation is ever taken away.
    const annotations = this.classes.reduce((count, type) => count + declaredAnnotations(type).length, 0);
    if (annotations !== this.uses.length || !areSame(holders, this.#holders)) return false;
    return !this.#members || areSame(contentsOf(holders), this.#members.contents);
  }
}

/** By the prototype of a class, or by a literal. */
const latest = new WeakMap<object, Shape>();
/** A bean keeps the shape that its class had when its context first looked, whatever a later context finds. */
const pinned = new WeakMap<object, Shape>();
/** ES proxies that deny having a class. */
const disguised = new WeakMap<object, Class>();

export function shapeOfClass(type: Class, bean?: Bean): Shape {
  if (typeof type !== 'function' || !type.prototype) {
    throw new EspalierError('INVALID_ADVICE', `Expected a class, but got ${inspect(type, { depth: 0 })}.`);
  }
  return pinnedFor(bean, type.prototype as object) ?? pin(bean, currentShape(type.prototype as object, type, false));
}

export function shapeOf(object: object, bean?: Bean): Shape {
  const prototype = Reflect.getPrototypeOf(object);
  const known = pinnedFor(bean, prototype);
  if (known && !known.isOfRoot) return known;
  if (!isRoot(prototype)) {
    const type: unknown = prototype!.constructor;
    return pin(bean, currentShape(prototype!, typeof type === 'function' ? (type as Class) : Object, false));
  }
  const type = types.isProxy(object) && classBehind(object, bean);
  return type ? shapeOfClass(type, bean) : currentShape(object, Object, true);
}

function pinnedFor(bean: Bean, prototype: object | null): Shape | undefined {
  const shape = bean && pinned.get(bean);
  return shape?.prototype === prototype ? shape : undefined;
}

function pin(bean: Bean, shape: Shape): Shape {
  if (bean) pinned.set(bean, shape);
  return shape;
}

function currentShape(first: object, type: Class, isLiteral: boolean): Shape {
  const known = latest.get(first);
  if (known?.isLiteral === isLiteral && known.isCurrent) return known;
  const shape = new Shape(first, type, isLiteral, known?.weaving);
  latest.set(first, shape);
  return shape;
}

/**
 * An ES proxy may hide its prototype, as `PrismaClient` does. Its class is its `constructor`, or else the one that the
 * context constructed, unless a post-processor has put something else in its place. What a factory merely says it provides
 * is no evidence, and may be the interface of an RPC client.
 */
function classBehind(proxy: object, bean: Bean): Class | undefined {
  if (disguised.has(proxy) || isStandIn(proxy)) return disguised.get(proxy);
  const claimed: unknown = Reflect.get(proxy, 'constructor');
  const isClass = typeof claimed === 'function' && !types.isProxy(claimed) && !isMethod(claimed);
  const constructed = bean?.source.kind === 'class' ? bean.source.type : undefined;
  const type = isClass && !isRoot(claimed.prototype as object) ? (claimed as Class) : constructed;
  if (!type || (type !== claimed && !passesFor(proxy, shapeOfClass(type, bean)))) return undefined;
  disguised.set(proxy, type);
  return type;
}

/** Whether it has the methods of a class, and either some of their very bodies or no others. */
function passesFor(proxy: object, { methods }: Shape): boolean {
  const members = [...methods].map(([name, { body }]) => ({ body, value: Reflect.get(proxy, name) as unknown }));
  if (!members.every(({ value }) => typeof value === 'function')) return false;
  if (members.some(({ body, value }) => body === value)) return true;
  return [...new Shape(proxy, Object, true).methods.keys()].every((name) => methods.has(name));
}

/** The classes of Node that its own functions know by more than their methods, and that are written in JavaScript. */
const OF_THE_PLATFORM = new Set(
  `URL URLSearchParams Buffer Blob File FormData Headers Request Response AbortSignal CryptoKey ReadableStream
   WritableStream TransformStream KeyObject X509Certificate BlockList SecureContext`.split(/\s+/),
);

/** Whether it is an object of the platform, for which a proxy would not pass everywhere. */
export function isBuiltIn({ type, prototype, classes }: Shape): boolean {
  // Each kind of key has a class of its own, which Node does not export.
  const known = classes.find(({ name }) => name === 'KeyObject') ?? type;
  if (OF_THE_PLATFORM.has(known.name)) {
    const homes = [globalThis, ...['node:crypto', 'node:net', 'node:tls'].map((id) => process.getBuiltinModule(id))];
    if (homes.some((home) => Reflect.get(home!, known.name) === known)) return true;
  }
  return prototype === type.prototype && Function.prototype.toString.call(type).endsWith('{ [native code] }');
}

export function areSame(some: readonly unknown[], others: readonly unknown[]): boolean {
  return some.length === others.length && some.every((each, index) => each === others[index]);
}
