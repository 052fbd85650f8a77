import { Outbox, TransactionManager } from '@espalier/advisors/transactions';
import { createPostgresBackend } from 'bullmq';
import { Pool } from 'pg';
import { failureOf } from '../../../../test/support/index.js';
import { describeWithPostgres, startPostgres } from '../../../../test/support/postgres.js';
import { CREATE_ITEMS, LIBRARIES, openLibrary } from '../support/libraries.js';
import { startShop } from './support.js';

describeWithPostgres('the outbox', () => {
  let database: Awaited<ReturnType<typeof startPostgres>>;
  let pool: Pool;

  beforeAll(async () => {
    database = await startPostgres();
    pool = new Pool(database.connection);
    await pool.query(`${CREATE_ITEMS}; ${Outbox.tableSql()}`);
  });
  beforeEach(() => pool.query('TRUNCATE items, espalier_outbox'));
  afterAll(async () => {
    await pool.end();
    database[Symbol.dispose]();
  });

  test.each(LIBRARIES)('stores, relays, sweeps and reports through %s', async (name) => {
    await using library = await openLibrary(name, database.connection, 1);
    const transactions = new TransactionManager(library.adapter);
    const items = library.itemsOn(transactions.client);
    const address = {
      queue: name,
      connection: { ...database.connection, migrate: true },
      backend: createPostgresBackend,
    };
    const left = JSON.stringify({ version: 1, bean: 'mail', method: 'send', args: ['left'] });
    await pool.query(
      'INSERT INTO espalier_outbox (id, version, queue, data) SELECT gen_random_uuid(), 1, $1, unnest($2::text[])',
      [name, [left, 'damaged']],
    );

    const missing = await failureOf(startShop(transactions, address, { outbox: { table: 'nowhere' } }));
    await using shop = await startShop(transactions, address);
    const signUp = (id: number, to: string) =>
      transactions.run(async () => {
        await shop.mail.send(to);
        await items.insert(id);
      });
    await signUp(1, "who's $1?");
    await failureOf(signUp(1, 'taken'));

    expect(missing.message).toMatch(/cannot read its table nowhere: [^]*does not exist/);
    expect(await shop.allMails()).toEqual(['left', "who's $1?"]);
    expect(await shop.backlog()).toEqual({ backlog: 1, failed: 1, unknown: 0, oldestMs: expect.any(Number) });
    expect(shop.logger.errors).toHaveLength(1);
  });
});
