import {
  annotation,
  type AnnotationKey,
  type BeanOptions,
  Component,
  type ComponentAnnotation,
  type Decorator,
  EspalierError,
} from '@espalier/core';
import { AopInfrastructure } from '../advisor.js';
import { assertPointcut, type Pointcut } from '../pointcut.js';
import { AnnotationMatchingPointcut } from '../pointcuts/annotation-matching-pointcut.js';
import { pointcut } from '../pointcuts/expression.js';

/** A component whose methods are advice. Its `order` is that of all its advice: lower is further out. */
export const Aspect: ComponentAnnotation = annotation('Aspect', {
  id: 'espalier.Aspect',
  targets: ['class'],
  enabledBy: '@EnableAspects()',
  options(options: BeanOptions = {}) {
    if (typeof options === 'function')
      throw new EspalierError('INVALID_ANNOTATION', '@Aspect needs brackets: write @Aspect().');
    return options;
  },
  carries: (options) => [Component(options), AopInfrastructure()],
});

/** The signature of `@Before` and its kin, which take a pointcut, an expression, or an annotation to match. */
export interface AdviceAnnotation extends AnnotationKey<{ readonly pointcut: Pointcut }> {
  (where: Pointcut | string | AnnotationKey): Decorator;
}

function advice(name: string): AdviceAnnotation {
  return annotation(name, {
    id: `espalier.${name}`,
    targets: ['method'],
    options(where: Pointcut | string | AnnotationKey) {
      if (typeof where === 'string') return { pointcut: pointcut(where) };
      if (isAnnotation(where)) return { pointcut: new AnnotationMatchingPointcut(where) };
      assertPointcut(where);
      return { pointcut: where };
    },
  });
}

function isAnnotation(where: Pointcut | AnnotationKey): where is AnnotationKey {
  return typeof where === 'function' && 'id' in where;
}

/** Advice that is given the `MethodInvocation`, and whose result is that of the call. */
export const Around = advice('Around');

/** Advice that is given the `JoinPoint` before the method runs. It stops the call by throwing. */
export const Before = advice('Before');

/** Advice that is given the `JoinPoint` once the call is over, however it ended. */
export const After = advice('After');

/** Advice that is given the `JoinPoint` and the result. It cannot replace the result. */
export const AfterReturning = advice('AfterReturning');

/** Advice that is given the `JoinPoint` and the error. It cannot swallow the error. */
export const AfterThrowing = advice('AfterThrowing');
