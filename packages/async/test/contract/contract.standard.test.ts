import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import {
  ConcurrentTaskExecutor,
  PooledTaskExecutor,
  SimpleAsyncTaskExecutor,
  SyncTaskExecutor,
  TaskExecutor,
  TaskRejectedError,
} from '@espalier/async';
import { BullMqTaskExecutor, BullMqWorker } from '@espalier/async/bullmq';
import { ThreadPoolTaskExecutor } from '@espalier/async/threads';
import type { ApplicationContext, BeanRegistration } from '@espalier/core';
import { deferred, failureOf, recordingLogger } from '../../../../test/support/index.js';
import { describeWithRedis, RedisServer } from '../../../../test/support/redis.js';

interface Work {
  echo<T>(value: T): Promise<T>;
  greet(name: string): Promise<string>;
  fail(message: string): Promise<never>;
  isTask(signal?: AbortSignal): Promise<boolean>;
}

const { start } = require('./application.cjs') as {
  start(makeExecutor: () => TaskExecutor, options: object): Promise<ApplicationContext>;
};

function contract(makeExecutor: () => TaskExecutor, extras: () => BeanRegistration[] = () => []): void {
  let context: ApplicationContext;
  let work: Work;
  let executor: TaskExecutor;
  let uncaught: unknown[][];
  let reported: ReturnType<typeof deferred<void>>;

  beforeEach(async () => {
    uncaught = [];
    reported = deferred();
    const onUncaught = (error: Error, method: { name: string }, args: unknown[]) => {
      uncaught.push([error.message, method.name, args]);
      reported.resolve();
    };
    context = await start(makeExecutor, { extras: extras(), onUncaught, logger: recordingLogger() });
    work = context.getBean<Work>('work-service');
    executor = context.getBean(TaskExecutor);
  });

  afterEach(() => context.close());

  test('a call runs as a task on the wired bean, with its other advice once', async () => {
    expect(await Promise.all([work.greet('you'), work.isTask()])).toEqual(['[hello you]', true]);
  });

  test('each of many calls gets its own result, and is counted', async () => {
    const values = Array.from({ length: 30 }, (_, index) => ({ index, at: new Date(index), big: BigInt(index) }));

    expect(await Promise.all(values.map((value) => work.echo(value)))).toEqual(values);
    expect(executor.stats).toEqual({ active: 0, queued: 0, completed: 30, failed: 0, rejected: 0 });
  });

  test('a failure goes whole to a caller who listens, and not to the handler', async () => {
    const error = await failureOf(work.fail('out of range'));
    await context.close();

    expect(error).toMatchObject({
      name: 'RangeError',
      message: 'out of range',
      code: 'E_WORK',
      cause: { message: 'root' },
    });
    expect(executor.stats.failed).toBe(1);
    expect(uncaught).toEqual([]);
  });

  test('a failure that nobody listens for goes to the handler once, with method and arguments', async () => {
    work.fail('unheard');
    await reported.promise;
    await context.close();

    expect(uncaught).toEqual([['unheard', 'fail', ['unheard']]]);
  });

  test('a call whose signal is aborted rejects with the reason', async () => {
    const reason = new Error('never mind');

    await expect(work.isTask(AbortSignal.abort(reason))).rejects.toBe(reason);
  });

  test('a closed context refuses calls', async () => {
    await work.echo(1);
    await context.close();

    await expect(work.echo(2)).rejects.toBeInstanceOf(TaskRejectedError);
  });
}

describe.each<[string, () => TaskExecutor]>([
  ['SimpleAsyncTaskExecutor', () => new SimpleAsyncTaskExecutor()],
  ['SyncTaskExecutor', () => new SyncTaskExecutor()],
  ['PooledTaskExecutor', () => new PooledTaskExecutor({ corePoolSize: 2 })],
  ['ConcurrentTaskExecutor', () => new ConcurrentTaskExecutor((task) => task())],
  [
    'ThreadPoolTaskExecutor',
    () => new ThreadPoolTaskExecutor({ worker: pathToFileURL(join(__dirname, 'thread.cjs')), maxPoolSize: 2 }),
  ],
])('%s', (_, makeExecutor) => contract(makeExecutor));

describeWithRedis('BullMqTaskExecutor', () => {
  let redis: RedisServer;
  beforeAll(async () => void (redis = await RedisServer.start()));
  afterAll(() => redis.dispose());

  contract(
    () => new BullMqTaskExecutor({ queue: 'work', connection: redis.connection }),
    () => [
      { provides: BullMqWorker, useFactory: () => new BullMqWorker({ queue: 'work', connection: redis.connection }) },
    ],
  );
});
