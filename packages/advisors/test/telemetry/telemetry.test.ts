import { EnableResilientMethods, Retryable } from '@espalier/advisors/resilience';
import { EnableTelemetry, Traced } from '@espalier/advisors/telemetry';
import { Async, EnableAsync, observeTasks, PooledTaskExecutor, TaskExecutor } from '@espalier/async';
import { EnableScheduling, Scheduled, Scheduler } from '@espalier/async/scheduling';
import { ApplicationContext, type Class, Component, Configuration } from '@espalier/core';
import { SpanStatusCode } from '@opentelemetry/api';
import { DatabaseError } from 'pg';
import { ParentBasedSampler, SamplingDecision } from '@opentelemetry/sdk-trace-base';
import { deferred, failureOf, recordingLogger } from '../../../../test/support/index.js';
import { pathsOf, type Sdk, startSdk, within } from './support.js';

class Declined extends Error {}

@Configuration()
@EnableTelemetry()
class Telemetry {}

@Component({ deps: [] })
class Prices {
  @Traced()
  of(item: string): string {
    if (item === 'secret unicorn') throw new Declined('Not for sale');
    return 'secret price';
  }

  @Traced({ name: 'settle' })
  async settle(work: () => unknown): Promise<unknown> {
    await Promise.resolve();
    return work();
  }
}

@Component({ deps: [] })
@EnableAsync()
class Jobs {
  @Async()
  async run(work: () => unknown): Promise<unknown> {
    return work();
  }
}

function start(...classes: Class[]) {
  return ApplicationContext.start([Telemetry, ...classes]);
}

async function startWithPool(...classes: Class[]) {
  const pool = new PooledTaskExecutor({ corePoolSize: 1, maxPoolSize: 1, queueCapacity: 1 });
  const context = new ApplicationContext()
    .register(Jobs, ...classes)
    .registerBean({ name: 'pool', provides: TaskExecutor, useFactory: () => pool });
  await context.refresh();
  return { context, pool, jobs: context.getBean(Jobs), [Symbol.asyncDispose]: () => context.close() };
}

const decline = () => Promise.reject(new Declined('No funds'));
const nothing = () => {};

let sdk: Sdk;
beforeEach(() => void (sdk = startSdk()));
afterEach(() => sdk.stop());

