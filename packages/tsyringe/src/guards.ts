import type {
  ClassProvider,
  FactoryProvider,
  InjectionToken,
  Provider,
  TokenProvider,
  ValueProvider,
} from './types.js';

/** Whether a provider has `useClass`. */
export function isClassProvider<T>(provider: Provider<T>): provider is ClassProvider<T> {
  return Boolean((provider as ClassProvider<T>).useClass);
}

/** Whether a provider has `useFactory`. */
export function isFactoryProvider<T>(provider: Provider<T>): provider is FactoryProvider<T> {
  return Boolean((provider as FactoryProvider<T>).useFactory);
}

/** Whether a provider has `useToken`. */
export function isTokenProvider<T>(provider: Provider<T>): provider is TokenProvider<T> {
  return Boolean((provider as TokenProvider<T>).useToken);
}

/** Whether a provider has a `useValue` other than `null` and `undefined`. */
export function isValueProvider<T>(provider: Provider<T>): provider is ValueProvider<T> {
  const { useValue } = provider as ValueProvider<T>;
  return useValue !== undefined && useValue !== null;
}

/** Whether a token is a string or a symbol. */
export function isNormalToken(token?: InjectionToken): token is string | symbol {
  return typeof token === 'string' || typeof token === 'symbol';
}
