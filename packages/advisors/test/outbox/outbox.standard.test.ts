import { execFileSync } from 'node:child_process';
import { Outbox, pgAdapter, TransactionalEventListener, TransactionManager } from '@espalier/advisors/transactions';
import { Async, SimpleAsyncTaskExecutor, SyncTaskExecutor, TaskExecutor } from '@espalier/async';
import { BullMqTaskExecutor, BullMqWorker } from '@espalier/async/bullmq';
import { ApplicationContext, Bean, Component, Configuration, registerSerializable } from '@espalier/core';
import { createPostgresBackend } from 'bullmq';
import { Pool } from 'pg';
import { deferred, failureOf } from '../../../../test/support/index.js';
import { describeWithPostgres, startPostgres } from '../../../../test/support/postgres.js';
import { describeWithRedis, freePort, RedisServer } from '../../../../test/support/redis.js';
import { type Address, Inbox, type Setup, startShop, trace, until } from './support.js';

const storedRow = require('../fixtures/stored/outbox-row-v1.json') as Record<string, unknown>;

const sorted = (mails: unknown[]) => mails.map(String).toSorted();

class SignedUp {
  constructor(readonly user: string) {}
}
registerSerializable(SignedUp, 'SignedUp');

@Component({ deps: [Inbox] })
class Welcome {
  constructor(private readonly inbox: Inbox) {}

  @Async('queue')
  @TransactionalEventListener(SignedUp)
  async greet({ user }: SignedUp): Promise<void> {
    this.inbox.add(`welcome ${user}`);
  }

  @TransactionalEventListener(SignedUp)
  note({ user }: SignedUp): void {
    this.inbox.add(`noted ${user}`);
  }
}

