import { Async, SimpleAsyncTaskExecutor, TaskExecutor } from '@espalier/async';
import { BullMqTaskExecutor, BullMqWorker } from '@espalier/async/bullmq';
import {
  type ApplicationContext,
  ContextClosedEvent,
  decorate,
  EventListener,
  registerSerializable,
  type Class,
} from '@espalier/core';
import { Queue, QueueEvents } from 'bullmq';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { failureOf, recordingLogger } from '../../../../test/support/index.js';
import { describeWithRedis, RedisServer } from '../../../../test/support/redis.js';
import { serviceOf, start as startService } from './support.js';

const { Declined, Money, start, threads, Till } = require('./fixtures/shop.cjs');

async function expectClassesToTravel(context: ApplicationContext) {
  const till = context.getBean<{ double(price: unknown): Promise<{ cents: number }> }>(Till);
  const doubled = await till.double(new Money(2));
  const error = await failureOf<{ price: { cents: number } }>(till.double(new Money(-1)));
  expect([doubled.constructor, doubled.cents]).toEqual([Money, 4]);
  expect([error.constructor, error.price.cents]).toEqual([Declined, -1]);
}

test('registered classes travel to a thread and back', async () => {
  await using context: ApplicationContext = await start();
  await expectClassesToTravel(context);
});

describe('an @Async listener', () => {
  class Placed {
    total() {}
  }

  async function warningsFor(event: Class, executor: () => TaskExecutor = threads) {
    class Mailer {
      async on() {}
    }
    decorate(Mailer, 'on', Async(), EventListener(event));
    const logger = recordingLogger();
    await using _context: ApplicationContext = await start(executor, [{ useClass: Mailer }], { logger });
    return logger.warnings;
  }

  test('whose event cannot travel is reported at startup', async () => {
    expect(await warningsFor(Placed)).toEqual([
      '@Async Mailer.on listens for an event that cannot travel to its executor: a copy of Placed would lose its member total.\n' +
        "   fix: call registerSerializable(Placed, 'Placed') on both sides",
    ]);
    expect(await warningsFor(ContextClosedEvent)).toEqual([
      expect.stringContaining('the member context of ContextClosedEvent'),
    ]);
  });

  test('is not reported if its event stays in the thread, is mere data, or has a registered subclass', async () => {
    class Base {
      id() {}
    }
    registerSerializable(class extends Base {}, 'Derived');
    expect(await warningsFor(Placed, () => new SimpleAsyncTaskExecutor())).toEqual([]);
    for (const event of [class Data {}, Base, Money]) expect(await warningsFor(event)).toEqual([]);
  });
});

describeWithRedis('on Redis', () => {
  let redis: RedisServer;
  beforeAll(async () => void (redis = await RedisServer.start()));
  afterAll(() => redis.dispose());

  function on(queue: string) {
    const address = { queue, connection: redis.connection };
    return {
      executor: () => new BullMqTaskExecutor(address),
      extras: [{ useFactory: () => new BullMqWorker(address) }],
    };
  }

  /** Adds a job as another release would, and gives it once it has ended. */
  async function ended(name: string, data: unknown) {
    const { connection } = redis;
    const [queue, events] = [
      new Queue(name, { connection }),
      new QueueEvents(name, { connection, lastEventId: '0-0' }),
    ];
    const job = await queue.add('stored', data, { attempts: 3 });
    await Promise.allSettled([job.waitUntilFinished(events)]);
    const stored = await queue.getJob(job.id!);
    await Promise.all([events.close(), queue.close()]);
    return stored!;
  }

  test('registered classes travel through a queue and back', async () => {
    const { executor, extras } = on('classes');
    await using context: ApplicationContext = await start(executor, extras);
    await expectClassesToTravel(context);
  });

  test('a job with a class that this worker lacks uses all its attempts, since a newer worker may have it', async () => {
    const { executor, extras } = on('newer');
    await using _context = await startService(executor, { extras, logger: recordingLogger() });
    const args = [{ $: 'Instance', is: 'Voucher', v: {} }];

    const job = await ended('newer', { version: 1, bean: 'service', method: 'echo', args });

    expect(job).toMatchObject({ attemptsMade: 3, data: { args }, failedReason: expect.stringContaining('"Voucher"') });
  });

  test('a stored job with errors that have no class runs', async () => {
    const { executor, extras } = on('older');
    await using context = await startService(executor, { extras });

    await ended('older', JSON.parse(readFileSync(join(__dirname, '../fixtures/stored/job-v1-errors.json'), 'utf8')));

    expect(serviceOf(context).seen).toMatchObject([
      [
        { name: 'Declined', details: { at: new Date(5) }, cause: { name: 'TypeError' } },
        { errors: [{ message: 'far' }, 'text'] },
        { x: 1, y: 2n },
      ],
    ]);
  });
});
