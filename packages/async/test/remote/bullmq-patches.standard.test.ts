import { createServer } from 'node:net';
import { RedisConnection } from 'bullmq';
import { Redis } from 'ioredis';
import { turns } from '../../../../test/support/index.js';
import { describeWithRedis, RedisServer } from '../../../../test/support/redis.js';

const event = (client: Redis, name: string) => new Promise((resolve) => client.once(name, resolve));

// When one of these fails, the library has changed, and its line in src/bullmq/patches.ts must change or go.
describeWithRedis('the faults that the patches make up for', () => {
  let redis: RedisServer;

  beforeAll(async () => void (redis = await RedisServer.start()));
  afterAll(() => redis.dispose());

  test('BullMQ reconnects a closed connection, through `connect`', async () => {
    const connection = new RedisConnection(redis.connection);
    const client = await connection.client;
    await connection.close(true);
    const connect = jest.fn(async () => {});
    client.connect = connect;

    await connection.reconnect();

    expect(connect).toHaveBeenCalledTimes(1);
  });

  test('ioredis starts a timer at a second disconnect', async () => {
    const client = new Redis({ ...redis.connection, disconnectTimeout: 7 });
    await client.ping();
    client.disconnect();
    await event(client, 'end');
    const timers = jest.spyOn(globalThis, 'setTimeout');

    client.disconnect();
    const delays = timers.mock.calls.map(([, delay]) => delay);
    timers.mockRestore();

    expect(delays).toEqual([7]);
  });

  test('ioredis leaves a read that was cut off unsettled, in `prevCommandQueue`', async () => {
    const client = new Redis({ ...redis.connection, retryStrategy: () => 20 }).on('error', () => {});
    await client.ping();
    const read = client.bzpopmin('nothing', 0).catch((error: Error) => error.message);
    await redis.kill();
    const silent = createServer((socket) => socket.resume()).listen(redis.connection.port, redis.connection.host);
    await event(client, 'connect');
    client.disconnect();
    await event(client, 'end');
    silent.close();

    expect(await Promise.race([read, turns().then(() => 'unsettled')])).toBe('unsettled');
    type Private = { prevCommandQueue: { shift(): { command: { reject(error: Error): void } } } };
    (client as unknown as Private).prevCommandQueue.shift().command.reject(new Error('by the patch'));
    expect(await read).toBe('by the patch');
  });
});
