import { Async, currentTask, PooledTaskExecutor } from '@espalier/async';
import { type ApplicationContext, Autowired, forward, PreDestroy } from '@espalier/core';
import { deferred, failureOf, turns } from '../../../../test/support/index.js';
import { configurer, Enabled, pool, start, where } from './support.js';

class Worker {
  readonly log: string[] = [];
  @Async() async run(work: () => unknown) {
    await work();
  }
  @PreDestroy() release() {
    this.log.push('destroyed');
  }
}

const serial = () => new PooledTaskExecutor({ corePoolSize: 1 });
const value = (context: ApplicationContext) => context.registerBean({ name: 'mail', useValue: serial() });

describe.each([
  ['the default executor', [], []],
  ['an executor bean', [pool('mail')], []],
  ['a lazy executor bean', [pool('mail', { lazy: true })], []],
  ['a ready-made executor', [value], []],
  ["a configurer's executor", [configurer({ getAsyncExecutor: serial })], []],
  ['the executor of a parent context', [], [pool('mail')]],
])('closing, on %s', (_, beans, parentBeans) => {
  async function open(shutdownTimeoutMs = 30_000) {
    const parent = (await start(parentBeans)).context;
    const started = await start([Enabled, Worker, ...beans], { parent, shutdownTimeoutMs });
    return { ...started, worker: started.context.getBean(Worker) };
  }

  test('refuses outside work, finishes accepted tasks and those they start, then destroys', async () => {
    const { context, worker, logger } = await open();
    const gate = deferred();
    void worker.run(async () => {
      await gate.promise;
      worker.log.push('accepted');
      void worker.run(() => turns().then(() => worker.log.push('follow-up')));
    });
    const closed = context.close();
    await turns();
    const outside = failureOf(worker.run(() => worker.log.push('outside')));
    gate.resolve();
    await closed;
    expect(await outside).toMatchObject({ code: 'TASK_REJECTED', reason: 'closed' });
    expect(await failureOf(worker.run(() => {}))).toMatchObject({ reason: 'closed' });
    expect(worker.log).toEqual(['accepted', 'follow-up', 'destroyed']);
    expect([logger.errors, logger.warnings]).toEqual([[], []]);
  });

  test('at the deadline, aborts the signals and rejects every pending promise', async () => {
    const { context, worker } = await open(20);
    const running = deferred<AbortSignal>();
    const gate = deferred();
    const hang = () => {
      running.resolve(currentTask()!.signal);
      return gate.promise;
    };
    const pending = [failureOf(worker.run(hang)), failureOf(worker.run(hang))];
    const signal = await running.promise;
    await context.close();
    expect(signal.aborted).toBe(true);
    expect(await Promise.all(pending)).toEqual([signal.reason, signal.reason]);
    expect(worker.log).toEqual(['destroyed']);
    gate.resolve();
  });

  test('refuses the first call of a method afterwards', async () => {
    const { context, worker } = await open();
    await context.close();
    expect(await failureOf(worker.run(() => {}))).toMatchObject({ reason: 'closed' });
  });
});

test("a child leaves its parent's executor open", async () => {
  const parent = (await start([Enabled, Worker, pool('mail')])).context;
  const child = (await start([Enabled, Worker], { parent })).context;
  const seen: string[] = [];
  await child.getBean(Worker).run(() => seen.push(where()));
  await child.close();
  await parent.getBean(Worker).run(() => seen.push(where()));
  expect(seen).toEqual(['mail', 'mail']);
});

test.each([false, true])('tasks that hop between two executors finish before beans go (lazy: %p)', async (lazy) => {
  const log: string[] = [];
  class Rally {
    @Autowired(forward(() => Rally)) self!: { ping(left: number): void; pong(left: number): void };
    @Async('a') ping(left: number): void {
      log.push(where());
      this.self.pong(left);
    }
    @Async('b') pong(left: number): void {
      log.push(where());
      if (left > 0) this.self.ping(left - 1);
    }
    @PreDestroy() release() {
      log.push('destroyed');
    }
  }
  const { context, logger } = await start([Enabled, Rally, pool('a'), pool('b', { lazy })]);
  context.getBean(Rally).ping(2);
  await context.close();
  expect(log).toEqual(['a', 'b', 'a', 'b', 'a', 'b', 'destroyed']);
  expect(logger.errors).toEqual([]);
});
