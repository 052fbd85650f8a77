import { AsyncLocalStorage } from 'node:async_hooks';
import { ConcurrencyLimit, type ConcurrencyLimitOptions } from '@espalier/advisors/resilience';
import { Async, TaskRejectedError } from '@espalier/async';
import { ApplicationContext, Service } from '@espalier/core';
import { deferred, failureOf, recordingLogger, turns } from '../../../../test/support/index.js';
import { recordEvents, start } from './support.js';

afterEach(() => void jest.useRealTimers());

async function printerWith(limit: number | string, options?: ConcurrencyLimitOptions) {
  const log: string[] = [];
  @Service()
  class Printer {
    @ConcurrencyLimit(limit, options)
    async print(name: string, work?: () => unknown, _signal?: AbortSignal): Promise<unknown> {
      log.push(name);
      return work?.();
    }
    @Async()
    async inTask(work: () => unknown, _signal?: AbortSignal): Promise<unknown> {
      return work();
    }
    [Symbol.dispose](): void {
      log.push('destroyed');
    }
  }
  const logger = recordingLogger();
  const context = await start([Printer], { logger, shutdownTimeoutMs: 30_000 });
  const printer = context.getBean(Printer);
  /** A call that runs until it is told to finish. */
  const hold = (name: string) => {
    const { promise, resolve, reject } = deferred();
    return { result: printer.print(name, () => promise), finish: resolve, fail: reject };
  };
  return { printer, hold, log, logger, context, [Symbol.asyncDispose]: () => context.close() };
}

test('calls beyond the limit start in order, as others fulfil or reject', async () => {
  await using app = await printerWith('${printer.limit:2}');
  const calls = ['a', 'b', 'c', 'd'].map(app.hold);
  await turns();
  expect(app.log).toEqual(['a', 'b']);
  calls[1]!.fail(new Error('jam'));
  expect((await failureOf(calls[1]!.result)).message).toBe('jam');
  const late = app.printer.print('e');
  await turns();
  expect(app.log).toEqual(['a', 'b', 'c']);
  for (const call of calls) call.finish();
  await late;
  expect(app.log).toEqual(['a', 'b', 'c', 'd', 'e']);
});

test.each<[ConcurrencyLimitOptions, number]>([
  [{}, 10_000],
  [{ queueCapacity: 2 }, 2],
  [{ policy: 'reject' }, 0],
])('with %j, %d calls may wait and the next is refused, time after time', async (options, capacity) => {
  await using app = await printerWith(1, options);
  for (let round = 0; round < 2; round++) {
    const accepted = Array.from({ length: 1 + capacity }, () => app.printer.print('accepted'));
    const error = await failureOf(app.printer.print('refused'));
    expect(error).toBeInstanceOf(TaskRejectedError);
    expect(error).toMatchObject({ reason: 'full', message: expect.stringContaining('on Printer.print refused') });
    await Promise.all(accepted);
  }
  expect(app.log).toHaveLength(2 * (1 + capacity));
});

test('the methods of a class share its limit, but not one that has its own, nor those of another bean', async () => {
  const gate = deferred();
  const log: string[] = [];
  const enter = (name: string) => (log.push(name), gate.promise);
  @Service({ scope: 'prototype' })
  @ConcurrencyLimit(1)
  class Office {
    async print(name: string) {
      await enter(name);
    }
    async scan(name: string) {
      await enter(name);
    }
    @ConcurrencyLimit(1)
    async call(name: string) {
      await enter(name);
    }
  }
  await using context = await start([Office]);
  const [one, other] = [context.getBean(Office), context.getBean(Office)];
  const calls = [one.print('print'), one.scan('scan'), one.call('call'), other.scan('other')];
  gate.resolve();
  await Promise.all(calls);
  expect(log).toEqual(['print', 'call', 'other', 'scan']);
});

test('a waiting call keeps its own context', async () => {
  await using app = await printerWith(1);
  const user = new AsyncLocalStorage<string>();
  const calls = ['a', 'b', 'c'].map((name) => user.run(name, () => app.printer.print(name, () => user.getStore())));
  expect(await Promise.all(calls)).toEqual(['a', 'b', 'c']);
});

