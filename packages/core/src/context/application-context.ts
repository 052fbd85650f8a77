import type { BeanDefinition, BeanRegistration, RegisterBean } from '../definitions/bean-definition.js';
import { type ContextDescription, describe } from '../diagnostics/describe.js';
import type { Environment } from '../environment/environment.js';
import { EspalierError } from '../errors.js';
import { type ExternalSource, isFault } from '../graph/resolver.js';
import { Outsiders } from '../instances/outsiders.js';
import type { Logger } from '../logger.js';
import { all, type Dependency, type Descriptor, type Injected } from '../metadata/dependencies.js';
import { type Class, isClass, type Key, shareKey } from '../metadata/keys.js';
import { isObject } from '../objects.js';
import type { Scope, ScopeOptions } from '../scopes/scope.js';
import type { BeanFactory } from './bean-factory.js';
import { Container, type ContainerOptions } from './container.js';
import { whenIdle } from './drain.js';
import { checkAll, type ContextHealth, HealthIndicator, indicatorsAmong, isOptional } from './health.js';
import { DescriptorLookups, isDescriptor } from './lookups.js';
import { onShutdownSignal } from './shutdown-hook.js';
import { shutDown } from './shutdown.js';
import { startUp } from './startup.js';

/** The options of an `ApplicationContext`. */
export interface ApplicationContextOptions extends ContainerOptions {
  /** A running context whose beans, properties and scopes this one sees. */
  parent?: ApplicationContext | undefined;
}

type Lookup = Dependency | BeanDefinition;

const OPTIONS = [
  'properties',
  'profiles',
  'env',
  'parent',
  'logger',
  'overrides',
  'strict',
  'strictScopes',
  'slowStartMs',
  'shutdownTimeoutMs',
];

/** For the subpaths of this package, which reach further into a context than its users do. */
export let containerOf: (context: ApplicationContext) => Container;

/** Holds the beans of an application. Register them, `refresh()`, use them, `close()`. */
export class ApplicationContext implements BeanFactory, AsyncDisposable {
  readonly environment: Environment;
  readonly logger: Logger;
  readonly #container: Container;
  /** The singletons that have been asked for, by the key or name that was used. */
  readonly #singletons = new Map<Lookup, unknown>();
  /** The same for other beans: how to get each, with the lookup already done. */
  readonly #suppliers = new Map<Lookup, () => unknown>();
  readonly #descriptors = new DescriptorLookups();
  #outsiders: Outsiders | undefined;
  #startup: Promise<void> | undefined;
  #shutdown: Promise<void> | undefined;
  #closedInTime = false;
  #withdrawHook: (() => void) | undefined;

  constructor(options: ApplicationContextOptions = {}) {
    const unknown = Object.keys(options).find((option) => !OPTIONS.includes(option));
    if (unknown) throw invalidOption(`A context has no option "${unknown}". Its options are ${OPTIONS.join(', ')}.`);
    if (!((options.shutdownTimeoutMs ?? 0) >= 0)) throw invalidOption('shutdownTimeoutMs must be 0 or more.');
    if (!((options.slowStartMs ?? 1) > 0)) throw invalidOption('slowStartMs must be more than 0.');

    this.#container = new Container(this, options, options.parent && options.parent.#container, ApplicationContext);
    this.environment = this.#container.environment;
    this.logger = this.#container.logger;
  }

  /** Makes a context, registers the classes and refreshes it. */
  static async start(classes: readonly Class[], options?: ApplicationContextOptions): Promise<ApplicationContext> {
    if (!Array.isArray(classes))
      throw invalidOption('start() takes an array of classes. If it comes from scan(), await it.');
    const context = new ApplicationContext(options);
    context.#add(classes);
    await context.refresh();
    return context;
  }

  /** Registers classes, decorated or not, with their imports and `@Bean` methods. */
  register(...classes: Class[]): this {
    return this.#add(classes);
  }

  /** Registers one bean from a class, a factory or a ready value. */
  readonly registerBean: RegisterBean<this> = (registration) => this.#add([registration as BeanRegistration]);

  /** Adds a scope, or replaces `request` or `session`. Without a `Scope`, it works as the request scope does. */
  registerScope(name: string, scope?: Scope | Pick<Scope, 'within'>): this {
    this.#container.require('register a scope', 'new');
    this.#container.scopes.register(name, scope);
    return this;
  }

