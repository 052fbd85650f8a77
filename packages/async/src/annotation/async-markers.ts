import { annotatedMethods, type Method, type Pointcut } from '@espalier/aop';
import { type AnnotationKey, type AnnotationUse, type Class, declaredAnnotations } from '@espalier/core';
import { lineageOf } from '@espalier/core/toolkit';
import { invalidOption, show } from '../options.js';
import { Async, Asynchronous, OF_A_CONFIGURER } from './async.js';

/** One for all contexts, which then share what it has matched. */
const BUILT_IN = annotatedMethods([Async, Asynchronous], OF_A_CONFIGURER);

/** The annotations that make a method asynchronous: `@Async` and `@Asynchronous`, or a custom one in their place. */
export class AsyncMarkers {
  readonly annotations: readonly AnnotationKey[];
  readonly pointcut: Pointcut;

  constructor(custom: AnnotationKey | undefined) {
    if (custom && typeof custom.id !== 'symbol') {
      throw invalidOption(`annotation must be one that annotation() made, without brackets, but is ${show(custom)}.`);
    }
    this.annotations = custom ? [custom] : [Async, Asynchronous];
    this.pointcut = custom ? annotatedMethods([custom], OF_A_CONFIGURER) : BUILT_IN;
  }

  /** The executor that a method names, or `''`. A custom annotation names one by a string, or by an `executor` option. */
  executorOf(method: Method): string {
    const onMethod = method.annotations.find(this.#isMarker)?.options ?? this.#find(method.declaringClass, method.name);
    const options = (onMethod ?? this.#find(method.targetClass)) as string | { executor?: string } | undefined;
    return (typeof options === 'string' ? options : options?.executor) ?? '';
  }

  /** The nearest class wins, whichever of the annotations it has. */
  #find(type: Class, member?: string | symbol): unknown {
    const canWork = (use: AnnotationUse) => use.target !== 'field' && !use.static && !use.private;
    const uses = lineageOf(type).flatMap(declaredAnnotations);
    return uses.find((use) => use.member === member && canWork(use) && this.#isMarker(use))?.options;
  }

  readonly #isMarker = (use: AnnotationUse): boolean => this.annotations.some(({ id }) => id === use.annotation.id);
}
