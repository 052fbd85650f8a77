import { subscribe, unsubscribe } from 'node:diagnostics_channel';
import { once } from 'node:events';
import { Async, currentTask, EnableAsync, PooledTaskExecutor, type TaskEvent } from '@espalier/async';
import { ApplicationContext, named } from '@espalier/core';
import { context as otel, trace } from '@opentelemetry/api';
import { AsyncLocalStorageContextManager } from '@opentelemetry/context-async-hooks';
import { BasicTracerProvider, InMemorySpanExporter, SimpleSpanProcessor } from '@opentelemetry/sdk-trace-base';
import { deferred, failureOf, recordingLogger, turns } from '../../../../test/support/index.js';

@EnableAsync()
class Work {
  @Async() async run(task: () => unknown, _signal?: AbortSignal): Promise<unknown> {
    return task();
  }
}

const ONE_SLOT = { 'task.executors.mail.pool-size': 1 };

const start = (properties: Record<string, unknown> = ONE_SLOT, options = {}) =>
  ApplicationContext.start([Work], { properties, env: {}, ...options });

test('an aborted call never starts if it is queued, and sees its signal if it is running', async () => {
  await using context = await start();
  const work = context.getBean(Work);
  const controller = new AbortController();
  const never = jest.fn();
  const running = work.run(
    async () => (await once(currentTask()!.signal, 'abort'), currentTask()!.name),
    controller.signal,
  );
  const queued = failureOf(work.run(never, controller.signal));
  await turns();

  controller.abort(new Error('enough'));

  expect([await running, (await queued).message, currentTask()]).toEqual(['mail-1', 'enough', undefined]);
  expect(never).not.toHaveBeenCalled();
});

test('when every slot waits for a task in its own queue, a warning names the deadlock', async () => {
  const logger = recordingLogger();
  await using context = await start(ONE_SLOT, { logger });
  const work = context.getBean(Work);

  const outer = work.run(() => work.run(() => 'inner'));

  expect(await logger.next()).toContain(
    'mail is in a deadlock: every slot waits for a task in its own queue.\n   mail-1: Work.run waits for Work.run',
  );
  context.getBean(PooledTaskExecutor).resize({ corePoolSize: 2 });
  expect(await outer).toBe('inner');
});

test('properties declare executors, the default one and the handler', async () => {
  const properties = {
    'task.executors.mail.pool-size': '7-42',
    'task.executors.mail.queue-capacity': '11',
    'task.executors.bulk-import.keepAlive': '5s',
    'task.executor': 'mail',
    'task.exception-handler': 'onFailure',
  };
  const env = { TASK_EXECUTORS_BULK_IMPORT_POOL_SIZE: '3', TASK_EXECUTORS_PDF_EXPORT_QUEUE_CAPACITY: '0' };
  const handled = deferred<unknown>();
  await using context = new ApplicationContext({ properties, env }).register(Work);
  await context.registerBean({ name: 'onFailure', useValue: handled.resolve }).refresh();
  const sizesOf = (name: string) => context.getBean(named(name, PooledTaskExecutor)).sizes;

  context.getBean(Work).run(() => Promise.reject(currentTask()!.name));

  expect(await handled.promise).toBe('mail-1');
  expect(sizesOf('mail')).toMatchObject({ corePoolSize: 7, maxPoolSize: 42, queueCapacity: 11 });
  expect(sizesOf('bulk-import')).toMatchObject({ maxPoolSize: 3, keepAliveMs: 5000 });
  expect(sizesOf('pdfExport').queueCapacity).toBe(0);
});

test.each([
  [{ 'core-pool-size': 2, 'max-pool-size': 5 }, {}, { corePoolSize: 2, maxPoolSize: 5 }],
  [{ corePoolSize: 2, keepAliveMs: 50 }, {}, { corePoolSize: 2, maxPoolSize: 2, keepAliveMs: 50 }],
  [{ 'pool-size': '2-5' }, { TASK_EXECUTORS_MAIL_MAX_POOL_SIZE: '9' }, { corePoolSize: 2, maxPoolSize: 9 }],
])('a pool is declared by the names of its options, as in %j', async (mail, env, sizes) => {
  await using context = await start({ 'task.executors': { mail } }, { env });
  expect(context.getBean(PooledTaskExecutor).sizes).toMatchObject(sizes);
});

test.each([
  [{ 'task.executors.mail.pool-size': '42-7' }, 'is "42-7", which is not a size such as 8'],
  [{ 'task.executors.mail.size': '4' }, 'task.executors.mail.size is no setting of an executor'],
  [{ 'task.executors.mail.rejection-policy': 'drop' }, 'rejectionPolicy must be'],
  [{ 'task.executor': 'nothing' }, 'No executor is named "nothing"'],
])('%j fails the startup', async (properties, message) => {
  await expect(start(properties)).rejects.toThrow(message);
});

test('each task publishes its events once, with one object', async () => {
  const events: [string, TaskEvent][] = [];
  const channels = ['submit', 'start', 'complete', 'fail', 'reject'].map((stage) => `espalier:task:${stage}`);
  const note = (event: unknown, name: string | symbol) => events.push([String(name).slice(14), event as TaskEvent]);
  await using context = await start({ ...ONE_SLOT, 'task.executors.mail.queue-capacity': 1 });
  for (const name of channels) subscribe(name, note);

  const work = context.getBean(Work);
  await Promise.allSettled([work.run(() => 1), work.run(() => Promise.reject(new Error('no'))), work.run(() => 3)]);
  for (const name of channels) unsubscribe(name, note);

  const tasks = [...new Set(events.map(([, event]) => event))];
  expect(tasks.map((task) => events.flatMap(([stage, event]) => (event === task ? [stage] : [])))).toEqual([
    ['submit', 'start', 'complete'],
    ['submit', 'start', 'fail'],
    ['submit', 'reject'],
  ]);
  expect(tasks[1]).toMatchObject({ executor: 'mail', call: { beanName: 'work' }, error: { message: 'no' } });
});

test('an OpenTelemetry span stays the parent across a queued call', async () => {
  const exporter = new InMemorySpanExporter();
  const tracer = new BasicTracerProvider({ spanProcessors: [new SimpleSpanProcessor(exporter)] }).getTracer('test');
  otel.setGlobalContextManager(new AsyncLocalStorageContextManager().enable());
  await using context = await start();
  const parents = ['a', 'b', 'c'].map((name) => tracer.startSpan(name));

  const child = () => tracer.startSpan('child').end();
  await Promise.all(
    parents.map((span) => otel.with(trace.setSpan(otel.active(), span), () => context.getBean(Work).run(child))),
  );
  otel.disable();

  expect(exporter.getFinishedSpans().map((span) => span.parentSpanContext?.spanId)).toEqual(
    parents.map((span) => span.spanContext().spanId),
  );
});
