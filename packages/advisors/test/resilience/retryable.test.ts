import { getEventListeners } from 'node:events';
import { Retryable, type RetryableOptions } from '@espalier/advisors/resilience';
import { Async } from '@espalier/async';
import { ApplicationContext, decorate, Service } from '@espalier/core';
import { deferred, failureOf, recordingLogger } from '../../../../test/support/index.js';
import { recordEvents, start } from './support.js';

class Busy extends Error {}
class Denied extends Error {}

beforeEach(() => void jest.useFakeTimers({ now: 0, doNotFake: ['nextTick', 'setImmediate', 'queueMicrotask'] }));
afterEach(() => void jest.useRealTimers());

const down = (attempt: number): unknown => {
  throw new Busy(`attempt ${attempt}`);
};

/** `times` has the time of each attempt. */
async function feedWith(options: RetryableOptions, answer = down, properties = {}) {
  const times: number[] = [];
  @Service()
  class Feed {
    @Retryable(options)
    read(_signal?: AbortSignal): Promise<unknown> {
      return Promise.resolve(answer(times.push(Date.now())));
    }
  }
  @Service({ deps: [Feed] })
  class Poller {
    constructor(private readonly feed: Feed) {}
    @Async()
    poll(_signal?: AbortSignal): Promise<unknown> {
      return this.feed.read();
    }
  }
  const logger = recordingLogger();
  const context = await start([Feed, Poller], { logger, properties, shutdownTimeoutMs: 30_000 });
  const [feed, poller] = [context.getBean(Feed), context.getBean(Poller)];
  return { feed, poller, times, logger, context, [Symbol.asyncDispose]: () => context.close() };
}

async function finalError(call: Promise<unknown>) {
  const failure = failureOf(call);
  await jest.runAllTimersAsync();
  return failure;
}

test('makes four calls a second apart, and rejects with the last error itself', async () => {
  const errors = [1, 2, 3, 4].map(() => new Busy());
  await using app = await feedWith({}, (attempt) => Promise.reject(errors[attempt - 1]));
  expect(await finalError(app.feed.read())).toBe(errors[3]);
  expect(app.times).toEqual([0, 1000, 2000, 3000]);
});

test('gives the first result, and publishes each step', async () => {
  using channels = recordEvents('retry', ['wait', 'recover', 'fail']);
  await using app = await feedWith({ maxRetries: 1 }, (attempt) => ([2, 3].includes(attempt) ? 'up' : down(attempt)));
  const result = app.feed.read();
  await jest.runAllTimersAsync();
  expect([await result, await app.feed.read()]).toEqual(['up', 'up']);
  await finalError(app.feed.read());
  const method = 'Feed.read';
  expect(channels.events).toEqual([
    { stage: 'wait', method, attempts: 1, delayMs: 1000, error: new Busy('attempt 1') },
    { stage: 'recover', method, attempts: 2 },
    { stage: 'wait', method, attempts: 1, delayMs: 1000, error: new Busy('attempt 4') },
    { stage: 'fail', method, attempts: 2, error: new Busy('attempt 5') },
  ]);
});

test.each<[RetryableOptions, number[]]>([
  [{ maxRetries: 0 }, [0]],
  [{ maxRetries: 4, delay: 100, multiplier: 2, maxDelay: 500 }, [0, 100, 300, 700, 1200]],
  [{ maxRetries: 1, maxDelay: 200 }, [0, 200]],
  [{ maxRetries: '${feed.retries}', delay: '${feed.delay:2s}' }, [0, 2000, 4000]],
  [{ maxRetries: Infinity, timeout: '2500ms' }, [0, 1000, 2000]],
])('%j has attempts at %j, and no wait after the last', async (options, times) => {
  await using app = await feedWith(options, down, { 'feed.retries': '2' });
  expect((await finalError(app.feed.read())).message).toBe(`attempt ${times.length}`);
  expect(app.times).toEqual(times);
  expect(Date.now()).toBe(times.at(-1));
});

test.each([
  [0, [0, 100, 250, 550]],
  [0.999_999, [0, 150, 400, 750]],
])('jitter stays within delay and maxDelay when chance gives %d', async (chance, times) => {
  await using app = await feedWith({ delay: 100, multiplier: 2, jitter: 50, maxDelay: 350 });
  const random = jest.spyOn(Math, 'random').mockReturnValue(chance);
  await finalError(app.feed.read()).finally(() => random.mockRestore());
  expect(app.times).toEqual(times);
});

test('the time that attempts take counts against the timeout', async () => {
  const slow = (attempt: number) => new Promise((resolve) => setTimeout(resolve, 2000)).then(() => down(attempt));
  await using app = await feedWith({ timeout: 4000 }, slow);
  expect((await finalError(app.feed.read())).message).toBe('attempt 2');
});

const causedBy = (cause: unknown) => new Error('outer', { cause });
const circular = new Error('circular');
circular.cause = causedBy(circular);

test.each<[string, RetryableOptions, unknown, number]>([
  ['an included error', { includes: Busy }, new Busy(), 4],
  ['an included cause', { includes: [Denied, Busy] }, causedBy(causedBy(new Busy())), 4],
  ['an error that is not included', { includes: [Busy] }, new Denied(), 1],
  ['an excluded cause', { includes: Busy, excludes: Denied }, new Busy('', { cause: new Denied() }), 1],
  ['a cycle of causes', { excludes: Denied }, circular, 4],
  ['a rejection with nothing', {}, undefined, 4],
  ['what the predicate takes', { predicate: (error) => error === 503 }, 503, 4],
  ['what the predicate refuses', { includes: Busy, predicate: async () => false }, new Busy(), 1],
])('the number of attempts for %s', async (_, options, error, attempts) => {
  await using app = await feedWith(options, () => Promise.reject(error));
  expect(await finalError(app.feed.read())).toBe(error);
  expect(app.times).toHaveLength(attempts);
});

