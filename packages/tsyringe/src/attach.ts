import { Container } from './container.js';
import { Delayed } from './delay.js';
import { injectables } from './parameters.js';
import type { DependencyContainer, InjectionToken } from './types.js';

/** What `attach` needs of an `ApplicationContext`. It is spelled out so that this package works without core. */
interface AttachableContext {
  readonly isClosed: boolean;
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
 * Set while a container asks its context for what it lacks. No container may answer then: the one that asks would be
 * sent back to itself, also by way of one that is attached to a parent context.
 */
let isAsking = false;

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
  if (container.ownHost?.isClosed() === false) {
    throw new Error(
      'This container is already attached. Close that context first, or attach a child container to the other one.',
    );
  }

  const answers = (qualifier: string | undefined) => !isAsking && qualifier === undefined;
  context.registerExternalSource({
    find: (key, qualifier) =>
      answers(qualifier) && (container.holds(key as InjectionToken) || injectables.has(key as object))
        ? () => container.resolve(key as InjectionToken)
        : undefined,
    findAll: (key, qualifier) =>
      answers(qualifier) && container.holds(key as InjectionToken)
        ? () => container.resolveRegistered(key as InjectionToken)
        : undefined,
  });

  container.ownHost = {
    isClosed: () => context.isClosed,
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
    getAll(token) {
      const definitions = context.getBeanDefinitions(token as never);
      // Such as the `Environment`, which a context supplies without a definition.
      if (definitions.length === 0 && !container.holds(token)) return [context.getBean(token as never)];
      return definitions.map((definition) => context.getBean(definition as never));
    },
    process: (instance) => context.applyPostProcessors(instance as object),
  };
}
