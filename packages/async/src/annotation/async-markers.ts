import type { Method } from '@espalier/aop';
import { type AnnotationKey, type AnnotationUse, type Class, declaredAnnotations } from '@espalier/core';
import { invalidOption, show } from '../options.js';
import { Async, Asynchronous } from './async.js';
import { lineageOf } from './lineage.js';

/** The annotations that make a method asynchronous: `@Async` and `@Asynchronous`, or a custom one in their place. */
export class AsyncMarkers {
  readonly annotations: readonly AnnotationKey[];

  constructor(custom: AnnotationKey | undefined) {
    if (custom && typeof custom.id !== 'symbol') {
      throw invalidOption(`annotation must be one that annotation() made, without brackets, but is ${show(custom)}.`);
    }
    this.annotations = custom ? [custom] : [Async, Asynchronous];
  }

  /** The options on the method itself, or on one that it overrides. */
  onMethod(method: Method): unknown {
    return this.#optionsIn(method.annotations) ?? this.#find(lineageOf(method.declaringClass).slice(1), method.name);
  }

  onClass(type: Class): unknown {
    return this.#find(lineageOf(type));
  }

  /** The executor that a method names, or `''`. A custom annotation names one by a string, or by an `executor` option. */
  executorOf(method: Method): string {
    const options = (this.onMethod(method) ?? this.onClass(method.targetClass)) as
      string | { executor?: string } | undefined;
    return (typeof options === 'string' ? options : options?.executor) ?? '';
  }

  /** The nearest class wins, whichever of the annotations it has. */
  #find(lineage: readonly Class[], member?: string | symbol): unknown {
    return this.#optionsIn(lineage.flatMap(declaredAnnotations).filter((use) => use.member === member && !use.static));
  }

  #optionsIn(uses: readonly AnnotationUse[]): unknown {
    return uses.find((use) => this.annotations.some(({ id }) => id === use.annotation.id))?.options;
  }
}
