import type { constructor, DependencyContainer, FactoryFunction } from './types.js';

/** A factory that keeps its first result. */
export function instanceCachingFactory<T>(factory: FactoryFunction<T>): FactoryFunction<T> {
  let kept: T | undefined;
  return (container) => (kept ??= factory(container));
}

/** A factory that keeps one result for each container. */
export function instancePerContainerCachingFactory<T>(factory: FactoryFunction<T>): FactoryFunction<T> {
  const kept = new WeakMap<DependencyContainer, T>();
  return (container) => {
    const result = kept.get(container) ?? factory(container);
    kept.set(container, result);
    return result;
  };
}

/** A factory that resolves one of two classes, and with `useCaching` keeps it until the answer changes. */
export function predicateAwareClassFactory<T>(
  predicate: (container: DependencyContainer) => boolean,
  ifTrue: constructor<T>,
  ifFalse: constructor<T>,
  useCaching = true,
): FactoryFunction<T> {
  const last: { answer?: boolean; result?: T } = {};
  return (container) => {
    const answer = predicate(container);
    if (!useCaching || answer !== last.answer) {
      last.answer = answer;
      last.result = container.resolve(answer ? ifTrue : ifFalse);
    }
    return last.result as T;
  };
}
