// Notices a write that the work of a transaction sends to the same database past its lease.
import { openUnits } from '../current.js';
import type { Method } from './facade.js';
import type { Lease } from './lease.js';
import { isWrite, textOf } from './statements.js';

/** The lease of the caller's transaction on a pool, if it is in one. */
export function leaseOn(source: object): Lease | undefined {
  for (const { transaction } of openUnits()) {
    const { lease } = transaction.connection;
    if (lease?.source() === source) return lease;
  }
  return undefined;
}

export function reportEscape({ holder }: Lease, what = 'writes'): void {
  holder.warn(
    'WRITE_OUTSIDE_TRANSACTION',
    `${holder.name} ${what} past its transaction, through the plain client or a transaction that the library began. ` +
      'A rollback will not take that back.\n' +
      "   fix: inject the TransactionManager's client there, or say that it is meant with propagation: 'not-supported'",
  );
}

/**
 * Puts `around` in the place of a method of one object, and gives the function that undoes that. It looks up the method
 * of the class at each call, since tracers and test tools replace that at any time.
 */
export function intercept(target: object, name: string, around: (original: Method, args: unknown[]) => unknown) {
  const own = Object.getOwnPropertyDescriptor(target, name);
  function value(this: unknown, ...args: unknown[]) {
    const original = (own?.value ?? Reflect.get(Object.getPrototypeOf(target), name, target)) as Method;
    return around(original.bind(this), args);
  }
  Object.defineProperty(target, name, { value, configurable: true, writable: true, enumerable: own?.enumerable });
  return () => (own ? Reflect.defineProperty(target, name, own) : Reflect.deleteProperty(target, name));
}

/** Reports the writes that go through these methods while `lease` gives one. */
export function watchWrites(target: object, methods: readonly string[], lease: () => Lease | undefined) {
  return methods
    .filter((name) => name in target)
    .map((name) =>
      intercept(target, name, (original, args) => {
        const bypassed = lease();
        if (bypassed && isWrite(textOf(args[0]))) reportEscape(bypassed);
        return original(...args);
      }),
    );
}

const watched = new WeakSet<object>();

/** For a client that runs statements without showing their connections. */
export function watchClient(client: object, methods: readonly string[]): void {
  if (!watched.has(client)) watchWrites(client, methods, () => leaseOn(client));
  watched.add(client);
}

/** For a connection that the work has taken from the pool, until it gives that back. */
export function watchConnection(connection: object, lease: Lease): void {
  const undoings = watchWrites(connection, ['query', 'execute'], () => lease);
  undoings.push(
    intercept(connection, 'release', (release, args) => {
      for (const undo of undoings.splice(0)) undo();
      return release(...args);
    }),
  );
}
