import type { Method } from '@espalier/aop';
import {
  annotation,
  type AnnotationKey,
  type AnnotationUse,
  type Class,
  declaredAnnotations,
  EspalierError,
} from '@espalier/core';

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

type Spared = (typeof SPARED)[number] | 'getSessionState';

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

/** Methods whose callers need the answer at once. An annotation on the class leaves them alone. */
export const SPARED = [
  'toString',
  'toJSON',
  'valueOf',
  'then',
  'getAsyncExecutor',
  'getAsyncUncaughtExceptionHandler',
] as const;

function asyncAnnotation(name: string): AsyncAnnotation {
  return annotation(name, {
    id: `espalier.${name}`,
    targets: ['class', 'method'],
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

/** The annotations that make a method asynchronous: the two above, or a custom one in their place. */
export class AsyncMarkers {
  readonly annotations: readonly AnnotationKey[];

  constructor(custom: AnnotationKey | undefined) {
    this.annotations = custom ? [custom] : [Async, Asynchronous];
  }

  /** The options on the method itself, or on one that it overrides. */
  onMethod(method: Method): unknown {
    return this.#optionsIn(method.annotations) ?? this.#find(superclassOf(method.declaringClass), method.name);
  }

  onClass(type: Class): unknown {
    return this.#find(type);
  }

  /** The executor that a method names, or `''`. A custom annotation names one by a string, or by an `executor` option. */
  executorOf(method: Method): string {
    const options = (this.onMethod(method) ?? this.onClass(method.targetClass)) as
      string | { executor?: string } | undefined;
    return (typeof options === 'string' ? options : options?.executor) ?? '';
  }

  /** The nearest class wins, whichever of the annotations it has. */
  #find(type: Class, member?: string | symbol): unknown {
    if (!type?.prototype) return undefined;
    const uses = declaredAnnotations(type).filter((use) => use.member === member && !use.static);
    return this.#optionsIn(uses) ?? this.#find(superclassOf(type), member);
  }

  #optionsIn(uses: readonly AnnotationUse[]): unknown {
    return uses.find((use) => this.annotations.some(({ id }) => id === use.annotation.id))?.options;
  }
}

function superclassOf(type: Class): Class {
  return Object.getPrototypeOf(type) as Class;
}
