import {
  Async,
  type AsyncConfigurer,
  EnableAsync,
  PooledTaskExecutor,
  type SubmitOptions,
  type Task,
  TaskExecutor,
} from '@espalier/async';
import { type ApplicationContext, Configuration, WiringError } from '@espalier/core';
import { failureOf } from '../../../../test/support/index.js';
import { configurer, Enabled, pool, recordingHandler, start, where } from './support.js';

function mailOn(executor?: string) {
  class Mail {
    @Async(executor) async send() {
      return where();
    }
  }
  return Mail;
}

const configured = configurer({ getAsyncExecutor: () => new PooledTaskExecutor({ namePrefix: 'configured-' }) });

describe('the executor of a method', () => {
  test.each([
    ['the one with its name', 'a', [pool('a'), pool('b', { primary: true }), configured], 'a'],
    ['the one with its qualifier', 'slow', [pool('a'), pool('b', { qualifier: 'slow' })], 'b'],
    ['the one that a placeholder names', '${mail.executor}', [pool('a'), pool('b')], 'b'],
    ['the default of a placeholder', '${unset:a}', [pool('a'), pool('b')], 'a'],
    ['the default, for a placeholder that comes out empty', '${unset:}', [pool('a')], 'a'],
    ['a lazy one with its name', 'a', [pool('a', { lazy: true })], 'a'],
    ["the configurer's, before any bean", '', [pool('taskExecutor', { primary: true }), configured], 'configured'],
    ['the only bean', '', [pool('a')], 'a'],
    ['the primary bean, before taskExecutor', '', [pool('taskExecutor'), pool('a', { primary: true })], 'a'],
    ['taskExecutor, among several', '', [pool('a'), pool('taskExecutor')], 'taskExecutor'],
    ['a bean, if the configurer returns nothing', '', [pool('a'), configurer({ getAsyncExecutor() {} })], 'a'],
    ['a simple one, if there is no other', '', [], 'task'],
  ])('is %s', async (_, name, beans, expected) => {
    const Mail = mailOn(name);
    const { context, logger } = await start([Enabled, Mail, ...beans], { properties: { 'mail.executor': 'b' } });
    expect(await context.getBean(Mail).send()).toBe(expected);
    expect(logger.warnings).toEqual([]);
  });

  test('is chosen once', async () => {
    const Mail = mailOn('fresh');
    let made = 0;
    const useFactory = () => new PooledTaskExecutor({ namePrefix: `number${++made}-` });
    const fresh = (context: ApplicationContext) =>
      context.registerBean({ name: 'fresh', scope: 'prototype', provides: TaskExecutor, useFactory });
    const mail = (await start([Enabled, Mail, fresh, pool('other', { primary: true })])).context.getBean(Mail);
    expect([await mail.send(), await mail.send()]).toEqual(['number1', 'number1']);
  });

  test('is asked of a configuration class once, for all methods', async () => {
    let asked = 0;
    @Configuration()
    @EnableAsync()
    class Config implements AsyncConfigurer {
      getAsyncExecutor() {
        return new PooledTaskExecutor({ namePrefix: `asked${++asked}-` });
      }
    }
    const [One, Other] = [mailOn(), mailOn()];
    const { context } = await start([Config, One, Other]);
    expect([await context.getBean(One).send(), await context.getBean(Other).send()]).toEqual(['asked1', 'asked1']);
  });
});

