import { EspalierError } from '../errors.js';
import type { BeanNode, Wire } from '../graph/node.js';
import type { Provider } from '../metadata/dependencies.js';
import { NONE } from '../objects.js';
import { compile, type Place } from '../plans/compiler.js';
import { planOf } from '../plans/plan.js';
import { noteFetched, type Slot, slotOf } from '../plans/slot.js';
import { type Cell, Creation, Draft, type Site } from '../plans/step.js';
import { standIn } from '../scopes/stand-in.js';
import { Failure, toError } from './failure.js';
import { draftsOfCycle, waitForMember } from './field-cycle.js';
import type { Runner } from './runner.js';

/** Compiling a plan costs as much as many creations, so a bean that is seldom made is left to the runner. */
const USES_BEFORE_COMPILING = 16;

const MIDDLEWARE = new Map([
  ['request', 'requestScope() or '],
  ['session', 'requestScope(), in a request for which `sessionId` gives an id, or inside '],
]);

let children = 0;

/** Hands beans out: from the scope that holds them, or else by having the runner make them. */
export class Dispenser {
  /** Keeps the beans of a child apart from those of its relatives, in the scopes that they share. */
  readonly #suffix: string;
  #closed = false;

  constructor(
    private readonly site: Site,
    private readonly runner: Runner,
    private readonly parent: Dispenser | undefined,
  ) {
    this.#suffix = parent ? `@${++children}` : '';
  }

  /** The name under which a session bean is stored. Unlike the scope key, it is the same after a restart. */
  storedName(name: string): string {
    return this.parent ? `child/${this.parent.storedName(name)}` : name;
  }

  /** The name under which a scope holds a bean. */
  scopeKey({ name }: BeanNode): string {
    return name + this.#suffix;
  }

  /** The value of a wire, now. It throws for a bean that is not ready. */
  get(wire: Wire): unknown {
    switch (wire.kind) {
      case 'bean': {
        // What a bean fetches while it is created has to be noted, for the order of destruction.
        const { instance } = slotOf(wire.node);
        return instance && !this.runner.maker ? instance.bean : ready(this.attempt(wire.node), wire.node);
      }
      case 'list': {
        const beans = wire.items.map((item) => this.get(item));
        return wire.external ? beans.concat(wire.external()) : beans;
      }
      case 'absent':
        return undefined;
      case 'computed':
        return wire.get();
      case 'provider':
        return this.#provider(wire.of.kind === 'stand-in' && !wire.of.once ? wire.of.of : wire.of);
      case 'stand-in': {
        let kept: unknown;
        const current = wire.once ? () => (kept ??= this.get(wire.of)) : this.supplier(wire.of);
        return standIn(current, wire.type, wire.callable);
      }
    }
  }

  async getAsync(wire: Wire, args?: readonly unknown[]): Promise<unknown> {
    if (wire.kind === 'list') {
      return [...(await Promise.all(wire.items.map((item) => this.getAsync(item)))), ...(wire.external?.() ?? NONE)];
    }
    if (wire.kind !== 'bean') return this.get(wire);
    const { current: waiter, maker } = this.runner;
    if (maker) noteFetched(maker, wire.node);
    // Lets the creations on the stack finish or pause first, since the bean may be one that needs them.
    if (this.runner.isRunning) await Promise.resolve();
    const outcome = this.attempt(wire.node, args);
    return Creation.is(outcome) ? this.settled(outcome, waiter) : outcome;
  }

