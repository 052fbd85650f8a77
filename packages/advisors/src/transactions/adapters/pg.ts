import { invalidOption } from '../../option-rules.js';
import type { Connection, TransactionAdapter } from '../adapter.js';
import { isPgPool, type PgPool, surviveIdleDeaths } from '../drivers/pg-pool.js';
import { taking, WatchedPool } from '../drivers/pool.js';
import { stateError } from '../errors.js';
import { POSTGRES } from '../lease/dialects.js';
import { facade } from '../lease/facade.js';
import { leasedTransactions, levelOf, type Rows } from '../lease/leased-transactions.js';
import { ignore } from '../lease/line.js';
import { boundaryOf, textOf } from '../lease/statements.js';

interface PgClient {
  query(...args: unknown[]): Promise<{ readonly rows: Rows }>;
  release(): void;
}

/** For a `Pool` of pg. In a transaction, `query` and `connect` use its connection. */
export function pgAdapter<Pool extends PgPool>(pool: Pool): TransactionAdapter<Pool> {
  if (!isPgPool(pool)) {
    throw invalidOption('pgAdapter() takes a Pool of pg. A single Client cannot keep transactions apart.');
  }
  surviveIdleDeaths(pool);
  const watched = WatchedPool.of(pool);
  return {
    client: pool,
    maxConnections: pool.options.max,
    ...leasedTransactions<Pool>({
      dialect: POSTGRES,
      source: () => watched,
      fix: 'let what has replaced connect() on the pool call the method that it found there',
      async begin(lease, body, isolation) {
        const client = (await taking(lease, () => pool.connect())) as PgClient;
        try {
          await client.query(isolation ? `BEGIN ISOLATION LEVEL ${levelOf(isolation)}` : 'BEGIN');
          await body(connectionOf(pool, client));
          await client.query('COMMIT');
        } catch (error) {
          await client.query('ROLLBACK').catch(ignore);
          throw error;
        } finally {
          client.release();
        }
      },
    }),
  };
}

function connectionOf<Db extends PgPool>(pool: Db, client: PgClient): Connection<Db> {
  const query = (...args: unknown[]) => {
    if (!boundaryOf(textOf(args[0]))) return client.query(...args);
    throw stateError(
      'A statement may not begin or end a transaction inside one that a TransactionManager runs.\n' +
        "   fix: leave out BEGIN, COMMIT and ROLLBACK, and use propagation: 'nested' for a part that may fail alone",
    );
  };
  const connect = (callback?: (error: undefined, client: object, release: () => void) => void) => {
    const borrowed = facade(client, { query, release: ignore });
    return callback ? queueMicrotask(() => callback(undefined, borrowed, ignore)) : Promise.resolve(borrowed);
  };
  return {
    client: { __proto__: pool, query, connect, end } as unknown as Db,
    query: async (sql, parameters) => (await query(sql, parameters)).rows,
  };
}

function end(): Promise<never> {
  return Promise.reject(stateError('A pool cannot be ended from inside one of its transactions.'));
}
