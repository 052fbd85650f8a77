import { type AnnotationKey, EspalierError, findAnnotation } from '@espalier/core';
import { annotationOnMethod } from '../method.js';
import type { ClassFilter, MethodMatcher, Pointcut } from '../pointcut.js';

/** Matches by annotation. Annotations of superclasses and of overridden methods count. */
export class AnnotationMatchingPointcut implements Pointcut {
  readonly classFilter: ClassFilter | undefined;
  readonly methodMatcher: MethodMatcher | undefined;

  /**
   * Given an annotation, it matches the methods that have it and all methods of the classes that have it.
   * Given `onClass`, `onMethod` or both, it asks for each in that place.
   */
  constructor(where: AnnotationKey | { onClass?: AnnotationKey; onMethod?: AnnotationKey }) {
    if (typeof where === 'function') {
      const annotation = where as AnnotationKey;
      this.methodMatcher = { matches: (method) => method.findAnnotation(annotation) !== undefined };
      return;
    }
    const { onClass, onMethod } = (where as { onClass?: AnnotationKey; onMethod?: AnnotationKey } | undefined) ?? {};
    if (!onClass && !onMethod) {
      throw new EspalierError(
        'INVALID_ADVICE',
        'An AnnotationMatchingPointcut needs an annotation. Look for an import cycle.',
      );
    }
    this.classFilter = onClass && { matches: (type) => findAnnotation(onClass, type) !== undefined };
    this.methodMatcher = onMethod && { matches: (method) => annotationOnMethod(onMethod, method) !== undefined };
  }
}
