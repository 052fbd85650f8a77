import { annotation, EspalierError, type StandardSchema } from '@espalier/core';
import { after, type MethodInvocation } from '../advice.js';
import { DefaultPointcutAdvisor } from '../advisor.js';
import type { Method } from '../method.js';
import { AnnotationMatchingPointcut } from '../pointcuts/annotation-matching-pointcut.js';
import { AbstractBeanFactoryAwareAdvisingPostProcessor } from './advising-post-processor.js';

/** The schemas of a method. */
export interface ValidatedOptions {
  /** One for each parameter. `undefined` leaves a parameter unchecked. */
  args?: readonly (StandardSchema | undefined)[];
  /** For the result, or for what its promise gives. */
  result?: StandardSchema;
}

/** Checks the arguments and result of a method. The method and its caller get what the schemas put out. */
export const Validated = annotation<ValidatedOptions>('Validated', {
  id: 'espalier.Validated',
  targets: ['method'],
  enabledBy: '@Import(MethodValidationPostProcessor)',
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
    {
      invoke: (invocation) =>
        isAsync(invocation.method) ? (async () => validate(invocation))() : validate(invocation),
    },
    { name: '@Validated' },
  );
}

function validate(invocation: MethodInvocation): unknown {
  const { method, args } = invocation;
  const { args: schemas = [], result } = method.findAnnotation(Validated)!;
  const outcome = after(
    check(method, schemas, args, (index) => index),
    (valid) => invocation.proceed(valid as unknown[]),
  );
  if (!result) return outcome;
  return after(outcome, (value) =>
    after(
      check(method, [result], [value], () => 'result'),
      (valid) => (valid as unknown[])[0],
    ),
  );
}

/** Gives the values as the schemas put them out, or a promise of them if a schema is asynchronous. */
function check(
  method: Method,
  schemas: readonly (StandardSchema | undefined)[],
  values: readonly unknown[],
  placeOf: (index: number) => PropertyKey,
): unknown {
  const results = schemas.map(
    (schema, index) => schema?.['~standard'].validate(values[index]) ?? { value: values[index] },
  );
  const isWaiting = results.some((each) => 'then' in each);
  return after(
    isWaiting ? Promise.all(results.map(async (each) => each)) : (results as Awaited<(typeof results)[number]>[]),
    (settled) => {
      const issues = settled.flatMap((each, index) =>
        (each.issues ?? []).map(({ message, path = [] }) => ({
          path: [placeOf(index), ...path.map((step) => (typeof step === 'object' ? step.key : step))],
          message,
        })),
      );
      if (settled.some((each) => each.issues)) throw new MethodValidationError(method, issues);
      return [...settled.map((each) => (each as { value: unknown }).value), ...values.slice(schemas.length)];
    },
  );
}

/** The caller of an async method expects a rejection, and not a throw. */
function isAsync({ declaringClass, name }: Method): boolean {
  return (
    Object.prototype.toString.call(Reflect.get(declaringClass.prototype as object, name)) === '[object AsyncFunction]'
  );
}
