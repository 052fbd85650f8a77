import { subscribe, unsubscribe } from 'node:diagnostics_channel';
import { Around, Aspect, EnableAspects, type MethodInvocation } from '@espalier/aop';
import { Async, currentTask, EnableAsync, type TaskEvent } from '@espalier/async';
import { EnableScheduling, Scheduled, type ScheduledOptions, Scheduler } from '@espalier/async/scheduling';
import {
  ambient,
  ApplicationContext,
  type ApplicationContextOptions,
  type Class,
  Component,
  ContextClosedEvent,
  decorate,
  EventListener,
} from '@espalier/core';
import { deferred, failureOf, recordingLogger } from '../../../../test/support/index.js';

const START = Date.parse('2027-01-01T00:00:00Z');
const DAY = 86_400_000;
const advance = (ms: number) => jest.advanceTimersByTimeAsync(ms);
const sleep = (ms: number) => new Promise((resolve) => setTimeout(resolve, ms));

beforeEach(() => void jest.useFakeTimers({ now: START }));
afterEach(() => void jest.useRealTimers());

@EnableScheduling()
class Config {}

const start = (classes: Class[], options?: ApplicationContextOptions) =>
  ApplicationContext.start([Config, ...classes], { env: {}, ...options });

/** A class whose method notes when each run begins. */
function jobs(options: ScheduledOptions | ScheduledOptions[], work: (run: number) => unknown = () => {}) {
  const starts: number[] = [];
  class Jobs {
    async run(): Promise<void> {
      await work(starts.push(Date.now() - START));
    }
  }
  decorate(Jobs, 'run', ...[options].flat().map((each) => Scheduled(each)));
  return { Jobs, starts };
}

test.each<[string, ScheduledOptions | ScheduledOptions[], number, number[]]>([
  ['fixedRate counts from the start of a run', { fixedRate: 1000 }, 300, [0, 1000, 2000, 3000, 4000]],
  ['fixedRate skips the ticks that a run covers', { fixedRate: '1s' }, 1500, [0, 2000, 4000]],
  ['fixedDelay counts from the end of a run', { fixedDelay: 1000, initialDelay: '200ms' }, 500, [200, 1700, 3200]],
  ['initialDelay alone runs once', { initialDelay: 700 }, 10, [700]],
  ['cron skips the ticks that a run covers', { cron: '* * * * * *' }, 1500, [1000, 3000]],
  ['two schedules of a method take turns', [{ initialDelay: 100 }, { initialDelay: 200 }], 500, [100, 600]],
  ['"-" turns a schedule off', [{ cron: '-', zone: 'UTC' }, { fixedRate: '${rate:-}' }], 10, []],
])('%s', async (_, options, runMs, expected) => {
  const { Jobs, starts } = jobs(options, () => sleep(runMs));
  const context = await start([Jobs]);
  await advance(4100);
  expect(starts).toEqual(expected);
  await Promise.all([context.close(), advance(2000)]);
});

test('a delay beyond 24 days holds', async () => {
  const { Jobs, starts } = jobs({ fixedDelay: '30d', initialDelay: '26d' });
  await using _ = await start([Jobs]);
  await advance(57 * DAY);
  expect(starts).toEqual([26 * DAY, 56 * DAY]);
});

test('a clock that is set back holds up no interval, and repeats no cron time', async () => {
  const [rate, cron] = [jobs({ fixedRate: 1000 }), jobs({ cron: '* * * * * *' })];
  await using _ = await start([rate.Jobs, cron.Jobs]);
  await advance(1500);
  jest.setSystemTime(START - 10_000);
  await advance(3000);
  expect([rate.starts.length, cron.starts.length]).toEqual([5, 1]);
});

test('options come from properties, and describe() shows them with the next run', async () => {
  const options = { cron: '${at}', zone: '${zone}' };
  const { Jobs, starts } = jobs(options);
  await using context = await start([Jobs], { properties: { at: '0 10 * * *', zone: 'Asia/Tokyo' } });
  await advance(DAY);
  expect(starts).toEqual([3_600_000]);
  expect(context.describe().beans.find(({ name }) => name === 'jobs')!.schedules).toEqual([
    { method: 'run', options, nextRun: '2027-01-02T01:00:00.000Z' },
  ]);
});

test.each<[unknown, string]>([
  [{}, 'It needs cron, fixedRate, fixedDelay or initialDelay.'],
  ['@daily', 'takes an object of options'],
  [{ fixedrate: 5 }, 'has no option "fixedrate"'],
  [{ cron: '@daily', fixedRate: 5 }, 'It has both cron and fixedRate'],
  [{ cron: '* *' }, '"* *" is not a cron expression'],
  [{ cron: '0 0 0 30 2 *' }, 'never comes'],
  [{ cron: '${missing}' }, 'missing'],
  [{ cron: '@daily', zone: 'Mars/Olympus' }, '"Mars/Olympus" is not a time zone'],
  [{ cron: '@daily', initialDelay: 5 }, 'initialDelay does not go with cron.'],
  [{ fixedRate: 5, zone: 'UTC' }, 'zone goes only with cron.'],
  [{ fixedRate: 0 }, 'fixedRate must be a time from 1 ms'],
  [{ fixedDelay: 'soon' }, 'but is "soon"'],
  [{ initialDelay: -1 }, 'initialDelay must be a time from 0 ms'],
])('%j fails the startup, with the method and the cause', async (options, cause) => {
  const { message } = await failureOf(start([jobs(options as ScheduledOptions).Jobs]));
  expect(message).toContain('@Scheduled Jobs.run cannot run.');
  expect(message).toContain(cause);
});

