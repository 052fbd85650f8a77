import { root } from './container.js';
import { declaring, injectables, Parameter, parameterError, readParameters } from './parameters.js';
import type {
  constructor,
  InjectionToken,
  Lifecycle,
  ParameterDecorator,
  Provider,
  RegistrationOptions,
  ReplacingDecorator,
  Transform,
} from './types.js';

/** Lets a container construct a class, and registers it under `token` if one is given. */
export function injectable<T>(options?: {
  token?: InjectionToken<T> | InjectionToken<T>[];
}): (target: constructor<T>) => void {
  return (target) => {
    injectables.set(target, readParameters(target));
    if (options?.token) for (const token of [options.token].flat()) root.register(token, target);
  };
}

/** Registers a class as a singleton of the root container. */
export function singleton<T>(): (target: constructor<T>) => void {
  return (target) => {
    injectable<T>()(target);
    root.registerSingleton(target);
  };
}

/** Registers a class with one instance for each container, or for each resolution. */
export function scoped<T>(
  lifecycle: Lifecycle.ContainerScoped | Lifecycle.ResolutionScoped,
  token?: InjectionToken<T>,
): (target: constructor<T>) => void {
  return (target) => {
    injectable<T>()(target);
    root.register(token || target, target, { lifecycle });
  };
}

/** Makes `new` fill the arguments that it is not given from the root container. */
export function autoInjectable(): ReplacingDecorator {
  return (target: constructor<object>) => {
    const parameters = readParameters(target);
    const argumentAt = (index: number) => {
      const parameter = parameters[index];
      if (!parameter) return undefined;
      try {
        // As in tsyringe, `isOptional` has no effect here, and each token is a resolution of its own.
        return root.argument(new Parameter(parameter.token, parameter.isMultiple, false, parameter.transformer));
      } catch (error) {
        throw parameterError(target, index, error);
      }
    };
    return class extends target {
      constructor(...args: unknown[]) {
        while (args.length < parameters.length) args.push(argumentAt(args.length));
        super(...args);
      }
    };
  };
}

/** Registers providers in the root container when the class is defined. */
export function registry(
  registrations: ({ token: InjectionToken; options?: RegistrationOptions } & Provider)[] = [],
): ReplacingDecorator {
  return (target: unknown) => {
    for (const { token, options, ...provider } of registrations) root.register(token, provider, options);
    return target;
  };
}

/** Injects a parameter by token. */
export function inject(token: InjectionToken, options?: { isOptional?: boolean }): ParameterDecorator {
  return declaring(new Parameter(token, false, options?.isOptional));
}

/** Injects all that is registered under a token. */
export function injectAll(token: InjectionToken, options?: { isOptional?: boolean }): ParameterDecorator {
  return declaring(new Parameter(token, true, options?.isOptional));
}

/** Injects what a transformer makes of a dependency. */
export function injectWithTransform(
  token: InjectionToken,
  transformer: InjectionToken<Transform>,
  ...args: unknown[]
): ParameterDecorator {
  return declaring(new Parameter(token, false, false, { token: transformer, args }));
}

/** Injects what a transformer makes of all that is registered under a token. */
export function injectAllWithTransform(
  token: InjectionToken,
  transformer: InjectionToken<Transform>,
  ...args: unknown[]
): ParameterDecorator {
  return declaring(new Parameter(token, true, false, { token: transformer, args }));
}
