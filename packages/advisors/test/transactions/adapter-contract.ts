import { randomUUID } from 'node:crypto';
import { type Propagation, TransactionManager } from '@espalier/advisors/transactions';
import { ApplicationContext } from '@espalier/core';
import { deferred, failureOf, turns } from '../../../../test/support/index.js';
import type { Items, Library } from '../support/libraries.js';

interface Call {
  id: number;
  propagation: Propagation;
  calls?: Call[];
  fails?: boolean;
  caught?: boolean;
}

const recorded: { call: Call; kept: number[]; error?: string }[] = require('./spring/transactions.json');
const SPRING_ERRORS: Record<string, string> = {
  UNEXPECTED_ROLLBACK: 'unexpected-rollback',
  TRANSACTION_STATE: 'illegal-state',
};

export const boom = new Error('boom');

/** A manager and a repository on one library, with an empty table for each test. */
export function subjectOn(library: () => Library) {
  const subject = {} as { manager: TransactionManager; items: Items; plain: Items };
  beforeEach(async () => {
    subject.manager = new TransactionManager(library().adapter);
    subject.items = library().itemsOn(subject.manager.client);
    subject.plain = library().itemsOn(library().adapter.client);
    await subject.plain.sql('DELETE FROM items');
  });
  const run: TransactionManager['run'] = (fn, options) => subject.manager.run(fn, options);
  return {
    subject,
    run,
    insert: (id: number) => subject.items.insert(id),
    /** What has been committed. */
    kept: async () => (await subject.plain.sql('SELECT id FROM items ORDER BY id')).map(({ id }) => id),
    /** Runs `fn` in a transaction that then fails. */
    rollBack: async (fn: () => unknown) => {
      const failing = run(async () => {
        await fn();
        throw boom;
      });
      expect(await failureOf(failing)).toBe(boom);
    },
  };
}

