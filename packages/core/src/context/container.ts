import type { BeanDefinition, BeanRegistration } from '../definitions/bean-definition.js';
import { Catalog } from '../definitions/catalog.js';
import { Environment, type EnvironmentOptions } from '../environment/environment.js';
import { EspalierError, formatProblem, NoSuchBeanDefinitionError, NoUniqueBeanDefinitionError } from '../errors.js';
import { Multicaster } from '../events/multicaster.js';
import { BeanGraph } from '../graph/bean-graph.js';
import type { BeanNode, Wire } from '../graph/node.js';
import { isFault, type ExternalSource, queryOf } from '../graph/resolver.js';
import { Dispenser } from '../instances/dispenser.js';
import { Disposal } from '../instances/disposal.js';
import { Runner } from '../instances/runner.js';
import { adaptLogger, consoleLogger, Logger } from '../logger.js';
import type { Dependency } from '../metadata/dependencies.js';
import { type Class, identityOf, isClass, type Key } from '../metadata/keys.js';
import { ignore, isObject, NONE } from '../objects.js';
import { PostProcessors } from '../plans/post-processors.js';
import type { Instance, Site } from '../plans/step.js';
import { ScopeRegistry } from '../scopes/scope-registry.js';
import type { Strictness } from '../warnings.js';
import { BeanFactory } from './bean-factory.js';

/** The options of a context, apart from its parent. */
export interface ContainerOptions extends EnvironmentOptions {
  /** Where warnings and unclaimed failures go. Defaults to the parent's, or else to the console. */
  logger?: Logger | undefined;
  /** Beans that replace others, which are then never built. Each names its target by `provides` or `name`. */
  overrides?: readonly BeanRegistration[] | undefined;
  /** Makes warnings errors: those of the startup fail it, and a later one fails its call. Defaults to the parent's. */
  strict?: Strictness | undefined;
  /** Makes it a wiring problem to keep a prototype that is not `injectableInto` the holder's scope. */
  strictScopes?: boolean | undefined;
  /** A startup or a close that takes longer logs what it is waiting for. The default is 10 seconds. */
  slowStartMs?: number | undefined;
  /** The time that `close()` may take in all. The default is 30 seconds. */
  shutdownTimeoutMs?: number | undefined;
}

export type State = 'new' | 'starting' | 'running' | 'closing' | 'closed';

/** The parts of one context, which its startup, its lookups and its shutdown share. */
export class Container implements Site {
  state: State = 'new';
  readonly environment: Environment;
  readonly logger: Logger;
  readonly scopes: ScopeRegistry;
  readonly processors: PostProcessors;
  readonly runner: Runner = new Runner(this);
  readonly dispenser: Dispenser;
  readonly disposal: Disposal;
  readonly events: Multicaster;
  readonly entries: (Class | BeanRegistration)[] = [];
  readonly externalSources: ExternalSource[] = [];
  /** Each is shown the registered classes before they are read, to translate the decorators of another library. */
  readonly translators: ((type: Class) => void)[] = [];
  /** The `Lifecycle` beans that have started, in that order. */
  readonly started: Instance[] = [];
  /** The `Lifecycle` bean whose start is being waited for. */
  starting: Instance | undefined;
  /** What the startup is waiting for, unless that is the creation of a bean or not worth a word. */
  awaited: () => string | undefined = () => 'a post-processor or an event listener';
  /** Called if the context has closed without ever running, to release a `refresh()` that is stuck. */
  abandonStartup: () => void = ignore;
  /** Called when a close interrupts the startup, for a bridge that is holding that up. */
  interruptStartup: () => void = ignore;
  #graph: BeanGraph | undefined;

  constructor(
    readonly beanFactory: BeanFactory,
    readonly options: ContainerOptions,
    readonly parent: Container | undefined,
    contextKey: Key,
  ) {
    this.environment = new Environment(options, parent?.environment);
    this.logger = options.logger ? adaptLogger(options.logger) : (parent?.logger ?? consoleLogger);
    this.scopes = new ScopeRegistry(this, parent?.scopes);
    this.processors = new PostProcessors(this.environment.warnings);
    this.dispenser = new Dispenser(this, this.runner, parent?.dispenser);
    this.disposal = new Disposal(this.logger, [beanFactory, this.environment, this.logger], parent?.disposal);
    this.events = new Multicaster((error) => this.logger.error('An event listener failed.', error));

    const own = new Map<unknown, unknown>([
      [identityOf(contextKey), beanFactory],
      [identityOf(BeanFactory), beanFactory],
      [identityOf(Environment), this.environment],
      [identityOf(Logger), this.logger],
    ]);
    this.externalSources.push({
      find(key, qualifier) {
        const object = typeof key !== 'string' && qualifier === undefined && own.get(identityOf(key));
        return object ? () => object : undefined;
      },
    });
  }

