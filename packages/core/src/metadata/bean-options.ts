import type { Environment } from '../environment/environment.js';
import type { Dependency, InjectedAll } from './dependencies.js';
import type { Key } from './keys.js';

/** A built-in scope, or one added with `registerScope`. */
export type ScopeName = 'singleton' | 'prototype' | 'request' | 'session' | (string & {});

/** What a condition can ask. */
export interface ConditionContext {
  readonly environment: Environment;
  /** Whether another bean with this key or name is active, wherever it was registered. */
  containsBean(key: Key | string): boolean;
}

/** Decides whether a bean is part of the context. */
export interface Condition {
  (context: ConditionContext): boolean;
  /** Completes "is left out, because …" in error messages. */
  readonly unmet?: string | undefined;
}

/** A method of the bean by name, or a function that is given the bean. */
export type Hook<T> = string | symbol | ((bean: T) => unknown);

/** The options of `@Component`, `@Bean` and `registerBean`. */
export interface BeanOptions<D extends readonly Dependency[] = readonly Dependency[], T = never> {
  /** Defaults to the class name with a lower-case first letter, or to the name of the `@Bean` method. */
  name?: string | undefined;
  aliases?: readonly string[] | undefined;
  /** Keys that match the bean, beside its own class. `undefined` is refused, as the mark of an import cycle. */
  provides?: Key | readonly Key[];
  /** The arguments of the constructor or factory. */
  deps?: D | undefined;
  /** Defaults to `singleton`. */
  scope?: ScopeName | undefined;
  /** Injects a stand-in that reaches the current instance of the scope at each use. */
  scopedProxy?: boolean | undefined;
  /** Longer-lived scopes whose beans may keep an instance of this one. */
  injectableInto?: ScopeName | readonly ScopeName[] | undefined;
  /** Creates a singleton when it is first needed, not at startup. */
  lazy?: boolean | undefined;
  /** Wins when several beans match. */
  primary?: boolean | undefined;
  /** Loses when several beans match. */
  fallback?: boolean | undefined;
  /** A label for `named`, which several beans may share. */
  qualifier?: string | undefined;
  /** Its place in `all`, and among post-processors, aspects and listeners. Lower comes first. */
  order?: number | undefined;
  /** Beans that must be ready before this one, and outlive it, although it does not inject them. */
  dependsOn?: Key | string | readonly (Key | string)[];
  /** An expression such as `prod & !eu`. Of a list, one must hold. */
  profile?: string | readonly string[] | undefined;
  /** Of a list, all must hold. */
  when?: Condition | readonly Condition[] | undefined;
  init?: Hook<T> | undefined;
  /** `false` keeps the container from calling a dispose, `close` or `shutdown` method that it finds itself. */
  destroy?: Hook<T> | false | undefined;
  /** Infrastructure is never advised. */
  role?: 'application' | 'infrastructure' | undefined;
}

/** `unknown` if `D` injects the parameters `P`. Otherwise a type that nothing has, which the compiler then prints. */
export type Fits<D extends readonly unknown[], P extends readonly unknown[]> = number extends D['length']
  ? unknown
  : InjectedAll<D> extends P
    ? unknown
    : { 'deps do not fit the parameters': { deps: InjectedAll<D>; parameters: P } };

/** What a bean must be to provide `K`. */
export type Provided<K> = K extends readonly [infer First, ...infer Rest]
  ? Provided<First> & Provided<Rest>
  : K extends Key
    ? InjectedAll<[K]>[0]
    : unknown;
