import { join } from 'node:path';
import { createPostgresBackend, Queue } from 'bullmq';
import { Redis } from 'ioredis';
import { describeWithPostgres, startPostgres } from '../../../../test/support/postgres.js';
import { startProgram } from '../../../../test/support/process.js';
import { describeWithRedis, freePort, RedisServer } from '../../../../test/support/redis.js';
import { until } from './bullmq-backends.js';

async function run(KIND: string, MOMENT: 'used' | 'at once' | 'down', at: object) {
  const program = startProgram([join(__dirname, 'fixtures/connecting.cjs')], { KIND, MOMENT, AT: JSON.stringify(at) });
  return [await program.exited, ...program.lines];
}

function testKinds(kinds: string[], at: () => object): void {
  test.each(kinds)('%s works, and leaves nothing open whenever it is closed', async (kind) => {
    const nowhere = { ...at(), port: await freePort() };

    const outcomes = await Promise.all([
      run(kind, 'used', at()),
      run(kind, 'at once', at()),
      run(kind, 'down', nowhere),
    ]);

    expect(outcomes).toEqual([[0, 'answered'], [0], [0, 'JOB_TIMEOUT']]);
  });
}

describeWithRedis('a connection to Redis', () => {
  let redis: RedisServer;

  beforeAll(async () => void (redis = await RedisServer.start()));
  afterAll(() => redis.dispose());

  testKinds(
    ['options', 'URL', 'ioredis', 'patient ioredis', 'lazy ioredis', 'ioredis with no offline queue', 'node-redis'],
    () => redis.connection,
  );

  test('a client of node-redis may be connected already', async () => {
    expect(await run('connected node-redis', 'used', redis.connection)).toEqual([0, 'answered']);
  });

  test('a missing driver is named', async () => {
    expect(await run('no driver', 'used', redis.connection)).toEqual([
      0,
      expect.stringContaining('npm install ioredis'),
    ]);
  });
});

describeWithRedis('a connection to Redis Cluster', () => {
  let redis: RedisServer;

  beforeAll(async () => {
    const bus = await freePort();
    redis = await RedisServer.start({
      'cluster-enabled': 'yes',
      'cluster-port': bus,
      'cluster-announce-ip': '127.0.0.1',
    });
    const admin = new Redis(redis.connection);
    await admin.call('CLUSTER', 'ADDSLOTSRANGE', 0, 16_383);
    await until(async () => (await admin.cluster('INFO')).includes('cluster_state:ok'));
    await admin.quit();
  });
  afterAll(() => redis.dispose());

  testKinds(['Cluster'], () => redis.connection);
});

describeWithPostgres('a connection to PostgreSQL', () => {
  let postgres: Awaited<ReturnType<typeof startPostgres>>;

  beforeAll(async () => {
    postgres = await startPostgres();
    const connection = { ...postgres.connection, migrate: true };
    const queue = new Queue('migrating', { connection }, createPostgresBackend as never);
    await queue.getWaitingCount();
    await queue.close();
  });
  afterAll(() => postgres[Symbol.dispose]());

  testKinds(['pg options', 'pg URL', 'pg Pool'], () => postgres.connection);
});
