// For annotations whose advice has to wait, and so can only stand on a method whose caller expects a promise.
import { types } from 'node:util';
import { AnnotationMatchingPointcut, ComposablePointcut, type Method, type Pointcut } from '@espalier/aop';
import {
  type AnnotationKey,
  Bean,
  type BeanDefinition,
  type Class,
  EspalierError,
  findAnnotation,
  lifecycleMethods,
} from '@espalier/core';

/** Methods whose callers need the answer at once. An annotation on the class leaves them alone. */
const SPARED = ['toString', 'toJSON', 'valueOf', 'then'] as const;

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

/** The methods with an annotation, and those of a class with it that are not for the container or the language to call. */
export function annotatedMethods(annotation: AnnotationKey): Pointcut {
  return new ComposablePointcut(new AnnotationMatchingPointcut(annotation)).intersection({
    // Which methods are hooks depends on the definition of the bean.
    perBean: true,
    methodMatcher: { matches: (method, _, bean) => hasOwnAnnotation(method, annotation) || !isSpared(method, bean) },
  });
}

/** Whether it stands on the method, or on one that it overrides, and not merely on the class. */
export function hasOwnAnnotation({ targetClass, name }: Method, annotation: AnnotationKey): boolean {
  return findAnnotation(annotation, targetClass, name) !== undefined;
}

export function isDeclaredAsync(method: Method): boolean {
  return types.isAsyncFunction(bodyOf(method));
}

/** Throws where it is known at run time that a method returns no promise. */
export function requirePromising(method: Method, subject: string): void {
  const returned = plainResultOf(method);
  if (!returned) return;
  throw new EspalierError(
    'INVALID_ANNOTATION',
    `${subject} cannot work, because the method returns ${returned} and its caller would get a promise.\n   fix: make it an async method`,
  );
}

/** A generator shows what it is. Any other result is known only where the compiler emitted its type. */
function plainResultOf(method: Method): string | undefined {
  if (types.isGeneratorFunction(bodyOf(method))) return 'a generator';
  const metadata = Reflect as unknown as { getOwnMetadata(...where: unknown[]): Class | undefined };
  const emitted = metadata.getOwnMetadata('design:returntype', method.declaringClass.prototype, method.name);
  const isThenable = typeof (emitted?.prototype as Partial<PromiseLike<unknown>> | undefined)?.then === 'function';
  return isThenable || emitted?.name === 'Object' ? undefined : emitted?.name;
}

function bodyOf({ declaringClass, name }: Method): unknown {
  return Reflect.get(declaringClass.prototype as object, name);
}

function isSpared({ name, targetClass }: Method, bean: BeanDefinition | undefined): boolean {
  return (
    typeof name === 'symbol' ||
    (SPARED as readonly string[]).includes(name) ||
    lifecycleMethods(targetClass, bean).has(name) ||
    findAnnotation(Bean, targetClass, name) !== undefined
  );
}
