import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { type AddressInfo, connect, createServer } from 'node:net';
import { join } from 'node:path';
import { Async, currentTask, EnableAsync, TaskExecutor } from '@espalier/async';
import { BullMqTaskExecutor, type BullMqTaskExecutorOptions, BullMqWorker } from '@espalier/async/bullmq';
import { EnableScheduling, Scheduled } from '@espalier/async/scheduling';
import { ambient, ApplicationContext, Bean, type Class, Configuration } from '@espalier/core';
import { Queue, Worker } from 'bullmq';
import { Redis } from 'ioredis';
import { deferred, recordingLogger } from '../../../../test/support/index.js';
import { startProgram } from '../../../../test/support/process.js';
import { describeWithRedis, freePort, RedisServer } from '../../../../test/support/redis.js';
import { until } from './bullmq-backends.js';

let body: () => unknown;

class Mail {
  @Async('mail')
  async send(): Promise<unknown> {
    return body();
  }
}

describeWithRedis('a queue in production', () => {
  const endings: (() => unknown)[] = [];
  let [server, admin] = [] as unknown as [RedisServer, Redis];

  async function startRedis(): Promise<[RedisServer, Redis]> {
    const started = await RedisServer.start({ 'repl-diskless-sync-delay': 0 });
    const client = new Redis(started.connection).on('error', () => {});
    endings.push(() => (client.disconnect(), started.dispose()));
    return [started, client];
  }
  beforeEach(async () => void ([server, admin] = await startRedis()));
  afterEach(async () => {
    for (const end of endings.splice(0).reverse()) await end();
  });

  type Setup = Partial<BullMqTaskExecutorOptions> & { before?: Class[]; after?: Class[]; hasWorker?: boolean };

  /** The executor is named `mail` too, so whichever comes later is `mail#2`. */
  async function start({ before = [], after = [Mail], hasWorker = true, ...options }: Setup = {}) {
    const address = { queue: 'mail', connection: options.connection ?? server.connection };
    @Configuration()
    @EnableAsync()
    class Config {
      @Bean({ provides: TaskExecutor })
      mail() {
        return new BullMqTaskExecutor({ ...address, ...options });
      }
      @Bean({ provides: BullMqWorker, when: () => hasWorker })
      worker() {
        return new BullMqWorker({ ...address, workerOptions: { stalledInterval: 100 } });
      }
    }
    const logger = recordingLogger();
    const context = await ApplicationContext.start([...before, Config, ...after], { logger });
    endings.push(() => context.close());
    return { context, logger, send: () => context.getBean(Mail).send() };
  }

  function openQueue() {
    const queue = new Queue('mail', { connection: server.connection });
    endings.push(() => queue.close());
    return queue;
  }

  test('a job knows its id and attempt, and its last failure is logged with those and counted', async () => {
    const seen: unknown[] = [];
    body = () => (
      seen.push(currentTask()!.job),
      Promise.reject(Object.assign(new Error('late'), { name: 'DelayedError' }))
    );
    const { context, logger, send } = await start({ jobOptions: { attempts: 2 } });
    void send();
    const message = await logger.next();
    const { id } = (await openQueue().getFailed())[0]!;

    expect(seen).toEqual([1, 2].map((attempt) => ({ id, queue: 'mail', attempt })));
    expect(message).toContain(`job ${id} of the queue "mail", at attempt 2`);
    expect((await context.health()).parts).toMatchObject({
      mail: { details: { failed: 1 } },
      worker: { details: { failed: 1 } },
    });
  });

  test.each([
    [4, 'completed'],
    [3, 'failed'],
  ])('after three deaths of its worker, a job with %i attempts has %s', async (attempts, state) => {
    body = () => currentTask()!.job!.attempt;
    await (await start({ hasWorker: false, settle: 'enqueued', jobOptions: { attempts } })).send();
    const options = { connection: server.connection, lockDuration: 50, stalledInterval: 50, maxStalledCount: 9 };
    const dying = new Worker('mail', null, options);
    await dying.startStalledCheckTimer();
    let id;
    for (let deaths = 0; deaths < 3;) if ((id = (await dying.getNextJob('token', { block: false }))?.id)) deaths++;
    await dying.close(true);
    await start();

    const queue = openQueue();
    await until(async () => ['completed', 'failed'].includes(await queue.getJobState(id!)));
    expect(await queue.getJobState(id!)).toBe(state);
  });

  test('a job has one name whatever the order of the classes, and one that was stored with #2 runs', async () => {
    body = () => 'sent';
    const queue = openQueue();
    await (await start({ hasWorker: false, settle: 'enqueued' })).send();
    await queue.add('mail#2.send', { version: 1, bean: 'mail#2', method: 'send', args: [] });
    await start({ before: [Mail], after: [] });
    await until(async () => (await queue.getCompletedCount()) + (await queue.getFailedCount()) === 2);

    expect((await queue.getCompleted()).map(({ name }) => name).sort()).toEqual(['mail#2.send', 'mail.send']);
  });

  test('two beans that want one name for the same method are a warning', async () => {
    const Other = Object.defineProperty(class extends Mail {}, 'name', { value: 'Mail' });
    expect((await start({ after: [Mail, Other], hasWorker: false })).logger.codes).toEqual([
      'UNSTABLE_NAME',
      'UNSTABLE_NAME',
    ]);
  });

  test('a tick has a lasting id, and its method knows its time', async () => {
    const ran = deferred<ReturnType<typeof currentTask>>();
    @EnableScheduling()
    class Ticking {
      @Scheduled({ fixedRate: 200 })
      @Async('mail')
      async tick() {
        ran.resolve(currentTask());
      }
    }
    await start({ after: [Object.defineProperty(Ticking, 'name', { value: 'Mail' })] });
    const { job, scheduledAt } = (await ran.promise)!;

    expect([job!.id, +scheduledAt! % 200]).toEqual([`tick-v1/mail/tick/${+scheduledAt!}`, 0]);
  });

  test('an ambient value is propagated', async () => {
    const tenant = ambient<string>();
    body = () => tenant.get();
    expect(await tenant.run('acme', (await start({ propagate: { tenant } })).send)).toBe('acme');
  });

  test('a policy that evicts is a warning', async () => {
    await admin.config('SET', 'maxmemory-policy', 'allkeys-lru');
    const { logger } = await start();
    await until(() => logger.codes.length > 0);
    expect(logger.codes).toEqual(['REDIS_EVICTS']);
  });

  test.each([
    ['READONLY', ['REPLICAOF', '127.0.0.1', '1'], ['REPLICAOF', 'NO', 'ONE']],
    ['NOREPLICAS', ['CONFIG', 'SET', 'min-replicas-to-write', '1'], ['CONFIG', 'SET', 'min-replicas-to-write', '0']],
    ['OOM', ['CONFIG', 'SET', 'maxmemory', '1'], ['CONFIG', 'SET', 'maxmemory', '0']],
  ])(
    'while Redis answers %s it is down, and afterwards each job has run once',
    async (_, [refuse, ...how], [accept, ...back]) => {
      const [running, released] = [deferred(), deferred()];
      body = jest.fn(() => (running.resolve(), released.promise));
      const { context, send } = await start({ jobOptions: { attempts: 3 } });
      const first = send().then(() => 'done');
      await running.promise;
      await admin.call(refuse!, ...how);
      released.resolve();
      const second = send().then(() => 'done');

      expect((await context.health()).parts).toMatchObject({ mail: { status: 'down' }, worker: { status: 'down' } });
      await admin.call(accept!, ...back);
      expect([await first, await second]).toEqual(['done', 'done']);
      expect(body).toHaveBeenCalledTimes(2);
    },
  );

  test('after a failover, the executor and the worker find the new primary', async () => {
    const [next, nextAdmin] = await startRedis();
    const shows = (sign: string) => until(async () => (await nextAdmin.info('replication')).includes(sign));
    await nextAdmin.replicaof(server.connection.host, server.connection.port);
    await shows('master_link_status:up');
    let primary = server.connection;
    // It stands for a name that leads new connections to the primary.
    const name = createServer((near) => {
      const far = connect(primary);
      near
        .on('error', () => {})
        .on('close', () => far.destroy())
        .pipe(far);
      far
        .on('error', () => {})
        .on('close', () => near.destroy())
        .pipe(near);
    }).listen(0, '127.0.0.1');
    await once(name, 'listening');
    endings.push(() => name.close());
    body = jest.fn(() => 'sent');
    const { context, send } = await start({ connection: `redis://127.0.0.1:${(name.address() as AddressInfo).port}` });
    await send();

    await admin.call('FAILOVER');
    await shows('role:master');
    primary = next.connection;

    expect(await send()).toBe('sent');
    expect(body).toHaveBeenCalledTimes(2);
    await until(async () => (await context.health()).status === 'up');
  });

  test("the manual's recipe shows failed jobs in Bull Board, and retries them", async () => {
    const manual = readFileSync(join(__dirname, '../../../../docs/guides/production.md'), 'utf8');
    const [recipe] = /(?<=```js\n)\/\/ failed-jobs\.cjs[^]*?(?=```)/.exec(manual)!;
    const env = {
      NODE_PATH: join(__dirname, '../../../advisors/node_modules'),
      REDIS_URL: `redis://127.0.0.1:${server.connection.port}`,
      PORT: String(await freePort()),
    };
    body = () => Promise.reject(new Error('no such mailbox'));
    await expect((await start()).send()).rejects.toThrow('no such mailbox');

    const board = startProgram(['-e', recipe], env);
    endings.push(() => board.child.kill());
    await board.printed('listening');
    const page = await fetch(`http://127.0.0.1:${env.PORT}/api/queues?activeQueue=mail&status=failed`);
    expect(await page.json()).toMatchObject({
      queues: [{ jobs: [{ name: 'mail.send', failedReason: 'no such mailbox' }] }],
    });

    const ran = deferred();
    body = () => ran.resolve();
    const retry = startProgram(['-e', recipe, 'failed-jobs.cjs', 'retry'], env);
    await ran.promise;
    expect([await retry.exited, retry.lines]).toEqual([0, ['mail.send: no such mailbox']]);
  });
});
