import { components } from '../graph/components.js';
import type { BeanNode } from '../graph/node.js';
import type { Logger } from '../logger.js';
import { DONE, isObject, isThenable, NONE } from '../objects.js';
import { callHook } from '../plans/hooks.js';
import { slotOf } from '../plans/slot.js';
import type { Instance } from '../plans/step.js';
import type { Visit } from '../scopes/visit.js';

/** The beans that a context holds, and must destroy. */
export class Disposal {
  /** In the order in which they became ready. */
  readonly singletons: Instance[] = [];
  /** Set when startup has failed or destruction has begun. No further singleton is constructed. */
  isHalted = false;
  /** Beans of other scopes, each with its destruction once that has begun. */
  readonly #scoped = new Map<Instance, Promise<void> | undefined>();
  /** The singletons that `remaining` has handed out. */
  #handedOut = 0;
  #closed = false;
  /** The singletons as objects, as many as were there when it was last asked. */
  readonly #objects: Set<unknown>;
  #indexed = 0;

  /** `parts` are those of the context itself, which a factory may hand out too. */
  constructor(
    private readonly logger: Logger,
    parts: readonly object[],
    private readonly parent: Disposal | undefined,
  ) {
    this.#objects = new Set(parts);
  }

  /** Whether an object is a singleton already, here or in a parent. */
  holds(object: unknown): boolean {
    for (; this.#indexed < this.singletons.length; this.#indexed++) {
      const { raw, bean } = this.singletons[this.#indexed]!;
      this.#objects.add(raw).add(bean);
    }
    return isObject(object) && (this.#objects.has(object) || this.parent?.holds(object) === true);
  }

  /** One that outlasted the deadline of a close is destroyed as soon as it is ready. */
  trackSingleton(instance: Instance): void {
    if (this.#closed) void this.destroy(instance);
    else this.singletons.push(instance);
  }

  /** Lets go of the singletons, and destroys any that became ready while the others were being destroyed. */
  close(): void {
    this.#closed = true;
    this.#objects.clear();
    for (const late of this.singletons.splice(0).slice(this.#handedOut).reverse()) void this.destroy(late);
  }

  /** Returns what its scope calls when it ends. The bean is destroyed then or when the context closes, once. */
  trackScoped(instance: Instance, owner: Visit | undefined): () => Promise<void> {
    this.#scoped.set(instance, undefined);
    instance.owner = owner;
    return () => this.destroy(instance);
  }

  /** For a close, which may come before the end of the request that the bean belongs to. */
  destroyOnBehalf(instance: Instance): Promise<void> {
    const destroy = () => this.destroy(instance);
    return instance.owner ? instance.owner.onBehalf(destroy) : destroy();
  }

  /** What is left to destroy, dependents before their dependencies. */
  remaining(): Instance[] {
    this.#handedOut = this.singletons.length;
    const scoped = [...this.#scoped.keys()].reverse();
    if (!this.singletons.some((instance) => instance.destroyHooks.length > 0)) return scoped;

    const byNode = new Map<BeanNode, number[]>();
    this.singletons.forEach(({ node }, index) => byNode.set(node, [...(byNode.get(node) ?? NONE), index]));
    // The order of creation is not enough: what a bean reaches through a provider is often made after it.
    const dependencies = (node: BeanNode) => [...node.edges.map((edge) => edge.to), ...(slotOf(node).fetched ?? NONE)];
    const order = components(byNode.keys(), dependencies).flatMap((group) =>
      group.flatMap((node) => byNode.get(node) ?? []).sort((a, b) => a - b),
    );
    const singletons = order.reverse().map((index) => this.singletons[index]!);
    return [...scoped, ...singletons.filter((instance) => instance.destroyHooks.length > 0)];
  }

  /** Runs the destroy hooks. One that throws is logged, and the rest run. */
  destroy(instance: Instance): Promise<void> {
    if (instance.node.definition.scope === 'singleton') return this.#runHooks(instance, 0);
    if (!this.#scoped.has(instance) || this.#scoped.get(instance)) return this.#scoped.get(instance) ?? DONE;
    this.#scoped.set(instance, DONE);
    const destruction = this.#runHooks(instance, 0);
    if (destruction === DONE) this.#scoped.delete(instance);
    else
      this.#scoped.set(
        instance,
        destruction.then(() => void this.#scoped.delete(instance)),
      );
    return this.#scoped.get(instance) ?? DONE;
  }

  #runHooks(instance: Instance, from: number): Promise<void> {
    const { node, raw, destroyHooks } = instance;
    const log = (error: unknown) => this.logger.error(`A destroy hook of ${node.name} failed.`, error);
    for (let index = from; index < destroyHooks.length; index++) {
      try {
        const result = callHook(raw, destroyHooks[index]!);
        if (isThenable(result))
          return Promise.resolve(result)
            .catch(log)
            .then(() => this.#runHooks(instance, index + 1));
      } catch (error) {
        log(error);
      }
    }
    return DONE;
  }
}
