import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { BullMqTaskExecutor, type BullMqTaskExecutorOptions, BullMqWorker } from '@espalier/async/bullmq';
import { Queue, QueueEvents, Worker } from 'bullmq';
import { deferred, failureOf, recordingLogger, turns } from '../../../../test/support/index.js';
import { startProgram } from '../../../../test/support/process.js';
import { describeWithRedis, RedisServer } from '../../../../test/support/redis.js';
import storedJob from '../fixtures/stored/job-v1.json';
import { scratchFile, serviceOf, start, testsOfTravel } from './support.js';

type Options = Partial<BullMqTaskExecutorOptions>;

describeWithRedis('on Redis', () => {
  let redis: RedisServer;
  let queue: Queue;
  let queues = 0;

  beforeAll(async () => void (redis = await RedisServer.start()));
  afterAll(() => redis.dispose());
  beforeEach(
    () => void (queue = new Queue(`queue-${++queues}`, { connection: redis.connection }).on('error', () => {})),
  );
  afterEach(() => queue.close());

  const address = () => ({ queue: queue.name, connection: redis.connection });
  const caller = (options?: Options, contextOptions?: object) =>
    start((propagate) => new BullMqTaskExecutor({ ...address(), propagate, ...options }), {
      logger: recordingLogger(),
      ...contextOptions,
    });
  const withWorker = (options?: Options, contextOptions?: object) =>
    caller(options, { extras: [{ useFactory: () => new BullMqWorker(address()) }], ...contextOptions });

  /** Adds a job as another program would, and gives its fate once it has ended. */
  async function fateOf(data: unknown) {
    const events = new QueueEvents(queue.name, { connection: redis.connection, lastEventId: '0-0' });
    const job = await queue.add('stored', data, { attempts: 3 });
    await Promise.allSettled([job.waitUntilFinished(events)]);
    await events.close();
    return { state: await job.getState(), job: (await queue.getJob(job.id!))! };
  }

  testsOfTravel(withWorker);

  test("with settle: 'enqueued' the promise resolves once the job is stored, with no worker", async () => {
    await using context = await caller({ settle: 'enqueued' });

    expect(await serviceOf(context).echo(1)).toBeUndefined();
    expect((await queue.getWaiting()).map((job) => [job.name, job.data])).toEqual([
      ['service.echo', { version: 1, bean: 'service', method: 'echo', args: [1], awaited: false }],
    ]);
  });

  test('whenIdle waits until calls are stored', async () => {
    await using context = await caller();
    for (const value of [1, 2, 3]) void serviceOf(context).echo(value);

    await context.whenIdle();

    expect(context.getBean<BullMqTaskExecutor>('far').stats.completed).toBe(3);
    expect(await queue.getWaitingCount()).toBe(3);
  });

  test('whenIdle waits for the job that a worker is running', async () => {
    await using context = await withWorker({ settle: 'enqueued' });
    const [running, release, steps] = [deferred(), deferred(), [] as string[]];
    Object.assign(serviceOf(context), { gate: () => (running.resolve(), release.promise) });
    await serviceOf(context).whenReleased();
    await running.promise;

    const idle = context.whenIdle().then(() => steps.push('idle'));
    await turns();
    steps.push('released');
    release.resolve();
    await idle;

    expect(steps).toEqual(['released', 'idle']);
  });

  test('a task that its decorator calls only after the close rejects, and does not throw', async () => {
    const held = deferred<() => unknown>();
    const taskDecorator = (task: () => unknown) => () => (held.resolve(task), deferred().promise);
    await using context = await caller({ taskDecorator });
    const executor = context.getBean<BullMqTaskExecutor>('far');
    const failure = failureOf(serviceOf(context).echo(1));
    const task = await held.promise;

    await executor.close({ timeoutMs: 0 });

    expect((await failure).code).toBe('SHUTDOWN_TIMEOUT');
    await expect(task()).rejects.toMatchObject({ reason: 'closed' });
  });

  test.each([101, 250])('a burst of %i is stored once and in order', async (length) => {
    await using context = await caller({ settle: 'enqueued' });
    const values = Array.from({ length }, (_, index) => index);

    await Promise.all(values.map((value) => serviceOf(context).echo(value)));

    const stored = await queue.getJobs('waiting', 0, -1, true);
    expect(stored.map((job) => job.data.args[0])).toEqual(values);
  });

  test('each call of a burst that the server refuses gets its reason', async () => {
    await using context = await caller({ settle: 'enqueued' });
    const client = (await queue.getBackend().client) as unknown as { config(...args: string[]): Promise<unknown> };

    await client.config('SET', 'maxmemory', '1');
    const outcomes = await Promise.allSettled([1, 2, 3].map((value) => serviceOf(context).echo(value)));
    await client.config('SET', 'maxmemory', '0');

    const refused = { status: 'rejected', reason: { message: expect.stringContaining('OOM') } };
    expect(outcomes).toMatchObject([refused, refused, refused]);
    expect(await queue.getWaitingCount()).toBe(0);
  });

  test('a job that BullMQ refuses fails alone, and the rest of its burst stays in order', async () => {
    await using context = await caller({ settle: 'enqueued', jobOptions: { sizeLimit: 200 } });
    const values = Array.from({ length: 250 }, (_, index) => (index === 1 ? 'x'.repeat(200) : index));

    const outcomes = await Promise.allSettled(values.map((value) => serviceOf(context).echo(value)));

    expect(outcomes.flatMap(({ status }, index) => (status === 'rejected' ? [index] : []))).toEqual([1]);
    const stored = await queue.getJobs('waiting', 0, -1, true);
    expect(stored.map((job) => job.data.args[0])).toEqual(values.toSpliced(1, 1));
  });

  test('a call that nobody awaits holds no subscription, and the close waits only until it is stored', async () => {
    const context = await caller();
    const stored = deferred();
    const { subscribe, unsubscribe } = process.getBuiltinModule('node:diagnostics_channel');
    const onComplete = () => stored.resolve();
    subscribe('espalier:task:complete', onComplete);

    serviceOf(context).echo(1);
    await stored.promise;
    unsubscribe('espalier:task:complete', onComplete);
    const clients = (await queue.getBackend().getClientList()).join();
    await context.close();

    expect(clients).toContain('cmd=');
    expect(clients).not.toContain(':qe');
    expect(await queue.getWaitingCount()).toBe(1);
  });

  test('a caller who awaits late still gets the result', async () => {
    await using context = await withWorker();
    const early = serviceOf(context).echo('early');

    await serviceOf(context).echo('later');

    expect(await early).toEqual(['early']);
  });

  test("attempts are BullMQ's, and only the last failure reaches the caller or else the worker's handler", async () => {
    const uncaught: unknown[] = [];
    const reported = deferred();
    const onUncaught = (error: unknown) => reported.resolve(void uncaught.push(error));
    await using context = await withWorker({ jobOptions: { attempts: 3, backoff: 1 } }, { onUncaught });

    await expect(serviceOf(context).fail()).rejects.toMatchObject({ tries: 3 });
    serviceOf(context).fail();
    await reported.promise;

    expect(uncaught).toMatchObject([{ tries: 6 }]);
  });

  test('a method whose result cannot travel runs once, and the failure reaches the handler', async () => {
    const reported = deferred<unknown>();
    await using context = await withWorker({ jobOptions: { attempts: 3 } }, { onUncaught: reported.resolve });

    serviceOf(context).untravelled();

    expect(await reported.promise).toMatchObject({ code: 'NOT_SERIALIZABLE' });
    await expect(serviceOf(context).untravelled()).rejects.toMatchObject({ code: 'NOT_SERIALIZABLE' });
    expect(serviceOf(context).attempts).toBe(2);
  });

  test('a refusal inside a method is an ordinary failure of its job', async () => {
    await using context = await withWorker({ jobOptions: { attempts: 3 } });

    await expect(serviceOf(context).passOn()).rejects.toMatchObject({ code: 'INVALID_REMOTE_CALL' });
    expect(serviceOf(context).attempts).toBe(3);
  });

  test('a job that BullMQ gives up, and that nobody awaits, is logged', async () => {
    const logged = deferred<string>();
    const worker = new BullMqWorker({ ...address(), workerOptions: { maxStartedAttempts: 1 } });
    await queue.add('service.fail', { ...storedJob, method: 'fail', awaited: false });
    const other = new Worker(queue.name, null, { connection: redis.connection });
    await (await other.getNextJob('token')).moveToWait('token');
    await other.close();

    await using _context = await caller(
      {},
      { extras: [{ useFactory: () => worker }], logger: { ...recordingLogger(), error: logged.resolve } },
    );

    expect(await logged.promise).toContain(`(service.fail) of the queue "${queue.name}" failed`);
  });

  test('the first result of a connection arrives, even if its job is removed at once', async () => {
    await using _working = await withWorker();

    for (let round = 0; round < 10; round++) {
      await using context = await caller({ jobOptions: { removeOnComplete: true } });
      // Opens the connection that adds jobs, which gives the next job a head start on the subscription.
      serviceOf(context).echo('unawaited');
      while (context.getBean<BullMqTaskExecutor>('far').stats.completed === 0) await turns(1);

      expect(await serviceOf(context).echo(round)).toEqual([round]);
    }
  });

  test('a caller who awaits late gets the result of a removed job, while the log of events has it', async () => {
    await using context = await withWorker({ jobOptions: { removeOnComplete: true } });
    const early = serviceOf(context).echo('early');

    await Promise.all(Array.from({ length: 150 }, () => serviceOf(context).echo('fills pages of the log')));
    while ((await queue.getActiveCount()) > 0);

    expect(await early).toEqual(['early']);
  });

  test('outcomes arrive although the subscription was away, and their events are gone', async () => {
    await using context = await caller({ connection: { ...redis.connection, retryStrategy: () => 60_000 } });
    const outcomes = Promise.allSettled([serviceOf(context).echo(1), serviceOf(context).fail()]);
    const client = (await queue.getBackend().client) as unknown as { call(...args: string[]): Promise<unknown> };
    const pattern = new RegExp(`^id=(\\d+) .*:${btoa(queue.name)}:qe .*cmd=xread`, 'm');
    let subscription;
    while (!subscription) subscription = pattern.exec(String(await client.call('CLIENT', 'LIST')));
    await client.call('CLIENT', 'KILL', 'ID', subscription[1]!);

    await using _working = await withWorker();
    while ((await queue.getJobCountByTypes('completed', 'failed')) < 2);
    await client.call('DEL', queue.toKey('events'));

    expect(await outcomes).toMatchObject([{ value: [1] }, { reason: { name: 'TypeError', tries: 1 } }]);
  });

  test.each(['drain', 'obliterate'] as const)('a call fails when %s removes its job', async (removal) => {
    await using context = await caller();
    const failure = failureOf(serviceOf(context).echo(1));
    while ((await queue.getWaitingCount()) === 0);

    await queue[removal]();

    expect(await failure).toMatchObject({ code: 'JOB_FAILED', message: expect.stringContaining('it was removed') });
  });

  test('the connection may be a URL', async () => {
    const url = `redis://${redis.connection.host}:${redis.connection.port}`;

    for (const connection of [url, new URL(url)]) {
      await using context = await withWorker({ connection });
      expect(await serviceOf(context).echo(1)).toEqual([1]);
    }
  });

  test('finished jobs do not pile up, and no result is lost to their removal', async () => {
    await using context = await withWorker();
    const numbers = Array.from({ length: 1300 }, (_, index) => index);

    const results = await Promise.all(numbers.map((number) => serviceOf(context).echo(number)));

    expect(results.flat()).toEqual(numbers);
    expect(await queue.getCompletedCount()).toBe(1000);
  });

  test('a result that does not come in time rejects the call, and an aborted job is taken back', async () => {
    await using context = await caller({ timeoutMs: 50, enqueueTimeoutMs: 10_000 });
    await expect(serviceOf(context).echo(1)).rejects.toThrow('Far.echo gave no result within 50 ms');

    await using patient = await caller();
    const events = new QueueEvents(queue.name, { connection: redis.connection, lastEventId: '0-0' });
    await once(events, 'waiting');
    const controller = new AbortController();
    const failure = failureOf(serviceOf(patient).echo(2, controller.signal));
    await once(events, 'waiting');
    controller.abort(new Error('enough'));

    expect((await failure).message).toBe('enough');
    expect((await queue.getWaiting()).map((job) => job.data.args)).toEqual([[1]]);
    await events.close();
  });

  test('a call beyond the size limit is refused before it is sent', async () => {
    await using context = await caller();

    await expect(serviceOf(context).echo('x'.repeat(1024 * 1024))).rejects.toThrow('and the limit is 1048576');
    expect(await queue.count()).toBe(0);
  });

  test('a job stored in format version 1 runs', async () => {
    await using context = await withWorker();

    expect((await fateOf(storedJob)).state).toBe('completed');
    expect(serviceOf(context).seen).toEqual([
      [
        'pear',
        new Date('2030-01-31'),
        new Map([['big', 12345678901234567890n]]),
        new Set([1]),
        Buffer.from('pear'),
        undefined,
        expect.any(AbortSignal),
      ],
    ]);
  });

  test.each([
    [{ version: 2 }, 'format version 2, and this release reads version 1'],
    [{ args: 'x' }, 'damaged'],
    [{ context: null }, 'damaged'],
    [{ args: [{ $: 'Temporal' }] }, 'unknown type "Temporal"'],
    [{ bean: 'nobody' }, 'no bean named "nobody"'],
    [{ method: 'constructor' }, 'service.constructor is not a method marked @Async'],
    [{ bean: 'near', method: 'plain' }, 'near.plain is not a method marked @Async'],
    [{ bean: 'near', method: 'local' }, 'near.local is not a method marked @Async for the queue'],
  ])('a job with %j fails at once with the reason, and is kept', async (change, reason) => {
    await using _context = await withWorker();
    const data = { ...storedJob, ...change };

    const { state, job } = await fateOf(data);

    expect([state, job.attemptsMade, job.data]).toEqual(['failed', 1, data]);
    expect(job.failedReason).toContain(reason);
  });

  test('a closing worker finishes its job before its beans are destroyed', async () => {
    await using calling = await caller();
    const working = await withWorker();
    const [started, released] = [deferred(), deferred()];
    serviceOf(working).gate = () => (started.resolve(), released.promise);
    const result = Promise.resolve(serviceOf(calling).whenReleased());
    await started.promise;

    const closing = working.close();
    await turns(20);
    released.resolve();
    await closing;

    expect(await result).toBe('in time');
  });

  test('a close that gives a job up names its method', async () => {
    const logger = recordingLogger();
    await using calling = await caller({ settle: 'enqueued' });
    const working = await withWorker({}, { logger, shutdownTimeoutMs: 1 });
    const started = deferred();
    serviceOf(working).gate = () => (started.resolve(), deferred().promise);
    await serviceOf(calling).whenReleased();
    await started.promise;

    await working.close();

    expect(logger.errors.map(({ message }) => message).join()).toContain('1 × Far.whenReleased');
  });

  test('an idle executor does not keep the process alive', async () => {
    await using _working = await withWorker();
    const program = startProgram([join(__dirname, 'fixtures/idle-caller.cjs')], {
      QUEUE: queue.name,
      PORT: String(redis.connection.port),
    });

    expect([await program.exited, program.lines]).toEqual([0, ['answered']]);
  });

  test('with Redis down, calls reject and the close returns', async () => {
    const context = await withWorker({ enqueueTimeoutMs: 1000 });
    await serviceOf(context).echo(1);
    await redis.kill();
    try {
      await expect(serviceOf(context).echo(2)).rejects.toMatchObject({ code: 'JOB_TIMEOUT' });
      await context.close();
    } finally {
      await redis.start();
    }
  });

  const closeWhen = (MOMENT: string) =>
    startProgram([join(__dirname, 'fixtures/closing.cjs')], {
      MOMENT,
      QUEUE: queue.name,
      PORT: String(redis.connection.port),
    });

  test('a job that ends after the deadline leaves nothing open', async () => {
    const program = closeWhen('late');

    expect([await program.exited, program.lines]).toEqual([0, []]);
  });

  test('a close with Redis down leaves nothing open', async () => {
    const program = closeWhen('down');
    await program.printed('connected');
    await redis.kill();
    try {
      expect([await program.exited, program.lines]).toEqual([0, ['connected']]);
    } finally {
      await redis.start();
    }
  });

  test('of 1,000 jobs none is lost, when a worker is killed and Redis restarts midway', async () => {
    using file = scratchFile();
    const numbers = Array.from({ length: 1000 }, (_, index) => index + 1);
    await using context = await caller();
    const calls = Promise.all(numbers.map((number) => serviceOf(context).record(file.path, number)));
    while ((await queue.getWaitingCount()) < numbers.length);

    const env = { QUEUE: queue.name, PORT: String(redis.connection.port) };
    const workers = [1, 2].map(() => startProgram([join(__dirname, 'fixtures/worker-process.cjs')], env));
    try {
      const victim = await Promise.any(workers.map((worker) => worker.printed('holding').then(() => worker)));
      victim.child.kill('SIGKILL');
      await redis.kill();
      const recorded = () => new Set(readFileSync(file.path, 'utf8').trim().split('\n').map(Number));
      expect(recorded().size).toBeLessThan(numbers.length);
      writeFileSync(`${file.path}.go`, '');
      await redis.start();
      await calls;

      expect(recorded()).toEqual(new Set(numbers));
      const survivor = workers.find((worker) => worker !== victim)!;
      survivor.child.kill('SIGTERM');
      expect(await survivor.exited).toBe(0);
    } finally {
      for (const { child } of workers) child.kill('SIGKILL');
    }
  });
});

test.each([
  [{ queue: 'a:b', connection: {} }, 'no colon'],
  [{ queue: 'mail', connection: 'cache:1234' }, 'a redis:// URL'],
])('the address %j is refused before any use', (address, reason) => {
  expect(() => new BullMqTaskExecutor(address)).toThrow(reason);
  expect(() => new BullMqWorker(address)).toThrow(reason);
});

test('a queue needs its connection to be named', () => {
  expect(() => new BullMqTaskExecutor({ queue: 'mail' } as never)).toThrow('needs a `connection`');
  expect(() => new BullMqWorker({ queue: 'mail' } as never)).toThrow('needs a `connection`');
});