describeWithPostgres('the outbox', () => {
  let database: Awaited<ReturnType<typeof startPostgres>>;
  let pool: Pool;
  let transactions: TransactionManager<Pool>;
  let queue: string;
  let queues = 0;

  beforeAll(async () => {
    database = await startPostgres();
    // With one connection, any that the outbox holds too long stops the test.
    pool = new Pool({ ...database.connection, max: 1 });
    transactions = new TransactionManager(pgAdapter(pool));
    await pool.query(Outbox.tableSql());
  });
  beforeEach(async () => {
    queue = `mail-${++queues}`;
    await pool.query('TRUNCATE espalier_outbox');
  });
  afterAll(async () => {
    await pool.end();
    database[Symbol.dispose]();
  });

  const rows = async () => (await pool.query('SELECT * FROM espalier_outbox ORDER BY created_at')).rows;
  const fail = () => Promise.reject(new Error('no'));
  /** Leaves a row as a process would that died a while ago. */
  const leave = (changes: object = {}) =>
    pool.query('INSERT INTO espalier_outbox SELECT * FROM json_populate_record(NULL::espalier_outbox, $1)', [
      { ...storedRow, queue, created_at: new Date(0), due_at: new Date(0), ...changes },
    ]);
  const callTo = (to: string) => ({
    id: crypto.randomUUID(),
    data: JSON.stringify({ version: 1, bean: 'mail', method: 'send', args: [to] }),
  });

  test('a call in a transaction to a queue that it leaves out is a warning, and so is a worker without methods', async () => {
    const address = { connection: { ...database.connection, migrate: true }, backend: createPostgresBackend };
    @Configuration()
    class Texts {
      @Bean({ provides: TaskExecutor })
      static sms() {
        return new BullMqTaskExecutor({ ...address, queue: 'sms', settle: 'enqueued' });
      }
      @Bean({ provides: BullMqWorker })
      static mistyped() {
        return new BullMqWorker({ ...address, queue: 'smss' });
      }
      @Async('sms')
      async send() {}
    }
    await using shop = await startShop(transactions, { ...address, queue }, { classes: [Texts] });
    await shop.context.getBean(Texts).send();
    await transactions.run(() => shop.mail.send('ada'));
    expect(shop.logger.codes).toEqual(['UNUSED_QUEUE']);

    await transactions.run(() => shop.context.getBean(Texts).send());
    expect(shop.logger.warnings).toEqual([expect.stringContaining('"smss"'), expect.stringContaining('"sms"')]);
  });

  test('a context is ready while the queue that it stores calls for is down', async () => {
    await using shop = await startShop(transactions, {
      connection: { host: '127.0.0.1', port: await freePort() },
      queue,
    });

    expect(await shop.context.health()).toMatchObject({
      status: 'down',
      isReady: true,
      parts: { outbox: { status: 'up' } },
    });
  });

  test("it leaves a test's SyncTaskExecutor alone", async () => {
    const executors = [new SyncTaskExecutor()];
    await using context = new ApplicationContext({ strict: true });
    await context
      .registerBean({ provides: Outbox, useFactory: () => new Outbox({ transactions, executors }) })
      .refresh();

    expect((await context.health()).status).toBe('up');
  });

  test('under strict, a write past the transaction fails the call and rolls it back', async () => {
    const other = new Pool(database.connection);
    const manager = new TransactionManager(pgAdapter(other));
    await using context = new ApplicationContext({ strict: true });
    await context.registerBean({ provides: TransactionManager, useFactory: () => manager }).refresh();
    const escape = () => manager.run(() => other.query('DELETE FROM espalier_outbox'));

    expect([(await failureOf(escape)).code, (await failureOf(escape)).code]).toEqual(['STRICT', 'STRICT']);
    await other.end();
  });

  function testsOfEachBackend(address: () => Address) {
    const open = (setup?: Setup) => startShop(transactions, { ...address(), queue }, setup);

    test('a call goes out right after the commit, and its row is deleted', async () => {
      await using shop = await open();

      await transactions.run(async () => {
        expect(await shop.mail.send('ada')).toBeUndefined();
        await transactions.run(() => shop.mail.send('direct'), { propagation: 'not-supported' });
        expect(shop.inbox.mails).toEqual(['direct']);
      });

      expect(await shop.allMails()).toEqual(['direct', 'ada']);
      expect(await rows()).toEqual([]);
      expect(shop.logger.errors).toEqual([]);
    });

    test('a call outside a transaction gives its result', async () => {
      await using shop = await open();

      expect(await shop.mail.send('ada')).toBe('sent');
    });

    test('a rollback takes its calls back, and so does that of a savepoint', async () => {
      await using shop = await open();
      const mailing = (to: string, then: () => unknown) => () => {
        void shop.mail.send(to);
        return then();
      };

      await failureOf(transactions.run(mailing('rolled back', fail)));
      await transactions.run(async () => {
        await failureOf(transactions.run(mailing('undone', fail), { propagation: 'nested' }));
        await transactions.run(mailing('released', Object), { propagation: 'nested' });
        void shop.mail.send('outer');
      });

      expect(sorted(await shop.allMails())).toEqual(['outer', 'released']);
      expect(await rows()).toEqual([]);
    });

    test('the call of an after-commit listener is stored in the transaction, if it is @Async on the queue', async () => {
      {
        await using cutOff = await open({ classes: [Welcome], executor: { jobOptions: { sizeLimit: 1 } } });
        const signUp = (user: string) => cutOff.context.publishEvent(new SignedUp(user));

        await failureOf(transactions.run(() => signUp('bob').then(fail)));
        await transactions.run(() => signUp('ada'));

        expect(cutOff.inbox.mails).toEqual(['noted ada']);
        expect(await rows()).toHaveLength(1);
      }
      await pool.query('UPDATE espalier_outbox SET due_at = now()');
      await using shop = await open({ classes: [Welcome] });

      await transactions.run(() => shop.context.publishEvent(new SignedUp('eve')));

      expect(sorted(await shop.allMails())).toEqual(['noted eve', 'welcome ada', 'welcome eve']);
    });

    test('arguments and propagated values survive the table', async () => {
      const value = { at: new Date(5), seen: new Set([2n]), text: `'"\\?$1 é` };
      {
        await using cutOff = await open({ executor: { jobOptions: { sizeLimit: 1 } }, hasWorker: false });
        await trace.run('t-7', () => transactions.run(() => cutOff.mail.send(value)));
      }
      await pool.query('UPDATE espalier_outbox SET due_at = now()');

      await using shop = await open();

      expect(await shop.allMails()).toEqual([value]);
      expect(shop.inbox.traces[0]).toBe('t-7');
    });

    test('a row of version 1 is relayed, and makes one job if that happens twice', async () => {
      await using shop = await open({ outbox: { sweepIntervalMs: 20 } });

      for (let time = 0; time < 2; time++) {
        await leave();
        await until(async () => (await rows()).length === 0);
        expect(await shop.allMails()).toEqual(['ada@example.com']);
      }

      expect(shop.inbox.traces[0]).toBe('t-1');
    });

    test('several outboxes share a backlog of many batches', async () => {
      await pool.query(
        `INSERT INTO espalier_outbox (id, version, queue, data)
         SELECT gen_random_uuid(), 1, $1, json_build_object('version', 1, 'bean', 'mail', 'method', 'send', 'args', ARRAY[n])
         FROM generate_series(1, 450) n`,
        [queue],
      );
      const otherPool = new Pool(database.connection);
      const other = startShop(
        new TransactionManager(pgAdapter(otherPool)),
        { ...address(), queue },
        { hasWorker: false },
      );

      await using shop = await open();
      await (await other).context.close();
      await otherPool.end();

      const mails = await shop.allMails();
      expect([mails.length, new Set(mails).size]).toEqual([450, 450]);
    });

    test('rows that cannot be relayed are kept and reported, and block no other', async () => {
      await leave({ ...callTo('damaged'), data: '{' });
      await leave({ ...callTo('newer'), version: 2 });
      await leave({ ...callTo('elsewhere'), queue: 'fax' });
      await leave(callTo('ada'));

      await using shop = await open();

      expect(await shop.allMails()).toEqual(['ada']);
      expect(await shop.backlog()).toEqual({ backlog: 3, failed: 1, unknown: 2, oldestMs: expect.any(Number) });
      const damaged = (await rows()).find(({ data }) => data === '{');
      expect(damaged).toMatchObject({ failures: 1, error: expect.stringContaining('JSON') });
      expect(shop.logger.errors).toMatchObject([{ message: expect.stringContaining(`the row ${damaged.id}`) }]);
      expect(shop.logger.warnings.toSorted()).toEqual([
        expect.stringContaining('1 row for the queue "fax", which this outbox does not serve'),
        expect.stringContaining('of format version 2, and this release reads version 1'),
      ]);
    });

    test('a close waits for the relays under way', async () => {
      const shop = await open({ hasWorker: false });

      await transactions.run(() => void shop.mail.send('ada'));
      await shop.context.close();

      expect(await rows()).toEqual([]);
      await using next = await open();
      expect(await next.allMails()).toEqual(['ada']);
    });
  }

  describe('to a queue on PostgreSQL', () => {
    const address = () => ({ connection: { ...database.connection, migrate: true }, backend: createPostgresBackend });
    const open = (setup?: Setup) => startShop(transactions, { ...address(), queue }, setup);

    testsOfEachBackend(address);

    test('a call that the queue refuses is kept, and the others of its transaction go out', async () => {
      await using shop = await open();

      await transactions.run(() => Promise.all([shop.mail.send('\0'), shop.mail.send('ada')]));

      expect(await shop.allMails()).toEqual(['ada']);
      const { id: _id, created_at: _created, due_at: _due, ...row } = (await rows())[0];
      expect(Object.keys((await rows())[0])).toEqual(Object.keys(storedRow));
      expect(row).toEqual({ version: 1, queue, data: callTo('\0').data, failures: 1, error: expect.any(String) });
    });

    test('an argument that cannot travel rolls the transaction back, though nobody awaits the call', async () => {
      await using shop = await open();

      const error = await failureOf(
        transactions.run(() => {
          void shop.mail.send('ada');
          void shop.mail.send(() => {});
        }),
      );

      expect(error).toMatchObject({
        code: 'UNEXPECTED_ROLLBACK',
        message: expect.stringContaining('its call of Mail.send could not be stored'),
        cause: { message: expect.stringContaining('Mail.send: argument 1 is a function') },
      });
      expect(await shop.allMails()).toEqual([]);
    });

    test('a call to an executor that is closed rolls the transaction back', async () => {
      await using shop = await open();
      await shop.context.getBean<BullMqTaskExecutor>('queue').close();

      const error = await failureOf(transactions.run(() => void shop.mail.send('ada')));

      expect(error).toMatchObject({ code: 'UNEXPECTED_ROLLBACK', cause: { code: 'TASK_REJECTED' } });
    });

    test('a call that has outlived its transaction is refused', async () => {
      await using shop = await open();
      const ended = deferred();
      let late!: Promise<unknown>;

      await failureOf(
        transactions.run(() => {
          late = ended.promise.then(() => shop.mail.send('ada'));
          return fail();
        }),
      );
      ended.resolve();

      expect(await failureOf(late)).toMatchObject({ code: 'TRANSACTION_STATE' });
      expect(await shop.allMails()).toEqual([]);
    });

    test('a read-only transaction cannot store a call, and says what to do', async () => {
      await using shop = await open();

      const error = await failureOf(transactions.run(() => shop.mail.send('ada'), { readOnly: true }));

      expect(error.code).toBe('25006');
      expect(shop.logger.errors).toEqual([
        {
          message: expect.stringMatching(/Mail.send could not be written to the outbox.\n.*fix: drop readOnly/),
          error,
        },
      ]);
    });

    test('a missing table fails the startup, and its SQL mends that', async () => {
      const setup = { outbox: { table: 'public.Order' } };

      const error = await failureOf(open(setup));
      await pool.query(Outbox.tableSql('public.Order'));
      await using shop = await open(setup);
      await transactions.run(() => shop.mail.send('ada'));

      expect(error.cause).toMatchObject({ code: 'OUTBOX_SETUP' });
      expect(error.message).toContain('relation "public.Order" does not exist');
      expect(error.message).toContain("Outbox.tableSql('public.Order')");
      expect(await shop.allMails()).toEqual(['ada']);
    });

    test('wrong options are refused', () => {
      const executor = new BullMqTaskExecutor({ ...address(), queue });
      const making = (options: object) => () => new Outbox({ transactions, executors: [executor], ...options });

      expect(making({ transactions: 'main' })).toThrow('must be a TransactionManager');
      expect(making({ executors: [] })).toThrow('An Outbox takes a TransactionManager and executors');
      expect(making({ executors: [new SimpleAsyncTaskExecutor()] })).toThrow('is no BullMqTaskExecutor');
      expect(making({ executors: [executor, executor] })).toThrow('two executors for the queue');
      expect(making({ table: 'my outbox' })).toThrow('must be a name such as outbox');
      expect(making({ sweepIntervalMs: 0 })).toThrow('must be a positive integer');
      expect(making({ sweep: 1 })).toThrow('Outbox has no option "sweep"');
    });
  });

  describeWithRedis('to a queue on Redis', () => {
    let redis: RedisServer;
    const open = (setup?: Setup) => startShop(transactions, { connection: redis.connection, queue }, setup);

    beforeAll(async () => void (redis = await RedisServer.start({ appendfsync: 'no' })));
    afterAll(() => redis.dispose());

    testsOfEachBackend(() => ({ connection: redis.connection }));

    test('a row that is relayed again after its job was removed makes no other', async () => {
      await using shop = await open({
        outbox: { sweepIntervalMs: 20 },
        executor: { jobOptions: { removeOnComplete: true } },
      });

      for (let time = 0; time < 2; time++) {
        await leave();
        await until(async () => (await rows()).length === 0);
        expect(await shop.allMails()).toEqual(['ada@example.com']);
      }
    });

    test('while Redis is down transactions go on, the backlog shows, and a sweep clears it afterwards', async () => {
      await using shop = await open({ outbox: { sweepIntervalMs: 50 }, executor: { enqueueTimeoutMs: 200 } });
      await redis.kill();

      for (const to of ['ada', 'bob', 'eve']) await transactions.run(() => shop.mail.send(to));
      while (!shop.logger.errors.some(({ message }) => message.includes('kept for the next sweep'))) {
        await shop.logger.next();
      }
      expect(await shop.backlog()).toMatchObject({ backlog: 3, failed: 0 });
      await redis.start();

      expect(sorted(await shop.inbox.has(3))).toEqual(['ada', 'bob', 'eve']);
      await until(async () => (await rows()).length === 0);
    });

    test('a relay that waits for Redis holds no connection, and the deadline of a close leaves its row', async () => {
      const shop = await open({ executor: { enqueueTimeoutMs: 600_000 }, hasWorker: false, shutdownTimeoutMs: 50 });
      await redis.kill();

      await transactions.run(() => shop.mail.send('ada'));
      await transactions.run(() => shop.mail.send('bob'));
      expect(await rows()).toHaveLength(2);
      await shop.context.close();

      expect(await rows()).toMatchObject([{ failures: 0 }, { failures: 0 }]);
      await redis.start();
    });
  });
});

test('importing transactions does not load BullMQ', () => {
  const program = "require('@espalier/advisors/transactions'); Object.keys(require.cache).join('\\n')";

  const loaded = execFileSync(process.execPath, ['-p', program], { cwd: __dirname, encoding: 'utf8' });

  expect(loaded).toContain('transactions');
  expect(loaded).not.toContain('bullmq');
});
