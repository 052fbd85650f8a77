import { AfterReturning, AfterThrowing, Aspect, EnableAspects } from '@espalier/aop';
import { Async, EnableAsync } from '@espalier/async';
import { ApplicationContext, Service } from '@espalier/core';
import { failureOf, recordingLogger } from '../../../../test/support/index.js';

const full = new Error('mailbox full');

@Service()
@EnableAsync()
class Mail {
  @Async() async send(fails: boolean) {
    if (fails) throw full;
    return 'sent';
  }
}

@Service({ deps: [Mail] })
class Orders {
  constructor(private mail: Mail) {}
  confirm(fails: boolean) {
    return this.mail.send(fails);
  }
}

@Aspect()
@EnableAspects()
class Watch {
  readonly seen: unknown[] = [];
  @AfterReturning('target(Orders)') returned(_: unknown, result: unknown) {
    this.seen.push(result);
  }
  @AfterThrowing('target(Orders)') threw(_: unknown, error: unknown) {
    this.seen.push(error);
  }
}

test('after-advice sees the promise of an @Async call that nobody awaits, and does not take its failure', async () => {
  const logger = recordingLogger();
  await using context = await ApplicationContext.start([Mail, Orders, Watch], { logger });
  const orders = context.getBean(Orders);

  void orders.confirm(false);
  await context.whenIdle();
  void orders.confirm(true);
  await context.whenIdle();
  expect(await failureOf(orders.confirm(true))).toBe(full);
  await context.whenIdle();

  expect(context.getBean(Watch).seen).toEqual(['sent', full, full]);
  expect(logger.errors.map(({ error }) => error)).toEqual([full]);
});
