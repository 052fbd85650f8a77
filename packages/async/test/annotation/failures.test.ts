import { Async, PooledTaskExecutor, TaskRejectedError } from '@espalier/async';
import { failureOf, turns } from '../../../../test/support/index.js';
import { configurer, Enabled, recordingHandler, start } from './support.js';

const bounced = new Error('bounced');

class Mail {
  @Async() async send(_to: string, _attempt?: number): Promise<void> {
    throw bounced;
  }
  @Async() post(): void {
    throw bounced;
  }
}

type Use = [name: string, use: (call: Promise<void>) => Promise<unknown>];

test.each<Use>([
  [
    'await',
    async (call) => {
      await call;
    },
  ],
  ['a return from an async function', async (call) => call],
  ['Promise.all', (call) => Promise.all([call, turns()])],
  ['the promise itself', (call) => call],
  ['the end of a chain', (call) => call.then(() => {}).finally(() => {})],
])('a failure goes to a caller who listens through %s, and nowhere else', async (_, use) => {
  const { failures, handler } = recordingHandler();
  const { context, logger } = await start([Enabled, Mail, handler]);
  expect(await use(context.getBean(Mail).send('ann')).catch((error: unknown) => error)).toBe(bounced);
  await context.close();
  expect([failures, logger.errors]).toEqual([[], []]);
});

test.each<Use>([
  ['drops the promise', (call) => call],
  ['only takes the value', (call) => call.then(() => {})],
  ['only cleans up', (call) => call.finally(() => {})],
  ['branches', (call) => [call.then(() => {}), call.finally(() => {})][0]!],
])('the handler gets a failure once, with method and arguments, if the caller %s', async (_, use) => {
  const { failures, handler } = recordingHandler();
  const { context, logger } = await start([Enabled, Mail, handler]);
  void use(context.getBean(Mail).send('ann', 2));
  await context.close();
  expect(failures).toEqual([{ error: bounced, method: 'send', args: ['ann', 2] }]);
  expect(logger.errors).toEqual([]);
});

test('by default the logger gets it, also if the configurer returns no handler', async () => {
  const { context, logger } = await start([Enabled, Mail, configurer({ getAsyncUncaughtExceptionHandler() {} })]);
  context.getBean(Mail).post();
  await context.close();
  expect(logger.errors).toEqual([{ message: expect.stringContaining('Mail.post'), error: bounced }]);
});

const broken = new Error('broken');

test.each([
  [
    'throws',
    () => {
      throw broken;
    },
  ],
  ['rejects', { handleUncaughtException: () => Promise.reject(broken) }],
])('a handler that %s is logged, with both errors', async (_, handler) => {
  const { context, logger } = await start([
    Enabled,
    Mail,
    configurer({ getAsyncUncaughtExceptionHandler: () => handler }),
  ]);
  context.getBean(Mail).post();
  await context.close();
  expect(logger.errors).toHaveLength(1);
  expect((logger.errors[0]!.error as AggregateError).errors).toEqual([bounced, broken]);
});

test('a refusal goes to a caller who listens, and otherwise to the handler', async () => {
  const refused: unknown[] = [];
  const full = configurer({
    getAsyncExecutor: () => new PooledTaskExecutor({ corePoolSize: 1, queueCapacity: 0 }),
    getAsyncUncaughtExceptionHandler: () => (error, _, args) => refused.push([error, ...args]),
  });
  const mail = (await start([Enabled, Mail, full])).context.getBean(Mail);
  const accepted = failureOf(mail.send('ann'));
  void mail.send('bob');
  expect(await failureOf(mail.send('cy'))).toBeInstanceOf(TaskRejectedError);
  await accepted;
  await turns();
  expect(refused).toEqual([[expect.any(TaskRejectedError), 'bob']]);
});
