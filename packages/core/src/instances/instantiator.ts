import { EspalierError } from '../errors.js';
import type { BeanNode, Wire } from '../graph/node.js';
import type { Provider } from '../metadata/dependencies.js';
import { NONE } from '../objects.js';
import { type Cell, Creation, type Plan, planOf, type Progress } from '../plans/plan.js';
import { shortcutFor, type Sources } from '../plans/shortcut.js';
import type { ScopeRegistry } from '../scopes/scope-registry.js';
import { standIn } from '../scopes/stand-in.js';
import { Driver } from './driver.js';
import { Failure, toError } from './failure.js';
import { waitForMember } from './field-cycle.js';

/** Building a shortcut costs as much as several creations, so a bean that is seldom used gets none. */
const USES_BEFORE_SHORTCUT = 8;

const MIDDLEWARE = new Map([
  ['request', 'requestScope() or '],
  ['session', 'requestScope(), in a request for which `sessionId` gives an id, or inside '],
]);

let children = 0;

/** Gets beans: from the scope that holds them, or else by starting their creation. */
export class Instantiator implements Sources {
  readonly driver: Driver;
  /** Keeps the beans of a child apart from those of its relatives, in the scopes that they share. */
  readonly #suffix: string;
  #closed = false;

  constructor(
    private readonly home: object,
    private readonly scopes: ScopeRegistry,
    begin: (creation: Creation) => Progress,
    private readonly parent: Instantiator | undefined,
  ) {
    this.driver = new Driver(begin, (node, requester) => this.#request(node, requester));
    this.#suffix = parent ? `@${++children}` : '';
  }

  /** The name under which a session bean is stored. Unlike the scope key, it is the same after a restart. */
  storedName(plan: Plan): string {
    return this.parent ? `child/${this.parent.storedName(plan)}` : plan.definition.name;
  }

  /** The name under which a scope holds a bean. */
  scopeKey({ definition }: Plan): string {
    return definition.name + this.#suffix;
  }

  /** Returns the bean, or its `Creation` if that has to wait. Throws a `Failure` if the creation fails at once. */
  obtain(node: BeanNode, passed?: readonly unknown[]): unknown {
    if (node.home !== this.home) return this.parent!.obtain(node);
    const asker = this.driver.current;
    if (asker) (asker.plan.fetched ??= new Set()).add(node);
    const outcome = this.#request(node, undefined);
    if (!Creation.is(outcome) || outcome.done) return outcome;
    outcome.passed = passed;
    return this.driver.run(outcome);
  }

  /** The value of a wire, now. It throws for a bean that is not ready. */
  get(wire: Wire): unknown {
    switch (wire.kind) {
      case 'bean':
        return this.#getNow(wire.node);
      case 'list':
        return [...wire.items.map((item) => this.get(item)), ...(wire.external?.() ?? NONE)];
      case 'absent':
        return undefined;
      case 'computed':
        return wire.get();
      case 'provider':
        return this.#provider(wire.of.kind === 'stand-in' && !wire.of.once ? wire.of.of : wire.of);
      case 'stand-in': {
        let kept: unknown;
        return standIn(
          wire.once ? () => (kept ??= this.get(wire.of)) : this.supplier(wire.of),
          wire.type,
          wire.callable,
        );
      }
    }
  }

  async getAsync(wire: Wire, passed?: readonly unknown[]): Promise<unknown> {
    if (wire.kind === 'list') {
      return [...(await Promise.all(wire.items.map((item) => this.getAsync(item)))), ...(wire.external?.() ?? NONE)];
    }
    if (wire.kind !== 'bean') return this.get(wire);
    const { driver } = this;
    const waiter = driver.current;
    if (waiter) (waiter.plan.fetched ??= new Set()).add(wire.node);
    // Lets the creations on the stack finish or pause first, since the bean may be one that needs them.
    if (driver.isRunning) await Promise.resolve();
    const outcome = this.attempt(wire.node, passed);
    return Creation.is(outcome) ? this.settled(outcome, waiter) : outcome;
  }

  /** As `obtain`, but throws the error that a user should see. */
  attempt(node: BeanNode, passed?: readonly unknown[]): unknown {
    try {
      return this.obtain(node, passed);
    } catch (error) {
      throw toError(error);
    }
  }

  async settled(creation: Creation, waiter = this.driver.current): Promise<unknown> {
    try {
      await this.driver.waitFor(creation, waiter);
    } catch (error) {
      throw toError(error);
    }
    return creation.value;
  }

  close(nodes: readonly BeanNode[]): void {
    this.#closed = true;
    for (const node of nodes) {
      // A provider that outlives the context still has the plan.
      planOf(node).shortcut = undefined;
      node.plan = undefined;
    }
  }

  /** A function that does what `get` does, for a wire that is used again and again. */
  supplier(wire: Wire): () => unknown {
    if (wire.kind !== 'bean' || wire.node.definition.scope === 'singleton') return () => this.get(wire);
    const { node } = wire;
    if (node.home !== this.home) return this.parent!.supplier(wire);
    const plan = planOf(node);
    return () => (plan.shortcut ? plan.shortcut() : this.#getAndCount(plan));
  }

  failure(path: readonly BeanNode[], cause: unknown): Error {
    return toError(path.reduceRight((reason, node) => new Failure(node, reason), cause)) as Error;
  }

  notReady(node: BeanNode): Error {
    return notReady(node);
  }

  /** Gets a bean the general way, and gives its plan a shortcut once that is worth it. */
  #getAndCount(plan: Plan): unknown {
    const bean = this.#getNow(plan.node);
    if (plan.isPlain && (plan.uses = (plan.uses ?? 0) + 1) >= USES_BEFORE_SHORTCUT) {
      const make = shortcutFor(plan, this);
      plan.shortcut = plan.scope ? this.#oncePerScope(plan, make) : make;
    }
    return bean;
  }

  #oncePerScope(plan: Plan, make: () => unknown): () => unknown {
    const { driver } = this;
    return () => {
      // The general way notes what a bean fetches while it is created, which decides the order of destruction.
      const cell = driver.current ? undefined : this.#cellOf(plan);
      if (!cell || cell.creation) return this.#getNow(plan.node);
      if (cell.instance) return cell.instance.bean;
      return driver.runAtOnce((cell.creation = new Creation(plan, cell)), make);
    };
  }

