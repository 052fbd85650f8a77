import { type AnnotationKey, EspalierError, findAnnotation } from '@espalier/core';
import { annotationOnMethod } from '../method.js';
import { byAnnotation, type ClassFilter, type MethodMatcher, type Pointcut } from '../pointcut.js';

/** Matches by annotation. Annotations of superclasses and of overridden methods count. */
export class AnnotationMatchingPointcut implements Pointcut {
  readonly classFilter: ClassFilter | undefined;
  readonly methodMatcher: MethodMatcher | undefined;

  /**
   * Given an annotation, it matches the methods that have it and all methods of the classes that have it.
   * Given `onClass`, `onMethod` or both, it asks for each in that place.
   */
  constructor(where: AnnotationKey | { onClass?: AnnotationKey; onMethod?: AnnotationKey }) {
    if (typeof where !== 'object' || where === null) {
      assertAnnotation(where);
      this.methodMatcher = byAnnotation([where], (method) => method.findAnnotation(where) !== undefined);
      return;
    }
    const { onClass, onMethod } = where as { onClass?: AnnotationKey; onMethod?: AnnotationKey };
    // A key that is present but undefined comes from an import cycle, and would widen the pointcut unnoticed.
    if ('onClass' in where) assertAnnotation(onClass);
    if ('onMethod' in where || !onClass) assertAnnotation(onMethod);
    this.classFilter = onClass && { matches: (type) => findAnnotation(onClass, type) !== undefined };
    this.methodMatcher =
      onMethod && byAnnotation([onMethod], (method) => annotationOnMethod(onMethod, method) !== undefined);
  }
}

function assertAnnotation(value: unknown): asserts value is AnnotationKey {
  if (typeof (value as Partial<AnnotationKey> | null | undefined)?.id === 'symbol') return;
  const hint = typeof value === 'function' ? 'Pass it without brackets.' : 'Look for an import cycle.';
  throw new EspalierError('INVALID_ADVICE', `An AnnotationMatchingPointcut needs an annotation. ${hint}`);
}
