import { invalidOption } from '../../option-rules.js';
import type { TransactionAdapter } from '../adapter.js';
import { betterSqlite3 } from '../drivers/better-sqlite3.js';
import type { Driver } from '../drivers/driver.js';
import { leasedConnection } from '../drivers/leased-connection.js';
import { mysql2 } from '../drivers/mysql2.js';
import { pg } from '../drivers/pg.js';
import { type Dialect, MYSQL, OTHER, POSTGRES, SQLITE } from '../lease/dialects.js';
import { leaseOn, reportEscape } from '../lease/escapes.js';
import type { Lease } from '../lease/lease.js';
import { leasedTransactions, levelOf, type Rows } from '../lease/leased-transactions.js';
import { isWrite } from '../lease/statements.js';

/** What a `Knex` is known by. */
export interface KnexLike {
  readonly isTransaction?: boolean | undefined;
  transactionProvider(): unknown;
}

/** What Knex notes on a driver's connection, and passes with the event of a query. */
interface Marks {
  __knexUid?: string;
  __knexTxId?: string;
  __knex__disposed?: unknown;
}

interface Client {
  readonly dialect: string;
  readonly driverName: string;
  readonly pool?: { readonly max: number };
  acquireConnection(): Promise<Marks>;
  releaseConnection(connection: Marks): Promise<void>;
  on(event: 'query', listener: (query: Marks & { sql?: string }) => void): unknown;
}

interface Knex extends KnexLike {
  readonly client: Client;
  transaction(callback: (trx: Knex) => Promise<void>, config: object): PromiseLike<unknown>;
  isCompleted(): boolean;
  raw(sql: string): { options(forDriver: object): PromiseLike<{ rows?: Rows } | unknown[] | undefined> };
}

const DIALECTS: Readonly<Record<string, Dialect>> = { postgresql: POSTGRES, mysql: MYSQL, sqlite3: SQLITE };
const DRIVERS: Readonly<Record<string, Driver>> = { pg, pgnative: pg, mysql2, 'better-sqlite3': betterSqlite3 };

const watched = new WeakSet<Client>();
const connections = new WeakMap<Lease, Marks>();

/** For a `Knex`. Its own `transaction()` makes a savepoint when it is called in a transaction. */
export function knexAdapter<Db extends KnexLike>(db: Db): TransactionAdapter<Db> {
  if (typeof (db as Partial<Db> | undefined)?.transactionProvider !== 'function' || db.isTransaction) {
    throw invalidOption('knexAdapter() takes what knex(config) returns, and not one of its transactions.');
  }
  const knex = db as unknown as Knex;
  const { client } = knex;
  const driver = DRIVERS[client.driverName];
  watchEscapes(client);
  return {
    client: db,
    maxConnections: client.pool?.max,
    ...leasedTransactions<Db>({
      dialect: DIALECTS[client.dialect] ?? OTHER,
      source: () => client,
      isOutOfReach: !driver,
      fix: "give Knex the client 'pg', 'mysql2' or 'better-sqlite3'",
      async begin(lease, body, isolation) {
        const connection = driver && (await take(client, driver, lease));
        const inTransaction = async (trx: Knex) => {
          // Knex calls back even when BEGIN has failed.
          if (trx.isCompleted()) return;
          await body({ client: trx as unknown as Db, query: (sql, parameters) => rowsOf(trx, sql, parameters) });
        };
        await knex.transaction(inTransaction, { connection, isolationLevel: isolation && levelOf(isolation) });
      },
    }),
  };
}

async function take(client: Client, driver: Driver, lease: Lease): Promise<Marks> {
  const connection = await client.acquireConnection();
  connections.set(lease, connection);
  return leasedConnection(lease, driver, connection, (wasDestroyed) => {
    delete connection.__knexTxId;
    if (wasDestroyed) connection.__knex__disposed ??= 'It was closed to end a transaction.';
    return client.releaseConnection(connection);
  });
}

function watchEscapes(client: Client): void {
  if (watched.has(client)) return;
  watched.add(client);
  client.on('query', ({ __knexUid, sql = '' }) => {
    const lease = leaseOn(client);
    const own = lease && connections.get(lease);
    if (own && own.__knexUid !== __knexUid && isWrite(sql)) reportEscape(lease);
  });
}

/** Knex knows only `?` as a placeholder, so the parameters go past it to the driver. */
async function rowsOf(trx: Knex, sql: string, values: readonly unknown[] | undefined): Promise<Rows> {
  const result = await trx.raw(sql.replaceAll('?', '\\?')).options(values ? { values } : {});
  if (!Array.isArray(result)) return result?.rows ?? [];
  // mysql2 gives the rows together with their columns.
  const rows = trx.client.dialect === 'mysql' ? result[0] : result;
  return Array.isArray(rows) ? rows : [];
}
