import { EspalierError } from '../errors.js';
import { isObject, isPlainObject, NONE, peek } from '../objects.js';
import { type Class, isClass, superclassOf } from './keys.js';
import {
  type AnnotationTarget,
  type AnnotationType,
  type AnnotationUse,
  declaredAnnotations,
  record,
} from './store.js';

/** Works as a legacy and as a standard decorator, on a class or a member. */
export type Decorator = (target: unknown, context?: unknown, descriptor?: unknown) => void;

declare const optionsType: unique symbol;

/** An annotation as a thing to look for, whatever its call signature. */
export interface AnnotationKey<Options = unknown> extends AnnotationType {
  readonly [optionsType]?: Options;
}

/** A decorator factory that only records its options, for `findAnnotation` and pointcuts to read. */
export interface Annotation<Options = object> extends AnnotationKey<Options> {
  (...options: {} extends Options ? [options?: Options] : [options: Options]): Decorator;
}

/** How an annotation behaves. */
export interface AnnotationSettings<Options, Args extends unknown[] = [Options]> {
  /** Where it may stand. Anywhere else is an error. The default is classes, methods and fields. */
  targets?: readonly AnnotationTarget[] | undefined;
  /** Decorators that apply wherever this one does. */
  carries?: readonly AnyDecorator[] | ((options: Options) => readonly AnyDecorator[]) | undefined;
  /** Makes the options from the factory's arguments, for a signature other than one options object. */
  options?: ((...args: Args) => Options) | undefined;
  /** The keys that its options may have. Startup warns of any other, and names the nearest of these. */
  knownOptions?: readonly string[] | undefined;
  /** What turns it on, such as `@EnableRetry()`. Startup warns if no post-processor `handles` it. */
  enabledBy?: string | undefined;
  /**
   * Classes that a context registers when it finds the annotation on one of its beans, such as the post-processor that
   * `handles` it. A bean on which it would have no effect all the same cannot be made.
   */
  imports?: readonly Class[] | undefined;
  /** A name that is unique worldwide, which makes two installed copies of a library agree on the annotation. */
  id?: string | undefined;
}

type AnyDecorator = (...args: never[]) => unknown;

const DEFAULT_TARGETS: readonly AnnotationTarget[] = ['class', 'method', 'field'];

/** Makes a decorator factory for classes and members. Used without options, its options are `{}`. */
export function annotation<Options, Args extends unknown[]>(
  name: string,
  settings: AnnotationSettings<Options, Args> & { options: unknown },
): AnnotationKey<Options> & ((...args: Args) => Decorator);
export function annotation<Options = object>(name: string, settings?: AnnotationSettings<Options>): Annotation<Options>;
export function annotation(name: string, settings: AnnotationSettings<unknown, unknown[]> = {}): AnnotationKey {
  const { targets = DEFAULT_TARGETS, carries, options: makeOptions, knownOptions, enabledBy, imports, id } = settings;

  const factory = (...args: unknown[]): Decorator => {
    if (args.length > 1 && isDecoratorCall(args)) throw misuse(`@${name} needs brackets: write @${name}().`);
    const options = makeOptions ? makeOptions(...args) : (args[0] ?? {});
    const unknownOptions = knownOptions && unknownAmong(options, knownOptions);

    return (target, context, descriptor) => {
      const use = isStandardContext(context)
        ? standardUse(type, options, context)
        : legacyUse(type, options, target, context as string | symbol | undefined, descriptor);
      if (!targets.includes(use.target)) throw misplaced(use, targets);
      record(holderOf(target, context), unknownOptions ? { ...use, unknownOptions } : use);
      if (!carries) return;
      for (const carried of typeof carries === 'function' ? carries(options) : carries) {
        apply(carried, `@${name}`, target, context, descriptor);
      }
    };
  };

  Object.defineProperty(factory, 'name', { value: name });
  const type: AnnotationType = Object.assign(factory, { id: id ? Symbol.for(id) : Symbol(name), enabledBy, imports });
  return type;
}

function unknownAmong(options: unknown, known: readonly string[]): AnnotationUse['unknownOptions'] {
  const given = isPlainObject(options) ? Object.keys(options).filter((key) => !known.includes(key)) : NONE;
  return given.length > 0 ? { given, known } : undefined;
}

/** Reads the options of an annotation on a class or on one of its members. Superclasses count, the nearest first. */
export function findAnnotation<Options>(
  annotation: AnnotationKey<Options>,
  type: Class,
  member?: string | symbol,
): Options | undefined {
  for (let owner: Class | undefined = type; owner; owner = superclassOf(owner)) {
    for (const use of declaredAnnotations(owner)) {
      if (use.member === member && use.target !== 'parameter' && isUseOf(annotation, use)) return use.options;
    }
  }
  return undefined;
}

