import type { BeanNode, Wire } from './node.js';

/** A longer chain is left to the full checks, which need no call stack. */
const MAX_DEPTH = 200;

/**
 * Whether a bean is a singleton that keeps only singletons, none of them in a loop. Most are. That is much cheaper to
 * find out than the checks of cycles and lifetimes are, and such a bean cannot fail them.
 */
export function isGrounded(node: BeanNode, depth = 0): boolean {
  if (node.grounded !== undefined) return node.grounded;
  // A loop that comes back here finds this answer.
  node.grounded = false;
  if (node.definition.scope !== 'singleton' || depth === MAX_DEPTH) return false;
  return (node.grounded = areGrounded(node.wires, depth + 1));
}

function areGrounded(wires: readonly Wire[], depth: number): boolean {
  for (let index = 0; index < wires.length; index++) {
    const wire = wires[index]!;
    if (wire.kind === 'bean' ? !isGrounded(wire.node, depth) : !areGrounded(keptBy(wire), depth)) return false;
  }
  return true;
}

function keptBy(wire: Wire): readonly Wire[] {
  if (wire.kind === 'list') return wire.items;
  return wire.kind === 'stand-in' && wire.once ? [wire.of] : [];
}
