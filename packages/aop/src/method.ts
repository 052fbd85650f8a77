import { types } from 'node:util';
import {
  type AnnotationKey,
  type AnnotationUse,
  type Class,
  declaredAnnotations,
  EspalierError,
  findAnnotation,
} from '@espalier/core';
import { lineageOf } from '@espalier/core/toolkit';

/** A method of a target class, as pointcuts and advice see it. */
export interface Method {
  readonly name: string | symbol;
  /** The class that has its body. */
  readonly declaringClass: Class;
  /** The class of the target, which may have inherited the method. */
  readonly targetClass: Class;
  /** The annotations on this very declaration, without those of a method that it overrides. */
  readonly annotations: readonly AnnotationUse[];
  /** The options of an annotation: on the method, else on one that it overrides, else on the target's class. */
  findAnnotation<Options>(annotation: AnnotationKey<Options>): Options | undefined;
  /** As in `Orders.place`. */
  toString(): string;
}

export class ClassMethod implements Method {
  #found: Map<AnnotationKey, unknown> | undefined;

  constructor(
    readonly name: string | symbol,
    readonly declaringClass: Class,
    readonly targetClass: Class,
    readonly annotations: readonly AnnotationUse[],
  ) {}

  // Advice calls this on each invocation, so the answer is kept.
  findAnnotation<Options>(annotation: AnnotationKey<Options>): Options | undefined {
    this.#found ??= new Map();
    if (!this.#found.has(annotation)) {
      this.#found.set(annotation, annotationOnMethod(annotation, this) ?? findAnnotation(annotation, this.targetClass));
    }
    return this.#found.get(annotation) as Options | undefined;
  }

  toString(): string {
    return `${this.targetClass.name}.${String(this.name)}`;
  }
}

/** On the method, or on one that it overrides. */
export function annotationOnMethod<Options>(annotation: AnnotationKey<Options>, method: Method): Options | undefined {
  const own = method.annotations.find((use) => use.annotation.id === annotation.id)?.options;
  if (own !== undefined && own !== null) return own as Options;
  const [, superclass] = lineageOf(method.declaringClass);
  return superclass && findAnnotation(annotation, superclass, method.name);
}

export function bodyOf({ declaringClass, name }: Method): unknown {
  return Reflect.get(declaringClass.prototype as object, name);
}

/** An async generator is none: it returns no promise. */
export function isAsync(body: unknown): boolean {
  return types.isAsyncFunction(body) && !types.isGeneratorFunction(body);
}

/** Whether an annotation stands where no advice can run. */
export function isUnreachable(use: AnnotationUse): boolean {
  return use.target === 'field' || (use.target === 'method' && (use.static === true || use.private === true));
}

export function unreachable({ annotation, member, target, static: isStatic }: AnnotationUse, owner: Class): Error {
  const kind = target === 'field' ? 'a field or accessor' : isStatic ? 'static' : '#private';
  const fault = `@${annotation.name} cannot work on ${owner.name}.${String(member)}, which is ${kind}.`;
  return new EspalierError('INVALID_ANNOTATION', `${fault} Make it an ordinary method.`);
}

/** All that some classes declare, in their order. Startup asks this of every bean, and `flatMap` is slower. */
export function annotationsIn(classes: readonly Class[]): AnnotationUse[] {
  return ([] as AnnotationUse[]).concat(...classes.map(declaredAnnotations));
}
