import type { Method } from '@espalier/aop';
import { type AnnotationKey, type AnnotationUse, type Class, declaredAnnotations } from '@espalier/core';
import { Async, Asynchronous } from './async.js';

/** The annotations that make a method asynchronous: the two above, or a custom one in their place. */
export class AsyncMarkers {
  readonly annotations: readonly AnnotationKey[];

  constructor(custom: AnnotationKey | undefined) {
    this.annotations = custom ? [custom] : [Async, Asynchronous];
  }

  /** The options on the method itself, or on one that it overrides. */
  onMethod(method: Method): unknown {
    return this.#optionsIn(method.annotations) ?? this.#find(superclassOf(method.declaringClass), method.name);
  }

  onClass(type: Class): unknown {
    return this.#find(type);
  }

  /** The executor that a method names, or `''`. A custom annotation names one by a string, or by an `executor` option. */
  executorOf(method: Method): string {
    const options = (this.onMethod(method) ?? this.onClass(method.targetClass)) as
      string | { executor?: string } | undefined;
    return (typeof options === 'string' ? options : options?.executor) ?? '';
  }

  /** The nearest class wins, whichever of the annotations it has. */
  #find(type: Class, member?: string | symbol): unknown {
    if (!type?.prototype) return undefined;
    const uses = declaredAnnotations(type).filter((use) => use.member === member && !use.static);
    return this.#optionsIn(uses) ?? this.#find(superclassOf(type), member);
  }

  #optionsIn(uses: readonly AnnotationUse[]): unknown {
    return uses.find((use) => this.annotations.some(({ id }) => id === use.annotation.id))?.options;
  }
}

function superclassOf(type: Class): Class {
  return Object.getPrototypeOf(type) as Class;
}