test('a method that is static or has parameters fails the startup', async () => {
  class Fixed {
    @Scheduled({ fixedRate: 5 }) static run(): void {}
  }
  class Needy {
    @Scheduled({ fixedRate: 5 }) run(_id: string): void {}
  }
  const { message } = await failureOf(start([Fixed, Needy]));
  expect(message).toContain('Fixed.run, which is static');
  expect(message).toContain('Needy.run cannot run. It has parameters');
});

test('a schedule that nothing enables is a warning', async () => {
  const logger = recordingLogger();
  await using _ = await ApplicationContext.start([jobs({ fixedRate: 5 }).Jobs], { logger });
  expect(logger.warnings).toEqual([expect.stringContaining('add @EnableScheduling()')]);
});

test('inherited schedules, and those of what a factory makes, run once for each object', async () => {
  const { Jobs, starts } = jobs({ initialDelay: 5 });
  const logger = recordingLogger();
  await using context = new ApplicationContext({ logger }).register(Config);
  const made = new (class extends Jobs {})();
  for (const value of [made, made, Object.create(null), 5]) context.registerBean({ useFactory: () => value as object });
  await context.refresh();
  await using _child = await ApplicationContext.start([], { parent: context });
  await advance(10);
  expect([starts, logger.warnings]).toEqual([[5], []]);
});

test('two copies of the package run a schedule once', async () => {
  let copy!: { EnableScheduling: typeof EnableScheduling };
  jest.isolateModules(() => (copy = require('@espalier/async/scheduling') as typeof copy));
  const { Jobs, starts } = jobs({ initialDelay: 5 });
  await using _ = await start([decorate(Jobs, copy.EnableScheduling())]);
  await advance(10);
  expect(starts).toEqual([5]);
});

test('each run goes through the advice, in a fresh request scope and outside any transaction', async () => {
  const transaction = ambient<string>({ followsAsyncCalls: false });
  const seen: unknown[] = [];
  let requests = 0;
  @Component({ scope: 'request' })
  class Visit {
    readonly number = ++requests;
    @Scheduled({ fixedRate: 100 }) run(): void {
      seen.push([this.number, transaction.get()]);
    }
  }
  @Aspect()
  @EnableAspects()
  class Audit {
    @Around('execution(* Visit.run(..))') note(invocation: MethodInvocation): unknown {
      seen.push('advice');
      return invocation.proceed();
    }
  }
  await using context = await transaction.run('open', () => start([Visit, Audit]));
  await advance(0);
  await transaction.run('open', () => context.getBean(Scheduler).trigger(Visit, 'run'));
  expect(seen).toEqual(['advice', [1, undefined], 'advice', [2, undefined]]);
});

test.each([false, true])(
  'a failure goes to the handler once, and the schedule goes on (@Async: %s)',
  async (isAsync) => {
    const failures: string[] = [];
    class Configurer {
      getAsyncUncaughtExceptionHandler() {
        return (error: unknown, method: object) =>
          void failures.push(`${method as unknown as string} ${error as string}`);
      }
    }
    const { Jobs } = jobs({ fixedRate: 100 }, (run) => Promise.reject(run));
    if (isAsync) decorate(decorate(Jobs, EnableAsync()), 'run', Async());
    await using context = await start([Jobs, Configurer]);
    for (const ms of [0, 100]) {
      await advance(ms);
      await context.whenIdle();
    }
    expect(failures).toEqual(['Jobs.run 1', 'Jobs.run 2']);
  },
);

test('a failed run is logged, and published as a scheduled task', async () => {
  const events: TaskEvent[] = [];
  const onFail = (event: unknown) => void events.push(event as TaskEvent);
  const logger = recordingLogger();
  await using _ = await start([jobs({ initialDelay: 1 }, () => Promise.reject('no')).Jobs], { logger });
  subscribe('espalier:task:fail', onFail);
  await advance(1);
  unsubscribe('espalier:task:fail', onFail);
  expect(events).toMatchObject([{ executor: 'scheduler', call: { beanName: 'jobs', scheduled: true }, error: 'no' }]);
  expect(logger.errors).toEqual([{ message: '@Scheduled Jobs.run failed, and nobody was listening.', error: 'no' }]);
});

test('no run starts before the context runs, or once it begins to close', async () => {
  const { Jobs, starts } = jobs({ fixedRate: 100 });
  class Slow {
    afterPropertiesSet() {
      return advance(1000);
    }
    @EventListener(ContextClosedEvent) onClose() {
      return advance(1000);
    }
  }
  const context = await start([Slow, Jobs]);
  await advance(50);
  await context.close();
  expect([starts, jest.getTimerCount()]).toEqual([[1000], 0]);
});

