import { Async, currentTask, EnableAsync } from '@espalier/async';
import { ContextClosedEvent, EventListener, PreDestroy, Service } from '@espalier/core';
import { deferred, turns } from '../../../../test/support/index.js';
import { common, create, start } from './support.js';

const { Controller, Get, Global, Injectable, Module } = common;

let steps: string[];
let closing: ReturnType<typeof deferred<void>>;
beforeEach(() => {
  steps = [];
  closing = deferred();
});

@Service()
@EnableAsync()
class Connection {
  @EventListener(ContextClosedEvent)
  onClosed() {
    closing.resolve();
  }

  @PreDestroy()
  end() {
    steps.push('bean destroyed');
  }
}

@Injectable()
class Mailer {
  @Async()
  async send(after?: Promise<unknown>) {
    await after;
    await turns();
    steps.push('sent');
  }

  @Async()
  async hang() {
    await new Promise((resolve) => currentTask()!.signal.addEventListener('abort', resolve));
    steps.push('aborted');
  }

  onModuleDestroy() {
    steps.push('provider destroyed');
  }

  onApplicationShutdown() {
    steps.push('provider shut down');
  }
}

test('tasks finish before Nest destroys its providers, and beans outlive those, global ones too', async () => {
  @Global()
  @Module({ providers: [Mailer] })
  class Mail {}
  for (const metadata of [{ providers: [Mailer] }, { imports: [Mail] }]) {
    [steps, closing] = [[], deferred()];
    const { app, context, logger } = await start([Connection], metadata);

    void app.get(Mailer).send(closing.promise);
    await app.close();

    expect(steps).toEqual(['sent', 'provider destroyed', 'provider shut down', 'bean destroyed']);
    expect([context.isClosed, logger.errors]).toEqual([true, []]);
  }
});

test('a request that is under way can still start a task, which finishes before the beans are destroyed', async () => {
  const [arrived, destroyed] = [deferred(), deferred()];
  @Controller()
  class Signup {
    constructor(private mailer: Mailer) {}

    @Get()
    async join() {
      arrived.resolve();
      await destroyed.promise;
      void this.mailer.send();
      return 'joined';
    }

    onModuleDestroy() {
      destroyed.resolve();
    }
  }
  const { app, get, logger } = await start([Connection], { providers: [Mailer], controllers: [Signup] });

  const response = get('/');
  await arrived.promise;
  await app.close();

  expect(await response).toEqual([200, 'joined']);
  expect(steps.filter((step) => !step.startsWith('provider'))).toEqual(['sent', 'bean destroyed']);
  expect(logger.errors).toEqual([]);
});

test('at the deadline a task is aborted and named, and Nest goes on', async () => {
  const { app, logger } = await start([Connection], { providers: [Mailer] }, { shutdownTimeoutMs: 20 });

  const hanging = app.get(Mailer).hang();
  hanging.catch(() => {});
  await app.close();

  expect(steps.filter((step) => step !== 'bean destroyed')).toEqual([
    'aborted',
    'provider destroyed',
    'provider shut down',
  ]);
  expect(logger.errors.at(-1)!.message).toContain('1 × Mailer.hang');
});

test.each([
  ['the application', 'never started'],
  ['the context', 'never started'],
  ['the context', 'is running'],
])('closing %s waits for nothing else if it %s', async (what, state) => {
  const { app, context, logger, listen } = await create([Connection], {});
  if (state === 'is running') await listen();

  await (what === 'the context' ? context : app).close();

  expect([steps, logger.errors]).toEqual([['bean destroyed'], []]);
});
