import { Around, Aspect, EnableAspects, getAdvised, isAopProxy, type MethodInvocation } from '@espalier/aop';
import { Async, EnableAsync } from '@espalier/async';
import { Component, Configuration } from '@espalier/core';
import { Enabled, start, where } from './support.js';

@Configuration()
@EnableAspects()
class Aspects {}

@Configuration()
@EnableAspects({ order: 2 })
@EnableAsync({ order: 1 })
class AsyncOrderedFirst {}

@Configuration()
@EnableAspects({ order: 1 })
@EnableAsync({ order: 2 })
class AspectsOrderedFirst {}

@Aspect({ order: Number.MIN_SAFE_INTEGER })
class Tracing {
  readonly places: string[] = [];
  @Around('@annotation(Async)') trace(call: MethodInvocation) {
    this.places.push(where());
    return call.proceed();
  }
}

@Component()
class Mail {
  @Async() async send(): Promise<string> {
    return 'sent';
  }
}

test.each([
  ['@Async is enabled first', [Enabled, Aspects]],
  ['aspects are enabled first', [Aspects, Enabled]],
  ['@Async is ordered first', [AsyncOrderedFirst]],
  ['aspects are ordered first', [AspectsOrderedFirst]],
])('a bean has one proxy, and its aspects run inside the task, when %s', async (_, configurations) => {
  const { context, logger } = await start([...configurations, Tracing, Mail]);
  const mail = context.getBean(Mail);
  expect(await mail.send()).toBe('sent');
  expect(context.getBean(Tracing).places).toEqual(['task']);
  expect(getAdvised(mail)!.advisors.map(({ name }) => name)).toEqual(['@Async', 'Tracing.trace']);
  expect(isAopProxy(getAdvised(mail)!.target)).toBe(false);
  expect(context.describe().beans.find(({ name }) => name === 'mail')?.methods).toMatchObject([
    { advisors: ['@Async', 'Tracing.trace'] },
  ]);
  expect(logger.warnings).toEqual([]);
});

test('an aspect that looks for @Async does not pass for enabling it', async () => {
  const { logger } = await start([Aspects, Tracing, Mail]);
  expect(logger.warnings).toEqual([expect.stringContaining('@Async on mail has no effect')]);
});
