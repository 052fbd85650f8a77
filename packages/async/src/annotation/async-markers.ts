import type { Method } from '@espalier/aop';
import { type AnnotationKey, type AnnotationUse, type Class, declaredAnnotations } from '@espalier/core';
import { invalidOption, show } from '../options.js';
import { Async, Asynchronous } from './async.js';
import { parentsOf, superclassOf } from './lineage.js';

/** The annotations that make a method asynchronous: `@Async` and `@Asynchronous`, or a custom one in their place. */
export class AsyncMarkers {
  readonly annotations: readonly AnnotationKey[];
  readonly #marked = new WeakMap<Class, boolean>();

  constructor(custom: AnnotationKey | undefined) {
    if (custom && typeof custom.id !== 'symbol') {
      throw invalidOption(`annotation must be one that annotation() made, without brackets, but is ${show(custom)}.`);
    }
    this.annotations = custom ? [custom] : [Async, Asynchronous];
  }

  /** Whether a class, or one that it inherits from, has one of them anywhere. */
  appearIn(type: Class): boolean {
    let isMarked = this.#marked.get(type);
    if (isMarked === undefined) {
      isMarked = declaredAnnotations(type).some(this.#isMarker) || parentsOf(type).some((each) => this.appearIn(each));
      this.#marked.set(type, isMarked);
    }
    return isMarked;
  }

  /** The options on the method itself, or on one that it overrides. */
  onMethod(method: Method): unknown {
    return method.annotations.find(this.#isMarker)?.options ?? this.#find(method.declaringClass, method.name);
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
  #find(type: Class | undefined, member?: string | symbol): unknown {
    if (!type) return undefined;
    const canWork = (use: AnnotationUse) => use.target !== 'field' && !use.static && !use.private;
    const found = declaredAnnotations(type).find((use) => use.member === member && canWork(use) && this.#isMarker(use));
    return found ? found.options : this.#find(superclassOf(type), member);
  }

  readonly #isMarker = (use: AnnotationUse): boolean => this.annotations.some(({ id }) => id === use.annotation.id);
}