describe('startup', () => {
  test('fails on unknown names, all in one report', async () => {
    const error = await failureOf(start([Enabled, mailOn('mial'), mailOn('${unset}'), pool('mail')]));
    expect(error).toBeInstanceOf(WiringError);
    expect(error.message).toMatch(/No executor is named "mial"[^]*send[^]*the executors are mail[^]*unset/);
  });

  test('fails on an unknown name in a lazy bean', async () => {
    const lazy = (context: ApplicationContext) => context.registerBean({ useClass: mailOn('mial'), lazy: true });
    expect((await failureOf(start([Enabled, lazy]))).message).toContain('No executor is named "mial"');
  });

  test('fails on the name of a bean that is no executor', async () => {
    expect((await failureOf(start([Enabled, mailOn('enabled')]))).message).toContain('enabled is no TaskExecutor');
  });

  test('fails on a name whose factory turns out to make no executor', async () => {
    const made = (context: ApplicationContext) => context.registerBean({ name: 'made', useFactory: () => ({}) });
    expect((await failureOf(start([Enabled, mailOn('made'), made]))).message).toContain('made is no TaskExecutor');
  });

  test('fails on an unknown name in a bean whose class only its factory knows', async () => {
    const made = (context: ApplicationContext) =>
      context.registerBean({ name: 'made', useFactory: () => new (mailOn('mial'))() });
    expect((await failureOf(start([Enabled, made]))).message).toContain('No executor is named "mial"');
  });

  test.each([
    ['an executor', () => new PooledTaskExecutor(), 'provides: TaskExecutor'],
    ['a configurer', () => ({ getAsyncExecutor() {} }), 'provides: AsyncConfigurer'],
  ])('warns of %s that a factory makes unannounced', async (_, useFactory: () => object, fix) => {
    const { logger } = await start([
      Enabled,
      mailOn(),
      (context: ApplicationContext) => context.registerBean({ name: 'made', useFactory }),
    ]);
    expect(logger.warnings).toEqual([expect.stringContaining(fix)]);
  });

  test('fails on a qualifier that two executors share', async () => {
    const pools = [pool('a', { qualifier: 'slow' }), pool('b', { qualifier: 'slow' })];
    expect((await failureOf(start([Enabled, mailOn('slow'), ...pools]))).message).toContain('"slow": a, b');
  });

  test('fails on two configurers', async () => {
    const error = await failureOf(start([Enabled, configured, configurer({ getAsyncExecutor() {} }, 'second')]));
    expect(error.message).toContain('only one AsyncConfigurer, but there are 2: configurer, second');
  });

  test('warns of several executors with no default', async () => {
    const Mail = mailOn();
    const { context, logger } = await start([Enabled, Mail, pool('a'), pool('b')]);
    expect(logger.warnings).toEqual([
      expect.stringMatching(/None of the executors a, b is the default[^]*the property task\.executor/),
    ]);
    expect(await context.getBean(Mail).send()).toBe('task');
  });

  test('warns of @Async without @EnableAsync', async () => {
    const { logger } = await start([mailOn()]);
    expect(logger.warnings).toEqual([expect.stringMatching(/@Async on mail has no effect[^]*@EnableAsync/)]);
  });

  test.each([
    ['proxy', 'none', [expect.stringMatching(/send.* is called through `this`/)]],
    ['weave', 'task', []],
  ] as const)('warns of a self-call only if it is skipped, in %s mode', async (mode, executor, warnings) => {
    @Configuration()
    @EnableAsync({ mode })
    class Config {}
    class Mail {
      @Async() async send() {
        return where();
      }
      @Async() async archive() {
        return 'not by this.archive()';
      }
      resend() {
        return this.send();
      }
    }
    const { context, logger } = await start([Config, Mail]);
    expect(logger.warnings).toEqual(warnings);
    expect(await context.getBean(Mail).resend()).toBe(executor);
  });
});

describe("a user's own executor", () => {
  class Serial extends TaskExecutor {
    readonly stats = { active: 0, queued: 0, completed: 0, failed: 0, rejected: 0 };
    readonly calls: unknown[] = [];
    #last: Promise<unknown> = Promise.resolve();

    submit<T>(task: Task<T>, options?: SubmitOptions): Promise<T> {
      if (this.calls.push(options?.call?.args[0]) > 2) throw new Error('full');
      const result = this.#last.then(task);
      this.#last = result.catch(() => {});
      return result;
    }
  }
  class Mail {
    @Async() async send(to: string) {
      if (to === 'nobody') throw new Error('bounced');
      return `sent to ${to}`;
    }
  }

  test('gets the calls, and its failures and refusals are reported before the close ends', async () => {
    const { failures, handler } = recordingHandler();
    const { context, logger } = await start([Enabled, Mail, Serial, handler]);
    const [mail, serial] = [context.getBean(Mail), context.getBean(Serial)];
    expect(await mail.send('ann')).toBe('sent to ann');
    void mail.send('nobody');
    void mail.send('bob');
    await context.close();
    expect(await failureOf(mail.send('late'))).toMatchObject({ reason: 'closed' });
    expect(serial.calls).toEqual(['ann', 'nobody', 'bob']);
    expect(failures.map(({ error }) => (error as Error).message).sort()).toEqual(['bounced', 'full']);
    expect(logger.errors).toEqual([]);
  });
});
