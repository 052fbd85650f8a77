import { LazyTargetSource, ProxyFactory } from '@espalier/aop';
import { Bean, Component, Configuration } from '@espalier/core';
import { Enabled, start } from './aspects-support.js';
import { Greeter, methodsNamed, tag } from './support.js';

jest.resetModules();
const other = require('@espalier/aop') as typeof import('@espalier/aop');

@Component()
class Host extends Greeter {}

test('the advisor bean of another copy applies', async () => {
  @Configuration()
  class Config {
    @Bean({ provides: other.Advisor })
    advisor() {
      return new other.DefaultPointcutAdvisor(methodsNamed('greet'), tag('a'));
    }
  }
  const { context, warnings } = await start(Enabled, Config, Host);
  expect([context.getBean(Host).greet(), warnings]).toEqual(['a(hi you)', []]);
});

test('an aspect applies once though both copies enable aspects', async () => {
  @other.Aspect()
  @other.EnableAspects()
  class Tagging {
    @other.Around('execution(* greet(..))')
    tag(call: { proceed(): unknown }) {
      return `a(${String(call.proceed())})`;
    }
  }
  const { context, warnings } = await start(Enabled, Tagging, Host);
  expect([context.getBean(Host).greet(), warnings]).toEqual(['a(hi you)', []]);
});

test('the target source of another copy is one, and stays lazy', async () => {
  expect(other.LazyTargetSource).not.toBe(LazyTargetSource);
  const source = new other.LazyTargetSource(Greeter, () => new Greeter());
  const greeter = await Promise.resolve(new ProxyFactory<Greeter>(source).addAdvice(tag('a')).getProxy());
  expect([source.initialized, greeter.greet()]).toEqual([false, 'a(hi you)']);
});
