import 'reflect-metadata';
import type { constructor, InjectionToken, ParameterDecorator, Transform } from './types.js';

/** What one constructor parameter asks for. */
export class Parameter {
  constructor(
    readonly token: InjectionToken,
    readonly isMultiple = false,
    readonly isOptional = false,
    readonly transformer?: { readonly token: InjectionToken<Transform>; readonly args: readonly unknown[] },
  ) {}
}

/** Without emitted types, as under esbuild, a parameter that has no decorator leaves a gap, and gets `undefined`. */
export type Parameters = readonly (Parameter | undefined)[];

/** The parameters of each class that `@injectable` has seen. */
export const injectables = new WeakMap<object, Parameters>();

const TYPES = 'design:paramtypes';

const decorated = new WeakMap<object, Parameter[]>();

export function declaring(parameter: Parameter): ParameterDecorator {
  return (target: object, _member, index) => {
    const parameters = decorated.get(target) ?? [];
    parameters[index] = parameter;
    decorated.set(target, parameters);
  };
}

export function readParameters(type: constructor<unknown>): Parameters {
  // Written into the emitted types, which is how a subclass without a constructor inherits its parent's tokens.
  const emitted = (Reflect.getOwnMetadata(TYPES, type) ?? Reflect.getMetadata(TYPES, type) ?? []) as unknown[];
  if (decorated.has(type)) Object.assign(emitted, decorated.get(type));
  return emitted.map((each) => (each instanceof Parameter ? each : new Parameter(each as InjectionToken)));
}

/** Says which parameter failed, by name where the source of the class shows it. */
export function parameterError(type: constructor<unknown>, index: number, cause: unknown): Error {
  const name = /constructor\(([\w, ]+)\)/.exec(String(type))?.[1]?.split(',')[index]?.trim();
  const place = `${name === undefined ? '' : `"${name}" `}at position #${index}`;
  const reason = `    ${String((cause as Error | undefined)?.message ?? cause).replaceAll('\n', '\n    ')}`;
  return new Error(`Cannot inject the dependency ${place} of "${type.name}" constructor. Reason:\n${reason}`, {
    cause,
  });
}
