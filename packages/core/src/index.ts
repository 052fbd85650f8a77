import './dispose-symbols.js';

export { type Ambient, ambient, type AmbientOptions } from './ambient.js';
export { decodeValue } from './codec/decode.js';
export { encodeValue } from './codec/encode.js';
export type { Encoded } from './codec/format.js';
export { registerSerializable, type SerialForm } from './codec/serializable.js';
export { ApplicationContext, type ApplicationContextOptions } from './context/application-context.js';
export {
  type BeanDefinitionRegistry,
  BeanFactory,
  type BeanFactoryAware,
  BeanFactoryPostProcessor,
  type BeanNameAware,
} from './context/bean-factory.js';
export { type ContextHealth, type Health, HealthIndicator } from './context/health.js';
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
  BeanSource,
  ImportAware,
  ImportMetadata,
  ImportSelector,
  RegisterBean,
} from './definitions/bean-definition.js';
export { onBean, onMissingBean, onProperty } from './definitions/conditions.js';
export type { BeanDescription, ContextDescription } from './diagnostics/describe.js';
export {
  type Converted,
  type Converter,
  Duration,
  listOf,
  type ListType,
  type ValueType,
} from './environment/conversion.js';
export { Environment } from './environment/environment.js';
export type { Properties } from './environment/property-source.js';
export type { SchemaIssue, SchemaResult, StandardSchema } from './environment/standard-schema.js';
export {
  BeanCreationError,
  EspalierError,
  NoSuchBeanDefinitionError,
  NoUniqueBeanDefinitionError,
  WiringError,
  type WiringProblem,
} from './errors.js';
export type { ExternalSource } from './graph/resolver.js';
export { type AdviceDescription, BeanPostProcessor, type ScheduleDescription } from './plans/post-processors.js';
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
export type { BeanOptions, Condition, ConditionContext, Hook, ScopeName } from './metadata/bean-options.js';
export {
  Autowired,
  type AutowiredAnnotation,
  Bean,
  type BeanAnnotation,
  type BeanDecorator,
  Component,
  type ComponentAnnotation,
  type ComponentDecorator,
  Configuration,
  ConfigurationProperties,
  EventListener,
  type EventListenerAnnotation,
  type EventListenerOptions,
  Import,
  type InjectionDecorator,
  type ListenerDecorator,
  type ListenerMethod,
  PostConstruct,
  PreDestroy,
  Repository,
  Service,
  Value,
  type ValueAnnotation,
} from './metadata/decorators.js';
export {
  all,
  type Dependency,
  type Descriptor,
  forward,
  type Injected,
  type InjectedAll,
  lazy,
  named,
  optional,
  type Provider,
  provider,
  value,
} from './metadata/dependencies.js';
export { type Class, type Key, type Token, token } from './metadata/keys.js';
export {
  type AnnotationTarget,
  type AnnotationType,
  type AnnotationUse,
  declaredAnnotations,
} from './metadata/store.js';
export type { Scope, ScopeOptions } from './scopes/scope.js';
export type { SessionStateful, SessionStore } from './scopes/session-record.js';
export { SessionScope, type SessionScopeOptions } from './scopes/session-scope.js';
export { holdScopes } from './scopes/visit.js';
export type { Strictness, Warning } from './warnings.js';