export function isUseOf<Options>(
  annotation: AnnotationKey<Options>,
  use: AnnotationUse,
): use is AnnotationUse<Options> {
  return use.annotation.id === annotation.id;
}

/** Applies decorators to a class, or to one of its members, where there is no decorator syntax. */
export function decorate<C extends Class>(type: C, ...decorators: AnyDecorator[]): C;
export function decorate<C extends Class>(type: C, member: string | symbol, ...decorators: AnyDecorator[]): C;
export function decorate(type: Class, ...rest: unknown[]): Class {
  if (!isClass(type)) throw misuse(`decorate() takes a class first, but got ${String(type)}.`);
  const [member] = rest;
  if (typeof member !== 'string' && typeof member !== 'symbol') {
    for (const decorator of rest) apply(decorator, 'decorate()', type);
    return type;
  }
  const prototype = type.prototype as object;
  const isStatic = !(member in prototype) && typeof Reflect.get(type, member) === 'function';
  const holder = isStatic ? type : prototype;
  const descriptor = descriptorOf(holder, member);
  const method: unknown = descriptor?.value;
  for (const decorator of rest.slice(1)) apply(decorator, 'decorate()', holder, member, descriptor);
  if (descriptor && descriptor.value !== method) Object.defineProperty(holder, member, descriptor);
  return type;
}

/** Calls a decorator on behalf of `caller`, which has no way to put a replacement in the place of the original. */
function apply(decorator: unknown, caller: string, ...args: unknown[]): void {
  if (typeof decorator !== 'function') throw misuse(`${caller} takes decorators, but got ${typeof decorator}.`);
  if ('id' in decorator && typeof decorator.id === 'symbol') {
    throw misuse(`${decorator.name} needs brackets in ${caller}: write ${decorator.name}().`);
  }
  const result: unknown = decorator(...args);
  if (isObject(result) && !args.includes(result)) {
    throw misuse(`${caller} cannot apply a decorator that replaces what it stands on. Apply that one directly.`);
  }
}

function descriptorOf(holder: object | null, member: string | symbol): PropertyDescriptor | undefined {
  if (holder === null) return undefined;
  return Reflect.getOwnPropertyDescriptor(holder, member) ?? descriptorOf(Reflect.getPrototypeOf(holder), member);
}

function standardUse(annotation: AnnotationType, options: unknown, context: DecoratorContext): AnnotationUse {
  if (context.kind === 'class') return { annotation, options, target: 'class' };
  if (!context.metadata) throw misuse('Standard decorators need metadata support: use TypeScript 5.2 or later.');
  return {
    annotation,
    options,
    target: context.kind === 'method' ? 'method' : 'field',
    member: context.name,
    static: context.static,
    private: context.private,
    access: context.private ? context.access : undefined,
  };
}

function legacyUse(
  annotation: AnnotationType,
  options: unknown,
  target: unknown,
  member: string | symbol | undefined,
  descriptor: unknown,
): AnnotationUse {
  if (typeof descriptor === 'number') {
    return { annotation, options, target: 'parameter', member, parameterIndex: descriptor };
  }
  if (member === undefined) return { annotation, options, target: 'class' };
  const isMethod = typeof (descriptor as PropertyDescriptor | undefined)?.value === 'function';
  return { annotation, options, target: isMethod ? 'method' : 'field', member, static: typeof target === 'function' };
}

function holderOf(target: unknown, context: unknown): object {
  if (isStandardContext(context) && context.kind !== 'class') return context.metadata!;
  return peek(typeof target === 'function' ? target : (target as object).constructor, 'prototype') as object;
}

function misplaced({ annotation, target, member }: AnnotationUse, targets: readonly string[]): EspalierError {
  const place = member === undefined ? target : `${target} (${String(member)})`;
  return misuse(`@${annotation.name} cannot stand on a ${place}. It goes on a ${targets.join(' or a ')}.`);
}

function isStandardContext(context: unknown): context is DecoratorContext {
  return typeof context === 'object' && context !== null && 'addInitializer' in context;
}

/** Whether the factory itself was used as the decorator. On a class, the legacy form looks like any other call. */
function isDecoratorCall([target, context, ...rest]: unknown[]): boolean {
  if (isStandardContext(context)) return true;
  if (rest.length !== 1 || !isObject(target)) return false;
  const [descriptor] = rest;
  if (context === undefined) return isClass(target) && typeof descriptor === 'number';
  if (typeof context !== 'string' && typeof context !== 'symbol') return false;
  const isPrototype = target.constructor?.prototype === target;
  return isPrototype || (isObject(descriptor) && 'configurable' in descriptor);
}

export function misuse(message: string): EspalierError {
  return new EspalierError('INVALID_ANNOTATION', message);
}
