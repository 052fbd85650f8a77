import type { Connection, TransactionAdapter, TransactionSettings } from '../adapter.js';
import { abortedByDatabase, stateError } from '../errors.js';
import { invalidOption } from '../options.js';
import { levelOf, outlived, type Rows, statementTimeout } from './library-transaction.js';
import { ignore, isPgPool, type PgPool, type PooledClient, surviveIdleDeaths } from './pg-pool.js';

interface PgClient extends PooledClient {
  query(...args: unknown[]): Promise<{ readonly command: string; readonly rows: Rows }>;
}

const BEGINS_OR_ENDS = /^\s*(?:begin|start\s+transaction|commit|end|abort|rollback(?!\s+(?:\w+\s+)?to\b))\b/i;

/** For a `Pool` of pg. In a transaction, `query` and `connect` use its connection. */
export function pgAdapter<Pool extends PgPool>(pool: Pool): TransactionAdapter<Pool> {
  if (!isPgPool(pool)) {
    throw invalidOption('pgAdapter() takes a Pool of pg. A single Client cannot keep transactions apart.');
  }
  surviveIdleDeaths(pool);
  return {
    client: pool,
    maxConnections: pool.options.max,
    async transaction(work, settings) {
      const client = (await pool.connect()) as PgClient;
      const lease = { isOpen: true };
      let isBroken = true;
      // The death of a connection reaches the work through its next query.
      client.on('error', ignore);
      try {
        await client.query(beginning(settings));
        await work(connectionOf(pool, client, lease));
        lease.isOpen = false;
        if ((await client.query('COMMIT')).command !== 'COMMIT') throw abortedByDatabase();
        isBroken = false;
      } catch (error) {
        lease.isOpen = false;
        isBroken = await client.query('ROLLBACK').then(
          () => false,
          () => true,
        );
        throw error;
      } finally {
        if (!isBroken) client.off('error', ignore);
        client.release(isBroken);
      }
    },
  };
}

function beginning({ isolation, readOnly, timeoutMs }: TransactionSettings): string {
  const begin = `BEGIN${isolation ? ` ISOLATION LEVEL ${levelOf(isolation)}` : ''}${readOnly ? ' READ ONLY' : ''}`;
  return timeoutMs ? `${begin}; ${statementTimeout(timeoutMs)}` : begin;
}

function connectionOf<Pool extends PgPool>(pool: Pool, client: PgClient, lease: { isOpen: boolean }): Connection<Pool> {
  const query = (statement: string | { text?: string }, ...rest: unknown[]) => {
    if (!lease.isOpen) throw outlived();
    if (BEGINS_OR_ENDS.test(typeof statement === 'string' ? statement : (statement?.text ?? ''))) {
      throw stateError(
        'A statement may not begin or end a transaction inside one that a TransactionManager runs.\n' +
          "   fix: leave out BEGIN, COMMIT and ROLLBACK, and use propagation: 'nested' for a part that may fail alone",
      );
    }
    return client.query(statement, ...rest);
  };
  const connect = (callback?: (error: undefined, client: object, release: () => void) => void) => {
    const borrowed = { __proto__: client, query, release: ignore };
    return callback ? queueMicrotask(() => callback(undefined, borrowed, ignore)) : Promise.resolve(borrowed);
  };
  return {
    client: { __proto__: pool, query, connect, end } as unknown as Pool,
    query: async (sql, parameters) => (await query(sql, parameters)).rows,
  };
}

function end(): Promise<never> {
  return Promise.reject(stateError('A pool cannot be ended from inside one of its transactions.'));
}
