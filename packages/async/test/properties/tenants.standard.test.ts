import { createHook } from 'node:async_hooks';
import { ConcurrentTaskExecutor, PooledTaskExecutor, SimpleAsyncTaskExecutor, SyncTaskExecutor } from '@espalier/async';
import { BullMqTaskExecutor, BullMqWorker } from '@espalier/async/bullmq';
import type { ApplicationContext } from '@espalier/core';
import { deferred, seeded, seeds, turns } from '../../../../test/support/index.js';
import { describeWithRedis, RedisServer } from '../../../../test/support/redis.js';

const { start, onThreads, tenant, transaction, propagate } = require('./tenants.cjs');

const TENANTS = 12;

interface Job {
  run(fails: boolean, owner: string): Promise<string>;
  query(): Promise<string>;
}

/** Gives each sighting of something that ran in another context than its own. */
async function strangersOn(seed: number, makeExecutor: () => unknown, extras: object[] = []) {
  const random = seeded(seed);
  const strangers: string[] = [];
  const due = { handler: 0, 'destroy hook': TENANTS, save: TENANTS, expiry: TENANTS } as Record<string, number>;
  const allSeen = deferred();
  const see = (what: string, owner: string | undefined, seen = tenant.getStore()) => {
    if (seen !== owner) strangers.push(`${what} of ${owner} ran for ${seen}`);
    if (transaction.get() && what in due) strangers.push(`${what} of ${owner} ran in a transaction`);
    if (what in due) due[what]!--;
    if (Object.values(due).every((count) => count <= 0)) allSeen.resolve();
  };
  const context: ApplicationContext = await start(makeExecutor, see, extras);
  const job = context.getBean<Job>('job');

  const serve = async (owner: string, steps: readonly number[]) => {
    Object.assign(context.getBean<object>('audit'), { owner });
    Object.assign(context.getBean<object>('cart'), { owner });
    for (const step of steps) {
      if (step === 0) await turns(1);
      else if (step === 1) see('task', owner, await job.run(false, owner));
      else if (step === 2) see('query', owner, await job.query());
      else if (step === 3) void job.run(false, owner);
      else void (due.handler!++, job.run(true, owner));
    }
  };
  const requests = Array.from({ length: TENANTS }, (_, index) => {
    const owner = `tenant-${index}`;
    const steps = Array.from({ length: 1 + random.below(4) }, () => random.below(5));
    const request = () => context.runInScope('request', () => transaction.run(owner, serve, owner, steps));
    return tenant.run(owner, () => context.runInScope('session', request, { id: owner }));
  });
  await Promise.all(requests);
  // The timer of the sessions does not keep the process alive.
  const alive = setInterval(() => {}, 1000);
  await allSeen.promise;
  clearInterval(alive);
  await context.close();
  return strangers;
}

describe.each<[string, () => unknown, number]>([
  ['SyncTaskExecutor', () => new SyncTaskExecutor(), 8],
  ['SimpleAsyncTaskExecutor', () => new SimpleAsyncTaskExecutor(), 8],
  ['PooledTaskExecutor', () => new PooledTaskExecutor({ corePoolSize: 2 }), 8],
  ['ConcurrentTaskExecutor', () => new ConcurrentTaskExecutor((task) => turns(1).then(task)), 8],
  ['ThreadPoolTaskExecutor', onThreads, 2],
])('on a %s', (_, makeExecutor, count) => {
  test.each(seeds(count))(
    "each tenant's work runs in its own context, and a sweep in nobody's (seed %i)",
    async (seed) => {
      expect(await strangersOn(seed, makeExecutor)).toEqual([]);
    },
  );
});

describeWithRedis('on a BullMqTaskExecutor', () => {
  let redis: RedisServer;
  beforeAll(async () => void (redis = await RedisServer.start()));
  afterAll(() => redis.dispose());

  const on = (queue: string) => {
    const address = { queue, connection: redis.connection };
    const worker = { name: 'worker', useFactory: () => new BullMqWorker(address) };
    return [() => new BullMqTaskExecutor({ ...address, propagate }), [worker]] as [() => unknown, object[]];
  };

  test.each(seeds(3))("each tenant's work runs in its own context, and a sweep in nobody's (seed %i)", async (seed) => {
    expect(await strangersOn(seed, ...on(`tenants-${seed}`))).toEqual([]);
  });

  test('no connection is made in the context of whoever started the worker, or called first', async () => {
    const owners: unknown[] = [];
    const hook = createHook({
      init: (_, type) => type === 'TCPWRAP' && owners.push(tenant.getStore()),
    }).enable();
    const [makeExecutor, extras] = on('connections');
    await using context: ApplicationContext = await tenant.run('starter', start, makeExecutor, undefined, extras);
    await tenant.run('first', () => context.getBean<Job>('job').run(false, 'first'));
    hook.disable();
    expect(new Set(owners)).toEqual(new Set([undefined]));
  });
});
