import { join } from 'node:path';
import { Outbox, pgAdapter, TransactionManager } from '@espalier/advisors/transactions';
import { Pool } from 'pg';
import { describeWithPostgres, startPostgres } from '../../../../test/support/postgres.js';
import { startProgram } from '../../../../test/support/process.js';
import { describeWithRedis, RedisServer } from '../../../../test/support/redis.js';
import { startShop, until } from './support.js';

/** The numbers below `count`, in an order that the seed decides. */
function shuffled(count: number, seed: number): number[] {
  const keys = Array.from({ length: count }, () => (seed = (seed * 48_271) % 2_147_483_647));
  return [...keys.keys()].toSorted((a, b) => keys[a]! - keys[b]!);
}

const ascending = (numbers: Iterable<unknown>) => ([...numbers] as number[]).toSorted((a, b) => a - b);

describeWithPostgres('the outbox', () => {
  describeWithRedis('when a process is killed and Redis stops', () => {
    test('of 2,000 signups every committed one gets its mail, and no other does', async () => {
      using database = await startPostgres();
      // What Redis has acknowledged is with the kernel, which the end of its process does not touch.
      const redis = await RedisServer.start({ appendfsync: 'no' });
      const { connection } = redis;
      const pool = new Pool(database.connection);
      const transactions = new TransactionManager(pgAdapter(pool));
      const [users, doomed] = [shuffled(2000, 16), shuffled(2000, 7).slice(0, 400)];
      const programs: ReturnType<typeof startProgram>[] = [];
      const signUp = (ids: number[]) => {
        const SETUP = JSON.stringify({ database: database.connection, connection, users: ids, doomed });
        programs.push(startProgram([join(__dirname, 'fixtures/signups.cjs')], { SETUP }));
        return programs.at(-1)!;
      };
      const backlog = async () => (await pool.query('SELECT FROM espalier_outbox')).rowCount!;

      try {
        await pool.query(`CREATE TABLE users (id integer PRIMARY KEY); ${Outbox.tableSql()}`);
        const [victim, survivor] = [signUp(users.slice(0, 1000)), signUp(users.slice(1000))];
        await Promise.all([victim.printed('midway'), survivor.printed('midway')]);
        for (const { child } of programs) child.stdin.write('\n');
        await redis.kill();
        await victim.printed('500 to go');
        victim.child.kill('SIGKILL');
        await survivor.printed('done');
        expect(await backlog()).toBeGreaterThan(0);

        await redis.start();
        const heir = signUp(users.slice(0, 1000));
        heir.child.stdin.write('\n');
        await using shop = await startShop(transactions, { connection, queue: 'mail' });
        await heir.printed('done');
        await until(async () => (await backlog()) === 0);

        const committed = ascending((await pool.query('SELECT id FROM users')).rows.map(({ id }) => id));
        expect(committed).toEqual(ascending(users.filter((id) => !doomed.includes(id))));
        expect(ascending(await shop.allMails())).toEqual(committed);
      } finally {
        for (const { child } of programs) child.kill('SIGKILL');
        await Promise.all([...programs.map(({ exited }) => exited), pool.end(), redis.dispose()]);
      }
    }, 120_000);
  });
});
