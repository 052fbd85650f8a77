import { isClassProvider, isFactoryProvider, isTokenProvider, isValueProvider } from './guards.js';
import { Lifecycle, type Provider } from './types.js';

/** One provider under one token, with the instance that it keeps. */
export class Registration {
  instance: unknown = undefined;
  /** Whether the context, if there is one, has seen `instance`. */
  isProcessed = false;

  private constructor(
    readonly kind: 'value' | 'token' | 'class' | 'factory',
    /** The value, token, class or function. */
    readonly source: unknown,
    readonly lifecycle: Lifecycle,
  ) {}

  /** Whatever is no provider counts as a class. */
  static of(given: unknown, lifecycle: Lifecycle): Registration {
    const provider = given as Provider;
    if (isValueProvider(provider)) return new Registration('value', provider.useValue, lifecycle);
    if (isTokenProvider(provider)) return new Registration('token', provider.useToken, lifecycle);
    if (isClassProvider(provider)) return new Registration('class', provider.useClass, lifecycle);
    if (isFactoryProvider(provider)) return new Registration('factory', provider.useFactory, lifecycle);
    return new Registration('class', given, lifecycle);
  }

  /** A child container has a container-scoped instance of its own, and shares the rest. */
  forChild(): Registration {
    return this.lifecycle === Lifecycle.ContainerScoped
      ? new Registration(this.kind, this.source, this.lifecycle)
      : this;
  }
}
