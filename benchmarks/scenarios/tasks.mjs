import { AsyncLocalStorage } from 'node:async_hooks';
import { createRequire } from 'node:module';
import { defineServices } from '../support/classes.mjs';
import { leastPool } from '../support/least-pool.mjs';
import { startRedis } from '../support/redis.mjs';
import { check, nanosPerOperation } from '../support/timing.mjs';

const require = createRequire(import.meta.url);
const app = () => require('../support/async-app.cjs');
const double = async (number) => 2 * number;

/** Microseconds for each of `count` calls that are made at once. */
async function burst(count, call, timing = { warmUpMs: 500, measureMs: 600 }) {
  const batch = async () => {
    const results = await Promise.all(Array.from({ length: count }, (_, index) => call(index)));
    check(
      results.every((result, index) => result === 2 * index),
      'results',
    );
  };
  return (await nanosPerOperation(count, batch, timing)) / 1000;
}

const inContext = (prepare) => async () => new AsyncLocalStorage().run({}, async () => burst(10_000, await prepare()));

const callOn = (context) => {
  const work = context.getBean(app().Work);
  return (number) => work.double(number);
};

/** `start` makes a context that uses the pool. Other classes have used it before, as in a real service. */
const onPool = (start) =>
  inContext(async () => {
    const { Async, AsyncAnnotationAdvisor, PooledTaskExecutor } = require('@espalier/async');
    const { ProxyFactory } = require('@espalier/aop');
    const executor = new PooledTaskExecutor({ corePoolSize: 16 });
    const advisor = new AsyncAnnotationAdvisor({ executor });
    for (const type of defineServices(20)) {
      Async()(type);
      const other = new ProxyFactory(new type()).addAdvisor(advisor).getProxy();
      await Promise.all(Array.from({ length: 200 }, () => other.add(1, 1)));
    }
    return callOn(await start(executor));
  });

const onLimiter = inContext(async () => {
  const limit = (await import('p-limit')).default(16);
  return (number) => limit(double, number);
});

export const scenarios = {
  pool: {
    title: '10,000 `@Async` calls on 16 slots, each',
    unit: 'µs',
    targets: [['Espalier', 1.5, 'p-limit']],
    floor: 'the least pool',
    libraries: {
      Espalier: onPool((executor) => app().startWork(() => executor)),
      'the least pool': inContext(() => leastPool(16, double)),
      'p-limit': onLimiter,
      'p-queue (loses the context)': inContext(async () => {
        const queue = new (await import('p-queue')).default({ concurrency: 16 });
        return (number) => queue.add(() => double(number));
      }),
      'fastq (loses the context)': inContext(() => {
        const queue = require('fastq').promise(double, 16);
        return (number) => queue.push(number);
      }),
    },
  },
  borrowedPool: {
    title: 'The same on a pool that is a `useValue` bean',
    unit: 'µs',
    targets: [['Espalier', 1.5, 'p-limit']],
    libraries: { Espalier: onPool((executor) => app().startOnReadyMade(executor)), 'p-limit': onLimiter },
  },
  threads: {
    title: 'A call on 2 threads',
    unit: 'µs',
    runs: 21,
    targets: [['Espalier', 1.15, 'piscina']],
    libraries: {
      Espalier: async () => burst(2000, callOn(await app()()), { warmUpMs: 1500, measureMs: 600 }),
      piscina() {
        const filename = require.resolve('../support/async-app.cjs');
        const pool = new (require('piscina').Piscina)({ filename, name: 'double', minThreads: 2, maxThreads: 2 });
        return burst(2000, (number) => pool.run(number), { warmUpMs: 1500, measureMs: 600 });
      },
    },
  },
  queue: {
    title: 'A call through Redis, with its result',
    unit: 'µs',
    targets: [['Espalier', 1.4, 'BullMQ']],
    floor: 'BullMQ, in an AsyncLocalStorage',
    libraries: {
      async Espalier() {
        const { BullMqTaskExecutor, BullMqWorker } = require('@espalier/async/bullmq');
        const address = { queue: 'work', connection: await startRedis() };
        const context = await app().startWork(
          () => new BullMqTaskExecutor(address),
          () => new BullMqWorker(address),
        );
        return burst(500, callOn(context), { warmUpMs: 1000, measureMs: 800 });
      },
      async BullMQ() {
        const { Queue, QueueEvents, Worker } = require('bullmq');
        const connection = await startRedis();
        const queue = new Queue('work', {
          connection,
          defaultJobOptions: { removeOnComplete: { age: 3600, count: 1000 } },
        }).setMaxListeners(0);
        const events = new QueueEvents('work', { connection });
        await new Worker('work', (job) => double(job.data.number), { connection, concurrency: 8 }).waitUntilReady();
        return burst(500, async (number) => (await queue.add('double', { number })).waitUntilFinished(events), {
          warmUpMs: 1000,
          measureMs: 800,
        });
      },
    },
  },
};

// On Node 20 an AsyncLocalStorage taxes every promise in the process. This row shows how much of the gap is that tax.
const { libraries } = scenarios.queue;
libraries['BullMQ, in an AsyncLocalStorage'] = () => new AsyncLocalStorage().run({}, () => libraries.BullMQ());
