import { createRequire } from 'node:module';
import { startPostgres } from '../support/postgres.mjs';
import { startRedis } from '../support/redis.mjs';
import { check, nanosPerOperation } from '../support/timing.mjs';

const require = createRequire(import.meta.url);
const JOBS = 500;

/** Each transaction writes a user and makes `callsEach` calls. A batch is over when the worker has run them all. */
async function jobsPerSecond({ callsEach, hasOutbox }) {
  const { Outbox, pgAdapter, TransactionManager } = require('@espalier/advisors/transactions');
  const { Async, EnableAsync, TaskExecutor } = require('@espalier/async');
  const { BullMqTaskExecutor, BullMqWorker } = require('@espalier/async/bullmq');
  const { ApplicationContext, decorate } = require('@espalier/core');
  const { Pool } = require('pg');

  const pool = new Pool({ ...(await startPostgres()), max: 10 });
  await pool.query(`CREATE TABLE users (id serial PRIMARY KEY); ${Outbox.tableSql()}`);
  const transactions = new TransactionManager(pgAdapter(pool));
  const address = { queue: 'mail', connection: await startRedis() };

  let onMail;
  class Mail {
    async send(number) {
      onMail(number);
    }
  }
  decorate(Mail, Async(), EnableAsync());
  const context = new ApplicationContext()
    .register(Mail)
    .registerBean({ provides: TaskExecutor, useFactory: () => new BullMqTaskExecutor(address) })
    .registerBean({ useFactory: () => new BullMqWorker(address) });
  if (hasOutbox) {
    context.registerBean({
      deps: [TaskExecutor],
      useFactory: (mail) => new Outbox({ transactions, executors: [mail] }),
    });
  }
  await context.refresh();
  const mail = context.getBean(Mail);

  const signUp = (index) => async () => {
    await transactions.client.query('INSERT INTO users DEFAULT VALUES');
    const send = () => {
      for (let call = 0; call < callsEach; call++) void mail.send(index * callsEach + call);
    };
    if (hasOutbox) send();
    else transactions.afterCommit(send);
  };
  const batch = async () => {
    const mails = [];
    const allSent = new Promise((resolve) => (onMail = (number) => mails.push(number) === JOBS && resolve()));
    await Promise.all(Array.from({ length: JOBS / callsEach }, (_, index) => transactions.run(signUp(index))));
    await allSent;
    await context.whenIdle();
    check(new Set(mails).size === JOBS && mails.length === JOBS, 'one mail for each call');
  };
  const nanos = await nanosPerOperation(JOBS, batch, { warmUpMs: 1000, measureMs: 1000 });
  check((await pool.query('SELECT FROM espalier_outbox')).rowCount === 0, 'an empty outbox');
  return 1e9 / nanos;
}

export const scenarios = {
  outbox: {
    title: 'From a transaction through the outbox and Redis to a worker',
    unit: 'jobs a second, so more is better',
    runs: 5,
    targets: [],
    libraries: {
      Espalier: () => jobsPerSecond({ callsEach: 1, hasOutbox: true }),
      'Espalier, ten calls a transaction': () => jobsPerSecond({ callsEach: 10, hasOutbox: true }),
      'afterCommit, with no outbox': () => jobsPerSecond({ callsEach: 1, hasOutbox: false }),
    },
  },
};
