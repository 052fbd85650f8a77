import { createSecretKey, webcrypto } from 'node:crypto';
import { Around, Aspect, EnableAspects, isAopProxy, type MethodInvocation, ProxyFactory } from '@espalier/aop';
import { ApplicationContext, type BeanRegistration, type Class, decorate, lazy, token } from '@espalier/core';
import { failureOf } from '../../../test/support/index.js';

const bracket = { invoke: (call: MethodInvocation) => `[${String(call.proceed())}]` };

async function start(expression: string, entries: (Class | BeanRegistration)[], mode?: 'proxy' | 'weave') {
  class Brackets {
    wrap(call: MethodInvocation) {
      return bracket.invoke(call);
    }
  }
  decorate(Brackets, 'wrap', Around(expression));
  decorate(Brackets, Aspect(), EnableAspects({ mode }));
  const context = new ApplicationContext({ logger: { warn() {}, error() {} } }).register(Brackets);
  for (const entry of entries) {
    if (typeof entry === 'function') context.register(entry);
    else context.registerBean(entry as never);
  }
  await context.refresh();
  return context;
}

describe.each(['proxy', 'weave'] as const)('in %s mode', (mode) => {
  class Users {
    declare server: unknown;
    name = 'users';
    me() {
      return 'me';
    }
    byId() {
      return 'by id';
    }
    last() {}
  }
  Users.prototype.server = null;
  const open = () => start('execution(* byId(..))', [Users], mode);

  test('the methods of a class keep their order', async () => {
    await using context = await open();
    const names = Object.getOwnPropertyNames(Object.getPrototypeOf(context.getBean(Users)));
    expect(names.filter((name) => name !== 'server')).toEqual(['constructor', 'me', 'byId', 'last']);
  });

  test('for…in finds the keys of the object and of its class', async () => {
    await using context = await open();
    const keys = [];
    for (const key in context.getBean(Users)) keys.push(key);
    expect(keys).toEqual(['name', 'server']);
  });

  test('a failed comparison can be worded', async () => {
    await using context = await open();
    const failure = await failureOf(() =>
      expect({ users: context.getBean(Users) }).toEqual({ users: { name: 'other' } }),
    );
    expect(failure.message).toContain('other');
  });

  test('each context sees a class as it is when it starts, and keeps to that', async () => {
    const first = await start('execution(* byId(..))', [{ useClass: Users, scope: 'prototype' }], mode);
    const spy = jest.spyOn(Users.prototype, 'byId').mockReturnValue('mock');
    const second = await open();
    expect(first.getBean(Users).byId()).toBe('[by id]');
    expect(second.getBean(Users).byId()).toBe('[mock]');
    spy.mockRestore();
    const third = await open();
    expect(third.getBean(Users).byId()).toBe('[by id]');
    await Promise.all([first, second, third].map((context) => context.close()));
  });
});

test('a woven method that is passed around runs with its advice, and with the `this` that it is given', () => {
  class Labels {
    of(this: unknown, id: number) {
      return `${id} ${String(this)}`;
    }
  }
  // oxlint-disable-next-line typescript/unbound-method
  const { of } = new ProxyFactory(new Labels(), { mode: 'weave' }).addAdvice(bracket).getProxy();
  expect([...[1].map(of), ...[2].map(of, 'given')]).toEqual(['[1 undefined]', '[2 given]']);
});

test('weaving leaves an own method that has no advice in front of that of the class', async () => {
  class Job {
    constructor() {
      this.label = () => 'own';
    }
    label() {
      return 'class';
    }
    run() {}
  }
  await using context = await start('execution(* run(..))', [Job], 'weave');
  expect(context.getBean(Job).label()).toBe('own');
});

test.each<[string, () => unknown]>([
  ['KeyObject', () => createSecretKey(Buffer.alloc(16))],
  ['CryptoKey', () => webcrypto.subtle.generateKey({ name: 'AES-GCM', length: 128 }, false, ['encrypt'])],
  ['AbortSignal', () => new AbortController().signal],
])('a %s is left alone', async (_, useFactory) => {
  await using context = await start('execution(* *(..))', [{ name: 'key', useFactory }]);
  expect(isAopProxy(context.getBean('key'))).toBe(false);
});

test.each(['execution(* *(..))', 'execution(* other(..))'])(
  '%s does not wake what a literal holds',
  async (expression) => {
    const Mailer = token('Mailer');
    const make = jest.fn(() => ({}));
    const api = {
      name: 'api',
      deps: [lazy(Mailer)],
      useFactory: (mailer: unknown) => ({ mailer, ping: () => 'pong' }),
    };
    await using context = await start(expression, [{ provides: Mailer, lazy: true, useFactory: make }, api]);
    expect(context.getBean<{ ping(): string }>('api').ping()).toContain('pong');
    expect(make).not.toHaveBeenCalled();
  },
);

test('each literal is judged as it is after its init hook, whatever an earlier one had', async () => {
  let made = 0;
  const init = (bean: { remove?: unknown }) => ++made > 1 && (bean.remove = () => 'removed');
  const api = { name: 'api', scope: 'prototype', useFactory: () => ({ remove: undefined }), init };
  await using context = await start('execution(* remove(..))', [api]);
  const results = Array.from({ length: 30 }, () => context.getBean<{ remove?(): string }>('api').remove?.());
  expect(results).toEqual([undefined, ...Array(29).fill('[removed]')]);
});

test('an ES proxy that a post-processor puts in the place of a bean is advised for the methods that it has', async () => {
  class Users {
    find() {}
  }
  const postProcessAfterInitialization = (bean: unknown) =>
    bean instanceof Users ? new Proxy({ remove: () => 'removed' }, {}) : bean;
  const stubbing = { name: 'stubbing', useValue: { order: -1, postProcessAfterInitialization } };
  await using context = await start('execution(* remove(..))', [Users, stubbing]);
  expect(context.getBean<{ remove(): string }>('users').remove()).toBe('[removed]');
});
