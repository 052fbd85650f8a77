import {
  Async,
  type AsyncConfigurer,
  PooledTaskExecutor,
  type PooledTaskExecutorOptions,
  TaskExecutor,
} from '@espalier/async';
import { type ApplicationContext, Component, PostConstruct } from '@espalier/core';
import { failureOf, turns } from '../../../../test/support/index.js';
import { Enabled, pool, recordingHandler, start, where } from './support.js';

class Mail {
  readonly sent: string[] = [];
  @Async() async send(to: string) {
    this.sent.push(`${to} on ${where()}`);
  }
  @Async() async bounce() {
    throw new Error('bounced');
  }
}

function greeter(hook: (mail: Mail) => unknown) {
  @Component({ deps: [Mail] })
  class Greeter {
    constructor(private readonly mail: Mail) {}
    @PostConstruct() greet() {
      return hook(this.mail);
    }
  }
  return Greeter;
}

function slowPool(ready: () => Promise<void>, options: PooledTaskExecutorOptions = {}) {
  const useFactory = () => ready().then(() => new PooledTaskExecutor({ corePoolSize: 1, ...options }));
  return (context: ApplicationContext) => context.registerBean({ name: 'slow', provides: TaskExecutor, useFactory });
}

describe('a call from an init hook', () => {
  test.each([
    ['mail', pool('mail')],
    ['slow', slowPool(turns)],
  ])('can be awaited on the executor %s, which is registered later', async (name, executor) => {
    const { context } = await start([Enabled, Mail, greeter((mail) => mail.send('ann')), executor]);
    expect(context.getBean(Mail).sent).toEqual([`ann on ${name}`]);
  });

  test('keeps its place before later calls while its executor is being created', async () => {
    const { context } = await start([
      Enabled,
      Mail,
      greeter((mail) => void mail.send('ann')),
      slowPool(async () => {}),
    ]);
    await context.getBean(Mail).send('bob');
    expect(context.getBean(Mail).sent).toEqual(['ann on slow', 'bob on slow']);
  });

  test('is not reported if the executor that it waited for discards it', async () => {
    const { failures, handler } = recordingHandler();
    const Greeter = greeter((mail) => ['ann', 'bob'].forEach((to) => void mail.send(to)));
    const discarding = slowPool(turns, { queueCapacity: 0, rejectionPolicy: 'discard' });
    const { context } = await start([Enabled, Mail, Greeter, discarding, handler]);
    const mail = context.getBean(Mail);
    await context.close();
    expect([mail.sent, failures]).toEqual([['ann on slow'], []]);
  });
});

describe.each(['before', 'after'])('a call from a dependency of the configurer, registered %s it', (place) => {
  function application(hook: (mail: Mail) => unknown) {
    const Greeter = greeter(hook);
    @Component({ name: 'config', dependsOn: Greeter })
    class Config implements AsyncConfigurer {
      getAsyncExecutor() {
        return new PooledTaskExecutor({ namePrefix: 'configured-' });
      }
      getAsyncUncaughtExceptionHandler() {
        return (error: unknown) => handled.push((error as Error).message);
      }
    }
    const handled: string[] = [];
    return { handled, classes: [Enabled, Mail, ...(place === 'before' ? [Greeter, Config] : [Config, Greeter])] };
  }

  test.each([
    ['returns at once', () => {}],
    ['goes on with other work', () => turns(5)],
  ])("gets the configurer's executor and handler if the hook %s", async (_, rest) => {
    const { classes, handled } = application((mail) => {
      void mail.send('ann');
      void mail.bounce();
      return rest();
    });
    const { context, logger } = await start(classes);
    const mail = context.getBean(Mail);
    await context.close();
    expect([mail.sent, handled, logger.errors]).toEqual([['ann on configured'], ['bounced'], []]);
  });

  test('fails the startup with the loop if the hook awaits it', async () => {
    const error = await failureOf(start(application((mail) => mail.send('ann')).classes));
    expect(error.message).toContain('greeter → config → greeter');
  });
});
