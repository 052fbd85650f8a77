import { isConflict, TransactionManager } from '@espalier/advisors/transactions';
import { ApplicationContext } from '@espalier/core';
import { deferred, failureOf, recordingLogger, seeds } from '../../../../test/support/index.js';
import { startNetwork } from '../../../../test/support/network.js';
import { until } from '../outbox/support.js';
import type { Server } from '../support/databases.js';
import type { Library } from '../support/libraries.js';
import type { Pairing } from '../support/pairings.js';
import { adapterContract, boom, oneConnectionContract, subjectOn } from './adapter-contract.js';
import { runTrees } from './random-trees.js';

const POOL = 8;
const CLIENT_TIMEOUT_MS = 100;
const NESTED = { propagation: 'nested' } as const;
const ignore = () => {};
const lock = (id: number) => `UPDATE locks SET n = n + 1 WHERE id = ${id}`;

/** All that must hold for each library on one database. */
export function pairingSuite(title: string, pairings: readonly Pairing[]): void {
  const database = pairings[0]?.database;
  if (!database) return;
  const { kind } = database;
  const isEmbedded = !database.start;

  database.describe(`on ${title}`, () => {
    let server: Server | undefined;
    let network: Awaited<ReturnType<typeof startNetwork<Server['connection']>>> | undefined;
    beforeAll(async () => {
      server = await database.start?.();
      network = server && (await startNetwork(server.connection));
    });
    afterAll(() => [network, server].forEach((each) => each?.[Symbol.dispose]()));

    describe.each(pairings)('$name', (pairing) => {
      function open(max: number, { isFaulty = false, clientTimeoutMs = undefined as number | undefined } = {}) {
        let library: Library & AsyncDisposable;
        beforeAll(async () => {
          library = await pairing.open({
            address: (isFaulty ? network : server)?.connection as never,
            max,
            clientTimeoutMs,
          });
        });
        afterAll(() => library[Symbol.asyncDispose]());
        return () => library;
      }

      describe('as every adapter', () => {
        const library = open(POOL);
        const isPostgres = kind === 'postgres' || kind === 'pglite';
        adapterContract(library, { hasOneConnection: isEmbedded, hasSavepointApi: pairing.name !== 'pg', isPostgres });
        if (isEmbedded) oneConnectionContract(library);
      });

      if (!isEmbedded) {
        describe('with one connection', () => oneConnectionContract(open(1)));
        describe('under faults', () => faultContract(open(POOL, { isFaulty: true })));
      }
      if (kind === 'sqlite') describe('when SQLite ends a transaction', () => sqliteContract(open(1)));

      describe('in random trees of transactions', () => {
        const library = open(POOL, { isFaulty: true, clientTimeoutMs: CLIENT_TIMEOUT_MS });
        const plain = (sql: string) => server?.administer(sql) ?? library().itemsOn(library().adapter.client).sql(sql);

        /** It needs every connection at once, and would commit what one of them was left with. */
        async function useWholePool(manager: TransactionManager) {
          const size = isEmbedded ? 1 : POOL;
          const full = deferred();
          let holders = 0;
          const hold = (tries: number): Promise<unknown> =>
            manager
              .run(() => (++holders >= size && full.resolve(), full.promise))
              // The pool may not have heard yet of the connections that were cut.
              .catch((error) => (tries > 0 ? hold(tries - 1) : Promise.reject(error)));
          await Promise.all(Array.from({ length: size }, () => hold(POOL)));
        }

        test.each(seeds(6))('each call has all its writes or none, and leaves nothing open (seed %i)', async (seed) => {
          await plain('DELETE FROM items');
          const manager = new TransactionManager(library().adapter);
          const items = library().itemsOn(manager.client);
          const judge = await runTrees(seed, { manager, items, database, network, clientTimeoutMs: CLIENT_TIMEOUT_MS });
          if (database.lockItems) await server!.administer(...database.lockItems);
          await useWholePool(manager);
          expect(judge(new Set((await plain('SELECT id FROM items')).map(({ id }) => id)))).toEqual([]);
          // Behind a pooler, a statement whose client was cut off runs to its end.
          if (database.openTransactions)
            await until(async () => (await plain(database.openTransactions!)).length === 0);
        });
      });

      function faultContract(library: () => Library) {
        const { subject, run, insert, kept } = subjectOn(library);
        const sql = (text: string) => subject.items.sql(text);
        const timedOut = { code: 'UNEXPECTED_ROLLBACK', message: expect.stringContaining('took more than 200 ms') };
        const requireFreeLocks = () => server!.administer(...database!.lockItems!);

        test('a COMMIT whose answer is lost is neither a commit nor a rollback', async () => {
          const afterCommit = jest.fn();
          const losing = run(async () => {
            await insert(1);
            subject.manager.afterCommit(afterCommit);
            network!.loseAnswerTo(/commit/i);
          });
          const error = await failureOf(losing);
          expect([error.code, isConflict(error)]).toEqual(['COMMIT_UNKNOWN', false]);
          expect(afterCommit).not.toHaveBeenCalled();
          expect(await kept()).toEqual([1]);
        });

        test('a timeout ends the statement that runs and those that wait, and frees the locks', async () => {
          const work = () =>
            Promise.all([insert(1), sql(database!.sleep!(600)), sql(database!.sleep!(600)), insert(2)]);
          expect(await failureOf(run(work, { timeout: 200 }))).toMatchObject(timedOut);
          await requireFreeLocks();
          expect(await kept()).toEqual([]);
        });

        if (!/Drizzle|Prisma/.test(pairing.name)) {
          test.each(['fails', 'writes', 'returns'])(
            'a transaction that %s with a cursor open is ended',
            async (how) => {
              const work = async () => {
                await insert(1);
                await subject.items.openCursor!(database!.manyRows);
                if (how === 'fails') throw boom;
                if (how === 'writes') await insert(2);
              };
              const error = await failureOf(run(work, how === 'fails' ? {} : { timeout: 200 }));
              expect(error).toMatchObject(how === 'fails' ? boom : timedOut);
              await requireFreeLocks();
              expect(await kept()).toEqual([]);
            },
          );
        }

        test('a deadlock is a conflict, and catching it commits no half of the transaction', async () => {
          const locked = [deferred(), deferred()];
          const caught: unknown[] = [];
          const cross = (id: 1 | 2) =>
            run(async () => {
              await insert(id);
              await sql(lock(id));
              locked[id - 1]!.resolve();
              await locked[2 - id]!.promise;
              await sql(lock(3 - id)).catch((error) => caught.push(error));
              await Promise.resolve(insert(id + 10)).catch(ignore);
            }).then(
              () => id,
              (error) => void caught.push(error),
            );
          const [winner, ...others] = (await Promise.all([cross(1), cross(2)])).filter((id) => id !== undefined);
          expect(others).toEqual([]);
          expect(caught.map(isConflict)).toEqual([true, true]);
          expect(await kept()).toEqual([winner, winner! + 10]);
        });

        test('a violated constraint is no conflict', async () => {
          expect(isConflict(await failureOf(run(async () => [await insert(1), await insert(1)])))).toBe(false);
        });

        test('a write through the plain client is a warning that names the method, and a read is none', async () => {
          const logger = recordingLogger();
          const context = new ApplicationContext({ logger });
          await context.registerBean({ provides: TransactionManager, useFactory: () => subject.manager }).refresh();
          await run(() => subject.plain.count());
          await run(() => run(() => insert(1), { propagation: 'not-supported' }));
          await run(() => run(() => insert(2), { propagation: 'requires-new' }));
          expect(logger.warnings).toEqual([]);
          await run(async function checkOut() {
            await subject.plain.insert(3);
            await subject.plain.insert(4);
          });
          expect(logger.warnings).toEqual([expect.stringMatching(/^checkOut writes past its transaction/)]);
          await context.close();
        });

        if (kind === 'postgres') {
          test('a timeout ends a call whose server has gone silent', async () => {
            network!.loseAnswerTo(/insert/i, 'silent');
            expect(await failureOf(run(() => insert(1), { timeout: 200 }))).toMatchObject(timedOut);
            network!.cutAll();
            await requireFreeLocks();
            expect(await server!.administer('SELECT id FROM items')).toEqual([]);
          });
        } else {
          test('a change of the schema, which commits, is never reported as rolled back', async () => {
            const warn = jest.spyOn(console, 'warn').mockImplementation(ignore);
            const work = async () => [
              await insert(1),
              await sql('DROP TABLE IF EXISTS absent'),
              await Promise.reject(boom),
            ];
            expect(await failureOf(run(work))).toMatchObject({ code: 'COMMIT_UNKNOWN', cause: boom });
            await run(() => sql('DROP TABLE IF EXISTS absent'));
            expect(warn).toHaveBeenCalledWith(expect.stringContaining('has committed its transaction'));
            warn.mockRestore();
          });
        }
      }

      function sqliteContract(library: () => Library) {
        const { subject, run, insert, kept } = subjectOn(library);

        test.each([{}, NESTED])('nothing is kept although the error is caught, with %j', async (options) => {
          const work = async () => {
            await insert(1);
            const ending = () => subject.items.sql(database!.failures[0]![0]!);
            await ('propagation' in options ? run(ending, options) : ending()).catch(ignore);
            await Promise.resolve(insert(2)).catch(ignore);
          };
          expect(await failureOf(run(work))).toMatchObject({ code: 'UNEXPECTED_ROLLBACK' });
          await run(() => insert(3));
          expect(await kept()).toEqual([3]);
        });
      }
    });
  });
}
