import { Container } from './container.js';
import { Delayed } from './delay.js';
import { injectables } from './parameters.js';
import type { DependencyContainer, InjectionToken } from './types.js';

/** What `attach` needs of an `ApplicationContext`. It is spelled out so that this package works without core. */
export interface AttachableContext {
  registerExternalSource(source: {
    find(key: unknown, qualifier: string | undefined): (() => unknown) | undefined;
    findAll(key: unknown, qualifier: string | undefined): (() => unknown[]) | undefined;
  }): unknown;
  applyPostProcessors(object: object): object;
  containsBean(key: never): boolean;
  getBeanDefinitions(key: never): readonly object[];
  getBean(key: never): unknown;
}

/**
 * Joins a container, with its children, to a context that has not been refreshed. Each can then inject the other's
 * objects, its own first, and what the container constructs passes through the context's post-processors.
 */
export function attach(container: DependencyContainer, context: AttachableContext): void {
  if (!(container instanceof Container)) {
    throw new Error(
      'attach() takes a container of @espalier/tsyringe. Is the import, or the override, still tsyringe?',
    );
  }
  if (container.ownHost)
    throw new Error('This container is already attached. Attach a child container to the other context.');

  // Each side asks the other for what it lacks, and must not be sent back.
  let isAsking = false;
  const holds = (key: unknown, qualifier: string | undefined) =>
    !isAsking && qualifier === undefined && container.isRegistered(key as InjectionToken, true);

  context.registerExternalSource({
    find: (key, qualifier) =>
      holds(key, qualifier) || (!isAsking && qualifier === undefined && injectables.has(key as object))
        ? () => container.resolve(key as InjectionToken)
        : undefined,
    findAll: (key, qualifier) =>
      holds(key, qualifier) ? () => container.resolveRegistered(key as InjectionToken) : undefined,
  });

  container.ownHost = {
    has(token) {
      if (typeof token === 'symbol' || token instanceof Delayed || !token) return false;
      isAsking = true;
      try {
        return context.containsBean(token as never);
      } finally {
        isAsking = false;
      }
    },
    get: (token) => context.getBean(token as never),
    getAll: (token) =>
      context.getBeanDefinitions(token as never).map((definition) => context.getBean(definition as never)),
    process: (instance) => context.applyPostProcessors(instance as object),
  };
}
