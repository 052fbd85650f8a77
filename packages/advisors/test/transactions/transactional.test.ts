import { AdviceOrder } from '@espalier/advisors';
import {
  EnableTransactions,
  pgAdapter,
  Transactional,
  type TransactionalOptions,
  TransactionManager,
} from '@espalier/advisors/transactions';
import { Around, Aspect, EnableAspects, type MethodInvocation } from '@espalier/aop';
import {
  Async,
  ConcurrentTaskExecutor,
  EnableAsync,
  PooledTaskExecutor,
  SimpleAsyncTaskExecutor,
  SyncTaskExecutor,
  TaskExecutor,
} from '@espalier/async';
import { Bean, Configuration, decorate, PostConstruct, Service, token } from '@espalier/core';
import type { Pool } from 'pg';
import { deferred, failureOf } from '../../../../test/support/index.js';
import { describeWithPostgres } from '../../../../test/support/postgres.js';
import { useNotebooks } from './notebook.js';

@Configuration()
@EnableTransactions()
class Proxying {}

@Configuration()
@EnableTransactions({ mode: 'weave' })
class Weaving {}

function runner(options?: TransactionalOptions, bean: { lazy?: boolean } = {}) {
  @Service(bean)
  class Runner {
    @Transactional(options)
    async run(work: () => unknown): Promise<unknown> {
      return work();
    }
  }
  return Runner;
}

const refuse = () => Promise.reject(new Error('refused'));