/** What holds for every adapter, also on a database with one connection. */
export function adapterContract(
  library: () => Library,
  { hasOneConnection = false, hasSavepointApi = true, isPostgres = true } = {},
) {
  const { subject, run, insert, kept, rollBack } = subjectOn(library);

  test('in a sandbox transactions seem to commit and roll back, and nothing is left', async () => {
    const committed = jest.fn();
    {
      await using _sandbox = await subject.manager.sandbox();
      await insert(1);
      await Promise.all([
        run(() => (subject.manager.afterCommit(committed), insert(2))),
        rollBack(() => insert(3)),
        run(() => run(() => insert(4), { propagation: hasOneConnection ? 'nested' : 'requires-new' })),
      ]);
      expect((await subject.items.sql('SELECT id FROM items ORDER BY id')).map(({ id }) => id)).toEqual([1, 2, 4]);
    }
    await run(() => insert(5));
    expect([await kept(), committed.mock.calls.length]).toEqual([[5], 1]);
  });

  test('propagates as Spring does', async () => {
    // Each case has ids of its own. Where an id was just deleted, InnoDB may lock the gap beside it at a rollback.
    let base = 0;
    const perform = ({ id, propagation, calls = [], fails }: Call): Promise<void> =>
      run(
        async () => {
          await insert(base + id);
          for (const call of calls) await (call.caught ? perform(call).catch(() => {}) : perform(call));
          await insert(-base - id);
          if (fails) throw new Error(`failed ${id}`);
        },
        { propagation },
      );
    const rows = recorded.filter(({ call }) => !hasOneConnection || !needsTwoConnections(call, false));
    expect(rows.length).toBeGreaterThan(hasOneConnection ? 20 : 199);

    for (const row of rows) {
      base += 100;
      const error = await perform(row.call).catch((each) => SPRING_ERRORS[each.code] ?? each.message);
      const ids = (await kept()).map((id) => Number(id) - Math.sign(Number(id)) * base);
      expect({ call: row.call, kept: ids, error }).toEqual(row);
      await subject.plain.sql('DELETE FROM items');
    }
  });

  test('the client is the plain one outside a transaction, and what was kept of it follows one', async () => {
    await insert(1);
    await rollBack(async () => {
      await insert(2);
      expect(await subject.items.count()).toBe(2);
      expect(await subject.items.sql('SELECT id FROM items WHERE id = 2')).toEqual([{ id: 2 }]);
    });
    expect(await subject.items.count()).toBe(1);
  });

  test('runs a builder that is returned before the commit', async () => {
    await run(() => insert(1));
    expect(await kept()).toEqual([1]);
  });

  test.each([undefined, 'text'])('rolls back and rejects when %p is thrown', async (thrown) => {
    const failing = run(async () => {
      await insert(1);
      throw thrown;
    });
    await expect(failing).rejects.toBe(thrown);
    expect(await kept()).toEqual([]);
  });

  if (isPostgres) postgresContract();
  else {
    test('commits the rest after the error of a statement was caught', async () => {
      await run(async () => {
        await insert(1);
        await failureOf(insert(1));
        await insert(2);
      });
      expect(await kept()).toEqual([1, 2]);
    });
  }

  test('goes on after a statement that failed in a savepoint', async () => {
    await run(async () => {
      await insert(1);
      await failureOf(run(() => insert(1), { propagation: 'nested' }));
      await insert(2);
    });
    expect(await kept()).toEqual([1, 2]);
  });

  test("savepoints that are begun side by side keep each other's work", async () => {
    const part = async (id: number) => {
      await insert(id);
      if (id % 2 === 0) throw boom;
    };
    await run(() => Promise.allSettled([1, 2, 3, 4].map((id) => run(() => part(id), { propagation: 'nested' }))));
    expect(await kept()).toEqual([1, 3]);
  });

  test('what a savepoint has under way when it fails is rolled back with it', async () => {
    let writes!: Promise<unknown>;
    const failing = () => {
      writes = Promise.allSettled([1, 2, 3].map(async (id) => (subject.items.save ?? insert)(id)));
      throw boom;
    };
    await run(async () => {
      await failureOf(run(failing, { propagation: 'nested' }));
      await writes;
      await insert(4);
    });
    expect(await kept()).toEqual([4]);
  });

  test('refuses work that has outlived its transaction', async () => {
    const ended = deferred();
    const { late } = await run(() => ({ late: ended.promise.then(() => insert(1)) }));
    ended.resolve();
    expect(await failureOf(late)).toMatchObject({ code: 'TRANSACTION_STATE' });
    expect(await kept()).toEqual([]);
  });

  test('does not run a builder that was kept beyond its transaction', async () => {
    await failureOf(await run(() => subject.items.prepareInsert(1)));
    expect(await kept()).toEqual([]);
  });

  test("the library's own transaction works as ever outside a transaction", async () => {
    await subject.items.inOwnTransaction(async (own) => own.insert(1));
    await failureOf(subject.items.inOwnTransaction((own) => insertAndFail(own, 2)));
    expect(await kept()).toEqual([1]);
  });

  if (hasSavepointApi) {
    test("the library's own transaction is a savepoint inside one", async () => {
      await rollBack(() => subject.items.inOwnTransaction(async (own) => own.insert(1)));
      await run(() =>
        Promise.allSettled([
          subject.items.inOwnTransaction((own) => insertAndFail(own, 2)),
          subject.items.inOwnTransaction(async (own) => own.insert(3)),
        ]),
      );
      expect(await kept()).toEqual([3]);
    });
  } else {
    test("the library's own transaction is refused inside one", async () => {
      const inside = run(() => subject.items.inOwnTransaction(async (own) => own.insert(1)));
      expect(await failureOf(inside)).toMatchObject({ code: 'TRANSACTION_STATE' });
      expect(await kept()).toEqual([]);
    });
  }

  test('a read-only transaction reads and cannot write, and the next one can', async () => {
    expect(await run(() => subject.items.count(), { readOnly: true })).toBe(0);
    await failureOf(run(() => insert(1), { readOnly: true }));
    await run(() => insert(2));
    expect(await kept()).toEqual([2]);
  });

  test('rolls back work that overruns its timeout, and refuses the rest of it', async () => {
    const resumed = deferred();
    let work!: Promise<unknown>;
    const overrun = async () => {
      await insert(1);
      await resumed.promise;
      await insert(2);
    };
    const error = await failureOf(run(() => (work = overrun()), { timeout: 50 }));
    resumed.resolve();
    expect(error).toMatchObject({ code: 'UNEXPECTED_ROLLBACK' });
    await failureOf(work);
    expect(await kept()).toEqual([]);
  });

  test('the client passes through a context as a bean, and stays open when that closes', async () => {
    const context = new ApplicationContext();
    context.registerBean({ name: 'db', useFactory: () => subject.manager.client });
    await context.refresh();
    const items = library().itemsOn(context.getBean('db'));
    await rollBack(() => items.insert(1));
    await context.close();
    await items.insert(2);
    expect(await kept()).toEqual([2]);
  });

  function postgresContract() {
    test('reports no commit after the error of a statement was swallowed', async () => {
      const afterCommit = jest.fn();
      const swallowing = run(async () => {
        await insert(1);
        subject.manager.afterCommit(afterCommit);
        await failureOf(insert(1));
      });
      expect(await failureOf(swallowing)).toMatchObject({ code: 'UNEXPECTED_ROLLBACK' });
      expect(afterCommit).not.toHaveBeenCalled();
      expect(await kept()).toEqual([]);
    });

    test('reports a COMMIT that fails', async () => {
      const violating = run(async () => {
        await insert(1);
        await subject.items.sql('CREATE TABLE late (id int UNIQUE DEFERRABLE INITIALLY DEFERRED)');
        await subject.items.sql('INSERT INTO late VALUES (1), (1)');
      });
      const error = await failureOf(violating);
      expect(`${error.message} ${(error.cause as Error | undefined)?.message}`).toMatch(/already exists|unique/i);
      expect(await kept()).toEqual([]);
    });

    test('a connection runs statements with numbered parameters, and gives their rows', async () => {
      const id = randomUUID();
      const text = '2020-01-01T00:00:00.000Z';
      await library().adapter.transaction(async ({ query }) => {
        expect(
          await query(
            `SELECT $2::uuid AS id, $1::text AS some_text, $3::int + $3::int AS sum, $4::jsonb AS json, $4::jsonb ? 'a' AS has,
                  $5::text[] AS texts, $2::uuid = ANY($6::uuid[]) AS found, $7::text AS nothing, '$1 ?' AS literal`,
            [text, id, 2, '{"a":[1]}', ['x', 'y,"'], [id], null],
          ),
        ).toEqual([
          {
            id,
            some_text: text,
            sum: 4,
            json: { a: [1] },
            has: true,
            texts: ['x', 'y,"'],
            found: true,
            nothing: null,
            literal: '$1 ?',
          },
        ]);
        expect(await query('INSERT INTO items VALUES ($1), ($2)', [1, 2])).toEqual([]);
        expect(await query('DELETE FROM items WHERE id = ANY($1::int[]) RETURNING id', [[1]])).toEqual([{ id: 1 }]);
      }, {});
      expect(await kept()).toEqual([2]);
    });
  }
}

