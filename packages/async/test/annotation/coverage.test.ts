import { AbstractAdvisingBeanPostProcessor, DefaultPointcutAdvisor, type MethodInvocation } from '@espalier/aop';
import { Async, Asynchronous, EnableAsync } from '@espalier/async';
import {
  annotation,
  Autowired,
  Component,
  Configuration,
  decorate,
  forward,
  Lifecycle,
  PostConstruct,
  PreDestroy,
} from '@espalier/core';
import { deferred, failureOf, turns } from '../../../../test/support/index.js';
import { Enabled, pool, start, where } from './support.js';

describe('which methods are asynchronous', () => {
  test('on a class, all but the lifecycle hooks', async () => {
    const seen: string[] = [];
    const note = (step: string) => void seen.push(`${step} on ${where()}`);
    @Async()
    @Component({ init: 'open' })
    class Mail extends Lifecycle {
      @PostConstruct() prepare() {
        note('prepare');
      }
      open() {
        note('open');
      }
      start() {
        note('start');
      }
      send() {
        note('send');
      }
      async archive() {
        note('archive');
      }
      stop() {
        note('stop');
      }
      @PreDestroy() release() {
        note('release');
      }
    }
    const { context } = await start([Enabled, Mail]);
    context.getBean(Mail).send();
    await context.getBean(Mail).archive();
    await context.close();
    expect(seen).toEqual([
      'prepare on none',
      'open on none',
      'start on none',
      'send on task',
      'archive on task',
      'stop on none',
      'release on none',
    ]);
  });

  test('the annotation of a method wins over that of its class, even with an empty name', async () => {
    @Async('a')
    class Mail {
      async plain() {
        return where();
      }
      @Async('b') async named() {
        return where();
      }
      @Async('') async empty() {
        return where();
      }
      @Async() async bare() {
        return where();
      }
    }
    const { context } = await start([Enabled, Mail, pool('a'), pool('b'), pool('taskExecutor')]);
    const mail = context.getBean(Mail);
    expect(await Promise.all([mail.plain(), mail.named(), mail.empty(), mail.bare()])).toEqual([
      'a',
      'b',
      'taskExecutor',
      'taskExecutor',
    ]);
  });

  test('subclasses inherit it, for new methods and for overrides', async () => {
    @Async('a')
    class Base {
      @Async('b') async inherited() {
        return where();
      }
      @Async('b') async overridden() {
        return 'base';
      }
    }
    class Mail extends Base {
      override async overridden() {
        return where();
      }
      async added() {
        return where();
      }
    }
    const mail = (await start([Enabled, Mail, pool('a'), pool('b')])).context.getBean(Mail);
    expect(await Promise.all([mail.inherited(), mail.overridden(), mail.added()])).toEqual(['b', 'b', 'a']);
  });

  test('@Asynchronous counts too, and on a subclass it wins over an inherited @Async', async () => {
    @Async('a')
    class Base {}
    @Asynchronous('b')
    class Mail extends Base {
      async send() {
        return where();
      }
    }
    const { context } = await start([Enabled, Mail, pool('a'), pool('b')]);
    expect(await context.getBean(Mail).send()).toBe('b');
  });

  test('a custom annotation replaces both', async () => {
    const Background = annotation<{ executor?: string }>('Background');
    @Configuration()
    @EnableAsync({ annotation: Background })
    class Config {}
    class Mail {
      @Background({ executor: 'a' }) async custom() {
        return where();
      }
      @Async() async spring() {
        return where();
      }
      @Asynchronous() async jakarta() {
        return where();
      }
    }
    const mail = (await start([Config, Mail, pool('a')])).context.getBean(Mail);
    expect(await Promise.all([mail.custom(), mail.spring(), mail.jakarta()])).toEqual(['a', 'none', 'none']);
  });

  test('a static method fails the startup, even as the only annotated one', async () => {
    class Mail {
      @Async() static send() {}
      check() {}
    }
    expect((await failureOf(start([Enabled, Mail]))).message).toContain('Mail.send, which is static');
  });

  test('an annotation on the class does not hide one on a static method of its superclass', async () => {
    class Base {
      @Async() static send() {}
      check() {}
    }
    @Async()
    class Mail extends Base {}
    expect((await failureOf(start([Enabled, Mail]))).message).toContain('Mail.send, which is static');
  });

  test('a generator fails the startup, where no compiler has refused it', async () => {
    class Mail {
      async *inbox() {}
    }
    decorate(Mail, Async() as never);
    expect((await failureOf(start([Enabled, Mail]))).message).toContain('Mail.inbox returns a generator');
  });

  test.each(['Async', Async()])('a custom annotation that is none fails the startup (%#)', async (mistake) => {
    @EnableAsync({ annotation: mistake as never })
    class Config {}
    expect((await failureOf(start([Config]))).message).toContain('annotation must be one that annotation() made');
  });
});

