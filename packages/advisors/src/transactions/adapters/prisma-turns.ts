// Prisma runs the operations of one tick as a batch, and resolves those that it skips after a failure. It would also send
// the rest of a nested write after the rollback of its savepoint. So the operations of a transaction take turns.
import { hasMethod } from '@espalier/core/toolkit';
import { currentUnit } from '../current.js';
import { intercept } from '../lease/escapes.js';
import { Turns } from '../lease/turns.js';
import type { Transaction } from '../unit.js';

interface Request {
  readonly action?: string;
  readonly transaction?: { readonly kind: string };
}

const turns = new WeakMap<Transaction, Turns>();
const handlers = new WeakSet<object>();

export function inTurn(operation: () => unknown): unknown {
  const transaction = currentUnit()?.transaction;
  if (!transaction) return operation();
  if (!turns.has(transaction)) turns.set(transaction, new Turns());
  return turns.get(transaction)!.take(async () => operation());
}

/** This is a private part of the client. An extension would do, but takes operations out of other extensions' batches. */
export function takeTurns(handler: object | undefined): void {
  if (!hasMethod(handler, 'request') || handlers.has(handler)) return;
  handlers.add(handler);
  intercept(handler, 'request', (request, args) => {
    const { action = '', transaction } = args[0] as Request;
    // Lookups by a unique key are left to be joined into one statement.
    const waits = transaction?.kind === 'itx' && !action.startsWith('findUnique');
    return waits ? inTurn(() => request(...args)) : request(...args);
  });
}