  /** @internal For `@espalier/aop`: the post-processors so far, in the order in which they see a bean. */
  get processors(): readonly object[] {
    return this.#container.processors.all;
  }

  get hasExternalSources(): boolean {
    // The first one supplies the context itself.
    return this.#container.externalSources.length > 1;
  }

  /** Makes the objects of another container injectable, where no bean matches. */
  registerExternalSource(source: ExternalSource): this {
    this.#container.require('register an external source', 'new');
    this.#container.externalSources.push(source);
    return this;
  }

  /** Passes an object that was made elsewhere through the post-processors, once, and returns what to use in its place. */
  applyPostProcessors<T extends object>(object: T): T {
    this.#container.require('apply post-processors', 'starting', 'running', 'closing');
    return (this.#outsiders ??= new Outsiders(this.#container.processors)).process(object) as T;
  }

  /** Throws the `WiringError` that `refresh()` would. It creates no bean, so it runs no factory post-processor. */
  validate(): void {
    this.#container.graph.assertValid();
  }

  /** Checks the graph, creates the singletons and starts them. If that fails, it takes down what was made. */
  async refresh(): Promise<void> {
    const container = this.#container;
    container.require('refresh', 'new');
    container.parent?.require('refresh a child of it', 'starting', 'running');
    container.state = 'starting';
    try {
      await (this.#startup = startUp(container));
    } catch (error) {
      await this.close();
      throw error;
    }
  }

  /** Stops the `Lifecycle` beans, lets background work finish, and destroys the beans. Further calls wait for the first. */
  close(): Promise<void> {
    // Begun a moment later, so that a listener or hook which calls this too finds the promise in place.
    return (this.#shutdown ??= Promise.resolve().then(async () => {
      this.#closedInTime = await shutDown(this.#container, this.#startup);
      this.#singletons.clear();
      this.#suppliers.clear();
      this.#descriptors.clear();
      this.#withdrawHook?.();
    }));
  }

