import type { Class } from '../metadata/keys.js';

/** A `Container` of inversify 7 or 8. */
export interface InversifyContainer {
  register(plugin: never): void;
}

/** The parts of inversify's container that the bridge uses. */
export interface Container extends InversifyContainer {
  isBound(id: unknown, options?: object): boolean;
  get(id: unknown, options?: object): unknown;
  getAll(id: unknown, options?: object): unknown[];
  onActivation(id: unknown, activate: (context: unknown, instance: unknown) => unknown): void;
  bind(id: unknown): {
    toDynamicValue(get: () => unknown): {
      inTransientScope(): { when(test: (request: { name?: unknown }) => boolean): { getIdentifier(): object } };
    };
  };
  unbind(binding: object): unknown;
  /** In version 7, where `unbind` is asynchronous. */
  unbindSync?(binding: object): void;
}

export interface Binding {
  readonly serviceIdentifier: unknown;
  readonly implementationType?: Class;
  /** A constant, or the function of a dynamic value. */
  readonly value?: unknown;
  cache?: { isRight: boolean; value: unknown };
}

/** Hears of each binding that is added or removed, in a container or in its parents. It is held weakly. */
export interface Subscriber {
  invalidateServiceBinding(change: { binding: Binding }): void;
  clearCache(): void;
}

/** What a plugin is given. `restore()` replaces the services, so they are not to be kept. */
export interface Services {
  readonly activationService: { get(id: unknown): Iterable<unknown> | undefined };
  readonly bindingService: {
    /** With `autobind`, this binds a class that was not bound. */
    get(id: unknown): Iterable<Binding> | undefined;
    /** Those of the parents too. With `autobind`, this binds a class that the topmost container has not bound. */
    getChained(id: unknown): Iterable<Binding>;
    getNonParentBindings(id: unknown): Iterable<Binding> | undefined;
    getBoundServices(): Iterable<unknown>;
    getNonParentBoundServices(): Iterable<unknown>;
  };
  readonly planResultCacheService: { subscribe(subscriber: Subscriber): void; clearCache(): void };
}

/** A container, with what only its plugins can reach. */
export interface Connection {
  readonly container: Container;
  readonly services: Services;
  onPlan(handler: () => void): void;
}

const IS_PLUGIN = Symbol.for('@inversifyjs/plugin/isPlugin');

export function connect(container: Container): Connection {
  let connection!: Connection;
  class Plugin {
    readonly [IS_PLUGIN] = true;

    constructor(
      _: Container,
      private readonly services: Services,
    ) {}

    load(api: Pick<Connection, 'onPlan'>): void {
      connection = { container, services: this.services, onPlan: (handler) => api.onPlan(handler) };
    }
  }
  container.register(Plugin as never);
  return connection;
}

/** The bindings of an identifier, here or in a parent, without making one by `autobind`. */
export function bindingsOf({ bindingService }: Services, id: unknown): Binding[] {
  const own = bindingService.getNonParentBindings(id);
  if (own) return [...own];
  if (typeof id === 'function' && ![...bindingService.getBoundServices()].includes(id)) return [];
  return [...(bindingService.get(id) ?? [])];
}

/** The same, with the bindings of the parents that a nearer one hides from all but a `chained` request. */
export function chainedBindingsOf(services: Services, id: unknown): Binding[] {
  return bindingsOf(services, id).length > 0 ? [...services.bindingService.getChained(id)] : [];
}
