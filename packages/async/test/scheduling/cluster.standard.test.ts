import { type ChildProcess, fork } from 'node:child_process';
import { subscribe, unsubscribe } from 'node:diagnostics_channel';
import { once } from 'node:events';
import { join } from 'node:path';
import { Async, EnableAsync, type TaskEvent } from '@espalier/async';
import { BullMqTaskExecutor, BullMqWorker } from '@espalier/async/bullmq';
import { EnableScheduling, Scheduled, type ScheduledOptions } from '@espalier/async/scheduling';
import { ApplicationContext, decorate } from '@espalier/core';
import { Queue } from 'bullmq';
import { deferred, failureOf } from '../../../../test/support/index.js';
import { errorLog, onEachBackend, type Server, until } from '../remote/bullmq-backends.js';

const stored = require('../fixtures/stored/tick-v1.json') as { id: string; name: string; data: object };
const timeOf = (id: string) => Number(id.split('/').at(-1));

jest.setTimeout(90_000);

onEachBackend((startServer) => {
  let server: Server;
  beforeAll(async () => void (server = await startServer()));
  const children: ChildProcess[] = [];
  afterAll(() => server[Symbol.asyncDispose]());
  afterEach(() => {
    jest.restoreAllMocks();
    for (const child of children.splice(0)) child.kill('SIGKILL');
  });

  /** With `send` it has a worker too. */
  async function start(queue: string, schedule: ScheduledOptions, send?: () => unknown, logger = errorLog()) {
    @EnableAsync()
    @EnableScheduling()
    class Reports {
      @Async('queue') async send(): Promise<void> {
        await send!();
      }
    }
    decorate(Reports, 'send', Scheduled(schedule));
    const address = { ...server.address, queue };
    const context = new ApplicationContext({ logger })
      .registerBean({ name: 'daily:reports', useClass: Reports })
      .registerBean({
        name: 'queue',
        useFactory: () => new BullMqTaskExecutor({ ...address, enqueueTimeoutMs: 3000 }),
      });
    if (send) context.registerBean({ useFactory: () => new BullMqWorker(address) });
    await context.refresh();
    return context;
  }

  function open(name: string) {
    const { connection, backend } = server.address;
    const queue = new Queue(name, { connection } as never, backend as never);
    return Object.assign(queue, { [Symbol.asyncDispose]: () => queue.close() });
  }

  /** Resolves when the schedule has dealt with some more ticks. */
  async function ticks(context: ApplicationContext, count: number): Promise<void> {
    const seen = new Set<unknown>();
    const nextRun = () => context.describe().beans.find(({ schedules }) => schedules)!.schedules![0]!.nextRun;
    while (seen.size <= count) {
      await until(() => !seen.has(nextRun()));
      seen.add(nextRun());
      await context.getBean<{ whenIdle(): Promise<void> }>('espalier.scheduler').whenIdle();
    }
  }

  test('three processes with different clocks run each tick once, while one is killed and another starts', async () => {
    const runs: number[] = [];
    const launch = async (skewMs: number) => {
      const settings = { connection: server.address.connection, isPostgres: !!server.address.backend, skewMs };
      const child = fork(join(__dirname, 'fixtures/replica.cjs'), [JSON.stringify(settings)], { execArgv: [] });
      children.push(child.on('message', (id: string) => id !== 'up' && runs.push(timeOf(id))));
      await once(child, 'message');
    };
    // A slow machine may rightly skip a tick, so this waits for a stretch of new ones that has no gap.
    const inARow = (count: number, before = runs.length) => {
      const isUnbroken = (first: number) =>
        Array.from({ length: count }).every((_, at) => runs.includes(first + at * 1000));
      return until(() => runs.slice(before).some(isUnbroken));
    };
    await using queue = open('ticks');
    await queue.waitUntilReady();
    await Promise.all([2300, 0, -1600].map(launch));
    await inARow(6);
    // A job that its worker dies in runs again. So the kill comes while there is none.
    await queue.pause();
    await until(async () => (await queue.getActiveCount()) === 0);
    children[0]!.kill('SIGKILL');
    await once(children[0]!, 'exit');
    await queue.resume();
    await launch(-700);
    await inARow(3);

    expect(runs).toEqual([...new Set(runs)]);
    expect(runs.filter((time) => time % 1000 !== 0)).toEqual([]);
  });

  test('a run holds back further ticks, also those of a process that starts meanwhile', async () => {
    const gate = deferred();
    let runs = 0;
    await using first = await start('slow', { fixedRate: 50 }, () => (runs++, gate.promise));
    await until(() => runs > 0);
    await using second = await start('slow', { fixedRate: 50 });
    await Promise.all([ticks(first, 3), ticks(second, 3)]);
    const runsMeanwhile = runs;
    gate.resolve();
    expect(runsMeanwhile).toBe(1);
    await until(() => runs > 1);
  });

  test('ticks do not pile up without a worker, and a removed schedule leaves nothing that makes more', async () => {
    await using queue = open('removed');
    await using old = await start('removed', { fixedRate: 50 });
    await ticks(old, 4);
    await old.close();
    expect(await queue.getJobCounts('waiting', 'delayed')).toMatchObject({ waiting: 1, delayed: 0 });

    await using _ = await start('removed', { cron: '-' }, () => {});
    await until(async () => (await queue.getCompletedCount()) === 1);
    expect(await queue.getJobCountByTypes('waiting', 'delayed', 'active')).toBe(0);
    expect(await queue.getJobSchedulersCount()).toBe(0);
  });

  test('a tick is stored as in version 1', async () => {
    await using queue = open('format');
    const { now } = Date;
    const skew = timeOf(stored.id) - 1 - now();
    const clock = jest.spyOn(Date, 'now').mockReturnValue(timeOf(stored.id) - 1);
    await using _ = await start('format', { fixedRate: '1d' });
    clock.mockImplementation(() => now() + skew);
    await until(() => queue.getWaitingCount());
    expect(await queue.getWaiting()).toMatchObject([stored]);
  });

  test('a stored tick of version 1 runs as a scheduled task, and its failure is reported', async () => {
    const events: TaskEvent[] = [];
    const onFail = (event: unknown) => void events.push(event as TaskEvent);
    const logger = errorLog();
    await using queue = open('stored');
    await queue.add(stored.name, stored.data, { jobId: stored.id });
    subscribe('espalier:task:fail', onFail);
    await using _ = await start('stored', { cron: '-' }, () => Promise.reject(new Error('no')), logger);
    await until(() => logger.errors.length);
    unsubscribe('espalier:task:fail', onFail);
    expect(events).toMatchObject([{ call: { scheduled: true }, error: { message: 'no' } }]);
  });

  test('the server does not remember a tick for ever', async () => {
    await using queue = open('forgetful');
    await using _ = await start('forgetful', { fixedRate: 50 }, () => {});
    await until(() => queue.getCompletedCount());
    const id = (await queue.getCompleted()).at(-1)!.id!;
    expect(await queue.getDeduplicationJobId(id)).toBe(id);
    if (!server.address.backend) {
      const client = (await queue.getBackend().client) as unknown as { pttl(key: string): Promise<number> };
      return expect(await client.pttl(queue.toKey(`de:${id}`))).toBeGreaterThan(0);
    }
    const { now } = Date;
    const removals = jest.spyOn(Queue.prototype, 'removeDeduplicationKey');
    const clock = jest.spyOn(Date, 'now').mockImplementation(() => now() + 3_600_000);
    await until(() => removals.mock.calls.some(([removed]) => removed === id));
    await Promise.all(removals.mock.results.map(({ value }) => value as unknown));
    clock.mockRestore();
    expect(await queue.getDeduplicationJobId(id)).toBeNull();
  });

  test('fixedDelay is refused, since processes could not agree on its times', async () => {
    expect((await failureOf(start('delay', { fixedDelay: 50 }))).message).toContain('needs cron or fixedRate');
  });

  test('a tick that cannot be stored is reported, and the schedule outlasts the outage', async () => {
    const logger = errorLog();
    await server.kill();
    await using _ = await start('outage', { fixedRate: 50 }, undefined, logger);
    await until(() => logger.errors.some(({ code }) => code === 'JOB_TIMEOUT'));
    await server.start();
    await using queue = open('outage');
    await until(() => queue.getWaitingCount());
  });
});
