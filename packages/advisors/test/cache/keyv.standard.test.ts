import { fork } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { Redis } from 'ioredis';
import { describeWithRedis, RedisServer } from '../../../../test/support/redis.js';

describeWithRedis("the manual's stores", () => {
  test.each([
    [5, __dirname],
    [6, join(__dirname, '../../../../test/versions')],
  ])('outlast their Redis and close without it, and a default ttl empties no cache (Keyv %i)', async (_, folder) => {
    const server = await RedisServer.start();
    const child = fork(join(__dirname, 'fixtures/on-keyv.cjs'), [folder, String(server.connection.port)]);
    const exit = once(child, 'exit');
    const next = async () => (await Promise.race([once(child, 'message'), exit]))[0] as unknown;
    try {
      expect(await next()).toEqual(Array.from({ length: 2 }, () => [1, 'visited']));
      const admin = new Redis(server.connection);
      expect(await admin.pttl((await admin.keys('*generation'))[0]!)).toBe(-1);
      admin.disconnect();
      await server.kill();
      child.send('down');

      expect(await next()).toEqual([2, 'failed']);
      expect(await exit).toEqual([0, null]);
    } finally {
      child.kill();
      await server.dispose();
    }
  });
});
