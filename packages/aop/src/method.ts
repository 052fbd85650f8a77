import { types } from 'node:util';
import {
  type AnnotationKey,
  type AnnotationUse,
  type Class,
  declaredAnnotations,
  findAnnotation,
} from '@espalier/core';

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

export function declaredOn<Options>(annotation: AnnotationKey<Options>, method: Method): Options | undefined {
  return method.annotations.find((use) => use.annotation.id === annotation.id)?.options as Options | undefined;
}

/** On the method, or on one that it overrides. */
export function annotationOnMethod<Options>(annotation: AnnotationKey<Options>, method: Method): Options | undefined {
  const superclass = superclassOf(method.declaringClass);
  return declaredOn(annotation, method) ?? (superclass && findAnnotation(annotation, superclass, method.name));
}

export function isAsync({ declaringClass, name }: Method): boolean {
  return types.isAsyncFunction(Reflect.get(declaringClass.prototype as object, name));
}

export function superclassOf(type: Class): Class | undefined {
  const parent = Object.getPrototypeOf(type) as Class | null;
  return parent?.prototype ? parent : undefined;
}

/** A class and its superclasses, nearest first. */
export function lineageOf(type: Class): Class[] {
  const superclass = superclassOf(type);
  return superclass ? [type, ...lineageOf(superclass)] : [type];
}

/** All that some classes declare, in their order. Startup asks this of every bean, and `flatMap` is slower. */
export function annotationsIn(classes: readonly Class[]): AnnotationUse[] {
  return ([] as AnnotationUse[]).concat(...classes.map(declaredAnnotations));
}
