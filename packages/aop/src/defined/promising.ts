// What the compiler checks where advice has to wait, and so can only stand on a method whose caller expects a promise.
import type { Class } from '@espalier/core';
import type { SPARED } from '../pointcuts/annotated-methods.js';

type Spared =
  | (typeof SPARED)[number]
  | `set${'BeanName' | 'BeanFactory' | 'ImportMetadata' | 'SessionState'}`
  | 'getSessionState'
  | 'afterPropertiesSet'
  | 'afterSingletonsInstantiated';

type MayPromise<Result> = [Extract<Result, PromiseLike<unknown>>] extends [never]
  ? [Promise<never>] extends [Result]
    ? true
    : false
  : true;

type Checked<M> = M extends (...args: never[]) => infer Result
  ? MayPromise<Result> extends true
    ? unknown
    : { 'This method must return a promise, not': Result }
  : never;

type Offenders<T> = {
  [Name in Exclude<keyof T & string, Spared>]-?: T[Name] extends (...args: never[]) => infer Result
    ? MayPromise<Result> extends true
      ? never
      : Name
    : never;
}[Exclude<keyof T & string, Spared>];

type CheckedClass<T> = [Offenders<T>] extends [never] ? unknown : { 'These must return a promise': Offenders<T> };

/** Goes on a method that returns a promise, or on a class of such methods. */
export interface PromisingDecorator {
  <C extends Class>(
    type: C & CheckedClass<C extends Class<infer T> ? T : never>,
    context?: ClassDecoratorContext,
  ): void;
  <M>(method: M & Checked<M>, context: ClassMethodDecoratorContext): void;
  <M>(target: object, member: string | symbol, descriptor: TypedPropertyDescriptor<M> & Checked<M>): void;
}
