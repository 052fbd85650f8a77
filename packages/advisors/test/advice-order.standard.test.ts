import { Cacheable, EnableCaching } from '@espalier/advisors/cache';
import { ConcurrencyLimit, EnableResilientMethods, Retryable } from '@espalier/advisors/resilience';
import { EnableTransactions, pgAdapter, Transactional, TransactionManager } from '@espalier/advisors/transactions';
import { Async, currentTask, EnableAsync, TaskRejectedError } from '@espalier/async';
import { ApplicationContext, Bean, Configuration, decorate, Service } from '@espalier/core';
import { Pool } from 'pg';
import { deferred, failureOf, recordingLogger } from '../../../test/support/index.js';
import { describeWithPostgres, startPostgres } from '../../../test/support/postgres.js';

function permutations<T>(items: readonly T[]): T[][] {
  if (items.length === 0) return [[]];
  return items.flatMap((first) => permutations(items.filter((each) => each !== first)).map((rest) => [first, ...rest]));
}

const ENABLERS = permutations([EnableAsync, EnableCaching, EnableResilientMethods, EnableTransactions]);
const ANNOTATIONS = permutations(['async', 'cache', 'limit', 'retry', 'transaction'] as const);

describeWithPostgres('all the annotations on one method', () => {
  let postgres: Awaited<ReturnType<typeof startPostgres>>;
  let pool: Pool;

  beforeAll(async () => {
    postgres = await startPostgres();
    pool = new Pool(postgres.connection);
    await pool.query('CREATE TABLE lookups (currency text, attempt int)');
  });

  afterAll(async () => {
    await pool.end();
    postgres[Symbol.dispose]();
  });

  async function expectOrder(
    mode: 'proxy' | 'weave',
    annotations: (typeof ANNOTATIONS)[0],
    enablers: (typeof ENABLERS)[0],
  ) {
    const manager = new TransactionManager(pgAdapter(pool));
    const transactionIds: string[] = [];
    const keyedInTask = new Set<boolean>();
    const [retrying, mayRetry] = [deferred(), deferred<boolean>()];

    @Service()
    class Rates {
      /** Only the first attempt for USD fails. */
      async rateOf(currency: string): Promise<string> {
        const insert = 'INSERT INTO lookups VALUES ($1, $2) RETURNING txid_current() AS id';
        const { rows } = await manager.client.query<{ id: string }>(insert, [currency, transactionIds.length + 1]);
        if (transactionIds.push(rows[0]!.id) === 2) throw new Error('the feed is down');
        return `rate of ${currency}`;
      }
    }
    const decorators = {
      async: Async(),
      cache: Cacheable('rates', { key: (currency: string) => (keyedInTask.add(!!currentTask()), currency) }),
      limit: ConcurrencyLimit(1, { policy: 'reject' }),
      retry: Retryable({ delay: 0, predicate: () => (retrying.resolve(), mayRetry.promise) }),
      transaction: Transactional(),
    };
    decorate(Rates, 'rateOf', ...annotations.map((name) => decorators[name]));

    @Configuration()
    class Config {
      @Bean({ provides: TransactionManager })
      transactions() {
        return manager;
      }
    }
    decorate(Config, ...enablers.map((Enable) => Enable({ mode })));

    await pool.query('DELETE FROM lookups');
    const logger = recordingLogger();
    await using context = await ApplicationContext.start([Config, Rates], { logger });
    const rates = context.getBean(Rates);
    await rates.rateOf('EUR');

    // Between its attempts, this call holds the only slot and no connection.
    const retried = rates.rateOf('USD');
    await retrying.promise;
    try {
      expect(pool.idleCount).toBe(pool.totalCount);
      const onAcquire = jest.fn();
      pool.on('acquire', onAcquire);
      expect(await rates.rateOf('EUR')).toBe('rate of EUR');
      expect(await failureOf(rates.rateOf('GBP'))).toBeInstanceOf(TaskRejectedError);
      pool.off('acquire', onAcquire);
      expect(onAcquire).not.toHaveBeenCalled();
    } finally {
      mayRetry.resolve(true);
    }

    expect(await retried).toBe('rate of USD');
    expect(new Set(transactionIds).size).toBe(3);
    expect((await pool.query('SELECT * FROM lookups ORDER BY attempt')).rows).toEqual([
      { currency: 'EUR', attempt: 1 },
      { currency: 'USD', attempt: 3 },
    ]);
    expect([...keyedInTask]).toEqual([true]);
    expect([...logger.warnings, ...logger.errors]).toEqual([]);
  }

  test.each(['proxy', 'weave'] as const)(
    'in %s mode and in any order, a cache hit takes no slot and no transaction, and each retry has a fresh one',
    async (mode) => {
      for (const [index, annotations] of ANNOTATIONS.entries()) {
        await expectOrder(mode, annotations, ENABLERS[index % ENABLERS.length]!);
      }
    },
  );
});
