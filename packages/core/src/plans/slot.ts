import type { BeanNode } from '../graph/node.js';
import type { Traits } from '../metadata/traits.js';
import type { Cell, Step } from './step.js';

/** What a running context keeps for one definition. For a singleton, it is also the cell that holds it. */
export interface Slot extends Cell {
  /** How long its own construction and initialisation took, for a singleton. */
  startupMs: number | undefined;
  startedAt: number;
  /** The steps of a bean that is made more than once. */
  plan?: readonly Step[];
  /** The same as one function, for a prototype that is made often. */
  compiled?: (() => unknown) | undefined;
  /** How often it has been made without that. */
  uses?: number;
  /** Looks in its scope, for any other than singleton and prototype. */
  findCell?: () => Cell | undefined;
  /** Beans that it fetched while it was created, without declaring them. */
  fetched?: Set<BeanNode>;
  /** Those of the class that a singleton turned out to have, if that is not the declared one. */
  revealedTraits?: Traits;
  /** The objects behind those that post-processors put in their place, for the sake of #private listeners. */
  originals?: WeakMap<object, unknown>;
  /** Whether its factory answered with a promise. */
  returnsPromise?: boolean;
}

export function slotOf(node: BeanNode): Slot {
  return (node.slot ??= { instance: undefined, creation: undefined, startupMs: undefined, startedAt: 0 }) as Slot;
}

/** Those of its singleton's class where that is known, and otherwise those of the declared class. */
export function traitsOfNode(node: BeanNode): Traits {
  return slotOf(node).revealedTraits ?? node.traits;
}

export function noteFetched(holder: BeanNode, node: BeanNode): void {
  (slotOf(holder).fetched ??= new Set()).add(node);
}
