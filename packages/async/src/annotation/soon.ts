import type { BeanDefinition, BeanFactory, Dependency, EspalierError } from '@espalier/core';

/** A value, or the promise of one that is still being created. */
export type Soon<T> = T | Promise<T>;

/** Goes on at once if the value is there. */
export function andThen<T, U>(value: Soon<T>, next: (value: T) => Soon<U>): Soon<U> {
  return value instanceof Promise ? value.then(next) : next(value);
}

/** A call during startup may come before its executor or configurer is ready, or from one of their dependencies. */
export function beanSoon<T>(beanFactory: BeanFactory, dependency: Dependency | BeanDefinition): Soon<T> {
  try {
    return beanFactory.getBean<T>(dependency as string);
  } catch (error) {
    const code = codeOf(error);
    if (code !== 'BEAN_NOT_READY' && code !== 'CIRCULAR_CREATION') throw error;
    return beanFactory.getBeanAsync<T>(dependency as string);
  }
}

/** The code of a failed lookup, which may come wrapped in the failure of a creation. */
export function codeOf(error: unknown): string | undefined {
  const { cause, code } = error as EspalierError;
  return (cause as EspalierError | undefined)?.code ?? code;
}
