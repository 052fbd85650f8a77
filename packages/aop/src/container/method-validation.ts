import { type Annotation, annotation, EspalierError, type StandardSchema } from '@espalier/core';
import type { MethodInvocation } from '../advice.js';
import { DefaultPointcutAdvisor } from '../advisor.js';
import { isAsync, type Method } from '../method.js';
import { AnnotationMatchingPointcut } from '../pointcuts/annotation-matching-pointcut.js';
import { after, isThenable, whenSettled } from '../thenables.js';
import { AbstractBeanFactoryAwareAdvisingPostProcessor } from './advising-post-processor.js';

/** The schemas of a method. */
export interface ValidatedOptions {
  /** One for each parameter. `undefined` leaves a parameter unchecked. */
  args?: readonly (StandardSchema | undefined)[] | undefined;
  /** For the result, or for what its promise gives. */
  result?: StandardSchema | undefined;
}

/** Checks the arguments and result of a method. The method and its caller get what the schemas put out. */
export const Validated: Annotation<ValidatedOptions> = annotation('Validated', {
  id: 'espalier.Validated',
  targets: ['method'],
  enabledBy: '@Import(MethodValidationPostProcessor)',
  options: checkOptions,
});

/** A schema refused an argument or a result. */
export class MethodValidationError extends EspalierError {
  override name = 'MethodValidationError';

  /** The path of an issue starts with the index of the argument, or with `result`. */
  constructor(
    method: Method,
    readonly issues: readonly { readonly path: readonly PropertyKey[]; readonly message: string }[],
  ) {
    const lines = issues.map(({ path: [where, ...rest], message }) => {
      const place = typeof where === 'number' ? `argument ${where + 1}` : 'result';
      return `   ${place}${rest.length > 0 ? `, ${rest.map(String).join('.')}` : ''}: ${message}`;
    });
    super('METHOD_VALIDATION', [`${method.toString()} failed validation.`, ...lines].join('\n'));
  }
}

/** Puts `@Validated` into effect. */
export class MethodValidationPostProcessor extends AbstractBeanFactoryAwareAdvisingPostProcessor {
  readonly handles = [Validated];
  protected readonly advisor = new DefaultPointcutAdvisor(
    new AnnotationMatchingPointcut({ onMethod: Validated }),
    { invoke: (call) => (isAsync(call.method) ? validateAsync(call) : validate(call)) },
    { name: '@Validated' },
  );
}

function checkOptions(options?: ValidatedOptions): ValidatedOptions {
  const refuse = (fault: string) => new EspalierError('INVALID_ANNOTATION', `@Validated ${fault}`);
  const keys = Object.keys(options ?? {});
  if (!options || keys.length === 0 || keys.some((key) => key !== 'args' && key !== 'result')) {
    throw refuse('takes { args: [schema, ...], result: schema }, or one of the two.');
  }
  if ('args' in options && !Array.isArray(options.args)) throw refuse('takes `args` as an array of schemas.');
  const misfit = options.args?.findIndex((schema) => schema !== undefined && !isSchema(schema)) ?? -1;
  if (misfit !== -1) throw refuse(`needs a Standard Schema, such as one of zod, for argument ${misfit + 1}.`);
  if ('result' in options && !isSchema(options.result)) {
    throw refuse('needs a Standard Schema, such as one of zod, for the result.');
  }
  return options;
}

function isSchema(value: Partial<StandardSchema> | undefined): boolean {
  return typeof value?.['~standard']?.validate === 'function';
}

/** An async method can wait for its schemas, and its caller expects a rejection and not a throw. */
async function validateAsync(call: MethodInvocation): Promise<unknown> {
  const { method, args } = call;
  const { args: schemas = [], result } = method.findAnnotation(Validated)!;
  const checks = checkArguments(schemas, args);
  // With no schema to wait for, the body starts in the caller's turn, as it does without validation.
  const outcomes = checks.some(isPending) ? await Promise.all(checks.map(async (each) => each)) : (checks as Outcome[]);
  const value = await call.proceed(valuesOf(method, outcomes));
  return result ? resultOf(method, await result['~standard'].validate(value)) : value;
}

function validate(call: MethodInvocation): unknown {
  const { method, args } = call;
  const { args: schemas = [], result } = method.findAnnotation(Validated)!;
  const returned = call.proceed(valuesOf(method, withoutWaiting(method, checkArguments(schemas, args))));
  if (!result) return returned;
  const check = (value: unknown) => result['~standard'].validate(value);
  if (!isThenable(returned)) return resultOf(method, withoutWaiting(method, [check(returned)])[0]!);
  return whenSettled(returned, {
    onResult: (value) => after(check(value), (outcome) => resultOf(method, outcome)),
    onError: (error) => Promise.reject(error),
    followsEveryMember: false,
  });
}

type Check = ReturnType<StandardSchema['~standard']['validate']>;
type Outcome = Awaited<Check>;

function checkArguments(schemas: readonly (StandardSchema | undefined)[], args: readonly unknown[]): Check[] {
  return Array.from(
    { length: Math.max(schemas.length, args.length) },
    (_, index) => schemas[index]?.['~standard'].validate(args[index]) ?? { value: args[index] },
  );
}

function isPending(check: Check): check is Promise<Outcome> {
  return 'then' in check;
}

/** Waiting would hand a promise to a caller who expects a value. */
function withoutWaiting(method: Method, checks: Check[]): Outcome[] {
  const pending = checks.filter(isPending);
  if (pending.length === 0) return checks as Outcome[];
  // Nobody will look at them again, and a failure must not become an `unhandledRejection`.
  void Promise.allSettled(pending);
  const fault = `@Validated on ${method.toString()} has a schema that answered with a promise.`;
  throw new EspalierError('INVALID_ANNOTATION', `${fault} Declare the method async.`);
}

/** What the schemas put out. It throws if any of them refused. */
function valuesOf(method: Method, outcomes: Outcome[], place?: 'result'): unknown[] {
  if (outcomes.every((outcome) => !outcome.issues)) return outcomes.map(({ value }) => value);
  const issues = outcomes.flatMap((outcome, index) =>
    (outcome.issues ?? []).map(({ message, path = [] }) => ({
      path: [place ?? index, ...path.map((step) => (typeof step === 'object' ? step.key : step))],
      message,
    })),
  );
  throw new MethodValidationError(method, issues);
}

function resultOf(method: Method, outcome: Outcome): unknown {
  return valuesOf(method, [outcome], 'result')[0];
}
