import { AsyncLocalStorage } from 'node:async_hooks';
import { createRequire } from 'node:module';
import { startPostgres } from '../support/postgres.mjs';
import { check, nanosPerOperation } from '../support/timing.mjs';

const require = createRequire(import.meta.url);
const INSERT = 'INSERT INTO entries VALUES ($1)';
const CALLERS = 10;
const EACH = 20;

/** `prepare` gives a function that inserts a row in a transaction. Ten callers keep a pool of ten busy with it. */
const onPool = (prepare) => async () => {
  const { Pool } = require('pg');
  const pool = new Pool({ ...(await startPostgres()), max: CALLERS });
  await pool.query('CREATE TABLE entries (amount int)');
  const record = await prepare(pool);
  let calls = 0;
  const caller = async () => {
    for (let left = EACH; left > 0; left--) await record(++calls);
  };
  const batch = () => Promise.all(Array.from({ length: CALLERS }, caller));
  const nanos = await nanosPerOperation(CALLERS * EACH, batch, { warmUpMs: 1500, measureMs: 1500 });
  check((await pool.query('SELECT count(*)::int FROM entries')).rows[0].count === calls, 'rows');
  return nanos / 1000;
};

async function inTransaction(pool, work) {
  const client = await pool.connect();
  try {
    await client.query('BEGIN');
    const result = await work(client);
    await client.query('COMMIT');
    return result;
  } catch (error) {
    await client.query('ROLLBACK');
    throw error;
  } finally {
    client.release();
  }
}

const bare = onPool((pool) => (amount) => inTransaction(pool, (client) => client.query(INSERT, [amount])));

async function espalier(pool) {
  const { ApplicationContext, decorate, Service, token } = require('@espalier/core');
  const {
    EnableTransactions,
    pgAdapter,
    Transactional,
    TransactionManager,
  } = require('@espalier/advisors/transactions');
  const Db = token('Db');
  class Ledger {
    constructor(db) {
      this.db = db;
    }
    async record(amount) {
      await this.db.query(INSERT, [amount]);
    }
  }
  decorate(Ledger, 'record', Transactional());
  decorate(Ledger, Service({ deps: [Db] }), EnableTransactions());
  const manager = new TransactionManager(pgAdapter(pool));
  const context = new ApplicationContext()
    .register(Ledger)
    .registerBean({ provides: TransactionManager, useValue: manager })
    .registerBean({ provides: Db, useValue: manager.client });
  await context.refresh();
  const ledger = context.getBean(Ledger);
  return (amount) => ledger.record(amount);
}

/** Its adapter is the code of the bare row, so that all three send the same statements through the same driver. */
async function nest(pool) {
  require('reflect-metadata');
  const { Module } = require('@nestjs/common');
  const { NestFactory } = require('@nestjs/core');
  const { ClsPluginTransactional, Transactional, TransactionHost } = require('@nestjs-cls/transactional');
  const { ClsModule } = require('nestjs-cls');
  class Ledger {
    constructor(host) {
      this.host = host;
    }
    async record(amount) {
      await this.host.tx.query(INSERT, [amount]);
    }
  }
  const descriptor = Object.getOwnPropertyDescriptor(Ledger.prototype, 'record');
  Object.defineProperty(
    Ledger.prototype,
    'record',
    Reflect.decorate([Transactional()], Ledger.prototype, 'record', descriptor),
  );
  const adapter = {
    connection: pool,
    optionsFactory: () => ({
      wrapWithTransaction: (_, work, setClient) =>
        inTransaction(pool, (client) => {
          setClient(client);
          return work();
        }),
      getFallbackInstance: () => pool,
    }),
  };
  class App {}
  Module({
    imports: [ClsModule.forRoot({ plugins: [new ClsPluginTransactional({ adapter })] })],
    providers: [{ provide: Ledger, inject: [TransactionHost], useFactory: (host) => new Ledger(host) }],
  })(App);
  const ledger = (await NestFactory.createApplicationContext(App, { logger: false })).get(Ledger);
  return (amount) => ledger.record(amount);
}

export const scenarios = {
  transaction: {
    title: 'A transaction of one insert on PostgreSQL',
    unit: 'µs',
    runs: 9,
    targets: [
      ['Espalier', 1.15, 'pg'],
      ['Espalier', 1, '@nestjs-cls/transactional'],
    ],
    floor: 'pg, in an AsyncLocalStorage',
    libraries: {
      Espalier: onPool(espalier),
      pg: bare,
      'pg, in an AsyncLocalStorage': () => new AsyncLocalStorage().run({}, bare),
      '@nestjs-cls/transactional': onPool(nest),
    },
  },
};
