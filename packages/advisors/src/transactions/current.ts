import { ambient } from '@espalier/core';
import type { Claim } from './connections.js';
import type { Unit } from './unit.js';

/** Where code stands with one manager: in a unit of work, or aside from any. */
export interface Position {
  readonly manager: object;
  readonly unit?: Unit | undefined;
  /** That of the transaction which waits for this code to end, whether the code is in it or has stepped aside. */
  readonly claim: Claim | undefined;
  /** For code that has stepped aside: says that it uses the plain client, and so needs another connection. */
  readonly onUse?: (() => void) | undefined;
  readonly outer: Position | undefined;
}

const innermost = ambient<Position>({ id: 'espalier.transactions.v1', followsAsyncCalls: false });

export function positionWith(manager: object): Position | undefined {
  let position = innermost.get();
  while (position && position.manager !== manager) position = position.outer;
  return position;
}

/** The innermost transaction or savepoint that the caller is in, of any manager. It may have ended. */
export function currentUnit(): Unit | undefined {
  for (let position = innermost.get(); position; position = position.outer) {
    if (position.unit) return position.unit;
  }
  return undefined;
}

/** The transactions that the caller is in and that have not ended, one for each manager. */
export function* openUnits(): Generator<Unit> {
  for (let position = innermost.get(); position; position = position.outer) {
    if (position.unit?.isOpen) yield position.unit;
  }
}

export function runAt<T>(position: Omit<Position, 'outer'>, fn: () => T): T {
  const { manager, unit, claim, onUse } = position;
  return innermost.run({ manager, unit, claim, onUse, outer: without(innermost.get(), manager) }, fn);
}

/** So that work which begins its own successor does not keep all its ancestors alive. */
function without(position: Position | undefined, manager: object): Position | undefined {
  if (!position || position.manager === manager) return position?.outer;
  return { ...position, outer: without(position.outer, manager) };
}

/** Learns whether a call has committed a transaction, itself or through another that it made. */
export class CommitWatch {
  hasCommitted = false;
  readonly outer = watches.get();

  run<T>(fn: () => T): T {
    return watches.run(this, fn);
  }
}

const watches = ambient<CommitWatch>({ id: 'espalier.commits.v1', followsAsyncCalls: false });

export function noteCommit(): void {
  for (let watch = watches.get(); watch && !watch.hasCommitted; watch = watch.outer) watch.hasCommitted = true;
}
