export { attach } from './attach.js';
export { container } from './container.js';
export {
  autoInjectable,
  inject,
  injectable,
  injectAll,
  injectAllWithTransform,
  injectWithTransform,
  registry,
  scoped,
  singleton,
} from './decorators.js';
export { delay } from './delay.js';
export { instanceCachingFactory, instancePerContainerCachingFactory, predicateAwareClassFactory } from './factories.js';
export { isClassProvider, isFactoryProvider, isNormalToken, isTokenProvider, isValueProvider } from './guards.js';
export {
  type ClassProvider,
  type constructor,
  type DelayedConstructor,
  type DependencyContainer,
  type Disposable,
  type FactoryFunction,
  type FactoryProvider,
  type Frequency,
  type InjectionToken,
  Lifecycle,
  type Provider,
  type RegistrationOptions,
  type TokenProvider,
  type Transform,
  type ValueProvider,
} from './types.js';
