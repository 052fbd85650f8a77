import { AsyncLocalStorage } from 'node:async_hooks';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { BroadcastChannel } from 'node:worker_threads';
import { ThreadPoolTaskExecutor, type ThreadPoolTaskExecutorOptions } from '@espalier/async/threads';
import { deferred, failureOf, recordingLogger, turns } from '../../../../test/support/index.js';
import { startProgram } from '../../../../test/support/process.js';
import { scratchFile, serviceOf, start, testsOfTravel } from './support.js';

const fixture = (name: string) => join(__dirname, 'fixtures', name);

function open(options: Partial<ThreadPoolTaskExecutorOptions> = {}, contextOptions?: object) {
  const worker = fixture('thread.mjs');
  return start(
    (propagate) => new ThreadPoolTaskExecutor({ worker, maxPoolSize: 1, propagate, ...options }),
    contextOptions,
  );
}

function messageOn(name: string): Promise<void> {
  const channel = new BroadcastChannel(name);
  return new Promise((resolve) => (channel.onmessage = () => resolve(channel.close())));
}

testsOfTravel(open);

test('a thread boots one context, keeps further calls to itself, and destroys its beans when it stops', async () => {
  using file = scratchFile();
  const context = await open();
  const far = serviceOf(context);

  const [first, second] = [await far.whereAmI(), await far.whereAmI()];
  const nested = await far.nested();
  await far.noteOnClose(file.path);
  await context.close();

  expect(first.threadId).toBeGreaterThan(0);
  expect([second.threadId, ...nested]).toEqual(Array(3).fill(first.threadId));
  expect(second.request).toBe(first.request + 1);
  expect(readFileSync(file.path, 'utf8')).toBe('destroyed');
});

test('whenIdle waits for the calls on threads, and leaves the pool open', async () => {
  await using context = await open();
  for (const value of [1, 2, 3]) void serviceOf(context).echo(value);

  await context.whenIdle();

  expect(context.getBean<ThreadPoolTaskExecutor>('far').stats.completed).toBe(3);
  expect(await serviceOf(context).echo(4)).toEqual([4]);
});

test('a thread beyond the core expires with its destroy hooks, and another starts when needed', async () => {
  await using context = await open({ corePoolSize: 0, keepAliveMs: 1 });
  const far = serviceOf(context);
  const destroyed = messageOn('expiry');

  const [, before] = await Promise.all([far.announceClose('expiry'), far.whereAmI()]);
  await destroyed;

  expect((await far.whereAmI()).threadId).toBeGreaterThan(before.threadId);
});

test('a thread that dies fails only its own call, and is replaced', async () => {
  await using context = await open({ maxPoolSize: 2 });
  const far = serviceOf(context);

  const [died, ...others] = await Promise.allSettled([far.die(), far.echo(1), far.echo(2), far.echo(3)]);

  expect(died).toMatchObject({ reason: { code: 'THREAD_DIED', message: expect.stringContaining('code: 7') } });
  expect(others).toEqual([1, 2, 3].map((number) => ({ status: 'fulfilled', value: [number] })));
});

test('ticks and awaits take the same turns in each call', async () => {
  await using context = await open();
  const far = serviceOf(context);

  expect([await far.firstOfTickAndAwait(), await far.firstOfTickAndAwait()]).toEqual(['await', 'await']);
});

test('a call that was answered keeps its result, even if its thread dies straight after', async () => {
  await using context = await open({}, { logger: recordingLogger() });

  await expect(serviceOf(context).lastWords()).resolves.toBe('done');
});

test.each([null, 'boom'])('a thread that dies of an uncaught %j says so', async (value) => {
  await using context = await open();

  await expect(serviceOf(context).crash(value)).rejects.toMatchObject({
    code: 'THREAD_DIED',
    message: `The thread died: ${value}`,
  });
});

test('a thread that has died or stopped leaves no thread behind', async () => {
  const program = startProgram([fixture('thread-count.cjs')], { NO_COLOR: '1', FORCE_COLOR: '0' });

  expect([await program.exited, program.lines]).toEqual([0, ['3 0']]);
});

