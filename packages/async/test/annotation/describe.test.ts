import { AbstractAdvisingBeanPostProcessor, DefaultPointcutAdvisor, type MethodInvocation } from '@espalier/aop';
import { Async } from '@espalier/async';
import { Component } from '@espalier/core';
import { Enabled, pool, start } from './support.js';

test.each([false, true])(
  'describe() shows the advisors of a method from the outside in, and its executor (lazy: %s)',
  async (lazy) => {
    class Audit extends AbstractAdvisingBeanPostProcessor {
      protected readonly advisor = new DefaultPointcutAdvisor(
        {
          classFilter: { matches: (type) => type === Mail },
          methodMatcher: { matches: ({ name }) => name === 'send' },
        },
        { invoke: (invocation: MethodInvocation) => invocation.proceed() },
        { name: 'audit' },
      );
    }
    @Component({ lazy })
    class Mail {
      @Async('outbox') send(): void {}
      count() {}
    }
    const { context } = await start([Enabled, Audit, Mail, pool('outbox')]);
    const { beans, mermaid } = context.describe();
    expect(beans.find(({ name }) => name === 'mail')?.methods).toEqual([
      { name: 'send', advisors: ['@Async', 'audit'], executor: 'outbox' },
    ]);
    expect(mermaid).toContain('["mail<br>send: @Async, audit on outbox"]');
  },
);
