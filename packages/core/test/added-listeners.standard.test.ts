import { getEventListeners } from 'node:events';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { ApplicationContext, ContextClosedEvent, EventListener, Service } from '@espalier/core';
import { deferred, failureOf, turns } from '../../../test/support/index.js';

class Placed {}
class RushPlaced extends Placed {}

test('a listener that is added at run time takes its place by order, and hears subclasses until it is disposed', async () => {
  const heard: string[] = [];
  @Service()
  class Audit {
    @EventListener(Placed, { order: 2 }) note() {
      heard.push('bean');
    }
  }
  await using context = await ApplicationContext.start([Audit]);
  context.addApplicationListener(Placed, () => heard.push('last'));
  context.addApplicationListener(Date, () => heard.push('other'));
  const first = context.addApplicationListener(Placed, () => heard.push('first'), { order: 1 });

  await context.publishEvent(new RushPlaced());
  first[Symbol.dispose]();
  await context.publishEvent(new Placed());

  expect(heard).toEqual(['first', 'bean', 'last', 'bean', 'last']);
});

test('its promise is waited for, and its error reaches the publisher', async () => {
  await using context = await ApplicationContext.start([]);
  const failure = deferred();
  context.addApplicationListener(Placed, () => failure.promise);
  const publishing = context.publishEvent(new Placed());
  failure.reject(new Error('refused'));
  await expect(publishing).rejects.toThrow('refused');
});

test('one that leaves while an event is on its way does not get it, nor does one that joins', async () => {
  await using context = await ApplicationContext.start([]);
  const [leaving, joining] = [jest.fn(), jest.fn()];
  context.addApplicationListener(Placed, () => {
    subscription[Symbol.dispose]();
    context.addApplicationListener(Placed, joining);
  });
  const subscription = context.addApplicationListener(Placed, leaving);
  await context.publishEvent(new Placed());
  expect([leaving.mock.calls, joining.mock.calls]).toEqual([[], []]);
});

test('it hears the events of the startup and the close, and lets go of its signal then', async () => {
  const context = new ApplicationContext();
  const { signal } = new AbortController();
  const heard = jest.fn();
  await context.publishEvent(new Placed());
  for (const event of [Placed, ContextClosedEvent]) context.addApplicationListener<object>(event, heard, { signal });
  await context.refresh();
  await context.close();
  expect(heard.mock.calls).toEqual([[expect.any(Placed)], [expect.any(ContextClosedEvent)]]);
  expect(getEventListeners(signal, 'abort')).toEqual([]);
  expect(await failureOf(() => context.addApplicationListener(Placed, heard))).toMatchObject({ code: 'CONTEXT_STATE' });
});

test('10,000 on one signal cause no warning, and none is kept once it has aborted', async () => {
  setFlagsFromString('--expose-gc');
  const collect = runInNewContext('gc') as () => void;
  await using context = await ApplicationContext.start([]);
  const controller = new AbortController();
  let calls = 0;
  const add = () => {
    const listener = () => calls++;
    return [
      new WeakRef(listener),
      context.addApplicationListener(Placed, listener, { signal: controller.signal }),
    ] as const;
  };
  const added = Array.from({ length: 10_000 }, add);

  await context.publishEvent(new Placed());
  expect(getEventListeners(controller.signal, 'abort')).toHaveLength(1);
  controller.abort();
  add();
  await context.publishEvent(new Placed());
  await turns();
  collect();

  expect(calls).toBe(10_000);
  expect(added.filter(([listener]) => listener.deref())).toEqual([]);
});

test.each([
  { args: [{}, Date] },
  { args: [Placed] },
  { args: [Placed, Date, { once: true }] },
  { args: [Placed, Date, { order: 'first' }] },
])('wrong arguments are refused: $args', async ({ args }) => {
  const add = () => new ApplicationContext().addApplicationListener(...(args as [never, never]));
  expect(await failureOf(add)).toMatchObject({ code: 'INVALID_OPTION' });
});
