import { type ApplicationContext, containerOf } from '../context/application-context.js';
import type { BeanDefinition } from '../definitions/bean-definition.js';
import { hasName } from '../definitions/matching.js';
import { EspalierError } from '../errors.js';
import type { ExternalSource } from '../graph/resolver.js';
import { BeanPostProcessor } from '../instances/post-processors.js';
import { type Class, isClass, type Key, superclassOf } from '../metadata/keys.js';
import { hasMethod, isObject } from '../objects.js';
import { identifierOf } from './identifiers.js';
import { translate } from './translation.js';

/** A `Container` of inversify 7 or 8. */
export interface InversifyContainer {
  register(plugin: never): void;
}

/** The parts of inversify's container and plugin API that the bridge uses. */
interface Container {
  isBound(id: unknown, options?: object): boolean;
  get(id: unknown, options?: object): unknown;
  getAll(id: unknown, options?: object): unknown[];
  onActivation(id: unknown, activate: (context: unknown, instance: unknown) => unknown): void;
  bind(id: unknown): {
    toDynamicValue(get: () => unknown): {
      inTransientScope(): { when(test: (request: { name?: unknown }) => boolean): void };
    };
  };
}

const IS_PLUGIN = Symbol.for('@inversifyjs/plugin/isPlugin');

interface Binding {
  readonly implementationType?: Class;
  cache?: { isRight: boolean; value: unknown };
}

interface PluginContext {
  readonly bindingService: { get(id: unknown): Iterable<Binding> | undefined; getBoundServices(): Iterable<unknown> };
}

/**
 * Lets a context register classes that have inversify's decorators and, given a container, joins the two: each can
 * inject the other's objects, and what inversify constructs is post-processed. Call it before `refresh()`.
 */
export function bridgeInversify(context: ApplicationContext, container?: InversifyContainer): void {
  containerOf(context).require('bridge to inversify', 'new');
  containerOf(context).translators.push(translate);
  if (container === undefined) return;
  if (!hasMethod(container, 'register') || !hasMethod(container, 'onActivation')) {
    throw new EspalierError(
      'INVALID_OPTION',
      'The bridge needs a Container of inversify 7 or 8: npm install inversify',
    );
  }

  class Plugin {
    readonly [IS_PLUGIN] = true;
    readonly #bridge: Bridge;

    constructor(owner: Container, services: PluginContext) {
      this.#bridge = new Bridge(context, owner, services);
    }

    load(api: { onPlan(handler: () => void): void }): void {
      const useValue = this.#bridge;
      api.onPlan(() => useValue.watchBindings());
      context.registerExternalSource(useValue);
      context.registerBean({ useValue, provides: BeanPostProcessor, order: -Infinity });
    }
  }
  container.register(Plugin as never);
}

class Bridge implements ExternalSource, BeanPostProcessor {
  /** The identifiers that lead back to the context. */
  readonly #exported = new Set<unknown>();
  readonly #watched = new Set<unknown>();
  #isActive = false;

  constructor(
    private readonly context: ApplicationContext,
    private readonly container: Container,
    private readonly services: PluginContext,
  ) {}

  find(key: Key | string, name: string | undefined): (() => unknown) | undefined {
    return this.#ifBound(key, name, (id, options) => this.container.get(id, options));
  }

  findAll(key: Key | string, name: string | undefined): (() => unknown[]) | undefined {
    return this.#ifBound(key, name, (id, options) => this.container.getAll(id, options));
  }

  /** By now the definitions are final, and the other post-processors are in place. */
  beforeSingletonsInstantiated(): void {
    for (const definition of this.context.getBeanDefinitions()) {
      if (definition.role === 'application') this.#export(definition);
    }
    this.#isActive = true;
    this.watchBindings();
  }

  /** Called again for each new plan, which finds bindings that were added later. */
  watchBindings(): void {
    if (!this.#isActive) return;
    for (const id of this.services.bindingService.getBoundServices()) {
      if (this.#watched.has(id) || this.#exported.has(id)) continue;
      this.#watched.add(id);
      this.container.onActivation(id, (_, instance) => this.#process(id, instance));
      // No activation runs for a singleton that already exists.
      for (const binding of this.#bindingsOf(id)) {
        if (!binding.implementationType || !binding.cache?.isRight) continue;
        const { value } = binding.cache;
        const processed =
          value instanceof Promise ? value.then((made) => this.#process(id, made)) : this.#process(id, value);
        binding.cache = { isRight: true, value: processed };
      }
    }
  }

  /** Constants and the results of factories are not inversify's own work, and stay as they are. */
  #process(id: unknown, instance: unknown): unknown {
    const isConstructed = this.#bindingsOf(id).some(({ implementationType: type }) => type && instance instanceof type);
    return isConstructed && isObject(instance) ? this.context.applyPostProcessors(instance) : instance;
  }

  #bindingsOf(id: unknown): Binding[] {
    return [...(this.services.bindingService.get(id) ?? [])];
  }

  #ifBound<T>(key: Key | string, name: string | undefined, get: (id: unknown, options?: object) => T) {
    const id = identifierOf(key);
    const options = name === undefined ? undefined : { name };
    const isBound = !this.#exported.has(id) && this.#bindingsOf(id).length > 0 && this.container.isBound(id, options);
    return isBound ? () => get(id, options) : undefined;
  }

  #export(definition: BeanDefinition): void {
    const { name, aliases, type, provides, qualifier } = definition;
    const keys = new Set<Key | string>([name, ...aliases, ...provides, ...(type ? [type] : [])]);
    for (const key of keys) if (isClass(key)) keys.add(superclassOf(key) ?? key);

    for (const id of [...keys].map(identifierOf)) {
      // A second binding would make inversify's own one ambiguous.
      if (!this.#exported.has(id) && this.#bindingsOf(id).length > 0) continue;
      this.#exported.add(id);
      this.container
        .bind(id)
        .toDynamicValue(() => this.context.getBean(definition))
        // The context does the caching, whatever the container's default scope is.
        .inTransientScope()
        .when(
          ({ name: wanted }) => wanted === undefined || wanted === qualifier || hasName(definition, wanted as string),
        );
    }
  }
}
