import type { BeanDefinition } from '../definitions/bean-definition.js';
import type { BeanNode } from '../graph/node.js';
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
  resolve: (() => void) | undefined;
  reject: ((failure: unknown) => void) | undefined;
  steps!: Steps<unknown>;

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

/** A bean that was made. */
export interface Instance {
  readonly plan: Plan;
  /** The object itself, which hooks are called on. */
  readonly raw: unknown;
  /** What the post-processors made of it, which everyone else gets. */
  readonly bean: unknown;
  readonly destroyHooks: readonly Callback[];
  /** Whether its factory only returned another bean, which gets its callbacks under its own name. */
  readonly isAlias?: boolean;
}

/** The place of one bean in a scope. */
export class Cell {
  instance: Instance | undefined;
  creation: Creation | undefined;
}

/** What a context knows about making one bean. */
export class Plan {
  readonly definition: BeanDefinition;
  /** Holds the instance if the bean is a singleton. */
  readonly singleton = new Cell();
  /** Set on first use, for any scope other than singleton and prototype. */
  scope: Scope | undefined;
  /** Beans that it fetched while it was created, without declaring them. */
  fetched: Set<BeanNode> | undefined;
  /** The objects behind those that post-processors put in their place. */
  originals: WeakMap<object, unknown> | undefined;
  /** Whether it is a prototype that needs only `new` and its fields, as its first instance showed. */
  isPlain: boolean | undefined;
  /** How often it has been fetched the general way, and the faster way that it then gets if it is plain. */
  uses = 0;
  shortcut: (() => unknown) | undefined;
  /** Whether its factory answered with a promise. */
  returnsPromise = false;
  /** How long its own construction and initialisation took, for a singleton. */
  startupMs: number | undefined;

  constructor(readonly node: BeanNode) {
    this.definition = node.definition;
  }
}
