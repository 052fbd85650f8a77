import type { Lease } from './lease.js';
import { textOf } from './statements.js';

export type Method = (...args: unknown[]) => unknown;

/**
 * What a library gets in place of a connection: the same, but for `own`. Each lease makes its own, so a library that
 * keeps one too long is refused, and never reaches the transaction of the connection's next user.
 */
export function facade<Target extends object>(target: Target, own: Record<string, unknown>): Target {
  return new Proxy(target, {
    get(_, key) {
      if (Object.hasOwn(own, key)) return own[key as string];
      const value: unknown = Reflect.get(target, key);
      return typeof value === 'function' && key !== 'constructor' ? value.bind(target) : value;
    },
  });
}

/** A method of a connection that waits for its turn. Its statement comes first, and it calls back or gives a promise. */
export function leasedMethod(lease: Lease, connection: object, name: string): Method {
  const call = (...args: unknown[]) => (connection as Record<string, Method>)[name]!(...args);
  return (...args) => {
    const sql = textOf(args[0]);
    if (typeof args.at(-1) !== 'function') return lease.send({ sql, run: () => call(...args) });
    const callback = args.pop() as Method;
    lease
      .send({ sql, run: () => calledBack((done) => call(...args, done)) })
      .then((results) => callback(null, ...results), callback)
      // As it would be, had the driver called it.
      .catch((error: unknown) => queueMicrotask(() => raise(error)));
    return undefined;
  };
}

export function calledBack(begin: (done: (error: unknown, ...results: unknown[]) => void) => unknown) {
  return new Promise<unknown[]>((resolve, reject) => {
    begin((error, ...results) => (error ? reject(error) : resolve(results)));
  });
}

function raise(error: unknown): never {
  throw error;
}
