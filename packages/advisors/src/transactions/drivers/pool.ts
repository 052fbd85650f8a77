import { ambient } from '@espalier/core';
import { hasMethod } from '@espalier/core/toolkit';
import { invalidOption } from '../../option-rules.js';
import { intercept, leaseOn, reportEscape, watchConnection, watchWrites } from '../lease/escapes.js';
import type { Method } from '../lease/facade.js';
import type { Lease } from '../lease/lease.js';
import type { Driver } from './driver.js';
import { leasedConnection } from './leased-connection.js';
import { mariadb } from './mariadb.js';
import { mysql2 } from './mysql2.js';
import { dropDeadConnections, isPgPool, type PgPool } from './pg-pool.js';
import { pg } from './pg.js';

/** The part of a pool of mysql2 or mariadb that the adapters need. */
export interface MysqlPool {
  getConnection(callback: never): unknown;
}

/** For a library that does not show its pool. */
export interface PoolOptions {
  /** The pool of pg, mysql2 or mariadb that the library was given. Through it the adapter reaches the connections. */
  pool?: PgPool | MysqlPool | undefined;
  /** The size of the pool, unless that is one of pg or mysql2. */
  maxConnections?: number | undefined;
}

/** Is told of the connection that a library takes, and gives what the library gets for it. */
type OnTaken = (connection: object, driver: Driver) => object;

/** The wish for the next connection that is taken from a pool in this async context. */
const wish = ambient<{ readonly lease: Lease; onTaken: OnTaken | undefined }>({ followsAsyncCalls: false });

const pools = new WeakMap<object, WatchedPool>();

/** A driver's pool, whose checkouts can be seen. Those that have nothing to do with a transaction pass untouched. */
export class WatchedPool {
  private constructor(
    raw: object,
    private readonly driver: Driver,
    checkout: string,
    readonly size: number | undefined,
  ) {
    intercept(raw, checkout, (original, args) => this.#checkOut(original, args));
    // This pool runs its own statements without a checkout that can be seen.
    if (driver === mariadb) watchWrites(raw, ['query', 'execute'], () => leaseOn(this));
  }

  /** Gives `undefined` for a pool of any other driver. */
  static of(value: unknown): WatchedPool | undefined {
    if (Object(value) !== value) return undefined;
    // mysql2/promise wraps the pool that does the work.
    const raw = hasMethod((value as { pool?: unknown }).pool, 'promise') ? (value as { pool: object }).pool : value!;
    const pool = pools.get(raw) ?? WatchedPool.#make(raw);
    if (pool) pools.set(raw, pool);
    return pool;
  }

  static #make(raw: object): WatchedPool | undefined {
    if (isPgPool(raw)) return new WatchedPool(raw, pg, 'connect', raw.options.max);
    if (!hasMethod(raw, 'getConnection')) return undefined;
    if (hasMethod(raw, 'totalConnections')) return new WatchedPool(raw, mariadb, 'getConnection', undefined);
    const { config } = raw as { config?: { connectionLimit?: number } };
    return hasMethod(raw, 'promise')
      ? new WatchedPool(raw, mysql2, 'getConnection', config?.connectionLimit || undefined)
      : undefined;
  }

  #checkOut(original: Method, args: unknown[]): unknown {
    const onTaken = this.#takeWish() ?? this.#watchEscape();
    if (!onTaken) return original(...args);
    const [callback] = args;
    if (typeof callback !== 'function') {
      return (original(...args) as Promise<object>).then((connection) => onTaken(connection, this.driver));
    }
    return original((error: unknown, connection: { release: Method }, ...rest: unknown[]) => {
      if (error) return callback(error, connection, ...rest);
      const given = onTaken(connection, this.driver) as typeof connection;
      // pg passes the connection's `release` as well.
      return callback(error, given, ...rest.map(() => given.release));
    });
  }

  #takeWish(): OnTaken | undefined {
    const current = wish.get();
    if (!current?.onTaken || current.lease.source() !== this) return undefined;
    const { onTaken } = current;
    current.onTaken = undefined;
    return onTaken;
  }

  #watchEscape(): OnTaken | undefined {
    const lease = leaseOn(this);
    if (lease && this.size === 1) reportEscape(lease, 'waits for the only connection,');
    return lease && ((connection) => (watchConnection(connection, lease), connection));
  }
}

/** Runs `begin`, in which a library takes a connection from the pool of the lease. By default it gets a leased one. */
export function taking<T>(lease: Lease, begin: () => T, onTaken: OnTaken = leasing(lease)): T {
  // A pool that is only just there is watched from now on.
  lease.source();
  return wish.run({ lease, onTaken }, begin);
}

function leasing(lease: Lease): OnTaken {
  return (connection, driver) =>
    leasedConnection(lease, driver, connection, () => (connection as { release(): unknown }).release());
}

/** Checks the options of the adapter that `subject` names, and looks after their pool. */
export function poolIn({ pool, maxConnections }: PoolOptions, subject: string): WatchedPool | undefined {
  if (maxConnections !== undefined && !(Number.isInteger(maxConnections) && maxConnections > 0)) {
    throw invalidOption(
      `The option "maxConnections" of ${subject} must be a positive integer, but is ${maxConnections}.`,
    );
  }
  if (isPgPool(pool)) dropDeadConnections(pool);
  const known = WatchedPool.of(pool);
  if (known || pool === undefined) return known;
  throw invalidOption(`The option "pool" of ${subject} must be a Pool of pg, or a pool of mysql2 or mariadb.`);
}
