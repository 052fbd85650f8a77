export type {
  Advice,
  AfterReturningAdvice,
  JoinPoint,
  MethodBeforeAdvice,
  MethodInterceptor,
  MethodInvocation,
  ThrowsAdvice,
} from './advice.js';
export { proceedAndObserve } from './advice.js';
export {
  Advisor,
  type AdvisorOptions,
  AopInfrastructure,
  DefaultPointcutAdvisor,
  IntroductionAdvisor,
  type IntroductionOptions,
  PointcutAdvisor,
} from './advisor.js';
export {
  type AdviceAnnotation,
  After,
  AfterReturning,
  AfterThrowing,
  Around,
  Aspect,
  Before,
} from './aspects/aspect.js';
export { EnableAspects, type EnableAspectsOptions } from './aspects/enable-aspects.js';
export {
  AbstractAdvisingBeanPostProcessor,
  AbstractBeanFactoryAwareAdvisingPostProcessor,
} from './container/advising-post-processor.js';
export {
  PersistenceExceptionTranslationPostProcessor,
  PersistenceExceptionTranslator,
} from './container/exception-translation.js';
export {
  MethodValidationError,
  MethodValidationPostProcessor,
  Validated,
  type ValidatedOptions,
} from './container/method-validation.js';
export { Proxyable } from './container/proxyable.js';
export type { AdvisingOptions } from './container/proxying-post-processor.js';
export { type AdviceAnnotationOf, type AdviceSwitch, defineAdvice } from './defined/define-advice.js';
export type { PromisingDecorator } from './defined/promising.js';
export type { AdvisedMethod } from './defined/settings.js';
export { canApply, matchingMethods } from './matching.js';
export { MethodFacts } from './method-facts.js';
export type { Method } from './method.js';
export type { ClassFilter, MethodMatcher, Pointcut } from './pointcut.js';
export { annotatedMethods } from './pointcuts/annotated-methods.js';
export { AnnotationMatchingPointcut } from './pointcuts/annotation-matching-pointcut.js';
export { ComposablePointcut } from './pointcuts/composable-pointcut.js';
export { pointcut } from './pointcuts/expression.js';
export { NameMatchMethodPointcut } from './pointcuts/name-match-method-pointcut.js';
export { PointcutSyntaxError } from './pointcuts/scanner.js';
export type { Advised } from './proxy/advised.js';
export { currentProxy } from './proxy/current-proxy.js';
export { ReflectiveMethodInvocation } from './proxy/invocation.js';
export { AdviceMode, type ProxyFactoryOptions, type ProxyOptions } from './proxy/options.js';
export { getAdvised, getTargetClass, isAopProxy, ProxyFactory } from './proxy/proxy-factory.js';
export { HotSwappableTargetSource, LazyTargetSource, TargetSource } from './proxy/target-source.js';
