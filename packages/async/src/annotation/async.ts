import { annotation, type AnnotationKey, type Class, EspalierError } from '@espalier/core';
import { methodsOnly } from './methods-only.js';

type AsyncMethod = (...args: never[]) => void | PromiseLike<unknown>;

type Allowed<Result> = [Result] extends [void | PromiseLike<unknown>] ? true : false;

/** `unknown` if a method returns what it must. A function type alone cannot say so, since any result fits `void`. */
type Checked<M> = M extends (...args: never[]) => infer Result
  ? Allowed<Result> extends true
    ? unknown
    : { 'An @Async method must return void or a promise, not': Result }
  : never;

/** The methods that an annotation on the class would cover although they return a value. */
type Offenders<T> = {
  [Name in Exclude<keyof T & string, Spared>]-?: T[Name] extends (...args: never[]) => infer Result
    ? Allowed<Result> extends true
      ? never
      : Name
    : never;
}[Exclude<keyof T & string, Spared>];

type Spared = (typeof OF_A_CONFIGURER)[number] | 'toString' | 'toJSON' | 'valueOf' | 'then' | 'getSessionState';

type CheckedClass<T> = [Offenders<T>] extends [never]
  ? unknown
  : { 'These must return void or a promise': Offenders<T> };

/** The signature of `@Async`. */
export interface AsyncAnnotation extends AnnotationKey<{ readonly executor: string }> {
  /** `executor` is a bean name or qualifier, and may hold placeholders. Empty or left out, it means the default one. */
  (executor?: string): AsyncDecorator;
}

/** Goes on a method that returns `void` or a promise, or on a class of such methods. */
export interface AsyncDecorator {
  <C extends Class>(
    type: C & CheckedClass<C extends Class<infer T> ? T : never>,
    context?: ClassDecoratorContext,
  ): void;
  <M extends AsyncMethod>(method: M & Checked<M>, context: ClassMethodDecoratorContext): void;
  <M extends AsyncMethod>(
    target: object,
    member: string | symbol,
    descriptor: TypedPropertyDescriptor<M> & Checked<M>,
  ): void;
}

/** An annotation on the class leaves these alone too, since a configurer must answer at once. */
export const OF_A_CONFIGURER = ['getAsyncExecutor', 'getAsyncUncaughtExceptionHandler'] as const;

function asyncAnnotation(name: string): AsyncAnnotation {
  return annotation(name, {
    id: `espalier.${name}`,
    // The last two only so that their refusal can name the class.
    targets: ['class', 'method', 'field', 'parameter'],
    carries: [methodsOnly(name)],
    enabledBy: '@EnableAsync()',
    options(executor: string = '') {
      if (typeof executor === 'string') return { executor };
      throw new EspalierError(
        'INVALID_ANNOTATION',
        `Write @${name}(), or @${name}('name') with the name of an executor.`,
      );
    },
  });
}

/** Makes a method, or every method of a class, run on an executor. The call returns a promise at once. */
export const Async = asyncAnnotation('Async');

/** Jakarta's name for `@Async`. */
export const Asynchronous = asyncAnnotation('Asynchronous');
