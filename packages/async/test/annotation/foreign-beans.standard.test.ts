import { Async } from '@espalier/async';
import type { ApplicationContext } from '@espalier/core';
import { failureOf } from '../../../../test/support/index.js';
import { configurer, Enabled, pool, start, where } from './support.js';

class Mail {
  @Async() async send() {
    return where();
  }
}

/** As in tRPC and comlink, every name but `then` is a procedure. */
function rpcClient(calls: string[], path: string[] = []): object {
  return new Proxy(() => {}, {
    get: (_, name) => (name === 'then' || typeof name === 'symbol' ? undefined : rpcClient(calls, [...path, name])),
    apply: () => Promise.resolve(calls.push(path.join('.'))),
  });
}

describe.each([
  ['a value', (client: object) => ({ useValue: client })],
  ['a factory', (client: object) => ({ useFactory: () => client })],
])('an RPC client from %s', (_source, from) => {
  const client =
    (calls: string[], name: string, lazy = false) =>
    (context: ApplicationContext) =>
      context.registerBean({ name, ...(lazy && { lazy }), ...from(rpcClient(calls)) });

  it('is no configurer, and is sent nothing', async () => {
    const calls: string[] = [];
    const { context, logger } = await start([Enabled, Mail, client(calls, 'api'), client(calls, 'billing')]);
    expect(await context.getBean(Mail).send()).toBe('task');
    await context.whenIdle();
    await context.close();
    expect([calls, logger.warnings, logger.errors]).toEqual([[], [], []]);
  });

  it('is no executor, whatever its name', async () => {
    class Reports {
      @Async('api') print(): void {}
    }
    const calls: string[] = [];
    expect((await failureOf(start([Enabled, Reports, client(calls, 'api')]))).message).toContain(
      'api is no TaskExecutor',
    );
    expect((await failureOf(start([Enabled, Mail, client(calls, 'taskExecutor', true)]))).message).toContain(
      'taskExecutor is none',
    );
    expect(calls).toEqual([]);
  });
});

test('a bean that throws for unknown names does not fail the startup', async () => {
  const settings = new Proxy(
    {},
    {
      get(_, name) {
        if (String(name).startsWith('getAsync')) throw new ReferenceError(`No setting ${String(name)}`);
      },
    },
  );
  const { context } = await start([Enabled, Mail, pool('main'), configurer(settings, 'settings')]);
  expect(await context.getBean(Mail).send()).toBe('main');
});

test('a proxy that only forwards to a configurer is still one', async () => {
  const real = { getAsyncExecutor: jest.fn() };
  await start([Enabled, Mail, configurer(new Proxy({}, { get: (_, name) => Reflect.get(real, name) }))]);
  expect(real.getAsyncExecutor).toHaveBeenCalledTimes(1);
});
