import { hasMethod } from '@espalier/core/toolkit';
import type { Following, TransactionAdapter } from '../adapter.js';
import { invalidOption } from '../options.js';
import { levelOf, libraryTransactions, type Rows } from './library-transaction.js';
import { adoptPool, isPgPool, type PoolOptions } from './pg-pool.js';

/** What a Drizzle database for PostgreSQL is known by. */
export interface DrizzleLike {
  transaction(callback: never): unknown;
  refreshMaterializedView(view: never): unknown;
}

interface Session {
  prepareQuery(query: { sql: string }, ...rest: unknown[]): { execute(...args: unknown[]): Promise<unknown> };
}

interface Drizzle {
  readonly _: { readonly session: Session };
  readonly $client?: unknown;
  readonly $primary?: Drizzle;
  readonly query: Record<string, unknown>;
  transaction(callback: (tx: Drizzle) => unknown, config?: object): Promise<unknown>;
  execute(query: object): PromiseLike<Rows | { rows: Rows }>;
  rollback(): never;
}

/** For a Drizzle database on PostgreSQL. It finds the size of a `Pool` of pg, and knows that PGlite has one connection. */
export function drizzleAdapter<Db extends DrizzleLike>(
  db: Db,
  { maxConnections }: Pick<PoolOptions, 'maxConnections'> = {},
): TransactionAdapter<Db> {
  if (!hasMethod(db as unknown, 'refreshMaterializedView')) {
    throw invalidOption('drizzleAdapter() takes what drizzle() returns, for PostgreSQL.');
  }
  const drizzle = db as unknown as Drizzle;
  const driver = drizzle.$client;
  if (hasMethod(driver, 'escapeLiteral')) {
    throw invalidOption('drizzleAdapter() needs drizzle() on a Pool of pg. A Client cannot keep transactions apart.');
  }
  const pool = isPgPool(driver) ? driver : undefined;
  const isPglite = hasMethod(driver, 'execProtocol');
  const adapter: TransactionAdapter<Drizzle> = {
    client: drizzle,
    maxConnections: adoptPool({ pool, maxConnections }, 'drizzleAdapter()') ?? (isPglite ? 1 : undefined),
    standIn,
    ...libraryTransactions<Drizzle>({
      isPostgres: true,
      begin: (body, isolation, requireOpen) =>
        drizzle.transaction(
          (tx) => {
            guard(tx._.session, requireOpen);
            return body({ client: tx, query: (sql, parameters = []) => rowsOf(tx, sql, parameters) });
          },
          isolation && { isolationLevel: levelOf(isolation) },
        ),
    }),
  };
  return adapter as unknown as TransactionAdapter<Db>;
}

function standIn(key: string, following: Following<Drizzle>): unknown {
  switch (key) {
    case 'query':
      return following.follow(
        (db) => db.query,
        (table, query) => query.follow((tables) => tables[table]),
      );
    case '$primary':
      return following.follow((db) => db.$primary ?? db, standIn);
    case 'transaction':
      return (callback: (tx: unknown) => unknown, config?: object) => {
        if (!following.isInTransaction()) return following.current().transaction(callback, config);
        const rollback = () => following.current().rollback();
        return following.nest(() => callback({ __proto__: following.client, rollback }));
      };
    default:
      return undefined;
  }
}

/** A builder keeps the session of its transaction, which would run it on a connection that is back in the pool. */
function guard(session: Session, requireOpen: () => void): void {
  const prepare = session.prepareQuery.bind(session);
  session.prepareQuery = (query, ...rest) => {
    const prepared = prepare(query, ...rest);
    // Drizzle ends the transaction through the same session.
    if (query.sql === 'commit' || query.sql === 'rollback') return prepared;
    const execute = prepared.execute.bind(prepared);
    prepared.execute = async (...args) => {
      requireOpen();
      return execute(...args);
    };
    return prepared;
  };
}

async function rowsOf(tx: Drizzle, sql: string, params: readonly unknown[]): Promise<Rows> {
  const result = await tx.execute({ getSQL: () => ({ toQuery: () => ({ sql, params }) }) });
  return Array.isArray(result) ? result : result.rows;
}
