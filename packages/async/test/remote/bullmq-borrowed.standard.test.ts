import { Async, TaskExecutor } from '@espalier/async';
import { BullMqTaskExecutor } from '@espalier/async/bullmq';
import { Queue } from 'bullmq';
import { failureOf, turns } from '../../../../test/support/index.js';
import { describeWithRedis, RedisServer } from '../../../../test/support/redis.js';
import { Enabled, start } from '../annotation/support.js';

class Mail {
  @Async() async send() {}
}

describeWithRedis("a parent's BullMqTaskExecutor", () => {
  let redis: RedisServer;
  beforeAll(async () => void (redis = await RedisServer.start()));
  afterAll(() => redis.dispose());

  test('takes back the job of a call that a closing child gives up', async () => {
    const executor = new BullMqTaskExecutor({ queue: 'mail', connection: redis.connection });
    const queue = new Queue('mail', { connection: redis.connection });
    const parent = await start([(each) => each.registerBean({ provides: TaskExecutor, useFactory: () => executor })]);
    const { context } = await start([Enabled, Mail], { parent: parent.context, shutdownTimeoutMs: 20 });
    const failure = failureOf(context.getBean(Mail).send());
    while ((await queue.getWaitingCount()) === 0) await turns();

    await context.close();
    await executor.whenIdle();
    const waiting = await queue.getWaitingCount();
    await queue.close();

    expect(await failure).toMatchObject({ code: 'SHUTDOWN_TIMEOUT' });
    expect(waiting).toBe(0);
  });
});
