const { Async, EnableAsync, PooledTaskExecutor, TaskExecutor } = require('@espalier/async');
const { ApplicationContext, decorate, PreDestroy } = require('@espalier/core');
const { run } = require('./cjs/app.js');

describe.each([
  ['real', () => {}],
  ['modern fake', () => jest.useFakeTimers()],
  ['legacy fake', () => jest.useFakeTimers({ legacyFakeTimers: true })],
])('with %s timers', (_kind, install) => {
  beforeEach(() => void install());
  afterEach(() => void jest.useRealTimers());

  test('the application runs', async () => {
    expect(await run()).toEqual(['placed', 'mailed to you by an aspect']);
  });

  test('a close drains a call that has a signal, destroys beans, and closes the executor', async () => {
    const steps = [];
    class Printer {
      print() {
        steps.push('printed');
      }
      switchOff() {
        steps.push('off');
      }
    }
    decorate(Printer, 'print', Async());
    decorate(Printer, 'switchOff', PreDestroy());
    const executor = new PooledTaskExecutor();
    const logger = { warn: (message) => steps.push(message), error: (message) => steps.push(message) };
    const beans = [decorate(Printer, EnableAsync()), { provides: TaskExecutor, useFactory: () => executor }];
    const context = await ApplicationContext.start(beans, { logger });

    context.getBean(Printer).print(new AbortController().signal);
    await context.close();

    expect(steps).toEqual(['printed', 'off']);
    await expect(executor.submit(() => {})).rejects.toMatchObject({ reason: 'closed' });
  });
});
