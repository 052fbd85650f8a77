import { type ApplicationContext, containerOf } from '../context/application-context.js';
import type { BeanDefinition } from '../definitions/bean-definition.js';
import { hasName } from '../definitions/matching.js';
import { EspalierError } from '../errors.js';
import type { ExternalSource } from '../graph/resolver.js';
import { BeanPostProcessor } from '../plans/post-processors.js';
import { isClass, type Key, superclassOf } from '../metadata/keys.js';
import { hasMethod, ignore } from '../objects.js';
import { Activations } from './activations.js';
import { identifierOf } from './identifiers.js';
import {
  type Binding,
  bindingsOf,
  chainedBindingsOf,
  connect,
  type Connection,
  type Container,
  type InversifyContainer,
} from './plugin.js';
import { hasInversifyDecorators, translate } from './translation.js';

const bridges = new WeakMap<InversifyContainer, Bridge>();

/** The context behind each dynamic value that stands for a bean. */
const origins = new WeakMap<object, ApplicationContext>();
const originOf = ({ value }: Binding) => origins.get(value as object);

type Observer = (bean: unknown, origin: ApplicationContext) => void;

/** While a chained request for an identifier runs, hears of the beans that answer it. */
const observers = new Map<unknown, Observer>();

/**
 * Lets a context register classes that have inversify's decorators and, given a container, joins the two: each can
 * inject the other's objects, and what inversify constructs is post-processed. Call it before `refresh()`. Later it
 * takes only the child of a bridged container, to post-process what the child's own bindings construct.
 */
export function bridgeInversify(context: ApplicationContext, container?: InversifyContainer): void {
  const inner = containerOf(context);
  const bridge = container === undefined ? undefined : new Bridge(context, connectTo(container));
  if (bridge && inner.state !== 'new' && inner.state !== 'closed' && bridge.inheritsBeans()) {
    bridge.watchOwnBindings();
  } else {
    inner.require('bridge to inversify', 'new');
    inner.translators.push(translate);
    if (!bridge) return;
    context.registerExternalSource(bridge);
    context.registerBean({ useValue: bridge, provides: BeanPostProcessor, order: -Infinity, role: 'infrastructure' });
  }
  bridges.set(container!, bridge);
}

function connectTo(container: InversifyContainer): Connection {
  if (!hasMethod(container, 'register') || !hasMethod(container, 'onActivation')) {
    throw new EspalierError(
      'INVALID_OPTION',
      'The bridge needs a Container of inversify 7 or 8: npm install inversify',
    );
  }
  bridges.get(container)?.giveWay();
  return connect(container as unknown as Container);
}

class Bridge implements ExternalSource, BeanPostProcessor {
  /** The handles of the bindings that lead to beans. */
  readonly #exported: object[] = [];
  #activations: Activations | undefined;

  constructor(
    private readonly context: ApplicationContext,
    private readonly connection: Connection,
  ) {}

  find(key: Key | string, name: string | undefined): (() => unknown) | undefined {
    const { container, services } = this.connection;
    const [id, options] = [identifierOf(key), name === undefined ? undefined : { name }];
    const bindings = bindingsOf(services, id);
    const mayAutobind = bindings.length === 0 && !options && isClass(id) && hasInversifyDecorators(id);
    const isBound = (mayAutobind || areOwn(bindings)) && container.isBound(id, options);
    return isBound ? () => container.get(id, options) : undefined;
  }

  findAll(key: Key | string, name: string | undefined, chained?: boolean): (() => unknown[]) | undefined {
    if (chained) return this.#findChained(identifierOf(key), name);
    const { container, services } = this.connection;
    const [id, options] = [identifierOf(key), name === undefined ? undefined : { name }];
    const isBound = areOwn(bindingsOf(services, id)) && container.isBound(id, options);
    return isBound ? () => container.getAll(id, options) : undefined;
  }

