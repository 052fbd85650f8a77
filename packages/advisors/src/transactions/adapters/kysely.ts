import { hasMethod } from '@espalier/core/toolkit';
import type { Following, TransactionAdapter } from '../adapter.js';
import { invalidOption } from '../options.js';
import { levelOf, libraryTransactions, type Rows } from './library-transaction.js';
import { adoptPool, type PoolOptions } from './pg-pool.js';

/** What a `Kysely` is known by. */
export interface KyselyLike {
  readonly isTransaction: boolean;
  transaction(): unknown;
  withoutPlugins(): unknown;
}

interface TransactionBuilder {
  setIsolationLevel(level: string): TransactionBuilder;
  setAccessMode(mode: string): TransactionBuilder;
  execute(callback: (trx: Kysely) => Promise<unknown>): Promise<unknown>;
}

interface Kysely extends KyselyLike {
  transaction(): TransactionBuilder;
  withoutPlugins(): Kysely;
  executeQuery(compiled: object): Promise<{ rows: Rows }>;
  getExecutor(): { adapter: Record<string, boolean | undefined> };
}

/** The methods that give another `Kysely` on the same connections. */
const VARIANTS = new Set([
  'withSchema',
  'withPlugin',
  'withoutPlugins',
  'withTables',
  '$extendTables',
  '$omitTables',
  '$pickTables',
]);

/** For a `Kysely`. It does not show its pool, so pass that too: `kyselyAdapter(db, { pool })`. */
export function kyselyAdapter<Db extends KyselyLike>(db: Db, options: PoolOptions = {}): TransactionAdapter<Db> {
  if (!hasMethod(db as unknown, 'withoutPlugins') || db.isTransaction) {
    throw invalidOption('kyselyAdapter() takes a Kysely, and not one of its transactions.');
  }
  const kysely = db as unknown as Kysely;
  const dialect = kysely.getExecutor().adapter;
  const adapter: TransactionAdapter<Kysely> = {
    client: kysely,
    maxConnections:
      adoptPool(options, 'kyselyAdapter()') ?? (dialect.supportsMultipleConnections === false ? 1 : undefined),
    standIn,
    ...libraryTransactions<Kysely>({
      // No other dialect of Kysely has both.
      isPostgres: Boolean(dialect.supportsTransactionalDdl && dialect.supportsReturning),
      begin(body, isolation) {
        const builder = kysely.transaction();
        return (isolation ? builder.setIsolationLevel(levelOf(isolation)) : builder).execute((trx) =>
          body({
            client: trx,
            // A plugin might rename the columns.
            query: async (sql, parameters = []) => (await trx.withoutPlugins().executeQuery(raw(sql, parameters))).rows,
          }),
        );
      },
    }),
  };
  return adapter as unknown as TransactionAdapter<Db>;
}

function standIn(key: string, following: Following<Kysely>): unknown {
  if (VARIANTS.has(key)) {
    type Variants = Record<string, (...args: unknown[]) => Kysely>;
    return (...args: unknown[]) => following.follow((db) => (db as unknown as Variants)[key]!(...args), standIn);
  }
  if (key !== 'transaction') return undefined;
  const savepoint: TransactionBuilder = {
    setIsolationLevel: () => savepoint,
    setAccessMode: () => savepoint,
    execute: (callback) => following.nest(() => callback(following.client)),
  };
  return () => (following.isInTransaction() ? savepoint : following.current().transaction());
}

/** What `CompiledQuery.raw` gives. */
function raw(sql: string, parameters: readonly unknown[]): object {
  const query = { kind: 'RawNode', sqlFragments: [sql], parameters: [] };
  return { sql, parameters, query, queryId: { queryId: 'espalier' } };
}
