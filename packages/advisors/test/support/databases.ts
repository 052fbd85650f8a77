import mysql from 'mysql2/promise';
import { Client } from 'pg';
import { describeWithPostgres, startPostgres } from '../../../../test/support/postgres.js';
import {
  describeWithMariaDb,
  describeWithPgBouncer,
  startMariaDb,
  startPgBouncer,
} from '../../../../test/support/servers.js';
import { type Address, CREATE_ITEMS, type Rows } from './libraries.js';

/** A server with the tables of the tests, and a way to it past every library. */
export interface Server extends Disposable {
  readonly connection: Address;
  administer(...statements: string[]): Promise<Rows>;
}

/** A database, and how the faults of the tests are written for it. */
export interface Database {
  readonly kind: 'postgres' | 'mariadb' | 'sqlite' | 'pglite';
  readonly describe: jest.Describe;
  start?(): Promise<Server>;
  sleep?(seconds: number): string;
  /** Statements of which the last is ended by the server. */
  readonly failures: readonly (readonly string[])[];
  /** A query with more rows than any buffer takes. */
  readonly manyRows: string;
  /** Statements that wait some seconds for all who have written an item to end their transaction, and then fail. */
  readonly lockItems?: readonly string[];
  /** Lists the connections that are in a transaction. */
  readonly openTransactions?: string;
}

export const TABLES = [
  CREATE_ITEMS,
  'CREATE TABLE locks (id int PRIMARY KEY, n int)',
  'INSERT INTO locks VALUES (1, 0), (2, 0)',
];

async function withTables(server: Server): Promise<Server> {
  await server.administer(...TABLES);
  return server;
}

async function postgres(): Promise<Server> {
  const server = await startPostgres();
  async function administer(...statements: string[]) {
    const client = new Client(server.connection);
    await client.connect();
    try {
      let rows: Rows = [];
      for (const statement of statements) ({ rows } = await client.query(statement));
      return rows;
    } finally {
      await client.end();
    }
  }
  return withTables({ ...server, administer });
}

export const POSTGRES: Database = {
  kind: 'postgres',
  describe: describeWithPostgres,
  start: postgres,
  sleep: (seconds) => `SELECT 1 AS one FROM pg_sleep(${seconds})`,
  failures: [
    ['SET LOCAL statement_timeout = 10', 'SELECT 1 AS one FROM pg_sleep(1)'],
    ['SELECT pg_terminate_backend(pg_backend_pid())'],
  ],
  manyRows: 'SELECT generate_series(1, 100000) AS id',
  lockItems: ['BEGIN', "SET LOCAL lock_timeout = '10s'", 'LOCK items, locks'],
  openTransactions: `SELECT query FROM pg_stat_activity
    WHERE backend_type = 'client backend' AND state <> 'idle' AND pid <> pg_backend_pid()`,
};

export const PGBOUNCER: Database = {
  ...POSTGRES,
  describe: describeWithPgBouncer,
  async start() {
    const server = await postgres();
    const bouncer = await startPgBouncer(server.connection);
    const dispose = () => [bouncer, server].forEach((each) => each[Symbol.dispose]());
    return { ...server, connection: bouncer.connection, [Symbol.dispose]: dispose };
  },
};

export const MARIADB: Database = {
  kind: 'mariadb',
  describe: describeWithMariaDb,
  async start() {
    const server = await startMariaDb();
    async function administer(...statements: string[]) {
      const connection = await mysql.createConnection(server.connection);
      try {
        let rows: unknown;
        for (const statement of statements) [rows] = await connection.query(statement);
        return rows as Rows;
      } finally {
        await connection.end();
      }
    }
    return withTables({ ...server, administer });
  },
  sleep: (seconds) => `SELECT SLEEP(${seconds})`,
  failures: [['SET STATEMENT max_statement_time = 0.01 FOR SELECT SLEEP(1)'], ['KILL CONNECTION_ID()']],
  manyRows: "SELECT seq, repeat('x', 500) AS filler FROM seq_1_to_100000",
  lockItems: ['SET lock_wait_timeout = 10', 'LOCK TABLES items WRITE, locks WRITE'],
};

export const SQLITE: Database = {
  kind: 'sqlite',
  describe,
  failures: [['INSERT OR ROLLBACK INTO locks VALUES (1, 0)']],
  manyRows: 'WITH RECURSIVE many (id) AS (SELECT 1 UNION SELECT id + 1 FROM many WHERE id < 1000) SELECT id FROM many',
};

export const PGLITE: Database = { kind: 'pglite', describe, failures: [['SELECT 1 / 0']], manyRows: '' };
