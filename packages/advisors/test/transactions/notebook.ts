import { pgAdapter, TransactionManager } from '@espalier/advisors/transactions';
import { ApplicationContext, type Class } from '@espalier/core';
import { Pool } from 'pg';
import { recordingLogger } from '../../../../test/support/index.js';
import { startPostgres } from '../../../../test/support/postgres.js';

/** Gives the tests of a file one server, and each an empty table of notes. It checks that none keeps a connection. */
export function useNotebooks() {
  let server: Awaited<ReturnType<typeof startPostgres>>;
  let observer: Pool;
  const pools: Pool[] = [];
  const contexts: ApplicationContext[] = [];

  beforeAll(async () => {
    server = await startPostgres();
    observer = new Pool(server.connection);
    await observer.query('CREATE TABLE notes (text text PRIMARY KEY)');
  });
  afterEach(async () => {
    for (const context of contexts.splice(0)) await context.close();
    // A pool ends only once it has all its connections back.
    for (const pool of pools.splice(0)) await pool.end();
    await observer.query('DELETE FROM notes');
  });
  afterAll(async () => {
    await observer.end();
    server[Symbol.dispose]();
  });

  /** What has been committed. */
  const kept = async () =>
    (await observer.query<{ text: string }>('SELECT text FROM notes ORDER BY text')).rows.map(({ text }) => text);

  function open(max = 10) {
    const pool = new Pool({ ...server.connection, max });
    pools.push(pool);
    const manager = new TransactionManager(pgAdapter(pool));
    const write = (text: string) => manager.client.query('INSERT INTO notes VALUES ($1)', [text]);
    const show = async (setting: string) =>
      (await manager.client.query<{ value: string }>('SELECT current_setting($1) AS value', [setting])).rows[0]!.value;
    return { pool, manager, write, show };
  }

  /** Each manager is registered under its key in `managers`. */
  async function start(
    classes: Class[],
    managers: Record<string, TransactionManager>,
    prepare?: (context: ApplicationContext) => unknown,
  ) {
    const logger = recordingLogger();
    const context = new ApplicationContext({ logger }).register(...classes);
    for (const [name, manager] of Object.entries(managers)) {
      context.registerBean({ name, provides: TransactionManager, useFactory: () => manager });
    }
    prepare?.(context);
    await context.refresh();
    contexts.push(context);
    return { context, logger };
  }

  return { kept, open, start };
}
