import type { BeanDefinition } from '../definitions/bean-definition.js';
import type { BeanNode } from '../graph/node.js';
import type { Traits } from '../metadata/traits.js';
import type { Scope } from '../scopes/scope.js';
import type { Callback } from './hooks.js';

/** A creation that has started. Where one is returned in place of a bean, it had to wait for something. */
export class Creation {
  settled = false;
  value: unknown;
  /** Fulfils with nothing, since a bean may itself look like a promise. Set once the creation has had to wait. */
  done: Promise<void> | undefined;
  /** The creations that this one waits for. */
  awaited: Creation[] | undefined;
  /** Settles `done`. */
  finish: { resolve(): void; reject(failure: unknown): void } | undefined;
  /** While it runs, the creation that it runs for. */
  caller: Creation | undefined;
  /** The arguments that one `@Bean` method passed to another, which take the place of its dependencies. */
  passed: readonly unknown[] | undefined;
  /** What is left to do, once it has had to pause. */
  steps: Steps<Instance> | undefined;

  /** In a cycle of fields, one creation makes all the members, and `plan` is the one that it is working on. */
  constructor(
    public plan: Plan,
    readonly cell: Cell | undefined,
    /** The early references of that cycle, for its members and for the prototypes made on their behalf. */
    public early?: (node: BeanNode) => unknown,
  ) {}

  // oxlint-disable-next-line no-unused-private-class-members -- `is` tests for it
  readonly #brand = true;

  /** Unlike `instanceof`, this never runs a trap of a bean that is a proxy. */
  static is(value: unknown): value is Creation {
    return typeof value === 'object' && value !== null && #brand in value;
  }
}

/** Part of a creation. It yields a node to get that bean (or its `Creation`), and a promise to wait for it. */
export type Steps<Result> = Generator<BeanNode | PromiseLike<unknown>, Result, unknown>;

/** How far a creation got by plain calls: to the bean, or to the steps that remain. */
export type Progress = Instance | Steps<Instance>;

export function isFinished(progress: Progress): progress is Instance {
  return (progress as Instance).plan !== undefined;
}

/** A bean that was made. */
export interface Instance {
  readonly plan: Plan;
  /** The object itself, which hooks are called on. */
  readonly raw: unknown;
  /** What the post-processors made of it, which everyone else gets. */
  bean: unknown;
  readonly destroyHooks: readonly Callback[];
  /** Whether its factory only returned another bean, which gets its callbacks under its own name. */
  readonly isAlias?: boolean;
  /** Set for a singleton that was complete once it was constructed, and is known to be no post-processor. */
  readonly isInert?: boolean;
}

/** The place of one bean in a scope. */
export interface Cell {
  instance: Instance | undefined;
  creation: Creation | undefined;
}

/** What a context knows about making one bean. For a singleton, it is also the cell that holds it. */
export interface Plan extends Cell {
  readonly node: BeanNode;
  readonly definition: BeanDefinition;
  /** How long its own construction and initialisation took, for a singleton. */
  startupMs: number | undefined;
  /** Set on first use, for any scope other than singleton and prototype. */
  scope?: Scope;
  /** Beans that it fetched while it was created, without declaring them. */
  fetched?: Set<BeanNode>;
  /** Those of the class that a singleton turned out to have, if that is not the declared one. */
  revealedTraits?: Traits;
  /** The objects behind those that post-processors put in their place. */
  originals?: WeakMap<object, unknown>;
  /** Whether its factory answered with a promise. */
  returnsPromise?: boolean;
  /** Whether it is made again and again, and needs only `new` and its fields, as its first instance showed. */
  isPlain?: boolean;
  /** How often a plain bean has been fetched the general way. */
  uses?: number;
  /** The faster way that it then gets. For a scoped bean, it looks in the scope first. */
  shortcut?: (() => unknown) | undefined;
}

export function planOf(node: BeanNode): Plan {
  return (node.plan ?? newPlan(node)) as Plan;
}

function newPlan(node: BeanNode): Plan {
  const { definition } = node;
  return (node.plan = { node, definition, instance: undefined, creation: undefined, startupMs: undefined });
}

/** Those of its singleton's class where that is known, and otherwise those of the declared class. */
export function traitsOfNode(node: BeanNode): Traits {
  return planOf(node).revealedTraits ?? node.traits;
}
