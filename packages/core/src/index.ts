export { decodeValue, type Encoded, encodeValue } from './codec.js';
export { ApplicationContext, type ApplicationContextOptions } from './context/application-context.js';
export {
  type BeanDefinitionRegistry,
  BeanFactory,
  type BeanFactoryAware,
  BeanFactoryPostProcessor,
  type BeanNameAware,
} from './context/bean-factory.js';
export {
  ContextClosedEvent,
  ContextRefreshedEvent,
  type Drainable,
  Lifecycle,
  lifecycleMethods,
} from './context/lifecycle.js';
export type {
  BeanDefinition,
  BeanRegistration,
  ImportAware,
  ImportMetadata,
  ImportSelector,
} from './definitions/bean-definition.js';
export { onBean, onMissingBean, onProperty } from './definitions/conditions.js';
export type { BeanDescription, ContextDescription } from './diagnostics/describe.js';
export { type Converter, Duration, listOf, type ValueType } from './environment/conversion.js';
export { Environment } from './environment/environment.js';
export type { StandardSchema } from './environment/standard-schema.js';
export {
  BeanCreationError,
  EspalierError,
  NoSuchBeanDefinitionError,
  NoUniqueBeanDefinitionError,
  WiringError,
  type WiringProblem,
} from './errors.js';
export type { ExternalSource } from './graph/resolver.js';
export { type AdviceDescription, BeanPostProcessor } from './instances/post-processors.js';
export { Logger } from './logger.js';
export {
  type Annotation,
  annotation,
  type AnnotationKey,
  type AnnotationSettings,
  decorate,
  type Decorator,
  findAnnotation,
} from './metadata/annotation.js';
export type { BeanOptions, Condition, ConditionContext } from './metadata/bean-options.js';
export {
  Autowired,
  Bean,
  Component,
  type ComponentAnnotation,
  Configuration,
  ConfigurationProperties,
  EventListener,
  Import,
  PostConstruct,
  PreDestroy,
  Repository,
  Service,
  Value,
} from './metadata/decorators.js';
export {
  all,
  type Dependency,
  type Descriptor,
  forward,
  lazy,
  named,
  optional,
  type Provider,
  provider,
  value,
} from './metadata/dependencies.js';
export { type Class, type Key, type Token, token } from './metadata/keys.js';
export { type AnnotationUse, declaredAnnotations } from './metadata/store.js';
export type { Scope, ScopeOptions } from './scopes/scope.js';
export type { SessionStateful, SessionStore } from './scopes/session-record.js';
export { SessionScope, type SessionScopeOptions } from './scopes/session-scope.js';
export { holdScopes } from './scopes/visit.js';
