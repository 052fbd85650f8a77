import { hasMethod } from '@espalier/core/toolkit';
import { invalidOption } from '../../option-rules.js';
import type { Following, TransactionAdapter } from '../adapter.js';
import { type PoolOptions, poolIn, taking } from '../drivers/pool.js';
import { type Dialect, MYSQL, OTHER, POSTGRES, SQLITE } from '../lease/dialects.js';
import { leasedTransactions, levelOf, type Rows } from '../lease/leased-transactions.js';
import type { Line } from '../lease/line.js';
import { type Executor, leaseConnections, raw, watchExecutor } from './kysely-connection.js';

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
  withPlugin(plugin: object): Kysely;
  selectFrom(table: string): { selectAll(): { compile(): { sql: string } } };
  getExecutor(): Executor;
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

/** It changes nothing, and is the way to a `Kysely` with an executor of its own. */
const NO_PLUGIN = {
  transformQuery: ({ node }: { node: unknown }) => node,
  transformResult: async ({ result }: { result: unknown }) => result,
};

/** For a `Kysely`. It does not show its pool, so pass that too: `kyselyAdapter(db, { pool })`. */
export function kyselyAdapter<Db extends KyselyLike>(db: Db, options: PoolOptions = {}): TransactionAdapter<Db> {
  if (!hasMethod(db as unknown, 'withoutPlugins') || db.isTransaction) {
    throw invalidOption('kyselyAdapter() takes a Kysely, and not one of its transactions.');
  }
  const kysely = db as unknown as Kysely;
  const executor = kysely.getExecutor();
  const pool = poolIn(options, 'kyselyAdapter()');
  const dialect = dialectOf(kysely);
  const isEmbedded = dialect === SQLITE || executor.adapter.supportsMultipleConnections === false;
  const maxConnections = options.maxConnections ?? pool?.size ?? (isEmbedded ? 1 : undefined);
  if (!pool) watchExecutor(executor, maxConnections);
  const adapter: TransactionAdapter<Kysely> = {
    client: kysely,
    maxConnections,
    standIn,
    ...leasedTransactions<Kysely>({
      dialect,
      source: () => pool ?? executor,
      isOutOfReach: !pool && !isEmbedded,
      seesStatements: true,
      fix: 'pass the pool of pg or mysql2, as in kyselyAdapter(db, { pool })',
      begin(lease, body, isolation) {
        let line: Line | undefined;
        const own = kysely.withPlugin(NO_PLUGIN);
        leaseConnections(own.getExecutor(), lease, () => line);
        const builder = isolation ? own.transaction().setIsolationLevel(levelOf(isolation)) : own.transaction();
        const begin = () =>
          builder.execute((trx) =>
            body({
              client: trx,
              // A plugin might rename the columns.
              query: async (sql, parameters) => (await trx.withoutPlugins().executeQuery(raw(sql, parameters))).rows,
            }),
          );
        return taking(lease, begin, (connection, driver) => {
          line = driver.lineTo(connection);
          return connection;
        });
      },
    }),
  };
  return adapter as unknown as TransactionAdapter<Db>;
}

/** By what it writes and supports, since the names of classes do not outlast a bundler. */
function dialectOf(kysely: Kysely): Dialect {
  if (kysely.withoutPlugins().selectFrom('a').selectAll().compile().sql.includes('`')) return MYSQL;
  const { supportsReturning, supportsTransactionalDdl } = kysely.getExecutor().adapter;
  if (!supportsReturning) return OTHER;
  return supportsTransactionalDdl ? POSTGRES : SQLITE;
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
