import { type Isolation, TransactionManager } from '@espalier/advisors/transactions';
import { Client } from 'pg';
import { deferred, failureOf, turns } from '../../../../test/support/index.js';
import { describeWithPostgres, startPostgres } from '../../../../test/support/postgres.js';
import { CREATE_ITEMS, LIBRARIES, type OpenLibrary, openLibrary } from '../support/libraries.js';
import { boom, subjectOn } from './adapter-contract.js';

describeWithPostgres('on PostgreSQL', () => {
  let server: Awaited<ReturnType<typeof startPostgres>>;

  async function administer(sql: string) {
    const client = new Client(server.connection);
    await client.connect();
    try {
      return await client.query(sql);
    } finally {
      await client.end();
    }
  }

  const OTHERS = "FROM pg_stat_activity WHERE backend_type = 'client backend' AND pid <> pg_backend_pid()";
  const killConnections = () => administer(`SELECT pg_terminate_backend(pid) ${OTHERS}`);

  beforeAll(async () => {
    server = await startPostgres();
    await administer(`${CREATE_ITEMS}; CREATE TABLE accounts AS SELECT generate_series(0, 19) AS id, 1000 AS balance`);
  });

  afterAll(() => server[Symbol.dispose]());

  describe.each(LIBRARIES)('%s', (name) => {
    function openPool(max: number) {
      let library: OpenLibrary;
      beforeAll(async () => void (library = await openLibrary(name, server.connection, max)));
      afterEach(async () => {
        await turns();
        expect(library.checkedOut()).toBe(0);
      });
      afterAll(() => library[Symbol.asyncDispose]());
      return () => library;
    }

    describe('with a pool of 10', () => {
      const { subject, run, insert, kept } = subjectOn(openPool(10));
      const sql = (text: string) => subject.items.sql(text);
      const setting = async (key: string) => (await sql(`SELECT current_setting('${key}') AS value`))[0]!.value;

      test.each<Isolation>(['read-uncommitted', 'read-committed', 'repeatable-read', 'serializable'])(
        'begins a transaction as %s',
        async (isolation) => {
          const settings = async () => [await setting('transaction_isolation'), await setting('transaction_read_only')];
          expect(await run(settings, { isolation, readOnly: true, timeout: 60_000 })).toEqual([
            isolation.replace('-', ' '),
            'on',
          ]);
          expect(await run(settings)).toEqual(['read committed', 'off']);
        },
      );

      test('reports the one of two serializable transactions that cannot commit', async () => {
        const [firstWrote, secondCommitted] = [deferred(), deferred()];
        const skew = async (id: number) => (await subject.items.count()) === 0 && insert(id);
        const first = run(
          async () => {
            await skew(1);
            firstWrote.resolve();
            await secondCommitted.promise;
          },
          { isolation: 'serializable' },
        );
        await firstWrote.promise;
        await run(() => skew(2), { isolation: 'serializable' });
        secondCommitted.resolve();
        await failureOf(first);
        expect(await kept()).toEqual([2]);
      });

      test('has the database end a statement that overruns the timeout', async () => {
        await failureOf(run(() => sql('SELECT 1 FROM pg_sleep(600)'), { timeout: 50 }));
        expect(await run(() => setting('statement_timeout'))).toBe('0');
      });

      test('1,000 concurrent transfers keep the total', async () => {
        const change = (id: number, by: number) =>
          sql(`UPDATE accounts SET balance = balance + ${by} WHERE id = ${id}`);
        const balances = async () => (await sql('SELECT balance FROM accounts ORDER BY id')).map((row) => row.balance);
        const expected = (await balances()) as number[];
        const transfer = (index: number) =>
          run(async () => {
            // The lower account is always locked first.
            const [from, to] = [index % 9, 10 + (index % 7)];
            await change(from, -index);
            if (index % 5 === 0) throw boom;
            await change(to, index);
            expected[from]! -= index;
            expected[to]! += index;
          });
        const outcomes = await Promise.allSettled(Array.from({ length: 1000 }, (_, index) => transfer(index)));
        expect(outcomes.flatMap((each) => (each.status === 'rejected' ? [each.reason] : []))).toEqual(
          Array(200).fill(boom),
        );
        expect(await balances()).toEqual(expected);
        expect(expected.reduce((sum, each) => sum + each)).toBe(20_000);
      });
    });

    // With one connection, a pool that loses a place stops for good.
    describe('when connections fail', () => {
      const { subject, run, insert, kept } = subjectOn(openPool(1));

      /** Kills the connections, and waits until their sockets have closed. */
      async function killAndWait() {
        while ((await killConnections()).rowCount);
        await turns();
      }

      test.each<[string, () => Promise<unknown>]>([
        ['in a statement', () => subject.items.sql('SELECT pg_terminate_backend(pg_backend_pid())')],
        ['between statements', () => killAndWait().then(() => insert(2))],
        ['before the commit', killAndWait],
      ])('one that dies %s fails one call', async (_, die) => {
        await failureOf(run(() => Promise.resolve(insert(1)).then(die)));
        await run(() => insert(3));
        expect(await kept()).toEqual([3]);
      });

      test("the work's own error is reported although the rollback fails", async () => {
        expect(await failureOf(run(() => killAndWait().then(() => Promise.reject(boom))))).toBe(boom);
      });

      test('one that dies while idle fails no call', async () => {
        await killAndWait();
        await run(() => insert(1));
        expect(await kept()).toEqual([1]);
      });

      test('one that is found dead at BEGIN fails one call at most', async () => {
        const [{ pid }] = (await subject.items.sql('SELECT pg_backend_pid() AS pid')) as [{ pid: number }];
        // The event loop does not go round between the signal and BEGIN, so the pool cannot have heard of it.
        process.kill(pid, 'SIGTERM');
        while (isAlive(pid));
        const work = jest.fn(() => insert(1));
        const [first] = await Promise.allSettled([run(work)]);
        await run(() => insert(2));
        expect(work).toHaveBeenCalledTimes(first.status === 'fulfilled' ? 1 : 0);
        expect(await kept()).toEqual(first.status === 'fulfilled' ? [1, 2] : [2]);
      });

      test('calls fail while the server is down, and work once it is back', async () => {
        const work = jest.fn();
        await server.kill();
        try {
          for (let call = 0; call < 3; call++) await failureOf(run(work));
        } finally {
          await server.start();
        }
        await run(() => insert(1));
        expect(work).not.toHaveBeenCalled();
        expect(await kept()).toEqual([1]);
      });

      test('calls fail while the server refuses the user, and work once it does not', async () => {
        await administer(`CREATE ROLE ${name}user LOGIN`);
        await using library = await openLibrary(name, { ...server.connection, user: `${name}user` }, 1);
        const manager = new TransactionManager(library.adapter);
        await administer(`ALTER ROLE ${name}user NOLOGIN`);
        await killAndWait();
        await failureOf(manager.run(() => 1));
        await administer(`ALTER ROLE ${name}user LOGIN`);
        expect(await manager.run(() => 2)).toBe(2);
      });
    });
  });
});

function isAlive(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch {
    return false;
  }
}
