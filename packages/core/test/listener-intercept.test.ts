import { ApplicationContext, EventListener, type ListenerMethod, Service } from '@espalier/core';

test('a listener with `intercept` is called when that decides, and a lazy bean is made only then', async () => {
  class Ping {}
  const log: string[] = [];
  const held: (() => unknown)[] = [];
  const intercept = (method: ListenerMethod) => {
    log.push(`asked about ${method.definition.name}.${String(method.name)}`);
    return (event: object) => held.push(() => method.call(event));
  };
  @Service({ lazy: true })
  class Pong {
    constructor() {
      log.push('made');
    }
    @EventListener(Ping, { intercept })
    answer(_ping: Ping) {
      log.push('called');
    }
  }

  const context = await ApplicationContext.start([Pong]);
  await context.publishEvent(new Ping());
  expect(log).toEqual(['asked about pong.answer']);
  for (const deliver of held) deliver();
  expect(log).toEqual(['asked about pong.answer', 'made', 'called']);
  await context.close();
});