test("a predicate that throws is logged, and the caller gets the method's error", async () => {
  const error = new Denied();
  await using app = await feedWith({ predicate: () => Promise.reject(error) });
  expect((await finalError(app.feed.read())).message).toBe('attempt 1');
  expect(app.logger.errors).toEqual([{ message: 'The predicate of @Retryable on Feed.read failed.', error }]);
});

describe('an abort', () => {
  test('of an argument ends every wait at once, and leaves no timer or listener', async () => {
    await using app = await feedWith({});
    const controller = new AbortController();
    const failures = Array.from({ length: 20 }, () => failureOf(app.feed.read(controller.signal)));
    await jest.advanceTimersByTimeAsync(10);
    expect(getEventListeners(controller.signal, 'abort')).toHaveLength(1);
    controller.abort('enough');
    expect(new Set(await Promise.all(failures))).toEqual(new Set(['enough']));
    expect([jest.getTimerCount(), getEventListeners(controller.signal, 'abort').length]).toEqual([0, 0]);
  });

  test('before the wait prevents it', async () => {
    await using app = await feedWith({});
    expect(await failureOf(app.feed.read(AbortSignal.abort('enough')))).toBe('enough');
    expect(app.times).toEqual([0]);
  });

  test('of the current task ends the wait', async () => {
    const tried = deferred();
    await using app = await feedWith({}, (attempt) => (tried.resolve(), down(attempt)));
    const controller = new AbortController();
    const failure = failureOf(app.poller.poll(controller.signal));
    await tried.promise;
    await jest.advanceTimersByTimeAsync(10);
    controller.abort('enough');
    expect(await failure).toBe('enough');
    await app.context.whenIdle();
    expect(app.times).toEqual([0]);
  });
});

describe('a closing context', () => {
  test('ends a wait with the last error, and allows no later retry', async () => {
    const { feed, context, logger } = await feedWith({ maxRetries: Infinity });
    const failure = failureOf(feed.read());
    await context.close();
    expect((await failure).message).toBe('attempt 1');
    expect((await failureOf(feed.read())).message).toBe('attempt 2');
    expect([...logger.warnings, ...logger.errors]).toEqual([]);
  });

  test('lets a task go on retrying', async () => {
    const tried = deferred();
    const { poller, context } = await feedWith({}, (attempt) => (tried.resolve(), attempt < 3 ? down(attempt) : 'up'));
    const result = poller.poll();
    await tried.promise;
    const closed = context.close();
    await jest.advanceTimersByTimeAsync(2000);
    expect(await result).toBe('up');
    await closed;
  });

  test('ends the retries that a task has left behind', async () => {
    @Service()
    @Retryable()
    class Feed {
      async read(): Promise<unknown> {
        return down(1);
      }
      @Async()
      async begin(): Promise<Promise<Error>[]> {
        return [failureOf(context.getBean(Feed).read())];
      }
    }
    const context: ApplicationContext = await start([Feed]);
    const [failure] = await context.getBean(Feed).begin();
    await context.close();
    expect(await failure).toBeInstanceOf(Busy);
  });
});

describe('startup', () => {
  test.each<[unknown, string]>([
    [3, 'takes an object of options'],
    [{ attempts: 3 }, 'has no option "attempts"'],
    [{ maxRetries: -1 }, 'must be a whole number from 0'],
    [{ maxRetries: 1.5 }, 'must be a whole number from 0'],
    [{ maxRetries: '${unset}' }, 'The maxRetries of'],
    [{ delay: 'soon' }, 'The delay of'],
    [{ delay: -1 }, 'The delay of'],
    [{ jitter: NaN }, 'The jitter of'],
    [{ maxDelay: true }, 'must be a duration'],
    [{ multiplier: 0.5 }, 'must be a number from 1'],
    [{ timeout: 0 }, 'leave it out'],
    [{ includes: [undefined] }, 'must be a class or a list of classes'],
    [{ excludes: () => true }, 'must be a class or a list of classes'],
    [{ predicate: true }, 'must be a function'],
  ])('refuses %p, even on a lazy bean', async (options, complaint) => {
    @Service({ lazy: true })
    class Feed {
      @Retryable(options as RetryableOptions)
      async read(): Promise<void> {}
    }
    const { code, message } = await failureOf(start([Feed]));
    expect(code).toBe('INVALID_OPTION');
    expect(message).toContain('@Retryable on Feed.read');
    expect(message).toContain(complaint);
  });

  test('refuses a method that cannot return a promise', async () => {
    @Service()
    class Feed {
      async *lines() {}
    }
    decorate(Feed, 'lines', Retryable());
    expect((await failureOf(start([Feed]))).message).toContain('@Retryable on Feed.lines cannot work');
  });

  test('warns if nothing enables it', async () => {
    @Service()
    class Feed {
      @Retryable()
      async read(): Promise<void> {}
    }
    const logger = recordingLogger();
    await using _context = await ApplicationContext.start([Feed], { logger });
    expect(logger.warnings).toEqual([expect.stringContaining('@EnableResilientMethods()')]);
  });

  test('warns of a woven method that its class turns asynchronous', async () => {
    @Service()
    @Retryable()
    class Feed {
      read() {
        return Promise.resolve();
      }
    }
    const logger = recordingLogger();
    await using _context = await start([Feed], { logger, mode: 'weave' });
    expect(logger.warnings).toEqual([expect.stringContaining('makes Feed.read return a promise')]);
  });
});
