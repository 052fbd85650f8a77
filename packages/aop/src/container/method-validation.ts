import { type Annotation, annotation, EspalierError, type SchemaResult, type StandardSchema } from '@espalier/core';
import type { MethodInvocation } from '../advice.js';
import { DefaultPointcutAdvisor } from '../advisor.js';
import { bodyOf, isAsync, type Method } from '../method.js';
import { AnnotationMatchingPointcut } from '../pointcuts/annotation-matching-pointcut.js';
import { isSchema, issuesOf } from '../schemas.js';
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
    { invoke: validate },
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

function validate(call: MethodInvocation): unknown {
  const { method } = call;
  const { args: schemas = [], result } = method.findAnnotation(Validated)!;
  const mayWait = isAsync(bodyOf(method));
  const proceeded = after(conformed(method, schemas, call.args, mayWait), (args) => call.proceed(args));
  const returned = mayWait ? Promise.resolve(proceeded) : proceeded;
  if (!result) return returned;
  const onResult = (value: unknown) =>
    after(conformed(method, [result], [value], isThenable(returned), 'result'), ([output]) => output);
  if (!isThenable(returned)) return onResult(returned);
  return whenSettled(returned, { onResult, onError: (error) => Promise.reject(error), followsEveryMember: false });
}

/** What the schemas put out. It waits only if one of them needs to, so that a body starts in its caller's turn. */
function conformed(
  method: Method,
  schemas: NonNullable<ValidatedOptions['args']>,
  values: readonly unknown[],
  mayWait: boolean,
  place?: 'result',
): unknown[] | Promise<unknown[]> {
  const checks = Array.from(
    { length: Math.max(schemas.length, values.length) },
    (_, index) => schemas[index]?.['~standard'].validate(values[index]) ?? { value: values[index] },
  );
  const outputsOf = (outcomes: SchemaResult<unknown>[]) => {
    if (outcomes.every((outcome) => !outcome.issues)) return outcomes.map(({ value }) => value);
    const issues = outcomes.flatMap((outcome, index) =>
      issuesOf(outcome).map(({ path, message }) => ({ path: [place ?? index, ...path], message })),
    );
    throw new MethodValidationError(method, issues);
  };
  if (!checks.some(isThenable)) return outputsOf(checks as SchemaResult<unknown>[]);
  if (mayWait) return Promise.all(checks as Promise<SchemaResult<unknown>>[]).then(outputsOf);
  // Nobody will look at them again, and a failure must not become an `unhandledRejection`.
  void Promise.allSettled(checks as Promise<unknown>[]);
  const fault = `@Validated on ${method.toString()} has a schema that answered with a promise.`;
  throw new EspalierError('INVALID_ANNOTATION', `${fault} Declare the method async.`);
}
