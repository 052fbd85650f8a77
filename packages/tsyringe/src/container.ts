import { Delayed } from './delay.js';
import { isNormalToken } from './guards.js';
import { Interceptors } from './interceptors.js';
import { injectables, type Parameter, parameterError, type Parameters } from './parameters.js';
import { Registration } from './registration.js';
import {
  type constructor,
  type DependencyContainer,
  type Disposable,
  type Frequency,
  type InjectionToken,
  Lifecycle,
  type RegistrationOptions,
  type ResolutionType,
  type Transform,
} from './types.js';

/** One call of `resolve`, with the resolution-scoped instances that it has made. */
interface Resolution {
  instances?: Map<Registration, unknown>;
}

/** An attached context, as a container sees it. */
export interface Host {
  isClosed(): boolean;
  has(token: InjectionToken): boolean;
  get(token: InjectionToken): unknown;
  getAll(token: InjectionToken): unknown[];
  process(instance: unknown): unknown;
}

type Before = [token: InjectionToken, type: ResolutionType];
type After = [token: InjectionToken, result: never, type: ResolutionType];

export class Container implements DependencyContainer {
  ownHost: Host | undefined;
  readonly #registrations = new Map<InjectionToken, Registration[]>();
  readonly #disposables = new Set<Disposable>();
  #before: Interceptors<Before> | undefined;
  #after: Interceptors<After> | undefined;
  #isDisposed = false;

  constructor(private readonly parent?: Container) {}

  register(token: InjectionToken, provider: unknown, options?: RegistrationOptions): this {
    this.#assertUsable();
    const registration = Registration.of(provider, options?.lifecycle ?? Lifecycle.Transient);
    const { kind, lifecycle } = registration;
    if (kind === 'token') this.#assertNoCycle(token, registration);
    if (lifecycle !== Lifecycle.Transient && (kind === 'value' || kind === 'factory')) {
      throw new Error(`Cannot use lifecycle "${Lifecycle[lifecycle]}" with ValueProviders or FactoryProviders`);
    }
    const known = this.#registrations.get(token);
    if (known) known.push(registration);
    else this.#registrations.set(token, [registration]);
    return this;
  }

  registerType(from: InjectionToken, to: InjectionToken): this {
    return this.register(from, isNormalToken(to) ? { useToken: to } : { useClass: to });
  }

  registerInstance(token: InjectionToken, instance: unknown): this {
    return this.register(token, { useValue: instance });
  }

  registerSingleton(from: InjectionToken, to?: InjectionToken): this {
    this.#assertUsable();
    const options = { lifecycle: Lifecycle.Singleton };
    // A class that is given a name to stand for ignores it.
    if (!isNormalToken(from)) return this.register(from, { useClass: to && !isNormalToken(to) ? to : from }, options);
    if (isNormalToken(to)) return this.register(from, { useToken: to }, options);
    if (to) return this.register(from, { useClass: to }, options);
    throw new Error('Cannot register a type name as a singleton without a "to" token');
  }

  resolve<T>(token: InjectionToken<T>): T {
    return this.#resolve(token, {}, false) as T;
  }

  resolveAll<T>(token: InjectionToken<T>): T[] {
    return this.#resolveAll(token, false) as T[];
  }

  isRegistered(token: InjectionToken, recursive = false): boolean {
    this.#assertUsable();
    return (
      this.#registrations.has(token) ||
      (recursive && this.parent !== undefined && this.parent.isRegistered(token, true))
    );
  }

  reset(): void {
    this.#assertUsable();
    this.#registrations.clear();
    this.#before = this.#after = undefined;
  }

  clearInstances(): void {
    this.#assertUsable();
    for (const [token, registrations] of this.#registrations) {
      const kept = registrations.filter(({ kind }) => kind !== 'value');
      for (const registration of kept) registration.instance = undefined;
      if (kept.length > 0) this.#registrations.set(token, kept);
      else this.#registrations.delete(token);
    }
  }

