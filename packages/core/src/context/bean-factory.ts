import type { BeanDefinition, RegisterBean } from '../definitions/bean-definition.js';
import type { Environment } from '../environment/environment.js';
import type { Logger } from '../logger.js';
import type { Dependency, Descriptor, Injected } from '../metadata/dependencies.js';
import { builtInToken, type Class, type Key } from '../metadata/keys.js';
import type { ScopeOptions } from '../scopes/scope.js';

/** A context as its beans see it. */
export interface BeanFactory {
  readonly environment: Environment;
  readonly logger: Logger;
  /** Whether it is joined to another container, whose objects post-processors may meet at any time. */
  readonly hasExternalSources: boolean;
  /** Gets a bean by key, name or definition, or whatever a descriptor such as `optional(Key)` would inject. */
  getBean<T = unknown>(name: string | BeanDefinition): T;
  getBean<const D extends Key | Descriptor>(key: D): Injected<D>;
  /** As `getBean`, and waits for a bean whose creation is asynchronous. */
  getBeanAsync<T = unknown>(name: string | BeanDefinition): Promise<T>;
  getBeanAsync<const D extends Key | Descriptor>(key: D): Promise<Injected<D>>;
  /** Every match, by `order` and then by registration. */
  getBeans<const D extends Key | Descriptor>(key: D): Injected<D>[];
  /** Whether any bean matches. It creates none. */
  containsBean(key: Dependency): boolean;
  /** The definition of the bean that `getBean` would give. */
  getBeanDefinition(key: Dependency): Readonly<BeanDefinition>;
  /** The definitions that match, a parent's too. Without a key, all those of this context. */
  getBeanDefinitions(key?: Dependency): Readonly<BeanDefinition>[];
  /** The definitions of the beans that a bean injects or depends on. */
  getDependencies(key: Dependency): Readonly<BeanDefinition>[];
  /**
   * Calls the listeners for an event, here and in the parent. The error of a synchronous listener is thrown, and
   * the promise waits for the asynchronous ones. During startup the event is kept until the listeners exist.
   */
  publishEvent(event: object): Promise<void>;
  /** Runs a function in a new request, in a session (`{ id }`), or in a custom scope. */
  runInScope<T>(scope: string, fn: () => T | PromiseLike<T>, options?: ScopeOptions): Promise<T>;
}

/** The key under which a context injects itself as a `BeanFactory`. */
export const BeanFactory = builtInToken<BeanFactory>('BeanFactory');

/** A bean that is given its context before it is initialised. */
export interface BeanFactoryAware {
  setBeanFactory(beanFactory: BeanFactory): void;
}

/** A bean that is told its name before it is initialised. */
export interface BeanNameAware {
  setBeanName(name: string): void;
}

/** The definitions of a context, while they can still be changed. */
export interface BeanDefinitionRegistry {
  readonly environment: Environment;
  getBeanDefinition(key: Key | string): BeanDefinition;
  /** Without a key, all of them. */
  getBeanDefinitions(key?: Key | string): BeanDefinition[];
  register(...classes: Class[]): void;
  registerBean: RegisterBean<void>;
  removeBeanDefinition(name: string): void;
}

/** A bean that reads and changes definitions, before the graph is checked and before any other bean is made. */
export interface BeanFactoryPostProcessor {
  /** Used unless the bean definition has an `order`. Lower runs first. */
  readonly order?: number | undefined;
  postProcessBeanFactory(registry: BeanDefinitionRegistry): void | Promise<void>;
}

/** For `provides`, where a factory makes a factory post-processor and its class is not otherwise known. */
export const BeanFactoryPostProcessor = builtInToken<BeanFactoryPostProcessor>('BeanFactoryPostProcessor');