/** What holds for a library whose pool has one connection. */
export function oneConnectionContract(library: () => Library) {
  const { run, insert, kept } = subjectOn(library);

  test.each(['requires-new', 'not-supported'] as const)('reports that %s would wait for ever', async (propagation) => {
    const error = await failureOf(run(() => run(() => insert(1), { propagation })));
    expect(error).toMatchObject({ code: 'TRANSACTION_STATE', message: expect.stringContaining('wait for ever') });
  });

  test.each(['requires-new', 'not-supported'] as const)('lets %s wait if nobody awaits it', async (propagation) => {
    let audit!: Promise<unknown>;
    const record = async () => [await run(() => insert(2), { propagation })];
    await run(async () => {
      audit = record().then(() => 'written');
      await turns();
      await insert(1);
    });
    expect(await audit).toBe('written');
    expect(await kept()).toEqual([1, 2]);
  });

  test('transactions and plain statements take turns', async () => {
    const twice = async (id: number) => {
      await insert(id);
      await insert(id + 10);
      if (id === 2) throw boom;
    };
    await Promise.allSettled([run(() => twice(1)), run(() => twice(2)), twice(3)]);
    expect(await kept()).toEqual([1, 3, 11, 13]);
  });
}

async function insertAndFail(items: Items, id: number): Promise<void> {
  await items.insert(id);
  throw boom;
}

function needsTwoConnections({ propagation, calls = [] }: Call, isInTransaction: boolean): boolean {
  if (isInTransaction && (propagation === 'requires-new' || propagation === 'not-supported')) return true;
  const begins = ['required', 'requires-new', 'nested'].includes(propagation);
  return calls.some((call) => needsTwoConnections(call, isInTransaction || begins));
}