  /** The graph that the beans are made from. Before startup, a fresh one of what is registered so far. */
  get graph(): BeanGraph {
    return this.#graph ?? this.link(this.readDefinitions());
  }

  /** The singletons that exist, those of its ancestors first. */
  get visibleSingletons(): Instance[] {
    return [...(this.parent?.visibleSingletons ?? NONE), ...this.disposal.singletons];
  }

  /** Whether it or its parent has an external source, beside the one that supplies the context itself. */
  get isJoined(): boolean {
    return this.externalSources.length > 1 || (this.parent?.isJoined ?? false);
  }

  readDefinitions(): Catalog {
    const inherited = this.parent?.graph.index;
    const catalog = new Catalog(
      this.environment,
      this.options.overrides ?? NONE,
      (key) => !!inherited?.all(key).length,
    );
    for (const translate of this.translators) {
      for (const entry of this.entries) {
        const type = isObject(entry) && 'useClass' in entry ? entry.useClass : entry;
        if (isClass(type)) translate(type);
      }
    }
    catalog.add(this.entries);
    return catalog;
  }

  link(catalog: Catalog): BeanGraph {
    const settings = {
      home: this,
      environment: this.environment,
      scopes: this.scopes,
      strictScopes: this.options.strictScopes ?? false,
      externalSources: [...this.externalSources, ...(this.parent?.externalSources ?? NONE)],
      parent: this.parent?.graph,
    };
    const graph = new BeanGraph(catalog, settings, this.#graph);
    if (this.state !== 'new') this.#graph = graph;
    return graph;
  }

  /** Resolves a lookup, or throws why it cannot be. */
  wireOf(dependency: Dependency | BeanDefinition): Wire {
    const direct = this.#graph?.index.only(dependency);
    if (direct) return direct.wire;
    if (isDefinition(dependency)) return this.#nodeOfDefinition(dependency).wire;
    const outcome = this.graph.resolver.resolve(dependency);
    if (!isFault(outcome)) return outcome;
    const message = formatProblem({ similar: NONE, ...outcome, path: NONE });
    if (outcome.kind === 'property') throw new EspalierError('INVALID_PROPERTY', outcome.message);
    throw outcome.kind === 'ambiguous'
      ? new NoUniqueBeanDefinitionError(message)
      : new NoSuchBeanDefinitionError(message);
  }

  nodeOf(dependency: Dependency): BeanNode {
    const wire = this.wireOf(dependency);
    if (wire.kind === 'bean') return wire.node;
    throw new NoSuchBeanDefinitionError('Only a single bean has a definition.');
  }

  nodesOf(dependency: Dependency): BeanNode[] {
    const query = queryOf(dependency);
    return query ? this.graph.resolver.matches(query) : [this.nodeOf(dependency)];
  }

  /** Once it is closed, lets go of every bean. */
  release(): void {
    this.dispenser.close(this.#graph?.nodes ?? NONE);
    this.disposal.close();
    this.events.close();
  }

  publish(event: object): Promise<void> {
    const here = this.events.publish(event);
    if (this.parent?.state !== 'running') return here;
    // As an async function, so that a synchronous error in the parent cannot leave `here` without a listener.
    const inParent = (async () => this.parent!.publish(event))();
    return this.events.awaitAll([here, inParent]);
  }

  #nodeOfDefinition(definition: BeanDefinition): BeanNode {
    const node = this.graph.nodeOf(definition);
    if (node) return node;
    if (this.parent) return this.parent.#nodeOfDefinition(definition);
    throw new NoSuchBeanDefinitionError(`The definition of ${definition.name} belongs to another context.`);
  }

  /** Throws unless the context is in one of the states. `action` completes "Cannot …". */
  require(action: string, ...states: State[]): void {
    if (states.includes(this.state)) return;
    const reason = this.state === 'new' ? 'has not been refreshed. Await refresh() first' : `is ${this.state}`;
    throw new EspalierError('CONTEXT_STATE', `Cannot ${action}: the context ${reason}.`);
  }
}

function isDefinition(key: Dependency | BeanDefinition): key is BeanDefinition {
  return typeof key === 'object' && key !== null && 'source' in key;
}
