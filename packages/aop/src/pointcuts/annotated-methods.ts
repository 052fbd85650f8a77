import { type AnnotationKey, Bean, type BeanDefinition, findAnnotation, lifecycleMethods } from '@espalier/core';
import { annotationOnMethod, type Method } from '../method.js';
import { byAnnotation, type Pointcut } from '../pointcut.js';

/** Methods whose callers need the answer at once. */
export const SPARED = ['toString', 'toJSON', 'valueOf', 'then'] as const;

/**
 * Matches the methods that have one of some annotations. In a class that has one it matches all methods, except those that
 * the container or the language calls, such as hooks and `toString`, and those named in `spared`.
 */
export function annotatedMethods(annotations: readonly AnnotationKey[], spared: readonly string[] = []): Pointcut {
  const names: readonly string[] = [...SPARED, ...spared];
  const isSpared = ({ name, targetClass }: Method, bean: Readonly<BeanDefinition> | undefined) =>
    typeof name === 'symbol' ||
    names.includes(name) ||
    lifecycleMethods(targetClass, bean).has(name) ||
    findAnnotation(Bean, targetClass, name) !== undefined;
  const methodMatcher = byAnnotation(
    annotations,
    (method, bean) =>
      annotations.some((each) => annotationOnMethod(each, method) !== undefined) ||
      (annotations.some((each) => findAnnotation(each, method.targetClass) !== undefined) && !isSpared(method, bean)),
  );
  // Which methods are hooks depends on the definition of the bean.
  return { perBean: true, methodMatcher };
}