  /** Bindings that lead to beans may be among them. The context lists the beans that it sees by itself. */
  #findChained(id: unknown, name: string | undefined): (() => unknown[]) | undefined {
    const { container, services } = this.connection;
    if (chainedBindingsOf(services, id).every((binding) => this.#sees(originOf(binding)))) return undefined;
    return () => {
      const beans = new Set<unknown>();
      const note: Observer = (bean, origin) => {
        if (this.#sees(origin)) beans.add(bean);
      };
      const outer = observers.get(id);
      observers.set(id, note);
      try {
        return container
          .getAll(id, { chained: true, ...(name !== undefined && { name }) })
          .filter((each) => !beans.has(each));
      } finally {
        if (outer) observers.set(id, outer);
        else observers.delete(id);
      }
    };
  }

  #sees(context: ApplicationContext | undefined): boolean {
    for (let level = containerOf(this.context) as Level | undefined; context && level; level = level.parent) {
      if (level === containerOf(context)) return true;
    }
    return false;
  }

  /** By now the definitions are final, and the other post-processors are in place. */
  beforeSingletonsInstantiated(): void {
    const { services } = this.connection;
    // A second binding would make inversify's own one ambiguous. The beans of a parent context may be shadowed.
    const isTaken = (binding: Binding) => (originOf(binding) ?? this.context) === this.context;
    const taken = new Set(
      [...services.bindingService.getBoundServices()].filter((id) => bindingsOf(services, id).some(isTaken)),
    );

    for (let level = containerOf(this.context) as Level | undefined; level; level = level.parent) {
      const offers = level.graph.nodes
        .filter(({ definition }) => definition.role === 'application')
        .flatMap(({ definition }) => identifiersOf(definition).map((id) => ({ id, definition })))
        .filter(({ id }) => !taken.has(id));
      for (const { id, definition } of offers) {
        this.#export(id, definition);
        taken.add(id);
      }
    }
    this.#activations = new Activations(this.context, this.connection, true);
  }

  inheritsBeans(): boolean {
    const { services } = this.connection;
    const leadsHere = (id: unknown) => bindingsOf(services, id).some((binding) => originOf(binding) === this.context);
    return this.context.getBeanDefinitions().some(({ name }) => leadsHere(name));
  }

  watchOwnBindings(): void {
    this.#activations = new Activations(this.context, this.connection, false);
  }

  /** Leaves the container to another context. */
  giveWay(): void {
    if (containerOf(this.context).state !== 'closed') {
      throw new EspalierError(
        'INVALID_OPTION',
        'This container is already bridged. Close that context first, or bridge a child container to the other one.',
      );
    }
    const { container } = this.connection;
    this.#activations?.stop();
    for (const handle of this.#exported.splice(0)) {
      if (container.unbindSync) container.unbindSync(handle);
      else container.unbind(handle);
    }
  }

  /** A lazy singleton that is made asynchronously comes as a promise, which inversify's `getAsync` waits for. */
  #beanOf(definition: BeanDefinition): unknown {
    try {
      return this.context.getBean(definition);
    } catch (error) {
      const isPending = error instanceof EspalierError && error.code === 'BEAN_NOT_READY';
      // During startup the asker is a bean, which cannot wait, and the error tells it to use `dependsOn`.
      if (!isPending || definition.scope !== 'singleton' || containerOf(this.context).state !== 'running') throw error;
      const bean = this.context.getBeanAsync(definition);
      // A synchronous `get` throws, and drops the promise.
      bean.catch(ignore);
      return bean;
    }
  }

  #export(id: unknown, definition: BeanDefinition): void {
    const get = () => {
      const bean = this.#beanOf(definition);
      observers.get(id)?.(bean, this.context);
      return bean;
    };
    origins.set(get, this.context);
    const binding = this.connection.container
      .bind(id)
      .toDynamicValue(get)
      // The context does the caching, whatever the container's default scope is.
      .inTransientScope()
      .when(({ name }) => name === undefined || name === definition.qualifier || hasName(definition, name as string));
    this.#exported.push(binding.getIdentifier());
  }
}

type Level = ReturnType<typeof containerOf>;

/** Whether the container binds an identifier itself, so that asking it does not lead back to a context. */
function areOwn(bindings: readonly Binding[]): boolean {
  return bindings.length > 0 && !bindings.some(originOf);
}

function identifiersOf({ name, aliases, type, provides }: BeanDefinition): unknown[] {
  const keys = new Set<Key | string>([name, ...aliases, ...provides, ...(type ? [type] : [])]);
  for (const key of keys) if (isClass(key)) keys.add(superclassOf(key) ?? key);
  return [...keys].map(identifierOf);
}