test('an idle thread expires when the pool shrinks', async () => {
  await using context = await open();
  const destroyed = messageOn('shrink');
  await serviceOf(context).announceClose('shrink');

  context.getBean<ThreadPoolTaskExecutor>('far').resize({ corePoolSize: 0, keepAliveMs: 1 });

  await expect(destroyed).resolves.toBeUndefined();
});

test('the close ends a thread that is still starting', async () => {
  const executor = new ThreadPoolTaskExecutor({ worker: fixture('stuck-thread.mjs') });
  executor.setBeanFactory({ logger: recordingLogger() } as never);
  const starting = messageOn('stuck');
  const failure = failureOf(executor.afterPropertiesSet());
  await starting;

  await executor.close();

  expect((await failure).code).toBe('THREAD_DIED');
});

test.each([new AsyncLocalStorage(), { trace: 'id' }])('a propagate that cannot work is refused (%#)', (propagate) => {
  expect(() => new ThreadPoolTaskExecutor({ worker: fixture('thread.mjs'), propagate } as never)).toThrow(
    'propagate takes values with getStore and run',
  );
});

test('an abort reaches the running call, and the thread lives on', async () => {
  await using context = await open();
  const far = serviceOf(context);
  const { threadId } = await far.whereAmI();
  const controller = new AbortController();
  const running = messageOn('abort');

  const call = far.untilAborted('abort', controller.signal);
  await running;
  controller.abort(new Error('enough'));

  expect(await call).toBe('enough');
  expect((await far.whereAmI()).threadId).toBe(threadId);
});

test('at the deadline a call that blocks its thread rejects, and the close returns', async () => {
  const context = await open({}, { shutdownTimeoutMs: 20, logger: recordingLogger() });
  const running = messageOn('spin');
  const failure = failureOf(serviceOf(context).spin('spin'));
  await running;

  await context.close();

  expect((await failure).code).toBe('SHUTDOWN_TIMEOUT');
});

test('a call that was given up while it blocked sees its abort before its context begins to close', async () => {
  using file = scratchFile();
  await using context = await open();
  const running = messageOn('block');
  const failure = failureOf(serviceOf(context).blockUntil(file.path, 'block', new AbortController().signal));
  await running;

  const closed = context.getBean<ThreadPoolTaskExecutor>('far').close({ timeoutMs: 0 });
  await failure;
  // The order to stop follows the abort by a turn.
  await turns(1);
  writeFileSync(file.path, '', { flag: 'a' });
  await closed;

  expect(readFileSync(file.path, 'utf8')).toBe('aborted: true');
});

test.each([
  ['the close', {}],
  ['its expiry', { corePoolSize: 0, keepAliveMs: 0 }],
])('a thread whose destroy hook blocks after %s is ended at the deadline of the context', async (cause, sizes) => {
  const ended = deferred<unknown>();
  const error = (message: string, reason: unknown) => message.startsWith('A thread') && ended.resolve(reason);
  const context = await open(sizes, { shutdownTimeoutMs: 20, logger: { ...recordingLogger(), error } });
  const destroying = messageOn(cause);
  await Promise.all([serviceOf(context).announceClose(cause), serviceOf(context).blockOnClose()]);
  if (cause === 'its expiry') await destroying;

  await Promise.all([context.close(), destroying]);

  expect(await ended.promise).toMatchObject({ message: 'The context did not close within 20 ms.' });
});

test.each([
  ['missing.mjs', 'Cannot find module'],
  ['application.cjs', 'its default export must be a function'],
])('the worker %s fails the startup with its path', async (name, reason) => {
  const { message } = await failureOf(open({ worker: fixture(name) }));

  expect(message).toContain(`${fixture(name)} could not start: ${reason}`);
});

test('without a worker, the error explains the choice of executor', () => {
  expect(() => new ThreadPoolTaskExecutor({} as never)).toThrow(
    /needs `worker`.*CPU work.*I\/O work, use PooledTaskExecutor/,
  );
});

test.each([[require.resolve('tsx/cli')], ['--import', 'tsx']])(
  'a TypeScript worker runs under tsx (%#)',
  async (...flags: unknown[]) => {
    const program = startProgram([...flags.filter((flag) => typeof flag === 'string'), fixture('typed-app.ts')]);

    expect([await program.exited, program.lines]).toEqual([0, ['thread']]);
  },
);
