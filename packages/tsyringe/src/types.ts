/* oxlint-disable typescript/no-explicit-any -- programs written for tsyringe compile against these very types */

/** A class. */
export type constructor<T> = new (...args: any[]) => T;

/** What `delay` returns. */
export interface DelayedConstructor<T> {
  createProxy(createObject: (ctor: constructor<T>) => T): T;
}

/** What a dependency is registered and resolved by. */
export type InjectionToken<T = any> = constructor<T> | string | symbol | DelayedConstructor<T>;

/** Makes a dependency, with the container that is resolving it. */
export type FactoryFunction<T> = (container: DependencyContainer) => T;

/** Provides instances of a class. */
export interface ClassProvider<T> {
  useClass: constructor<T> | DelayedConstructor<T>;
}

/** Provides a ready value. */
export interface ValueProvider<T> {
  useValue: T;
}

/** Provides whatever another token does. */
export interface TokenProvider<T> {
  useToken: InjectionToken<T>;
}

/** Provides the result of a function, anew each time. */
export interface FactoryProvider<T> {
  useFactory: FactoryFunction<T>;
}

/** Any of the four providers. */
export type Provider<T = any> = ClassProvider<T> | ValueProvider<T> | TokenProvider<T> | FactoryProvider<T>;

/** How long an instance is reused. */
export enum Lifecycle {
  Transient = 0,
  Singleton = 1,
  ResolutionScoped = 2,
  ContainerScoped = 3,
}

/** The options of `register`. */
export type RegistrationOptions = { lifecycle: Lifecycle };

/** How often an interceptor runs. */
export type Frequency = 'Always' | 'Once';

export type ResolutionType = 'Single' | 'All';

/** What `injectWithTransform` passes a dependency through. */
export interface Transform<In = any, Out = any> {
  transform: (incoming: In, ...args: any[]) => Out;
}

/** An object that the container which constructed it disposes of. */
export interface Disposable {
  dispose(): Promise<void> | void;
}

/** tsyringe's container. */
export interface DependencyContainer extends Disposable {
  register<T>(token: InjectionToken<T>, provider: ValueProvider<T> | FactoryProvider<T>): DependencyContainer;
  register<T>(
    token: InjectionToken<T>,
    provider: TokenProvider<T> | ClassProvider<T> | constructor<T>,
    options?: RegistrationOptions,
  ): DependencyContainer;
  registerSingleton<T>(from: InjectionToken<T>, to: InjectionToken<T>): DependencyContainer;
  registerSingleton<T>(token: constructor<T>): DependencyContainer;
  registerType<T>(from: InjectionToken<T>, to: InjectionToken<T>): DependencyContainer;
  registerInstance<T>(token: InjectionToken<T>, instance: T): DependencyContainer;
  resolve<T>(token: InjectionToken<T>): T;
  resolveAll<T>(token: InjectionToken<T>): T[];
  isRegistered<T>(token: InjectionToken<T>, recursive?: boolean): boolean;
  /** Forgets the registrations and interceptors. */
  reset(): void;
  /** Forgets the cached instances, and the value providers altogether. */
  clearInstances(): void;
  createChildContainer(): DependencyContainer;
  beforeResolution<T>(
    token: InjectionToken<T>,
    callback: (token: InjectionToken<T>, resolutionType: ResolutionType) => void,
    options?: { frequency: Frequency },
  ): void;
  afterResolution<T>(
    token: InjectionToken<T>,
    callback: (token: InjectionToken<T>, result: T | T[], resolutionType: ResolutionType) => void,
    options?: { frequency: Frequency },
  ): void;
}

/** A decorator for a constructor parameter. */
export type ParameterDecorator = (target: any, propertyKey: string | symbol | undefined, parameterIndex: number) => any;

/** A decorator that may replace its class. */
export type ReplacingDecorator = (target: any) => any;