test('a close waits for the run under way', async () => {
  const gate = deferred();
  const context = await start([jobs({ fixedRate: 100 }, () => gate.promise).Jobs]);
  await advance(0);
  const closed = context.close();
  await advance(5000);
  expect(context.isClosed).toBe(false);
  gate.resolve();
  await closed;
});

test('a close aborts a run at its deadline, and names it', async () => {
  let signal!: AbortSignal;
  const logger = recordingLogger();
  const { Jobs } = jobs({ fixedRate: 100 }, () => new Promise(() => (signal = currentTask()!.signal)));
  const context = await start([Jobs], { logger, shutdownTimeoutMs: 1000 });
  await advance(0);
  await Promise.all([context.close(), advance(2000)]);
  expect(signal.aborted).toBe(true);
  expect(
    JSON.stringify([logger.warnings, logger.errors.map(({ message, error }) => message + String(error))]),
  ).toContain('Jobs.run');
});

test('a test can trigger a schedule that is off, and gets its failure', async () => {
  const { Jobs } = jobs({ cron: '-' }, () => Promise.reject(new Error('no')));
  await using context = await start([Jobs]);
  const scheduler = context.getBean(Scheduler);
  await expect(scheduler.trigger(Jobs, 'run')).rejects.toThrow('no');
  await expect(scheduler.trigger('jobs', 'walk')).rejects.toThrow('jobs.walk is not @Scheduled. These are: jobs.run.');
});

describe('cron keeps to the wall clock', () => {
  const [MINUTE, HOUR] = [60_000, 3_600_000];

  test('after the machine has slept', async () => {
    const { Jobs, starts } = jobs({ cron: '0 13 * * *', zone: 'UTC' });
    await using _context = await start([Jobs]);
    jest.setSystemTime(START + 13 * HOUR - 5 * MINUTE);
    await advance(2 * HOUR);

    expect(starts).toEqual([13 * HOUR]);
  });

  test('after it is set back', async () => {
    const { Jobs, starts } = jobs({ cron: '*/10 * * * *', zone: 'UTC' });
    await using _context = await start([Jobs]);
    jest.setSystemTime(START - DAY + MINUTE);
    await advance(20 * MINUTE);

    expect(starts).toEqual([10 * MINUTE - DAY, 20 * MINUTE - DAY]);
  });

  test('and does not repeat the tick that has just run', async () => {
    const { Jobs, starts } = jobs({ cron: '0 1 * * *', zone: 'UTC' });
    await using _context = await start([Jobs]);
    await advance(HOUR + MINUTE);
    jest.setSystemTime(START);
    await advance(DAY + 2 * HOUR);

    expect(starts).toEqual([HOUR, DAY + HOUR]);
  });
});

test('a run knows the time of its tick, also on the executor of its @Async', async () => {
  const times: unknown[] = [];
  @EnableAsync()
  class Jobs {
    @Scheduled({ cron: '0 * * * * *' })
    @Async()
    async run() {
      times.push(currentTask()!.scheduledAt?.getTime());
      await context.getBean(Jobs).other();
    }
    @Async()
    async other() {
      times.push(currentTask()!.scheduledAt);
    }
  }
  await using context: ApplicationContext = await start([Jobs]);
  await advance(60_000);
  await context.whenIdle();

  expect(times).toEqual([START + 60_000, undefined]);
});

test('a function is scheduled at run time until it is disposed, and its failure ends nothing', async () => {
  const logger = recordingLogger();
  await using context = await start([], { logger });
  const scheduler = context.getBean(Scheduler);
  const sync = jest.fn(() => Promise.reject(new Error('no')));
  const schedule = scheduler.schedule('sync', { cron: '* * * * * *' }, sync);
  expect(() => scheduler.schedule('sync', { fixedRate: 1 }, sync)).toThrow('There is a schedule named');
  expect(() => scheduler.schedule('bad', { cron: 'often' }, sync)).toThrow('not a cron expression');
  await advance(2500);
  await expect(scheduler.trigger('sync')).rejects.toThrow('no');
  schedule[Symbol.dispose]();
  await advance(2500);

  expect(sync).toHaveBeenCalledTimes(3);
  expect(logger.errors.map(({ message }) => message)).toEqual(
    Array(2).fill('@Scheduled sync failed, and nobody was listening.'),
  );
  await context.close();
  expect(() => scheduler.schedule('late', { fixedRate: 1 }, sync)).toThrow('closing');
});

test('one property turns all schedules off without a warning, and trigger still works', async () => {
  const { Jobs, starts } = jobs({ fixedRate: 100 });
  const added = jest.fn();
  await using context = await start([Jobs], { strict: true, env: { TASK_SCHEDULING_ENABLED: 'false' } });
  context.getBean(Scheduler).schedule('added', { fixedRate: 100 }, added);
  await advance(1000);
  await context.getBean(Scheduler).trigger(Jobs, 'run');

  expect([starts, added.mock.calls]).toEqual([[1000], []]);
});