  createChildContainer(): Container {
    this.#assertUsable();
    const child = new Container(this);
    for (const [token, registrations] of this.#registrations) {
      if (!registrations.some(({ lifecycle }) => lifecycle === Lifecycle.ContainerScoped)) continue;
      child.#registrations.set(
        token,
        registrations.map((registration) => registration.forChild()),
      );
    }
    return child;
  }

  beforeResolution(
    token: InjectionToken,
    callback: (...args: Before) => void,
    options?: { frequency: Frequency },
  ): void {
    (this.#before ??= new Interceptors()).add(token, callback, options?.frequency ?? 'Always');
  }

  afterResolution(token: InjectionToken, callback: (...args: After) => void, options?: { frequency: Frequency }): void {
    (this.#after ??= new Interceptors()).add(token, callback, options?.frequency ?? 'Always');
  }

  /** Disposes of what this container constructed, in that order and without waiting in between. */
  async dispose(): Promise<void> {
    this.#isDisposed = true;
    await Promise.all(Array.from(this.#disposables, (disposable) => Promise.resolve(disposable.dispose())));
  }

  /** As a recursive `isRegistered`, for a context, whose lookups must go on after the container is disposed. */
  holds(token: InjectionToken): boolean {
    return !this.#isDisposed && (this.#registrations.has(token) || (this.parent?.holds(token) ?? false));
  }

  /** As `resolveAll`, without the beans of an attached context. */
  resolveRegistered(token: InjectionToken): unknown[] {
    return this.#resolveAll(token, false, false);
  }

  /** The argument for a parameter. A list and its transformer are never part of the resolution under way. */
  argument({ token, isMultiple, isOptional, transformer }: Parameter, resolution?: Resolution): unknown {
    const instance =
      transformer && (this.#resolve(transformer.token, (!isMultiple && resolution) || {}, false) as Transform);
    const value = isMultiple ? this.#resolveAll(token, isOptional) : this.#resolve(token, resolution ?? {}, isOptional);
    return instance ? instance.transform(value, ...transformer.args) : value;
  }

  get #host(): Host | undefined {
    return this.ownHost ?? (this.parent && this.parent.#host);
  }

  #find(token: InjectionToken): Registration[] | undefined {
    this.#assertUsable();
    return this.#registrations.get(token) ?? (this.parent && this.parent.#find(token));
  }

  #resolve(token: InjectionToken, resolution: Resolution, isOptional: boolean): unknown {
    const registrations = this.#find(token);
    const isBean = !registrations && this.#host?.has(token);
    if (!registrations && !isBean && isNormalToken(token)) return isOptional ? undefined : unregistered(token);

    this.#before?.run(token, token, 'Single');
    let result;
    if (registrations) result = this.#provide(registrations[registrations.length - 1]!, resolution);
    else if (isBean) result = this.#host!.get(token);
    else if (typeof token === 'function' || token instanceof Delayed) result = this.#construct(token, resolution);
    else throw new Error(UNDEFINED_CLASS);
    this.#after?.run(token, token, result as never, 'Single');
    return result;
  }

  #resolveAll(token: InjectionToken, isOptional: boolean, withBeans = true): unknown[] {
    const registrations = this.#find(token);
    const host = withBeans && this.#host?.has(token) ? this.#host : undefined;
    if (!registrations && !host && isNormalToken(token)) return isOptional ? [] : unregistered(token);

    this.#before?.run(token, token, 'All');
    const resolution = {};
    const own = registrations?.map((registration) => this.#provide(registration, resolution));
    const results = host ? [...(own ?? []), ...host.getAll(token)] : (own ?? [this.#construct(token, resolution)]);
    this.#after?.run(token, token, results as never, 'All');
    return results;
  }

  #provide(registration: Registration, resolution: Resolution): unknown {
    this.#assertUsable();
    switch (registration.lifecycle) {
      case Lifecycle.Singleton:
      case Lifecycle.ContainerScoped:
        if (!registration.instance) {
          registration.instance = this.#make(registration, resolution);
          registration.isProcessed = this.#host !== undefined;
        }
        return registration.isProcessed ? registration.instance : this.#catchUp(registration);
      case Lifecycle.ResolutionScoped: {
        const instances = (resolution.instances ??= new Map());
        if (!instances.has(registration)) instances.set(registration, this.#make(registration, resolution));
        return instances.get(registration);
      }
      default:
        return this.#make(registration, resolution);
    }
  }

  /** For a singleton that was made before its container was attached. */
  #catchUp(registration: Registration): unknown {
    const host = this.#host;
    if (!host) return registration.instance;
    if (this.#constructs(registration)) registration.instance = host.process(registration.instance);
    registration.isProcessed = true;
    return registration.instance;
  }

  /** Whether a registration, or the one that it is an alias of, leads to a constructor. */
  #constructs(first: Registration): boolean {
    // Aliases can form a cycle across containers, which registering does not see.
    const chain = new Set([first]);
    for (const { kind, source } of chain) {
      if (kind !== 'token') return kind === 'class' && !(source instanceof Delayed);
      const next = this.#find(source as InjectionToken)?.at(-1);
      if (!next) return typeof source === 'function';
      chain.add(next);
    }
    return false;
  }

  #make({ kind, source }: Registration, resolution: Resolution): unknown {
    if (kind === 'class') return this.#construct(source, resolution);
    if (kind === 'token') return this.#resolve(source as InjectionToken, resolution, false);
    return kind === 'value' ? source : (source as (container: Container) => unknown)(this);
  }

  #construct(source: unknown, resolution: Resolution): unknown {
    if (typeof source !== 'function' && source instanceof Delayed) {
      return source.createProxy((type) => this.#resolve(type, resolution, false));
    }
    const type = source as constructor<Partial<Disposable>>;
    const parameters = injectables.get(type);
    if (!parameters?.length && !takesNoArguments(type)) throw new Error(`TypeInfo not known for "${type.name}"`);

    const instance = parameters?.length ? new type(...this.#argumentsFor(type, parameters, resolution)) : new type();
    // Each class has a shape of its own, which would cost `instance.dispose` a cache miss.
    const dispose = Reflect.get(instance, 'dispose');
    if (typeof dispose === 'function' && dispose.length === 0) this.#disposables.add(instance as Disposable);
    return this.#host?.process(instance) ?? instance;
  }

  #argumentsFor(type: constructor<unknown>, parameters: Parameters, resolution: Resolution): unknown[] {
    const args = Array<unknown>(parameters.length);
    let index = 0;
    try {
      for (; index < parameters.length; index++) {
        const parameter = parameters[index];
        args[index] = parameter && this.argument(parameter, resolution);
      }
    } catch (error) {
      throw parameterError(type, index, error);
    }
    return args;
  }

  #assertNoCycle(token: InjectionToken, first: Registration): void {
    const path = [token];
    for (let link: Registration | undefined = first; link?.kind === 'token';) {
      const next = link.source as InjectionToken;
      if (path.includes(next))
        throw new Error(`Token registration cycle detected! ${[...path, next].map(String).join(' -> ')}`);
      path.push(next);
      link = this.#registrations.get(next)?.at(-1);
    }
  }

  #assertUsable(): void {
    if (this.#isDisposed)
      throw new Error('This container has been disposed, you cannot interact with a disposed container');
  }
}

const withoutArguments = new WeakSet<object>();

/** Remembered, since the `length` of a function is slow to read. */
function takesNoArguments(type: constructor<unknown>): boolean {
  return withoutArguments.has(type) || (Reflect.get(type, 'length') === 0 && Boolean(withoutArguments.add(type)));
}

const UNDEFINED_CLASS =
  'Attempted to construct an undefined constructor. Could mean a circular dependency problem. Try using `delay` function.';

function unregistered(token: string | symbol): never {
  throw new Error(`Attempted to resolve unregistered dependency token: "${String(token)}"`);
}

export const root = new Container();

/** The root container, which the class decorators register in. */
export const container: DependencyContainer = root;
