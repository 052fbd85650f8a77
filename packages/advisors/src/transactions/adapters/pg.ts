import type { Connection, TransactionAdapter, TransactionSettings } from '../adapter.js';
import { abortedByDatabase, stateError } from '../errors.js';
import { invalidOption } from '../options.js';

interface PgResult {
  readonly command: string;
  readonly rows: Record<string, unknown>[];
}

interface PgClient {
  query(sql: string, parameters?: unknown[]): Promise<PgResult>;
  release(destroy?: boolean): void;
  on(event: 'error', listener: () => void): unknown;
  off(event: 'error', listener: () => void): unknown;
}

/** The part of pg's `Pool` that the adapter needs. */
export interface PgPool {
  readonly totalCount: number;
  readonly options: { readonly max?: number | undefined };
  connect(): Promise<unknown>;
  on(event: 'error', listener: () => void): unknown;
  listeners(event: 'error'): readonly unknown[];
}

/** For a `Pool` of pg. In a transaction, `query` and `connect` use its connection. */
export function pgAdapter<Pool extends PgPool>(pool: Pool): TransactionAdapter<Pool> {
  if (typeof (pool as Partial<PgPool> | undefined)?.totalCount !== 'number') {
    throw invalidOption('pgAdapter() takes a Pool of pg. A single Client cannot keep transactions apart.');
  }
  // Without a listener, an idle connection that dies ends the process. The pool has already replaced it.
  if (!pool.listeners('error').includes(ignore)) pool.on('error', ignore);
  return {
    client: pool,
    maxConnections: pool.options.max,
    async transaction(work, settings) {
      const client = (await pool.connect()) as PgClient;
      let isBroken = true;
      // The death of a connection reaches the work through its next query.
      client.on('error', ignore);
      try {
        await client.query(beginning(settings));
        await work(connectionOf(pool, client));
        if ((await client.query('COMMIT')).command !== 'COMMIT') throw abortedByDatabase();
        isBroken = false;
      } catch (error) {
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
  const begin = `BEGIN${isolation ? ` ISOLATION LEVEL ${isolation.replace('-', ' ')}` : ''}${readOnly ? ' READ ONLY' : ''}`;
  return timeoutMs ? `${begin}; SET LOCAL statement_timeout = ${Math.min(Math.ceil(timeoutMs), 2 ** 31 - 1)}` : begin;
}

function connectionOf<Pool extends PgPool>(pool: Pool, client: PgClient): Connection<Pool> {
  const query = client.query.bind(client);
  const connect = async () => ({ __proto__: client, query, release: ignore });
  const end = () => Promise.reject(stateError('A pool cannot be ended from inside one of its transactions.'));
  return {
    client: { __proto__: pool, query, connect, end } as unknown as Pool,
    query: async (sql, parameters) => (await query(sql, parameters as unknown[])).rows,
  };
}

function ignore(): void {}
