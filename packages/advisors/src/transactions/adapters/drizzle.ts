import { hasMethod } from '@espalier/core/toolkit';
import { invalidOption } from '../../option-rules.js';
import type { Following, TransactionAdapter } from '../adapter.js';
import { isPgPool } from '../drivers/pg-pool.js';
import { isPgClient } from '../drivers/pg.js';
import { type PoolOptions, poolIn, taking } from '../drivers/pool.js';
import { POSTGRES } from '../lease/dialects.js';
import { watchClient } from '../lease/escapes.js';
import { leasedTransactions, levelOf, type Rows } from '../lease/leased-transactions.js';
import { leaseSession, type Session } from './drizzle-session.js';

/** What a Drizzle database for PostgreSQL is known by. */
export interface DrizzleLike {
  transaction(callback: never): unknown;
  refreshMaterializedView(view: never): unknown;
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

/** For a Drizzle database on PostgreSQL. It finds the pool of pg or postgres.js, and knows that PGlite has one connection. */
export function drizzleAdapter<Db extends DrizzleLike>(
  db: Db,
  { maxConnections }: Pick<PoolOptions, 'maxConnections'> = {},
): TransactionAdapter<Db> {
  if (!hasMethod(db as unknown, 'refreshMaterializedView')) {
    throw invalidOption('drizzleAdapter() takes what drizzle() returns, for PostgreSQL.');
  }
  const drizzle = db as unknown as Drizzle;
  const driver = (drizzle.$primary ?? drizzle).$client as { options?: { max?: number } } | undefined;
  if (isPgClient(driver)) {
    throw invalidOption('drizzleAdapter() needs drizzle() on a Pool of pg. A Client cannot keep transactions apart.');
  }
  const pool = poolIn({ pool: isPgPool(driver) ? driver : undefined, maxConnections }, 'drizzleAdapter()');
  const isPglite = hasMethod(driver, 'execProtocol');
  const isPostgresJs = typeof driver === 'function' && 'unsafe' in driver;
  if (isPglite || isPostgresJs) watchClient(driver!, ['query', 'unsafe']);
  const adapter: TransactionAdapter<Drizzle> = {
    client: drizzle,
    maxConnections: maxConnections ?? (isPglite ? 1 : pool || isPostgresJs ? driver!.options?.max : undefined),
    standIn,
    ...leasedTransactions<Drizzle>({
      dialect: POSTGRES,
      source: () => pool ?? driver,
      isOutOfReach: !pool && !isPglite && !isPostgresJs,
      fix: 'give Drizzle a Pool of pg, or postgres.js',
      begin(lease, body, isolation) {
        const begin = (callback: (tx: Drizzle) => unknown) =>
          drizzle.transaction(callback, isolation && { isolationLevel: levelOf(isolation) });
        const work = (tx: Drizzle) => body({ client: tx, query: (sql, values = []) => rowsOf(tx, sql, values) });
        return pool ? taking(lease, () => begin(work)) : leaseSession(lease, begin, work);
      },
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

async function rowsOf(tx: Drizzle, sql: string, params: readonly unknown[]): Promise<Rows> {
  const result = await tx.execute({ getSQL: () => ({ toQuery: () => ({ sql, params }) }) });
  return Array.isArray(result) ? result : result.rows;
}
