// Random sets of all the annotations, on methods that call each other, with failures, aborts and a close.
import { subscribe, unsubscribe } from 'node:diagnostics_channel';
import { Cacheable, CacheEvict, CacheManager, CachePut, EnableCaching } from '@espalier/advisors/cache';
import { ConcurrencyLimit, EnableResilientMethods, Retryable } from '@espalier/advisors/resilience';
import { EnableTelemetry, Traced } from '@espalier/advisors/telemetry';
import { EnableTransactions, pgAdapter, Transactional, TransactionManager } from '@espalier/advisors/transactions';
import { Async, EnableAsync } from '@espalier/async';
import { ApplicationContext, decorate } from '@espalier/core';
import { Pool } from 'pg';
import { type Random, recordingLogger, seeded, seeds, turns } from '../../../test/support/index.js';
import { describeWithPostgres, startPostgres } from '../../../test/support/postgres.js';

const [METHODS, KEYS, CALLS] = [4, 2, 24];

/** What one call is to do. Only `key` is part of its cache key. */
interface Step {
  readonly id: number;
  readonly method: number;
  readonly key: number;
  readonly pause: number;
  readonly inner: Step | undefined;
  readonly signal: AbortSignal | undefined;
  failures: number;
  /** The version that it gave its key, once it has. */
  wrote?: number;
}

type Bean = Record<string, (step: Step) => Promise<number>>;

/** It leaves out what the manual names as a deadlock: an awaited task that needs its caller's limit. */
function randomTraits({ chance, pick, below }: Random) {
  const classLimit = chance(0.4) ? 1 + below(2) : 0;
  const methods = Array.from({ length: METHODS }, () => ({
    isAsync: chance(0.25),
    cache: pick(['load', 'load', 'load', 'put', 'evict', 'evict', 'clear', 'none']),
    limit: classLimit || (chance(0.4) ? 1 + below(2) : 0),
    retries: chance(0.3),
    isTransactional: chance(0.4),
    isTraced: chance(0.2),
  }));
  return { classLimit, methods };
}

/** A store that fails, falls silent or answers late. */
function unsteadyStore({ chance, below }: Random) {
  const map = new Map<string, string>();
  const through = async (act: () => unknown) => {
    await turns(below(3));
    if (chance(0.12)) throw new Error('The store is down.');
    if (chance(0.01)) await new Promise(() => {});
    return act();
  };
  return {
    get: (key: string) => through(() => map.get(key)),
    set: (key: string, value: string) => through(() => map.set(key, value)),
    delete: (key: string) => through(() => map.delete(key) || true),
  };
}

