// Loaded here so that `emitDecoratorMetadata` works without an import of the user's own.
import 'reflect-metadata';
import { append, hasOwn, NONE, peek } from '../objects.js';
import type { Class } from './keys.js';

// Without this symbol tsc gives standard decorators no `context.metadata`. esbuild and swc fall back to the same one.
const METADATA = ((Symbol as { metadata?: symbol }).metadata ??= Symbol.for('Symbol.metadata'));

/** Where an annotation can stand. */
export type AnnotationTarget = 'class' | 'method' | 'field' | 'parameter';

/** What identifies and describes an annotation, apart from its use as a decorator factory. */
export interface AnnotationType {
  readonly name: string;
  readonly id: symbol;
  /** How to turn the annotation on, if it does nothing until a post-processor `handles` it. */
  readonly enabledBy?: string | undefined;
  /** What a context registers when one of its beans has the annotation. */
  readonly imports?: readonly Class[] | undefined;
}

/** One place where an annotation stands, directly or carried by another. */
export interface AnnotationUse<Options = unknown> {
  readonly annotation: AnnotationType;
  readonly options: Options;
  readonly target: AnnotationTarget;
  /** Absent on a class and on a constructor parameter. */
  readonly member?: string | symbol | undefined;
  readonly parameterIndex?: number;
  readonly static?: boolean;
  readonly private?: boolean;
  /** The only way to a `#private` member. */
  readonly access?: { get?(instance: unknown): unknown; set?(instance: unknown, value: unknown): void } | undefined;
  /** @internal Set only where the options have a key that the annotation does not know. */
  readonly unknownOptions?: { readonly given: readonly string[]; readonly known: readonly string[] } | undefined;
}

interface Store {
  readonly uses: WeakMap<object, AnnotationUse[]>;
  revision: number;
}

// Kept under a registered symbol, so that any copy of the library can read them.
const STORE = Symbol.for('espalier.annotations');
const store = ((globalThis as { [STORE]?: Store })[STORE] ??= { uses: new WeakMap(), revision: 0 });
const { uses } = store;

/** The revision changes with each annotation that is applied, after which what was read may be out of date. */
export const annotations: { readonly revision: number } = store;

/**
 * `holder` is the prototype of the class, which a proxy or a wrapper of the class shares. For a standard member
 * decorator, which is not told its class, it is the metadata object.
 */
export function record(holder: object, use: AnnotationUse): void {
  append(uses, holder, use);
  store.revision++;
}

/** The annotations that a class and its members declare, without those of its superclasses. */
export function declaredAnnotations(type: Class): readonly AnnotationUse[] {
  const onClass = uses.get(peek(type, 'prototype') as object) ?? NONE;
  const onMetadata = hasOwn(type, METADATA) && uses.get(peek(type, METADATA) as object);
  return onMetadata ? [...onMetadata, ...onClass] : onClass;
}

/** What `emitDecoratorMetadata` recorded for a member, or for the constructor. */
export function emittedType(type: Class, kind: 'type' | 'paramtypes' | 'returntype', use?: AnnotationUse): unknown {
  if (use?.member === undefined) return Reflect.getOwnMetadata(`design:${kind}`, type);
  return Reflect.getOwnMetadata(`design:${kind}`, use.static ? type : (type.prototype as object), use.member);
}