describe('a call', () => {
  test('returns a promise at once, and its body starts in a later turn', async () => {
    const sent: string[] = [];
    class Mail {
      @Async() send(to: string): void {
        sent.push(to);
      }
    }
    const result: unknown = (await start([Enabled, Mail])).context.getBean(Mail).send('ann');
    expect(result).toBeInstanceOf(Promise);
    for (let tick = 0; tick < 50; tick++) await new Promise((resolve) => process.nextTick(resolve));
    expect(sent).toEqual([]);
    await result;
    expect(sent).toEqual(['ann']);
  });

  test('holds its slot until its promise settles', async () => {
    const started: string[] = [];
    class Mail {
      @Async() async send(to: string, gate?: Promise<void>) {
        started.push(to);
        await gate;
      }
    }
    const mail = (await start([Enabled, Mail, pool('mail')])).context.getBean(Mail);
    const gate = deferred();
    const both = Promise.allSettled([mail.send('ann', gate.promise), mail.send('bob')]);
    await turns();
    expect(started).toEqual(['ann']);
    gate.reject(new Error('bounced'));
    await both;
    expect(started).toEqual(['ann', 'bob']);
  });

  test.each([
    ['before', -1, -Infinity],
    ['after', 1, -Number.MAX_VALUE],
  ])('runs other advice inside the task, if that is added %s it', async (_, order, adviceOrder) => {
    const Traced = annotation('Traced');
    @Configuration()
    @EnableAsync({ order: 0 })
    class Config {}
    @Component({ order })
    class Tracing extends AbstractAdvisingBeanPostProcessor {
      protected readonly advisor = new DefaultPointcutAdvisor(
        { methodMatcher: { matches: (method) => method.annotations.some((use) => use.annotation.id === Traced.id) } },
        { invoke: async (call: MethodInvocation) => `${where()}, ${String(await call.proceed())}` },
        { order: adviceOrder },
      );
      constructor() {
        super({ beforeExistingAdvisors: true });
      }
    }
    class Mail {
      @Traced() @Async() async send() {
        return where();
      }
    }
    expect(await (await start([Config, Tracing, Mail])).context.getBean(Mail).send()).toBe('task, task');
  });
});

describe.each(['proxy', 'weave'] as const)('a cycle of fields in %s mode', (mode) => {
  @Configuration()
  @EnableAsync({ mode })
  class Config {}
  class Orders {
    @Autowired(forward(() => Mail)) mail!: object;
    @Autowired(forward(() => Orders)) self!: object;
    @Async() async place() {
      return where();
    }
  }
  class Mail {
    @Autowired(Orders) orders!: Orders;
    @Async() async send() {
      return where();
    }
  }

  test.each([
    [Orders, Mail],
    [Mail, Orders],
  ])('gives each holder the advised bean, starting from %p', async (...classes) => {
    const { context, logger } = await start([Config, ...classes, pool('only')]);
    const [orders, mail] = [context.getBean(Orders), context.getBean(Mail)];
    expect(orders.mail).toBe(mail);
    expect(orders.self).toBe(orders);
    expect(mail.orders).toBe(orders);
    expect(await Promise.all([mail.orders.place(), mail.send()])).toEqual(['only', 'only']);
    expect(context.getBean<{ stats: object }>('only').stats).toMatchObject({ completed: 2 });
    expect(logger.warnings).toEqual([]);
  });
});