  /** A function that does what `get` does, for a wire that is used again and again. */
  supplier(wire: Wire): () => unknown {
    if (wire.kind !== 'bean') return () => this.get(wire);
    const { node } = wire;
    if (node.home !== this.site) return this.parent!.supplier(wire);
    const slot = slotOf(node);
    if (node.definition.scope === 'prototype')
      return () => (slot.compiled && !this.runner.maker ? slot.compiled() : this.#getAndCount(node, slot));
    return () => {
      const instance = !this.#closed && !this.runner.maker && this.#cellOf(node, slot)!.instance;
      return instance ? instance.bean : this.get(wire);
    };
  }

  /** Answers a call of one `@Bean` method by another. A prototype takes the arguments in place of its dependencies. */
  callBeanMethod(node: BeanNode, given: readonly unknown[], isAsync: boolean): unknown {
    const { scope, source } = node.definition;
    const args = scope === 'prototype' && source.kind === 'method' ? given : undefined;
    if (isAsync || slotOf(node).returnsPromise) return this.getAsync(node.wire, args);
    // A plain method may return a promise too, which shows only once it has run.
    const outcome = this.attempt(node, args);
    return Creation.is(outcome) && slotOf(node).returnsPromise ? this.settled(outcome) : ready(outcome, node);
  }

  /** Returns the bean, or its `Creation` if that has to wait. Throws a `Failure` if the creation fails at once. */
  obtain(node: BeanNode, args?: readonly unknown[]): unknown {
    const { maker } = this.runner;
    if (maker && node.home === this.site) noteFetched(maker, node);
    const outcome = this.request(node);
    if (!Creation.is(outcome) || outcome.done) return outcome;
    if (args) {
      const given = args.map((value): Wire => ({ kind: 'computed', get: () => value }));
      outcome.draft.turnTo(node.fields, [...node.prerequisites, ...given, ...node.args.slice(args.length)]);
    }
    return this.runner.run(outcome);
  }

  /** As `obtain`, but throws the error that a user should see. */
  attempt(node: BeanNode, args?: readonly unknown[]): unknown {
    try {
      return this.obtain(node, args);
    } catch (error) {
      throw toError(error);
    }
  }

  async settled(creation: Creation, waiter = this.runner.current): Promise<unknown> {
    try {
      await this.runner.waitFor(creation, waiter);
    } catch (error) {
      throw toError(error);
    }
    return creation.draft.bean;
  }

  /** Returns the bean, or a creation: one under way, or a new one for the runner. */
  request(node: BeanNode, requester?: Creation): unknown {
    if (node.home !== this.site) return this.parent!.obtain(node);
    if (this.#closed) throw new EspalierError('CONTEXT_STATE', `Cannot get ${node.name}: its context is closed.`);
    const slot = slotOf(node);
    const cell = this.#cellOf(node, slot);
    if (cell?.instance) return cell.instance.bean;

    const early = node.cycle && node.cycle === requester?.draft.node.cycle ? requester.early : undefined;
    if (early && cell === slot) return early(node);

    const running = cell?.creation;
    if (running) {
      if (!running.done) throw this.runner.loopTo(running, node);
      return running.cell === cell ? running : waitForMember(running, node, cell);
    }
    const isShared = node.cycle && cell === slot;
    const creation = new Creation(new Draft(node, isShared ? NONE : planOf(node, this.site)), cell, early);
    if (isShared) creation.drafts = draftsOfCycle(creation, this.site);
    if (cell) cell.creation = creation;
    return creation;
  }

  close(nodes: readonly BeanNode[]): void {
    this.#closed = true;
    for (const node of nodes) {
      // A provider that outlives the context still has the slot.
      slotOf(node).compiled = undefined;
      node.slot = undefined;
    }
  }

  #getAndCount(node: BeanNode, slot: Slot): unknown {
    const bean = this.get(node.wire);
    if (slot.plan && (slot.uses = (slot.uses ?? 0) + 1) === USES_BEFORE_COMPILING) {
      slot.compiled = compile(node, this.site, {
        finish: (draft) => ready(this.runner.run(new Creation(draft)), node),
        explain: (place, cause) => explain(node, place, cause),
      });
    }
    return bean;
  }

  #provider(wire: Wire): Provider<unknown> {
    const get = this.supplier(wire);
    return Object.assign(get, { get, getAsync: () => this.getAsync(wire) });
  }

  #cellOf(node: BeanNode, slot: Slot): Cell | undefined {
    const { name, scope } = node.definition;
    if (scope === 'singleton') return slot;
    if (scope === 'prototype') return undefined;
    const cell = (slot.findCell ??= this.#cellFinder(node))();
    if (cell) return cell;
    throw new EspalierError(
      'SCOPE_NOT_ACTIVE',
      `${name} is ${scope}-scoped, but no ${scope} is active here: none was begun, or it has ended. ` +
        `Use it inside ${MIDDLEWARE.get(scope) ?? ''}runInScope('${scope}', …).`,
    );
  }

  #cellFinder(node: BeanNode): () => Cell | undefined {
    const [scope, key] = [this.site.scopes.find(node.definition.scope)!, this.scopeKey(node)];
    return () => scope.get(key, newCell);
  }
}

function newCell(): Cell {
  return { instance: undefined, creation: undefined };
}

function ready(outcome: unknown, node: BeanNode): unknown {
  if (Creation.is(outcome)) throw notReady(node);
  return outcome;
}

function notReady({ name }: BeanNode): EspalierError {
  const fix = 'Use getBeanAsync(), or declare it in `deps` or `dependsOn`.';
  return new EspalierError('BEAN_NOT_READY', `${name} is not ready, because its creation is asynchronous. ${fix}`);
}

/** The error that the runner would have given for what was thrown in the compiled plan of `root`. */
function explain(root: BeanNode, { path, isFetching }: Place, cause: unknown): unknown {
  // A dependency that is still being made has not failed, and neither has the bean that needs it.
  if (isFetching && cause instanceof EspalierError && cause.code === 'BEAN_NOT_READY') return notReady(root);
  return toError(path.reduceRight((reason, node) => new Failure(node, reason), cause));
}
