import type { ApplicationContext } from '../context/application-context.js';
import { ignore, isObject, isThenable } from '../objects.js';
import { type Binding, bindingsOf, chainedBindingsOf, type Connection, type Subscriber } from './plugin.js';

type Handler = (context: unknown, instance: unknown) => unknown;

/**
 * Passes what a container constructs through the post-processors of a context. That takes an activation for each
 * identifier, which `unbind`, `rebind` and `restore` drop, so it follows the changes to the bindings.
 */
export class Activations implements Subscriber {
  readonly #handlers = new Map<unknown, Handler>();
  #isStopped = false;

  /** Begins at once. Without `withParents`, the bindings of the parents are left to their own bridge. */
  constructor(
    private readonly context: ApplicationContext,
    private readonly connection: Connection,
    private readonly withParents: boolean,
  ) {
    const plans = connection.services.planResultCacheService;
    plans.subscribe(this);
    // A plan made earlier, by a child container too, may have been compiled without activations.
    plans.clearCache();
    this.clearCache();
    // Subscribers are not told of every binding that `autobind` makes.
    connection.onPlan(() => {
      for (const id of this.#identifiers()) if (!this.#handlers.has(id)) this.#watch(id);
    });
  }

  invalidateServiceBinding({ binding }: { binding: Binding }): void {
    this.#watch(binding.serviceIdentifier);
  }

  clearCache(): void {
    for (const id of this.#identifiers()) this.#watch(id);
  }

  /** Inversify cannot remove a single activation, so they stay and do nothing. */
  stop(): void {
    this.#isStopped = true;
  }

  #identifiers(): Iterable<unknown> {
    const { bindingService } = this.connection.services;
    return this.withParents ? bindingService.getBoundServices() : bindingService.getNonParentBoundServices();
  }

  #bindings(id: unknown): Binding[] {
    return (this.withParents ? chainedBindingsOf : bindingsOf)(this.connection.services, id);
  }

  #watch(id: unknown): void {
    if (this.#isStopped) return;
    const { container, services } = this.connection;
    const handler = this.#handlers.get(id) ?? ((_, instance) => this.#process(id, instance));
    this.#handlers.set(id, handler);
    if ([...(services.activationService.get(id) ?? [])].includes(handler)) return;
    container.onActivation(id, handler);

    // No activation runs for a singleton that already exists.
    for (const binding of this.#bindings(id)) {
      if (!binding.implementationType || !binding.cache?.isRight) continue;
      const { value } = binding.cache;
      binding.cache = {
        isRight: true,
        value: isThenable(value) ? this.#later(binding, value) : this.#process(id, value),
      };
    }
  }

  /** For a singleton that is still being made. Inversify caches the bare object when it is done. */
  #later(binding: Binding, pending: PromiseLike<unknown>): Promise<unknown> {
    const processed = Promise.resolve(pending).then((made) => {
      const value = this.#process(binding.serviceIdentifier, made);
      binding.cache = { isRight: true, value };
      return value;
    });
    // Whoever began the creation hears of its failure.
    processed.catch(ignore);
    return processed;
  }

  /** Constants and the results of factories are not inversify's own work, and stay as they are. */
  #process(id: unknown, instance: unknown): unknown {
    if (this.#isStopped || !isObject(instance)) return instance;
    const bindings = this.#bindings(id);
    const isConstructed =
      bindings.some(({ implementationType: type }) => type && instance instanceof type) &&
      !bindings.some(({ value }) => value === instance);
    return isConstructed ? this.context.applyPostProcessors(instance) : instance;
  }
}
