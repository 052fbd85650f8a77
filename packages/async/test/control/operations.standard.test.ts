import {
  Async,
  AsyncAnnotationAdvisor,
  AsyncAnnotationBeanPostProcessor,
  ConcurrentTaskExecutor,
  EnableAsync,
  PooledTaskExecutor,
  SimpleAsyncTaskExecutor,
  TaskExecutor,
} from '@espalier/async';
import { EnableAspects, Advisor } from '@espalier/aop';
import { ApplicationContext, Component, ContextClosedEvent, EventListener } from '@espalier/core';
import { recordingLogger } from '../../../../test/support/index.js';
import { forever } from '../executors/support.js';

@Component()
class Mail {
  @Async() async send(body: () => unknown = forever) {
    return await body();
  }
  @Async() async digest() {
    await forever();
  }
}

@EnableAsync()
class Enabled {}

@EnableAspects()
class Aspects {}

/** The ways to give `@Async` its executor. */
const SETUPS = {
  'a bean': (context, executor) =>
    context.register(Enabled).registerBean({ name: 'mailer', provides: TaskExecutor, useFactory: () => executor }),
  "a configurer's": (context, executor) =>
    context.register(Enabled).registerBean({ name: 'configurer', useValue: { getAsyncExecutor: () => executor } }),
  'an option of the post-processor': (context, executor) =>
    context.registerBean({
      provides: AsyncAnnotationBeanPostProcessor,
      useFactory: () => new AsyncAnnotationBeanPostProcessor({ executor }),
    }),
  'an option of the advisor': (context, executor) =>
    context
      .register(Aspects)
      .registerBean({ provides: Advisor, useFactory: () => new AsyncAnnotationAdvisor({ executor }) }),
} satisfies Record<string, (context: ApplicationContext, executor: TaskExecutor) => unknown>;

type Setup = keyof typeof SETUPS;
const setups = Object.keys(SETUPS) as Setup[];

async function start(setup: Setup, executor: TaskExecutor, ...classes: (new () => object)[]) {
  const logger = recordingLogger();
  const context = new ApplicationContext({ logger, shutdownTimeoutMs: 1 }).register(Mail, ...classes);
  await SETUPS[setup](context, executor).refresh();
  return { context, logger, mail: context.getBean(Mail) };
}

const onePlace = () => new PooledTaskExecutor({ corePoolSize: 1, namePrefix: 'mailer-' });

function oneAtATime() {
  let last: Promise<unknown> = Promise.resolve();
  return <T>(task: () => T) => (last = last.then(task, task));
}

describe.each(setups)('an executor that is %s', (setup) => {
  test.concurrent.each([
    ['a pool', onePlace],
    ['a concurrencyLimit', () => new SimpleAsyncTaskExecutor({ concurrencyLimit: 1 })],
    ['a limiter', () => new ConcurrentTaskExecutor(oneAtATime())],
    ['a class of its own', () => ({ submit: oneAtATime() }) as unknown as TaskExecutor],
  ])('warns of a deadlock under %s', async (_, create) => {
    const { context, logger, mail } = await start(setup, create());

    mail.send(() => mail.digest()).catch(() => {});

    expect(await logger.next()).toMatch(/in a deadlock: .*\n.*: Mail.send waits for Mail.digest\n {3}fix/);
    await context.close();
  });

  class Stuck {
    @EventListener(ContextClosedEvent) flush() {
      return forever();
    }
  }

  test.each([[[]], [[Stuck]]])('has the methods that a close gives up counted in the log (%#)', async (classes) => {
    const { context, logger, mail } = await start(setup, onePlace(), ...classes);
    const calls = Promise.allSettled([mail.digest(), mail.send(), mail.send()]);

    await Promise.all([context.close(), calls]);

    expect(logger.errors.at(-1)!.message).toContain('(3 unfinished: 2 × Mail.send, 1 × Mail.digest)');
  });

  test('shows once in the health of its context, and takes that down when it closes', async () => {
    const executor = onePlace();
    const { context, mail } = await start(setup, executor);
    await mail.send(() => {});

    const before = await context.health();
    await executor.close();
    const after = await context.health();
    await context.close();

    const entry = `"mailer":${JSON.stringify({ status: 'up', details: executor.stats })}`;
    expect(JSON.stringify(before).split(entry)).toHaveLength(2);
    expect([before.status, after.status]).toEqual(['up', 'down']);
  });
});

test('the fallback executor shows in the health of its context', async () => {
  await using context = await ApplicationContext.start([Enabled, Mail]);
  await context.getBean(Mail).send(() => {});

  expect(Object.values((await context.health()).parts)).toMatchObject([
    { status: 'up', details: { SimpleAsyncTaskExecutor: { status: 'up', details: { completed: 1 } } } },
  ]);
});