describeWithPostgres('@Transactional', () => {
  const { kept, open, start } = useNotebooks();

  test.each([Proxying, Weaving])('commits or rolls back what the injected client did, with %p', async (Enabling) => {
    const Db = token<Pool>('Db');
    const { pool } = open();
    @Configuration()
    class DataConfig {
      @Bean({ provides: TransactionManager })
      transactions() {
        return new TransactionManager(pgAdapter(pool));
      }
      @Bean({ provides: Db })
      db() {
        return this.transactions().client;
      }
    }
    @Service({ deps: [Db] })
    class Notes {
      constructor(private readonly db: Pool) {}
      @Transactional()
      async add(...texts: string[]) {
        for (const text of texts) await this.db.query('INSERT INTO notes VALUES ($1)', [text]);
        return texts.length;
      }
    }
    const { context, logger } = await start([Enabling, DataConfig, Notes], {});
    expect(await context.getBean(Notes).add('a', 'b')).toBe(2);
    await expect(context.getBean(Notes).add('c', 'a')).rejects.toMatchObject({ code: '23505' });
    expect(await kept()).toEqual(['a', 'b']);
    expect(logger.warnings).toEqual([]);
    expect(context.describe().beans.find(({ name }) => name === 'notes')).toMatchObject({
      methods: [{ name: 'add', advisors: ['@Transactional'] }],
    });
  });

  test('on a class covers its methods but not its hooks, and yields to the options of a method', async () => {
    const { manager, show } = open();
    const seen: string[] = [];
    @Service()
    @Transactional({ isolation: 'serializable' })
    class Reports {
      @PostConstruct()
      async warm() {
        seen.push(await show('transaction_isolation'));
      }
      strict() {
        return show('transaction_isolation');
      }
      @Transactional({ isolation: 'repeatable-read' })
      steady() {
        return show('transaction_isolation');
      }
      toString() {
        return 'reports';
      }
    }
    const reports = (await start([Proxying, Reports], { manager })).context.getBean(Reports);
    await reports.warm();
    seen.push(await reports.strict(), await reports.steady(), String(reports));
    expect(seen).toEqual(['read committed', 'read committed', 'serializable', 'repeatable read', 'reports']);
  });

  test.each([
    [Weaving, 'on', []],
    [Proxying, 'off', [expect.stringContaining('@Transactional Notes.inner is called through `this`')]],
  ])('meets a call through this, with %p', async (Enabling, readOnly, warnings) => {
    const { manager, show } = open();
    @Service()
    class Notes {
      outer() {
        return this.inner();
      }
      @Transactional({ readOnly: true })
      inner() {
        return show('transaction_read_only');
      }
    }
    const { context, logger } = await start([Enabling, Notes], { manager });
    expect(await context.getBean(Notes).outer()).toBe(readOnly);
    expect(logger.warnings).toEqual(warnings);
  });

  test('warns of a synchronous helper that weaving its class would make asynchronous', async () => {
    @Service()
    @Transactional()
    class Notes {
      async add() {
        return this.isAllowed();
      }
      private isAllowed() {
        return false;
      }
    }
    const { logger } = await start([Weaving, Notes], { manager: open().manager });
    expect(logger.warnings).toEqual([expect.stringContaining('makes Notes.isAllowed return a promise')]);
  });

  test('is outside an aspect without an order, and inside one that is ordered before it', async () => {
    const { manager, show } = open();
    const seen: string[] = [];
    function aspect(name: string, order?: number) {
      @Service({ name })
      @Aspect({ order })
      @EnableAspects()
      class Looking {
        @Around(Transactional)
        async look(call: MethodInvocation) {
          seen.push(`${name} ${await show('transaction_read_only')}`);
          return call.proceed();
        }
      }
      return Looking;
    }
    const Runner = runner({ readOnly: true });
    const aspects = [aspect('plain'), aspect('retry', AdviceOrder.retry)];
    const { context } = await start([Proxying, Runner, ...aspects], { manager });
    await context.getBean(Runner).run(() => {});
    expect(seen).toEqual(['retry off', 'plain on']);
  });

  test('works for a call that another bean makes during startup', async () => {
    const { manager, write } = open();
    const Runner = runner();
    await start([Proxying, Runner], { manager }, (beans) =>
      beans.registerBean({
        name: 'seed',
        deps: [Runner],
        useFactory: (seeder) => failureOf(seeder.run(() => write('a').then(refuse))),
      }),
    );
    expect(await kept()).toEqual([]);
  });

  test('warns when nothing enables it', async () => {
    const { logger } = await start([runner()], { manager: open().manager });
    expect(logger.warnings).toEqual([expect.stringContaining('add @EnableTransactions()')]);
  });

  test.each([45_000, '45s', '${notes.timeout:45s}'])('takes the timeout %p', async (timeout) => {
    const { manager, show } = open();
    const Runner = runner({ timeout });
    const { context } = await start([Proxying, Runner], { manager });
    expect(await context.getBean(Runner).run(() => show('statement_timeout'))).toBe('45s');
  });

  describe('chooses its manager', () => {
    const Archive = token<TransactionManager>('Archive');

    test.each<[string, TransactionalOptions, string]>([
      ['as the primary one', {}, 'archive'],
      ['by name', { manager: 'archive' }, 'main'],
      ['by a placeholder', { manager: '${notes.manager:archive}' }, 'main'],
      ['by key', { manager: Archive }, 'main'],
    ])('%s', async (_, options, outside) => {
      const [main, archive] = [open(), open()];
      const Runner = runner(options);
      const { context } = await start([Proxying, Runner], { spare: open().manager }, (beans) =>
        beans
          .registerBean({ provides: TransactionManager, primary: true, useValue: main.manager })
          .registerBean({ name: 'archive', provides: Archive, useFactory: () => archive.manager }),
      );
      const work = () => Promise.all([main.write('main'), archive.write('archive')]).then(refuse);
      await expect(context.getBean(Runner).run(work)).rejects.toThrow('refused');
      expect(await kept()).toEqual([outside]);
    });

    test('and makes a lazy one only at the first call', async () => {
      const { manager, show } = open();
      const useFactory = jest.fn(async () => manager);
      const Runner = runner({ readOnly: true });
      const { context } = await start([Proxying, Runner], {}, (beans) =>
        beans.registerBean({ provides: TransactionManager, lazy: true, useFactory }),
      );
      expect(useFactory).not.toHaveBeenCalled();
      expect(await context.getBean(Runner).run(() => show('transaction_read_only'))).toBe('on');
    });

    test('anew in each request, if that is its scope', async () => {
      const tenants = [open(), open()];
      const managers = tenants.map(({ manager }) => manager);
      const Runner = runner({ readOnly: true });
      const { context } = await start([Proxying, Runner], {}, (beans) =>
        beans.registerBean({ provides: TransactionManager, scope: 'request', useFactory: () => managers.shift()! }),
      );
      for (const { show } of tenants) {
        const request = () => context.getBean(Runner).run(() => show('transaction_read_only'));
        expect(await context.runInScope('request', request)).toBe('on');
      }
    });
  });

  describe('fails the startup, and names the method of even a lazy bean,', () => {
    test.each<[string, unknown, string[], string]>([
      ['for an unknown option', { readonly: true }, ['main'], 'has no option "readonly"'],
      ['for a wrong value', { isolation: 'SERIALIZABLE' }, ['main'], 'must be one of read-uncommitted'],
      ['for a name in the place of options', 'main', ['main'], 'takes an object of options'],
      ['for a wrong duration', { timeout: 'soon' }, ['main'], 'The timeout of'],
      ['for a timeout of nothing', { timeout: '0s' }, ['main'], 'must be a positive number'],
      ['for a missing property', { timeout: '${notes.timeout}' }, ['main'], 'notes.timeout'],
      ['without a manager', {}, [], 'No bean provides TransactionManager'],
      ['with two managers', {}, ['main', 'archive'], 'could be the TransactionManager: main, archive'],
      ['for an unknown name', { manager: 'mian' }, ['main'], 'the managers are main'],
      ['for a missing property in a name', { manager: '${notes.manager}' }, ['main'], 'notes.manager'],
      ['for an unknown key', { manager: token('Archive') }, ['main'], 'Archive'],
      ['for a key that is not loaded yet', { manager: undefined }, ['main'], 'import cycle'],
      ['for a bean that is no manager', { manager: 'proxying' }, ['main'], 'proxying is no TransactionManager'],
      ['for what the adapter cannot honour', { readOnly: true }, ['main'], 'cannot be honoured: it always writes'],
    ])('%s', async (_, options, names, message) => {
      const make = () =>
        new TransactionManager({
          ...pgAdapter(open().pool),
          whyNot: ({ readOnly }) => (readOnly ? 'it always writes' : undefined),
        });
      const Runner = runner(options as TransactionalOptions, { lazy: true });
      const error = await failureOf(start([Proxying, Runner], Object.fromEntries(names.map((name) => [name, make()]))));
      expect(error.message).toContain(message);
      expect(error.message).toContain('@Transactional on Runner.run');
    });

    test.each([
      ['rows', 'the method returns a generator'],
      ['create', 'Notes.create, which is static'],
    ])('for %s, which cannot be advised', async (method, message) => {
      @Service({ lazy: true })
      class Notes {
        static async create() {}
        async *rows() {}
      }
      decorate(Notes, method, Transactional());
      await expect(start([Proxying, Notes], { manager: open().manager })).rejects.toThrow(message);
    });
  });

  describe.each<[string, () => TaskExecutor]>([
    ['a SimpleAsyncTaskExecutor', () => new SimpleAsyncTaskExecutor()],
    ['a PooledTaskExecutor', () => new PooledTaskExecutor({ corePoolSize: 1 })],
    [
      'a full pool that has the caller run it',
      () =>
        new PooledTaskExecutor({ corePoolSize: 1, maxPoolSize: 1, queueCapacity: 0, rejectionPolicy: 'caller-runs' }),
    ],
    ['a SyncTaskExecutor', () => new SyncTaskExecutor()],
    ['a ConcurrentTaskExecutor', () => new ConcurrentTaskExecutor((task) => task())],
  ])('beside @Async on %s', (_, useFactory) => {
    @Service()
    @EnableAsync()
    class Background {
      @Async()
      async plain(work: () => unknown) {
        await work();
      }
      @Async()
      @Transactional()
      async own(work: () => unknown) {
        await work();
      }
    }

    test("keeps the task out of its caller's transaction, during and after that", async () => {
      const { manager, write } = open();
      const { context } = await start([Proxying, Background], { manager }, (beans) =>
        beans.registerBean({ provides: TaskExecutor, useFactory }),
      );
      const background = context.getBean(Background);
      const ended = deferred();
      let late!: Promise<unknown>;
      const caller = async () => {
        await write('caller');
        await Promise.all([background.plain(() => write('plain')), background.own(() => write('own'))]);
        await failureOf(background.own(() => write('failed').then(refuse)));
        late = background.own(() => ended.promise.then(() => write('late')));
        await refuse();
      };
      await expect(manager.run(caller)).rejects.toThrow('refused');
      ended.resolve();
      await late;
      expect(await kept()).toEqual(['late', 'own', 'plain']);
    });
  });
});
