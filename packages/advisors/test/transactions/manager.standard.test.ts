import { pgAdapter, TransactionManager, type TransactionOptions } from '@espalier/advisors/transactions';
import { deferred, failureOf } from '../../../../test/support/index.js';
import { describeWithPostgres } from '../../../../test/support/postgres.js';
import { useNotebooks } from './notebook.js';

class Declined extends Error {}
class CardDeclined extends Declined {}

const NESTED = { propagation: 'nested' } as const;
const NEW = { propagation: 'requires-new' } as const;
const ASIDE = { propagation: 'not-supported' } as const;
const ignore = () => {};

describeWithPostgres('a TransactionManager with no context', () => {
  const { kept, open, start } = useNotebooks();

  function notebook(max?: number) {
    const opened = open(max);
    const failing =
      (text: string, error: unknown = new Error(text)) =>
      async () => {
        await opened.write(text);
        throw error;
      };
    return { ...opened, failing };
  }

  test('shows nothing before the commit, and gives the result', async () => {
    const { manager, write } = notebook();
    expect(await manager.run(() => write('a').then(kept))).toEqual([]);
    expect(await kept()).toEqual(['a']);
  });

  test('has the plain client outside a transaction', async () => {
    await notebook().write('a');
    expect(await kept()).toEqual(['a']);
  });

  test('runs a lazy query that the function returns, once and in the transaction', async () => {
    const { manager, show } = notebook();
    // oxlint-disable-next-line unicorn/no-thenable
    const query = { then: jest.fn((resolve: (value: string) => void) => show('transaction_isolation').then(resolve)) };
    expect(await manager.run(() => query, { isolation: 'serializable' })).toBe('serializable');
    expect(query.then).toHaveBeenCalledTimes(1);
  });

  test('refuses a write in a read-only transaction', async () => {
    const { manager, write } = notebook();
    await expect(manager.run(() => write('a'), { readOnly: true })).rejects.toMatchObject({ code: '25006' });
  });

  test.each([
    [{ propagation: 'REQUIRES_NEW' }, /"propagation" of run\(\) must be one of required, .* but is 'REQUIRES_NEW'/],
    [{ readonly: true }, /no option "readonly"\. It takes propagation, isolation, readOnly/],
    [{ timeout: 0 }, /must be a positive number/],
    [{ noRollbackFor: [undefined] }, /must be a class/],
    [null, /takes an object of options/],
  ])('refuses the options %j', async (options, message) => {
    const work = jest.fn();
    const error = await failureOf(notebook().manager.run(work, options as TransactionOptions));
    expect(error).toMatchObject({ code: 'INVALID_OPTION', message: expect.stringMatching(message) });
    expect(work).not.toHaveBeenCalled();
  });

  test('refuses a pool in the place of an adapter', () => {
    expect(() => new TransactionManager(notebook().pool as never)).toThrow('takes an adapter');
  });

  test('refuses what its adapter cannot honour', async () => {
    const manager = new TransactionManager({ ...pgAdapter(notebook().pool), whyNot: () => 'it is a replica' });
    await expect(manager.run(ignore, {})).rejects.toThrow('cannot be honoured: it is a replica');
  });

  test('keeps the transactions of two managers apart', async () => {
    const [one, other] = [notebook(), notebook()];
    const work = async () => {
      await other.write('plain');
      await other.manager.run(() => Promise.all([other.write('other'), one.write('one')]));
      throw new Declined();
    };
    await expect(one.manager.run(work)).rejects.toThrow(Declined);
    expect(await kept()).toEqual(['other', 'plain']);
  });

  describe('noRollbackFor', () => {
    test.each<[string, unknown, string[]]>([
      ['a superclass', Declined, ['a']],
      ['Error', Error, ['a']],
      ['a list', [TypeError, CardDeclined], ['a']],
      ['a test', (error: unknown) => error instanceof Declined, ['a']],
      ['another class', TypeError, []],
      ['a test that says no', () => false, []],
      ['a test that answers with a promise', async () => false, []],
      ['a test that throws', () => JSON.parse('{'), []],
    ])('with %s', async (_, noRollbackFor, rows) => {
      const { manager, failing } = notebook();
      const error = new CardDeclined();
      await expect(manager.run(failing('a', error), { noRollbackFor } as TransactionOptions)).rejects.toBe(error);
      expect(await kept()).toEqual(rows);
    });

    test.each(['required', 'nested'] as const)('keeps the work of an inner %s call', async (propagation) => {
      const { manager, failing } = notebook();
      await manager.run(() => manager.run(failing('a'), { propagation, noRollbackFor: Error }).catch(ignore));
      expect(await kept()).toEqual(['a']);
    });
  });

  describe('a joined call that fails', () => {
    test('dooms the transaction although its error is caught', async () => {
      const { manager, failing } = notebook();
      const cause = new Declined();
      const error = await failureOf(manager.run(() => manager.run(failing('a', cause)).catch(ignore)));
      expect(error).toMatchObject({ code: 'UNEXPECTED_ROLLBACK', cause });
      expect(await kept()).toEqual([]);
    });

    test('dooms only the savepoint that it is in', async () => {
      const { manager, write, failing } = notebook();
      await manager.run(async () => {
        await write('outer');
        const nested = manager.run(() => manager.run(failing('inner')).catch(ignore), NESTED);
        await expect(nested).rejects.toMatchObject({ code: 'UNEXPECTED_ROLLBACK' });
      });
      expect(await kept()).toEqual(['outer']);
    });

    test('is not forgiven by the rollback of a later savepoint', async () => {
      const { manager, failing } = notebook();
      const work = async () => {
        await manager.run(failing('joined')).catch(ignore);
        await manager.run(failing('nested'), NESTED).catch(ignore);
      };
      expect(await failureOf(manager.run(work))).toMatchObject({ cause: { message: 'joined' } });
    });
  });

  describe('savepoints', () => {
    test('let the transaction go on after a statement has failed', async () => {
      const { manager, write } = notebook();
      await manager.run(async () => {
        await write('a');
        await expect(manager.run(() => write('a'), NESTED)).rejects.toMatchObject({ code: '23505' });
        await write('b');
      });
      expect(await kept()).toEqual(['a', 'b']);
    });

    test("never undo each other's work when they are begun side by side", async () => {
      const { manager, write, failing } = notebook();
      const pair = (name: string) =>
        Promise.allSettled([manager.run(failing(`${name} lost`), NESTED), manager.run(() => write(name), NESTED)]);
      const undone = () => pair('b').then(failing('b too'));
      const works = [() => pair('a'), undone, () => pair('c')];
      await manager.run(() => Promise.allSettled(works.map((work) => manager.run<unknown>(work, NESTED))));
      expect(await kept()).toEqual(['a', 'c']);
    });

    test.each([1, 2])('doom the transaction whose own work they take back, from %i deep', async (depth) => {
      const { manager, write } = notebook();
      const [begun, written] = [deferred(), deferred()];
      const fail = async () => {
        begun.resolve();
        await written.promise;
        throw new Declined();
      };
      const nest = () => manager.run(fail, NESTED).catch(ignore);
      const beside = () => begun.promise.then(() => write('beside')).then(() => written.resolve());
      const work = () => Promise.all([depth === 1 ? nest() : manager.run(nest, NESTED), beside()]);
      await expect(manager.run(work)).rejects.toThrow('a savepoint took back work that was done beside it');
    });

    test('are finished before the commit, even if nobody awaits them', async () => {
      const { manager, write } = notebook();
      await manager.run(() => void manager.run(() => write('a').then(() => write('b')), NESTED));
      expect(await kept()).toEqual(['a', 'b']);
    });
  });

  describe('work that outlives its transaction', () => {
    async function later(manager: TransactionManager, work: () => unknown) {
      const ended = deferred();
      const { stray } = await manager.run(() => ({ stray: ended.promise.then(work) }));
      ended.resolve();
      return stray;
    }

    test('is refused by the client, by a call that would join, and by afterCommit', async () => {
      const { manager, write } = notebook();
      for (const work of [
        () => write('a'),
        () => manager.run(() => write('a')),
        () => manager.run(() => write('a'), NESTED),
        () => manager.afterCommit(ignore),
      ]) {
        expect(await failureOf(later(manager, work))).toMatchObject({
          code: 'TRANSACTION_STATE',
          message: expect.stringContaining('outlived its transaction'),
        });
      }
      expect(await kept()).toEqual([]);
    });

    test.each([NEW, ASIDE])('may go on with $propagation', async (options) => {
      const { manager, write } = notebook(1);
      await later(manager, () => manager.run(() => write('a'), options));
      expect(await kept()).toEqual(['a']);
    });
  });

  describe('waiting for a connection', () => {
    test.each([NEW, ASIDE])(
      'that only the outer transaction can free is an error, with $propagation',
      async (options) => {
        const { manager, write } = notebook(1);
        expect(await failureOf(manager.run(() => manager.run(() => write('a'), options)))).toMatchObject({
          code: 'TRANSACTION_STATE',
          message: expect.stringContaining('would wait for ever'),
        });
      },
    );

    test('is no matter for a call that steps aside and leaves the database alone', async () => {
      const { manager } = notebook(1);
      expect(await manager.run(() => manager.run(() => 7, ASIDE))).toBe(7);
    });

    test('fails one of the transactions that hold the whole pool, and the others go on', async () => {
      const { manager, write } = notebook(3);
      const full = deferred();
      let holders = 0;
      const work = async (text: string) => {
        if (++holders === 3) full.resolve();
        await full.promise;
        await manager.run(() => write(text), NEW);
      };
      await Promise.allSettled(['a', 'b', 'c'].map((text) => manager.run(() => work(text))));
      expect(await kept()).toHaveLength(2);
    });

    test('goes on while another transaction can still free one', async () => {
      const { manager, write } = notebook(2);
      const [holding, asked] = [deferred(), deferred()];
      const other = manager.run(() => (holding.resolve(), asked.promise));
      await holding.promise;
      await manager.run(() => {
        const inner = manager.run(() => write('a'), NEW);
        asked.resolve();
        return inner;
      });
      await other;
      expect(await kept()).toEqual(['a']);
    });
  });

  describe('a timeout', () => {
    const timedOut = { code: 'UNEXPECTED_ROLLBACK', message: expect.stringContaining('took more than 50 ms') };

    test('rolls back work that waits, frees its connection, and refuses the rest of it', async () => {
      const { manager, write } = notebook(1);
      const resumed = deferred();
      let rest!: Promise<unknown>;
      const work = () =>
        (rest = Promise.all([write('early').catch(ignore), resumed.promise]).then(() => write('late')));
      expect(await failureOf(manager.run(work, { timeout: 50 }))).toMatchObject(timedOut);
      await write('next');
      resumed.resolve();
      expect(await failureOf(rest)).toMatchObject({ code: 'TRANSACTION_STATE' });
      expect(await kept()).toEqual(['next']);
    });

    test('ends a statement that overruns it, and leaves no setting behind', async () => {
      const { manager, show } = notebook(1);
      const work = () => manager.client.query('SELECT pg_sleep(600)');
      expect(await failureOf(manager.run(work, { timeout: 50 }))).toMatchObject(timedOut);
      expect(await show('statement_timeout')).toBe('0');
    });

    test.each([60_000, Infinity])('of %d lets quick work commit or fail as usual', async (timeout) => {
      const { manager, write, failing } = notebook();
      await manager.run(() => write('a'), { timeout });
      await expect(manager.run(failing('b', new Declined()), { timeout })).rejects.toThrow(Declined);
      expect(await kept()).toEqual(['a']);
    });
  });

  describe('afterCommit', () => {
    test('runs after the outermost commit, on the freed connection, before the caller goes on', async () => {
      const { manager, write } = notebook(1);
      await manager.run(async () => {
        await manager.run(() => manager.afterCommit(async () => write(`saw ${(await kept()).join()}`)));
        await write('a');
      });
      expect(await kept()).toEqual(['a', 'saw a']);
    });

    test('of an inner transaction is outside the outer one too', async () => {
      const { manager, write, failing } = notebook();
      const inner = () => manager.run(() => manager.afterCommit(() => write('a')), NEW);
      await failureOf(manager.run(() => inner().then(failing('b'))));
      expect(await kept()).toEqual(['a']);
    });

    test('is dropped with its transaction or savepoint, and called at once without one', async () => {
      const { manager, failing } = notebook();
      const callback = jest.fn();
      const work = () => (manager.afterCommit(callback), failing('a')());
      await failureOf(manager.run(work));
      await manager.run(() => manager.run(work, NESTED).catch(ignore));
      expect(callback).not.toHaveBeenCalled();
      manager.afterCommit(callback);
      expect(callback).toHaveBeenCalledTimes(1);
    });

    test('has its failure logged, and the next one runs', async () => {
      const { manager, write } = notebook();
      const { logger } = await start([], { manager });
      const error = new Declined();
      await manager.run(function pay() {
        manager.afterCommit(() => Promise.reject(error));
        manager.afterCommit(() => write('a'));
      });
      expect(logger.errors).toEqual([{ message: 'An after-commit callback of pay failed.', error }]);
      expect(await kept()).toEqual(['a']);
    });
  });

  test('warns once of an isolation that a joined call does not get', async () => {
    const { manager } = notebook();
    const { logger } = await start([], { manager });
    const inner = () => manager.run(ignore, { isolation: 'serializable' });
    await manager.run(() => inner().then(inner));
    expect(logger.warnings).toEqual([expect.stringContaining('asks for the isolation serializable')]);
  });
});