describe('a call from within a limited call', () => {
  test('does not wait for itself, even by way of another limit', async () => {
    await using one = await printerWith(1, { policy: 'reject' });
    await using other = await printerWith(1);
    const inner = () => turns().then(() => one.printer.print('inner', () => 'done'));
    expect(await one.printer.print('outer', () => other.printer.print('between', inner))).toBe('done');
  });

  test('keeps the slot if it outlives its caller', async () => {
    await using app = await printerWith(1, { policy: 'reject' });
    const inner = (await app.printer.print('outer', () => app.hold('inner'))) as ReturnType<typeof app.hold>;
    expect(await failureOf(app.printer.print('refused'))).toBeInstanceOf(TaskRejectedError);
    inner.finish();
    await inner.result;
    expect(await app.printer.print('next', () => 'done')).toBe('done');
  });

  test('needs a slot of its own once its caller has finished', async () => {
    await using app = await printerWith(1, { policy: 'reject' });
    const gate = deferred();
    const leaveBehind = () => [gate.promise.then(() => app.printer.print('late'))];
    const [late] = (await app.printer.print('outer', leaveBehind)) as Promise<unknown>[];
    const other = app.hold('other');
    gate.resolve();
    expect(await failureOf(late!)).toBeInstanceOf(TaskRejectedError);
    other.finish();
  });

  test('needs a slot of its own in an @Async task', async () => {
    await using app = await printerWith(1, { policy: 'reject' });
    const outer = app.printer.print('outer', () => app.printer.inTask(() => app.printer.print('inner')));
    expect(await failureOf(outer)).toBeInstanceOf(TaskRejectedError);
  });
});

test('an abort of an argument or of the task takes a call out of the queue', async () => {
  await using app = await printerWith(1, { queueCapacity: 2 });
  const controller = new AbortController();
  const first = app.hold('first');
  const aborted = [
    failureOf(app.printer.print('by argument', undefined, controller.signal)),
    failureOf(app.printer.inTask(() => app.printer.print('by task'), controller.signal)),
  ];
  await turns();
  controller.abort('enough');
  expect(await Promise.all(aborted)).toEqual(['enough', 'enough']);
  expect(await failureOf(app.printer.print('too late', undefined, controller.signal))).toBe('enough');
  const rest = [app.printer.print('a'), app.printer.print('b')];
  first.finish();
  await Promise.all(rest);
  expect(app.log).toEqual(['first', 'a', 'b']);
});

test('publishes what becomes of a call that finds no slot', async () => {
  using channels = recordEvents('limit', ['queue', 'start', 'reject']);
  await using app = await printerWith(1, { queueCapacity: 1 });
  await Promise.allSettled(['a', 'b', 'c'].map((name) => app.printer.print(name)));
  const common = { method: 'Printer.print', limit: 1 };
  expect(channels.events).toEqual([
    { stage: 'queue', ...common, queued: 0 },
    { stage: 'reject', ...common, queued: 1, error: expect.any(TaskRejectedError) },
    { stage: 'start', ...common, queued: 0 },
  ]);
});

describe('a closing context', () => {
  test('lets queued calls finish before it destroys their bean', async () => {
    const { hold, log, context } = await printerWith(1);
    const calls = ['a', 'b'].map(hold);
    const closed = context.close();
    for (const call of calls) {
      await turns();
      expect(log).not.toContain('destroyed');
      call.finish();
    }
    await closed;
    expect(log).toEqual(['a', 'b', 'destroyed']);
  });

  test('rejects and names them at its deadline', async () => {
    jest.useFakeTimers({ doNotFake: ['nextTick', 'setImmediate', 'queueMicrotask'] });
    const { hold, log, logger, context } = await printerWith(1);
    const first = hold('a');
    const failure = failureOf(hold('b').result);
    const closed = context.close();
    await jest.advanceTimersByTimeAsync(30_000);
    expect((await failure).code).toBe('SHUTDOWN_TIMEOUT');
    await closed;
    first.finish();
    await turns();
    expect(log).toEqual(['a', 'destroyed']);
    expect(JSON.stringify(logger)).toContain('1 × Printer.print');
  });
});

describe('startup', () => {
  test.each<[unknown, unknown, string]>([
    [0, {}, 'must be a whole number from 1'],
    [undefined, {}, 'must be a whole number from 1'],
    [{ limit: 2 }, {}, 'must be a whole number from 1'],
    ['many', {}, 'The limit of'],
    [1, { policy: 'block' }, 'must be one of queue, reject'],
    [1, { queueCapacity: -1 }, 'must be a whole number from 0'],
    [1, { policy: 'reject', queueCapacity: 5 }, 'Leave one of them out'],
    [1, { capacity: 5 }, 'has no option "capacity"'],
  ])('refuses %p with %j', async (limit, options, complaint) => {
    const { message } = await failureOf(printerWith(limit as number, options as ConcurrencyLimitOptions));
    expect(message).toContain('@ConcurrencyLimit on Printer.print');
    expect(message).toContain(complaint);
  });

  test('warns if nothing enables it', async () => {
    @Service()
    class Printer {
      @ConcurrencyLimit(1)
      async print(): Promise<void> {}
    }
    const logger = recordingLogger();
    await using _context = await ApplicationContext.start([Printer], { logger });
    expect(logger.warnings).toEqual([expect.stringContaining('@EnableResilientMethods()')]);
  });
});