  #getNow(node: BeanNode): unknown {
    const outcome = this.attempt(node);
    if (Creation.is(outcome)) throw notReady(node);
    return outcome;
  }

  #provider(wire: Wire): Provider<unknown> {
    const get = this.supplier(wire);
    return Object.assign(get, { get, getAsync: () => this.getAsync(wire) });
  }

  /** Returns the bean, or a creation: one under way, or a new one for the driver to run. */
  #request(node: BeanNode, requester: Creation | undefined): unknown {
    if (node.home !== this.home) return this.parent!.obtain(node);
    if (this.#closed) throw new EspalierError('CONTEXT_STATE', `Cannot get ${node.name}: its context is closed.`);
    const plan = planOf(node);
    const cell = this.#cellOf(plan);
    if (cell?.instance) return cell.instance.bean;

    const early = node.cycle && node.cycle === requester?.plan.node.cycle ? requester.early : undefined;
    if (early && cell === plan) return early(node);

    const running = cell?.creation;
    if (running) {
      if (!running.done) throw this.driver.loopTo(running, node);
      return running.cell === cell ? running : waitForMember(running, new Creation(plan, cell));
    }
    const creation = new Creation(plan, cell, early);
    if (cell) cell.creation = creation;
    return creation;
  }

  #cellOf(plan: Plan): Cell | undefined {
    const { name, scope } = plan.definition;
    if (scope === 'singleton') return plan;
    if (scope === 'prototype') return undefined;
    const cell = (plan.scope ??= this.scopes.find(scope)!).get(this.scopeKey(plan), newCell);
    if (cell) return cell;
    throw new EspalierError(
      'SCOPE_NOT_ACTIVE',
      `${name} is ${scope}-scoped, but no ${scope} is active here: none was begun, or it has ended. ` +
        `Use it inside ${MIDDLEWARE.get(scope) ?? ''}runInScope('${scope}', …).`,
    );
  }
}

function newCell(): Cell {
  return { instance: undefined, creation: undefined };
}

export function notReady({ name }: BeanNode): EspalierError {
  const fix = 'Use getBeanAsync(), or declare it in `deps` or `dependsOn`.';
  return new EspalierError('BEAN_NOT_READY', `${name} is not ready, because its creation is asynchronous. ${fix}`);
}
