import { Advisor, EnableAspects } from '@espalier/aop';
import {
  Async,
  AsyncAnnotationAdvisor,
  AsyncAnnotationBeanPostProcessor,
  PooledTaskExecutor,
  TaskRejectedError,
} from '@espalier/async';
import { type ApplicationContext, type BeanRegistration, PreDestroy } from '@espalier/core';
import { failureOf, turns } from '../../../../test/support/index.js';
import { pool, recordingHandler, start, where } from './support.js';

const bean = (registration: BeanRegistration) => (context: ApplicationContext) => context.registerBean(registration);

@EnableAspects()
class Aspects {}

class Mail {
  readonly steps: string[] = [];
  @Async() async send() {
    await turns(10);
    this.steps.push('sent');
    return where();
  }
  @Async() bounce(): void {
    throw new Error('no mailbox');
  }
  @PreDestroy() end() {
    this.steps.push('destroyed');
  }
}

describe.each([
  ['by class', AsyncAnnotationAdvisor],
  ['by factory', bean({ provides: AsyncAnnotationAdvisor, useFactory: () => new AsyncAnnotationAdvisor() })],
  ['as any advisor', bean({ provides: Advisor, order: 1, useFactory: () => new AsyncAnnotationAdvisor() })],
])('the advisor, registered %s,', (_how, advisor) => {
  it('finds named and default executors', async () => {
    class Reports {
      @Async('slow') async print() {
        return where();
      }
    }
    const executors = [pool('slow'), pool('main', { primary: true })];
    const { context, logger } = await start([Aspects, advisor, Mail, Reports, ...executors]);
    expect(logger.warnings).toEqual([]);
    expect([await context.getBean(Reports).print(), await context.getBean(Mail).send()]).toEqual(['slow', 'main']);
  });

  it('is drained before beans are destroyed, and then refuses calls', async () => {
    const { context } = await start([Aspects, advisor, Mail]);
    const mail = context.getBean(Mail);
    void mail.send();
    await context.close();
    expect(mail.steps).toEqual(['sent', 'destroyed']);
    expect(await failureOf(mail.send())).toBeInstanceOf(TaskRejectedError);
  });

  it("gives a failure to the configurer's handler", async () => {
    const { failures, handler } = recordingHandler();
    const { context } = await start([Aspects, advisor, Mail, handler]);
    context.getBean(Mail).bounce();
    await context.whenIdle();
    expect(failures).toMatchObject([{ method: 'bounce' }]);
  });
});

describe.each([AsyncAnnotationAdvisor, AsyncAnnotationBeanPostProcessor])('%p as a bean', (Part) => {
  it('uses the executor and handler that it is given, waits for them, and leaves the executor open', async () => {
    const executor = new PooledTaskExecutor({ namePrefix: 'given-' });
    const exceptionHandler = jest.fn();
    const part = bean({ provides: Part, useFactory: () => new Part({ executor, exceptionHandler }) });
    const { failures, handler } = recordingHandler();
    const { context } = await start([Aspects, part, Mail, pool('other'), handler]);
    const mail = context.getBean(Mail);

    const sent = mail.send();
    mail.bounce();
    await context.close();

    expect([mail.steps, await sent, failures]).toEqual([['sent', 'destroyed'], 'given', []]);
    expect(exceptionHandler.mock.calls).toEqual([[new Error('no mailbox'), expect.anything(), []]]);
    expect(await executor.submit(() => 'open')).toBe('open');
  });
});
