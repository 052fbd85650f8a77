import type { TransactionAdapter } from '../adapter.js';
import { invalidOption } from '../options.js';
import { levelOf, libraryTransactions, type Rows } from './library-transaction.js';

/** What a `Knex` is known by. */
export interface KnexLike {
  readonly isTransaction?: boolean | undefined;
  transactionProvider(): unknown;
}

interface Knex extends KnexLike {
  readonly client: { readonly dialect: string; readonly pool?: { readonly max: number } };
  transaction(callback: (trx: Knex) => Promise<void>, config: object): PromiseLike<unknown>;
  isCompleted(): boolean;
  raw(sql: string): { options(forDriver: object): PromiseLike<{ rows?: Rows } | undefined> };
}

/** For a `Knex`. Its own `transaction()` makes a savepoint when it is called in a transaction. */
export function knexAdapter<Db extends KnexLike>(db: Db): TransactionAdapter<Db> {
  if (typeof (db as Partial<Db> | undefined)?.transactionProvider !== 'function' || db.isTransaction) {
    throw invalidOption('knexAdapter() takes what knex(config) returns, and not one of its transactions.');
  }
  const knex = db as unknown as Knex;
  return {
    client: db,
    maxConnections: knex.client.pool?.max,
    ...libraryTransactions<Db>({
      isPostgres: knex.client.dialect === 'postgresql',
      begin: (body, isolation) =>
        knex.transaction(
          async (trx) => {
            // Knex calls back even when BEGIN has failed.
            if (trx.isCompleted()) return;
            await body({ client: trx as unknown as Db, query: (sql, parameters) => rowsOf(trx, sql, parameters) });
          },
          { isolationLevel: isolation && levelOf(isolation) },
        ),
    }),
  };
}

/** Knex knows only `?` as a placeholder, so the parameters go past it to the driver. */
async function rowsOf(trx: Knex, sql: string, values: readonly unknown[] | undefined): Promise<Rows> {
  const result = await trx.raw(sql.replaceAll('?', '\\?')).options(values ? { values } : {});
  return result?.rows ?? [];
}
