import type { Environment } from '../environment/environment.js';
import type { BeanGraph } from '../graph/bean-graph.js';
import type { BeanNode, FieldWire, Wire } from '../graph/node.js';
import type { Logger } from '../logger.js';
import { NONE } from '../objects.js';
import type { ScopeRegistry } from '../scopes/scope-registry.js';
import type { Visit } from '../scopes/visit.js';
import type { Hook } from './hooks.js';
import type { PostProcessors } from './post-processors.js';

/** One thing to do to a bean. A plan is a list of these. */
export interface Step {
  /**
   * Returns what stands in the way, if anything. After a promise comes the next step, with its value in `result`.
   * After a creation, which the runner takes on, comes this step again.
   */
  run(draft: Draft, site: Site, creation: Creation): Promise<unknown> | Creation | undefined | void;
  /** The same as statements, for the compiler. From a step without them on, the runner does the work. */
  source?(code: Code, site: Site): string;
}

/** The variables that stand for a draft in compiled code, and the means to refer to anything else. */
export interface Code {
  readonly node: BeanNode;
  readonly raw: string;
  readonly result: string;
  readonly values: readonly string[];
  /** A statement that leaves this step, and those after it, to the runner. */
  readonly handOver: string;
  readonly constant: (value: unknown) => string;
  readonly sourceOf: (steps: readonly Step[]) => string;
}

/** The context, as far as steps need it. */
export interface Site {
  readonly beanFactory: object;
  readonly environment: Environment;
  readonly logger: Logger;
  readonly graph: BeanGraph;
  readonly scopes: ScopeRegistry;
  readonly processors: PostProcessors;
  readonly runner: {
    runFor<T>(creation: Creation, fn: () => T): T;
    waitFor(creation: Creation, waiter: Creation): Promise<void>;
  };
  readonly dispenser: {
    get(wire: Wire): unknown;
    request(node: BeanNode, requester: Creation): unknown;
    callBeanMethod(node: BeanNode, args: readonly unknown[], isAsync: boolean): unknown;
    scopeKey(node: BeanNode): string;
    storedName(name: string): string;
  };
  readonly disposal: {
    readonly isHalted: boolean;
    holds(object: unknown): boolean;
    trackSingleton(instance: Instance): void;
    trackScoped(instance: Instance, owner: Visit | undefined): () => Promise<void>;
  };
}

/** A bean that was made. */
export interface Instance {
  readonly node: BeanNode;
  /** The object itself, which hooks are called on. */
  readonly raw: unknown;
  /** What the post-processors made of it, which everyone else gets. */
  readonly bean: unknown;
  readonly destroyHooks: readonly Hook[];
  /** Whether its factory only returned another bean, which gets its callbacks under its own name. */
  readonly isAlias: boolean;
  /** The request or the like that it belongs to, if it has a destroy hook. */
  owner?: Visit | undefined;
}

/** A bean on its way through its steps. */
export class Draft implements Instance {
  raw: unknown;
  bean: unknown;
  destroyHooks: readonly Hook[] = NONE;
  isAlias = false;
  owner: Visit | undefined;
  /** The index of the next step. */
  position = 0;
  /** What there is to gather: the prerequisites, the arguments and then the `fields`. */
  wires: readonly Wire[];
  fields: readonly FieldWire[];
  /** What has been gathered. */
  values: unknown[] = [];
  /** The places among those where a creation stands for its bean. */
  pending: [list: unknown[], index: number, creation: Creation][] | undefined;
  /** What its constructor or factory was given. */
  args: readonly unknown[] = NONE;
  /** What its factory or the last hook returned. */
  result: unknown;
  /** What the other members of its cycle were given. */
  early: unknown;
  startedAt = 0;

  constructor(
    readonly node: BeanNode,
    public steps: readonly Step[],
  ) {
    this.wires = node.wires;
    this.fields = node.fields;
  }

  /** Replaces the steps that are left. */
  continueWith(steps: readonly Step[]): this {
    this.steps = steps;
    this.position = 0;
    return this;
  }

  /** Has the next gathering fetch other wires, and then the values of these fields. */
  turnTo(fields: readonly FieldWire[], wires: readonly Wire[] = NONE): this {
    this.wires = [...wires, ...fields.map(({ wire }) => wire)];
    this.fields = fields;
    this.values = [];
    return this;
  }

  /** Lets go of all but the `Instance`. */
  finish(): void {
    this.steps = this.args = this.values = NONE as never[];
    this.result = undefined;
  }
}

/** The place of one bean in a scope. */
export interface Cell {
  instance: Instance | undefined;
  creation: Creation | undefined;
}

/** A request for a bean that is being answered. Where one is returned in place of the bean, it had to wait. */
export class Creation {
  settled = false;
  /** Fulfils with nothing, since a bean may itself look like a promise. Set once the creation has had to wait. */
  done: Promise<void> | undefined;
  /** Settles `done`. */
  finish: { resolve(): void; reject(failure: unknown): void } | undefined;
  /** The creations that this one waits for. */
  awaited: Creation[] | undefined;
  /** While it runs, the creation that it runs for. */
  caller: Creation | undefined;
  /** In a cycle of fields, one creation makes all the members. This gives the draft to turn to next. */
  drafts: Generator<Draft, void> | undefined;
  // oxlint-disable-next-line no-unused-private-class-members -- `is` tests for it
  readonly #brand = true;

  constructor(
    public draft: Draft,
    readonly cell?: Cell,
    /** The early references of that cycle, for its members and for the prototypes made on their behalf. */
    public early?: (node: BeanNode) => unknown,
  ) {}

  /** Unlike `instanceof`, this never runs a trap of a bean that is a proxy. */
  static is(value: unknown): value is Creation {
    return typeof value === 'object' && value !== null && #brand in value;
  }
}
