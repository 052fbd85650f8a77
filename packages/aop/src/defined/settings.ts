import type {
  AnnotationKey,
  BeanDefinition,
  BeanFactory,
  Dependency,
  InjectedAll,
  StandardSchema,
} from '@espalier/core';
import type { MethodInvocation } from '../advice.js';
import type { Method } from '../method.js';
import type { Pointcut } from '../pointcut.js';
import type { ProxyOptions } from '../proxy/options.js';

/** One annotated method of one bean, as `prepare` is told of it. */
export interface AdvisedMethod<Options> {
  /** Those of the annotation on the method, or else on its class. With a schema, they are what that put out. */
  readonly options: Options;
  readonly method: Method;
  /** Whether the annotation stands on the class alone. */
  readonly isFromClass: boolean;
  /** For messages, as in `@RateLimited on Search.find`. */
  readonly subject: string;
  readonly definition: Readonly<BeanDefinition>;
  readonly beanFactory: BeanFactory;
}

/** What `defineAdvice` takes. */
export interface AdviceSettings<Options, Deps extends readonly Dependency[]> {
  /** Any Standard Schema, such as one of zod. It checks the options at startup, after their placeholders are resolved. */
  options?: StandardSchema<Options> | undefined;
  /** The beans that `prepare` is given after the method. */
  deps?: Deps | undefined;
  /** Lower is further out. Advice without one is innermost. */
  order?: number | undefined;
  /** For advice that has to wait. The compiler and startup then refuse a method that returns no promise. */
  returns?: 'promise' | undefined;
  /** Called once for each annotated method of each bean definition. It gives what runs in place of each call. */
  prepare(advised: AdvisedMethod<Options>, ...deps: InjectedAll<Deps>): (call: MethodInvocation) => unknown;
}

/** One piece of advice, whatever its types. */
export interface DefinedAdvice extends AdviceSettings<unknown, readonly Dependency[]> {
  /** What `describe()` calls it. */
  readonly name: string;
  readonly annotations: readonly AnnotationKey[];
  readonly pointcut: Pointcut;
  readonly enable: AnnotationKey<ProxyOptions>;
}

/** The lazy bean that turns one piece of advice on in a context. Its dependencies are those of the advice. */
export abstract class EnabledAdvice {
  declare static readonly advice: DefinedAdvice;
  readonly deps: readonly unknown[];

  constructor(...deps: unknown[]) {
    this.deps = deps;
  }
}