describeWithPostgres('annotations together', () => {
  let database: Awaited<ReturnType<typeof startPostgres>>;
  let pool: Pool;
  beforeAll(async () => {
    database = await startPostgres();
    pool = new Pool({ ...database.connection, max: 80 }).on('error', () => {});
    await pool.query('create table marks (run text, id int)');
  });
  afterAll(() => {
    void pool.end();
    database[Symbol.dispose]();
  });

  const cases = seeds(30).flatMap((seed) => (['proxy', 'weave'] as const).map((mode) => ({ seed, mode })));

  test.each(cases)(
    'keep their promises (seed $seed, $mode)',
    async ({ seed, mode }) => {
      const random = seeded(seed);
      const { below, chance } = random;
      const { classLimit, methods } = randomTraits(random);
      const run = `${seed} ${mode}`;
      const manager = new TransactionManager(pgAdapter(pool));
      const versions = Array.from({ length: KEYS }, () => 0);
      /** For each key, the version of the last eviction that has finished. */
      const floors = [...versions];
      const faults: string[] = [];

      class Subject {}
      methods.forEach(({ isAsync, cache, limit, retries, isTransactional, isTraced }, index) => {
        async function value(this: Bean, step: Step): Promise<number> {
          if (cache === 'evict' || cache === 'clear') step.wrote = ++versions[step.key]!;
          const version = versions[step.key]!;
          if (isTransactional) await manager.client.query('insert into marks values ($1, $2)', [run, step.id]);
          await turns(step.pause);
          if (step.inner) await (mode === 'weave' ? this : bean)[`m${step.inner.method}`]!(step.inner);
          step.signal?.throwIfAborted();
          if (step.failures-- > 0) throw new Error('It failed.');
          return version;
        }
        const key = (step: Step) => step.key;
        const caching = { load: Cacheable, put: CachePut, evict: CacheEvict }[cache];
        const annotations = [
          isAsync && Async(),
          caching ? caching<typeof value>('c', { key }) : cache === 'clear' && CacheEvict('c', { allEntries: true }),
          limit > classLimit && ConcurrencyLimit(limit),
          retries && Retryable({ delay: 0, maxRetries: 1 }),
          isTransactional && Transactional(),
          isTraced && Traced(),
        ];
        Object.defineProperty(Subject.prototype, `m${index}`, { value, writable: true, configurable: true });
        decorate(Subject, `m${index}`, ...(annotations.filter(Boolean) as never[]));
      });
      if (classLimit) decorate(Subject, ConcurrencyLimit(classLimit));
      class Config {}
      const switches = [EnableAsync, EnableCaching, EnableResilientMethods, EnableTransactions, EnableTelemetry];
      decorate(Config, ...switches.map((enable) => enable({ mode })));
      const caches = new CacheManager({ store: chance(0.6) ? unsteadyStore(random) : 'memory', timeout: 30 });
      await using context = new ApplicationContext({ logger: recordingLogger() })
        .register(Config, Subject)
        .registerBean({ provides: TransactionManager, useValue: manager })
        .registerBean({ provides: CacheManager, useValue: caches });
      await context.refresh();
      const bean = context.getBean(Subject) as Bean;

      let ids = 0;
      function randomStep(method: number, depth: number, signal?: AbortSignal): Step {
        const next = method + below(METHODS - method);
        const callsOn = depth < 3 && chance(0.6) && !(methods[next]!.isAsync && (classLimit || next === method));
        const inner = callsOn ? randomStep(next, depth + 1) : undefined;
        return { id: ids++, method, key: below(KEYS), pause: below(4), inner, signal, failures: chance(0.15) ? 1 : 0 };
      }

      const rejected: number[] = [];
      async function call(step: Step, delay: number): Promise<void> {
        await turns(delay);
        const [{ cache, isTransactional }, floor] = [methods[step.method]!, floors[step.key]!];
        try {
          const version = await bean[`m${step.method}`]!(step);
          if (cache === 'load' && version < floor) faults.push(`Call ${step.id} read ${version} after ${floor}.`);
          floors[step.key] = Math.max(floors[step.key]!, step.wrote ?? 0);
        } catch {
          if (isTransactional) rejected.push(step.id);
        }
      }
      const calls = Array.from({ length: CALLS }, (_, index) => {
        const controller = chance(0.2) ? new AbortController() : undefined;
        if (controller) void turns(index * 3 + below(12)).then(() => controller.abort());
        return call(randomStep(below(METHODS), 0, controller?.signal), index * 3 + below(6));
      });
      const closing = chance(0.3) ? turns(below(CALLS * 3)).then(() => context.close()) : undefined;
      // A call that never settles ends the test here, by its time limit.
      await Promise.all([...calls, closing]);

      const { rows } = await pool.query('select id from marks where run = $1 and id = any($2)', [run, rejected]);
      expect({ faults, rejectedAfterCommit: rows }).toEqual({ faults: [], rejectedAfterCommit: [] });
      await context.whenIdle();

      const onQueue = jest.fn();
      subscribe('espalier:limit:queue', onQueue);
      for (const [method, { limit }] of methods.entries()) {
        const probe = (): Step => ({
          id: -1,
          method,
          key: KEYS + ids++,
          pause: 9,
          inner: undefined,
          signal: undefined,
          failures: 0,
        });
        await Promise.allSettled(Array.from({ length: limit }, () => bean[`m${method}`]!(probe())));
      }
      unsubscribe('espalier:limit:queue', onQueue);
      expect([onQueue.mock.calls.length, pool.totalCount - pool.idleCount]).toEqual([0, 0]);
    },
    10_000,
  );
});