describe('a @Traced method', () => {
  test('makes a span that is active inside it, and stays synchronous if it was', async () => {
    await using context = await start(Prices);
    const prices = context.getBean(Prices);
    await within('request', () => prices.settle(() => expect(prices.of('secret tea')).toBe('secret price')));

    expect(pathsOf(sdk.spans())).toEqual(['request', 'request > settle', 'request > settle > Prices.of']);
    expect(sdk.spans()[1]!.attributes).toEqual({ 'code.function.name': 'Prices.settle' });
    expect(JSON.stringify(sdk.spans())).not.toContain('secret');
  });

  test('records what it throws or rejects with, unless that is no error', async () => {
    await using context = await start(Prices);
    const prices = context.getBean(Prices);
    expect(() => prices.of('secret unicorn')).toThrow(Declined);
    await expect(prices.settle(decline)).rejects.toThrow(Declined);
    await expect(prices.settle(() => Promise.reject('secret'))).rejects.toBe('secret');

    expect(sdk.spans().map(({ status, attributes }) => [status, attributes['error.type']])).toEqual([
      [{ code: SpanStatusCode.ERROR, message: 'Not for sale' }, 'Declined'],
      [{ code: SpanStatusCode.ERROR, message: 'No funds' }, 'Declined'],
      [{ code: SpanStatusCode.ERROR }, '_OTHER'],
    ]);
    expect(sdk.spans()[1]!.events).toMatchObject([{ 'exception.type': 'Declined', 'exception.message': 'No funds' }]);
    expect(JSON.stringify(sdk.spans())).not.toContain('secret');
  });

  test('names the class of pg\'s errors, which call themselves "error"', async () => {
    await using context = await start(Prices);
    const failing = context.getBean(Prices).settle(() => Promise.reject(new DatabaseError('syntax', 1, 'error')));

    await expect(failing).rejects.toThrow('syntax');
    expect(sdk.spans()[0]!.attributes['error.type']).toBe('DatabaseError');
  });

  test('has one span for all its retries, under the name of its class, whose hooks have none', async () => {
    @Component()
    @Traced({ name: 'feed' })
    @EnableResilientMethods()
    class Feed {
      #attempts = 0;
      afterPropertiesSet() {}
      @Retryable({ delay: 0 })
      async read() {
        return ++this.#attempts < 3 ? decline() : this.#attempts;
      }
    }
    await using context = await start(Feed);
    context.getBean(Feed).afterPropertiesSet();
    expect(await context.getBean(Feed).read()).toBe(3);
    expect(sdk.spans()).toMatchObject([{ name: 'feed.read', status: { code: SpanStatusCode.UNSET } }]);
  });

  test('hands on the decision not to sample', async () => {
    await sdk.stop();
    const shouldSample = (_context: unknown, _id: string, name: string) => ({
      decision: name === 'settle' ? SamplingDecision.NOT_RECORD : SamplingDecision.RECORD_AND_SAMPLED,
    });
    sdk = startSdk({ sampler: new ParentBasedSampler({ root: { shouldSample } }) });
    await using context = await start(Prices);
    const prices = context.getBean(Prices);
    await prices.settle(() => prices.of('tea'));
    expect(sdk.spans()).toEqual([]);
    prices.of('tea');
    expect(pathsOf(sdk.spans())).toEqual(['Prices.of']);
  });

  test.each([
    [{ name: '' }, 'The option "name" of @Traced on Wrong.run must be a text that is not empty'],
    [{ kind: 1 }, '@Traced on Wrong.run has no option "kind". It takes name.'],
    ['run', 'takes an object of options'],
  ])('fails startup with the options %j', async (options, message) => {
    @Component()
    class Wrong {
      @Traced(options as never)
      run() {}
    }
    await expect(start(Wrong)).rejects.toThrow(message);
  });

  test('is warned of without @EnableTelemetry', async () => {
    const logger = recordingLogger();
    const warned = jest.spyOn(logger, 'warn');
    await using context = new ApplicationContext({ logger }).register(Prices);
    await context.refresh();
    expect(warned).toHaveBeenCalledWith(expect.stringContaining('add @EnableTelemetry()'));
  });
});

describe('a task', () => {
  test("makes a span under its caller's, on the default executor too", async () => {
    await using context = await start(Jobs, Prices);
    await within('request', () => context.getBean(Jobs).run(() => context.getBean(Prices).of('tea')));
    expect(pathsOf(sdk.spans())).toEqual(['request', 'request > Jobs.run', 'request > Jobs.run > Prices.of']);
  });

  test('records its failure or refusal, and moves the counts of its executor', async () => {
    await using app = await startWithPool(Telemetry);
    const [started, gate] = [deferred(), deferred()];
    const running = app.pool.submit(() => (started.resolve(), gate.promise));
    const waiting = failureOf(() => app.jobs.run(decline));
    await expect(app.jobs.run(nothing)).rejects.toThrow('refused');
    await started.promise;
    expect(await sdk.counts('pool')).toEqual({ active: 1, queued: 1, rejected: 1 });

    gate.resolve();
    await Promise.all([running, waiting]);
    expect(await sdk.counts('pool')).toEqual(app.pool.stats);
    expect(sdk.spans().map(({ name, attributes }) => [name, attributes['error.type']])).toEqual([
      ['Jobs.run', 'TaskRejectedError'],
      ['task pool', undefined],
      ['Jobs.run', 'Declined'],
    ]);
  });

  test('that nobody awaits still has its failure logged', async () => {
    const logger = recordingLogger();
    await using context = new ApplicationContext({ logger }).register(Telemetry, Jobs);
    await context.refresh();
    const logged = jest.spyOn(logger, 'error');
    void context.getBean(Jobs).run(decline);
    await context.whenIdle();
    expect(logged).toHaveBeenCalledWith(expect.stringContaining('nobody was listening'), expect.any(Declined));
    expect(sdk.spans()).toMatchObject([{ status: { code: SpanStatusCode.ERROR } }]);
  });

  test('that is a scheduled run begins a trace', async () => {
    const ran = deferred();
    @Component()
    @EnableScheduling()
    class Reports {
      @Scheduled({ fixedDelay: '1h' })
      async build() {
        ran.resolve();
        await decline();
      }
    }
    await using context = new ApplicationContext({ logger: recordingLogger() }).register(Telemetry, Reports);
    await within('startup', () => context.refresh());
    await ran.promise;
    await expect(context.getBean(Scheduler).trigger(Reports, 'build')).rejects.toThrow(Declined);

    expect(pathsOf(sdk.spans())).toEqual(['Reports.build', 'Reports.build', 'startup']);
    expect(sdk.spans().find(({ name }) => name !== 'startup')!.attributes).toMatchObject({
      'espalier.task.scheduled': true,
      'error.type': 'Declined',
    });
  });
});