  /** Resolves when no background work is left, here or in a parent. Unlike `close()`, it refuses and ends nothing. */
  whenIdle(): Promise<void> {
    return whenIdle(() => this.#container.visibleSingletons);
  }

  /** Whether it is running, and whether each executor, worker and `HealthIndicator` is up. A probe reads `isReady`. */
  async health({ timeoutMs = 2000 }: { timeoutMs?: number | undefined } = {}): Promise<ContextHealth> {
    if (!(timeoutMs > 0)) throw invalidOption('timeoutMs must be a positive number.');
    const container = this.#container;
    const indicators =
      container.state === 'running'
        ? indicatorsAmong(container.visibleSingletons, container.nodesOf(HealthIndicator))
        : [];
    const parts = await checkAll(indicators, timeoutMs);
    const isUp = container.state === 'running' && Object.values(parts).every(({ status }) => status === 'up');
    const isReady =
      container.state === 'running' &&
      indicators.every((each) => isOptional(each) || parts[each.node.name]!.status === 'up');
    return { status: isUp ? 'up' : 'down', isReady, state: container.state, parts };
  }

  /** Whether it has finished closing, as it also does after a failed `refresh()`. */
  get isClosed(): boolean {
    return this.#container.state === 'closed';
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }

  /**
   * Closes the context on SIGTERM or SIGINT, and then lets the process end: with code 1 if the close gave anything up.
   * A second signal ends it at once, unless it repeats the first within half a second, as one Ctrl-C does under npm.
   */
  registerShutdownHook(): this {
    if (!this.#shutdown) this.#withdrawHook ??= onShutdownSignal(() => this.close().then(() => this.#closedInTime));
    return this;
  }

  getBean<T = unknown>(name: string | BeanDefinition): T;
  getBean<const D extends Key | Descriptor>(key: D): Injected<D>;
  getBean(key: Lookup): unknown {
    const singleton = this.#singletons.get(key);
    if (singleton !== undefined) return singleton;
    const supplier = isDescriptor(key) ? this.#descriptors.find(key) : this.#suppliers.get(key);
    return supplier ? supplier() : this.#lookUp(key);
  }

  getBeanAsync<T = unknown>(name: string | BeanDefinition): Promise<T>;
  getBeanAsync<const D extends Key | Descriptor>(key: D): Promise<Injected<D>>;
  async getBeanAsync(key: Lookup): Promise<unknown> {
    this.#requireBeans();
    return this.#container.dispenser.getAsync(this.#container.wireOf(key));
  }

  getBeans<const D extends Key | Descriptor>(key: D): Injected<D>[] {
    return this.getBean(all(key));
  }

  containsBean(key: Dependency): boolean {
    const outcome = this.#container.graph.resolver.resolve(key);
    return isFault(outcome) ? outcome.kind === 'ambiguous' : outcome.kind !== 'absent';
  }

  getBeanDefinition(key: Dependency): Readonly<BeanDefinition> {
    return this.#container.nodeOf(key).definition;
  }

  getBeanDefinitions(key?: Dependency): Readonly<BeanDefinition>[] {
    const nodes = key === undefined ? this.#container.graph.nodes : this.#container.nodesOf(key);
    return nodes.map((node) => node.definition);
  }

  getDependencies(key: Dependency): Readonly<BeanDefinition>[] {
    return [...new Set(this.#container.nodeOf(key).edges.map((edge) => edge.to.definition))];
  }

  publishEvent(event: object): Promise<void> {
    const container = this.#container;
    container.require('publish an event', 'new', 'starting', 'running', 'closing');
    if (!isObject(event) || typeof event === 'function')
      throw invalidOption('An event must be an instance of a class.');
    return container.publish(event);
  }

  /**
   * Calls a function with each event of a class, as `@EventListener` calls a method, until the result is disposed, the
   * signal aborts or the context has closed.
   */
  addApplicationListener<Event extends object>(
    event: Class<Event>,
    listener: (event: Event) => unknown,
    options: { signal?: AbortSignal | undefined; order?: number | undefined } = {},
  ): Disposable {
    this.#container.require('add a listener', 'new', 'starting', 'running', 'closing');
    const { signal, order, ...others } = options;
    if (!isClass(event) || typeof listener !== 'function') {
      throw invalidOption('addApplicationListener() takes the class of an event, and a function.');
    }
    if (Object.keys(others).length > 0 || Number.isNaN(Number(order ?? 0)) || (signal && !('aborted' in signal))) {
      throw invalidOption(
        'The options of addApplicationListener() are an AbortSignal as `signal`, and a number as `order`.',
      );
    }
    const handle = listener as (event: object) => unknown;
    return this.#container.events.add({ name: listener.name || 'added at run time', event, order, handle }, signal);
  }

  runInScope<T>(scope: string, fn: () => T | PromiseLike<T>, options?: ScopeOptions): Promise<T> {
    const found = this.#container.scopes.find(scope);
    if (found?.run) return found.run(fn, options);
    const fault = found ? 'has no run() method' : 'is not one that can be entered. Add it with registerScope()';
    return Promise.reject(new EspalierError('INVALID_SCOPE', `The scope "${scope}" ${fault}.`));
  }

  /**
   * The beans with their scopes, dependencies, startup times and advice, as data and as a Mermaid diagram. With `timeline`,
   * it also says when each singleton was begun.
   */
  describe(options?: { readonly timeline?: boolean }): ContextDescription {
    const { graph, processors } = this.#container;
    return describe(graph, processors.all, this.environment.warnings.given, options?.timeline === true);
  }

  #add(entries: readonly (Class | BeanRegistration)[]): this {
    this.#container.require('register a bean', 'new');
    const registered = this.#container.entries;
    for (let index = 0; index < entries.length; index++) registered.push(entries[index]!);
    return this;
  }

  #requireBeans(): void {
    this.#container.require('get a bean', 'starting', 'running', 'closing');
  }

  #lookUp(key: Lookup): unknown {
    const container = this.#container;
    if (container.state !== 'running') this.#requireBeans();
    const { dispenser } = container;
    const wire = container.wireOf(key);
    const bean = dispenser.get(wire);
    // During startup the container wants to see who fetches what, and another container may change at any time.
    if (container.state !== 'running' || (wire.kind !== 'bean' && container.isJoined)) return bean;
    // A parent may close first.
    const isOwnSingleton =
      wire.kind === 'bean' && wire.node.definition.scope === 'singleton' && wire.node.home === container;
    if (isDescriptor(key)) this.#descriptors.remember(key, dispenser.supplier(wire));
    else if (isOwnSingleton) this.#singletons.set(key, bean);
    else this.#suppliers.set(key, dispenser.supplier(wire));
    return bean;
  }

  static {
    shareKey(this, 'ApplicationContext');
    containerOf = (context) => context.#container;
  }
}

function invalidOption(message: string): EspalierError {
  return new EspalierError('INVALID_OPTION', message);
}