describe('telemetry', () => {
  test('sees each task once among several contexts, and none of a context without it', async () => {
    await using first = await startWithPool(Telemetry);
    await using second = await startWithPool(Telemetry);
    await using plain = await startWithPool();
    for (const { jobs } of [first, second, plain]) await jobs.run(nothing);
    expect(pathsOf(sdk.spans())).toEqual(['Jobs.run', 'Jobs.run']);
    expect(await sdk.counts('pool')).toMatchObject({ completed: 2 });
  });

  test.each([
    ['the child', []],
    ['both', [Telemetry]],
  ])("makes one span for a child's call on its parent's executor, when on in %s", async (_, classes) => {
    await using parent = await startWithPool(...classes);
    await using child = new ApplicationContext({ parent: parent.context }).register(Telemetry, Jobs);
    await child.refresh();
    await child.getBean(Jobs).run(nothing);
    expect(sdk.spans()).toMatchObject([{ attributes: { 'espalier.executor.name': 'pool' } }]);
  });

  test('follows the tasks that a close drains, and then lets go', async () => {
    const { context, jobs, pool } = await startWithPool(Telemetry);
    expect(() => observeTasks(context, nothing as never)).toThrow('have an observer');
    void jobs.run(() => void jobs.run(nothing));
    await context.close();
    await expect(pool.submit(nothing)).rejects.toThrow('closed');
    expect(pathsOf(sdk.spans())).toEqual(['Jobs.run', 'Jobs.run > Jobs.run']);
  });

  test('changes no outcome without an SDK, and traces once there is one', async () => {
    await sdk.stop();
    await using context = await start(Jobs, Prices);
    expect(await context.getBean(Jobs).run(() => context.getBean(Prices).of('tea'))).toBe('secret price');
    await expect(context.getBean(Jobs).run(decline)).rejects.toThrow(Declined);

    sdk = startSdk();
    await context.getBean(Jobs).run(() => context.getBean(Prices).of('tea'));
    expect(pathsOf(sdk.spans())).toEqual(['Jobs.run', 'Jobs.run > Prices.of']);
  });

  test.each(['onStart', 'onEnd'])('costs no task its result if a span processor throws in %s', async (hook) => {
    await sdk.stop();
    const fault = () => {
      throw new Error('broken');
    };
    sdk = startSdk({ spanProcessors: [{ onStart: nothing, onEnd: nothing, shutdown: async () => {}, [hook]: fault }] });
    const logger = recordingLogger();
    await using context = new ApplicationContext({ logger }).register(Telemetry, Jobs);
    await context.refresh();
    const logged = jest.spyOn(logger, 'error');
    expect(await context.getBean(Jobs).run(() => 7)).toBe(7);
    expect(logged).toHaveBeenCalledWith('The observer of a task failed.', new Error('broken'));
  });
});
