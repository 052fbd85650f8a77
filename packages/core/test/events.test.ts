import {
  ApplicationContext,
  BeanFactory,
  Component,
  ContextClosedEvent,
  ContextRefreshedEvent,
  EventListener,
  PostConstruct,
} from '@espalier/core';
import { deferred, failureOf, recordingLogger, turns } from '../../../test/support/index.js';

class Placed {}
class RushPlaced extends Placed {}

function listener(handle: () => unknown) {
  @Component()
  class Listener {
    @EventListener(Placed) on() {
      return handle();
    }
  }
  return Listener;
}

test('listeners run by order, and match subclasses of their event', async () => {
  const heard: string[] = [];
  @Component()
  class Listeners {
    @EventListener(Placed) unordered() {
      heard.push('last');
    }
    @EventListener(RushPlaced, { order: 2 }) rush() {
      heard.push('rush');
    }
    @EventListener(Placed, { order: 1 }) first() {
      heard.push('first');
    }
  }
  const context = await ApplicationContext.start([Listeners]);
  await context.publishEvent(new RushPlaced());
  expect(heard.splice(0)).toEqual(['first', 'rush', 'last']);
  await context.publishEvent(new Placed());
  expect(heard).toEqual(['first', 'last']);
});

test('a synchronous error is thrown at the publisher', async () => {
  const error = new Error('refused');
  const context = await ApplicationContext.start([
    listener(() => {
      throw error;
    }),
  ]);
  expect(await failureOf(() => void context.publishEvent(new Placed()))).toBe(error);
});

test('the promise waits for every async listener, rejects with the first error, and the others are logged', async () => {
  const [first, second, gate, logger] = [new Error('first'), new Error('second'), deferred(), recordingLogger()];
  const context = await ApplicationContext.start(
    [listener(() => Promise.reject(first)), listener(() => gate.promise)],
    { logger },
  );
  const settled = jest.fn();
  const published = context.publishEvent(new Placed()).catch(settled);
  await turns();
  expect(settled).not.toHaveBeenCalled();
  gate.reject(second);
  await published;
  expect(settled).toHaveBeenCalledWith(first);
  expect(logger.errors).toEqual([{ message: 'An event listener failed.', error: second }]);
});

test('an event reaches the parent, and no error is lost when both fail', async () => {
  const [inParent, inChild, logger] = [new Error('parent'), new Error('child'), recordingLogger()];
  const parent = await ApplicationContext.start([listener(() => Promise.reject(inParent))], { logger });
  const child = await ApplicationContext.start([listener(() => Promise.reject(inChild))], { parent });
  expect(await failureOf(child.publishEvent(new Placed()))).toBe(inChild);
  expect(logger.errors.map(({ error }) => error)).toEqual([inParent]);
});

test('an event from startup waits for its listeners, and comes before the refreshed and closed events', async () => {
  const heard: object[] = [];
  @Component({ deps: [BeanFactory] })
  class Early {
    constructor(private readonly beans: BeanFactory) {}
    @PostConstruct() announce() {
      return this.beans.publishEvent(new Placed());
    }
  }
  @Component({ lazy: true, dependsOn: Early })
  class Late {
    @EventListener(Object) on(event: object) {
      heard.push(event.constructor);
    }
  }
  await (await ApplicationContext.start([Early, Late])).close();
  expect(heard).toEqual([Placed, ContextRefreshedEvent, ContextClosedEvent]);
});

test('a listener without an event, and a class in place of an event, are refused', async () => {
  @Component()
  class Deaf {
    @EventListener() on() {}
  }
  await expect(ApplicationContext.start([Deaf])).rejects.toThrow(
    'The listener Deaf.on needs the class of its event, as in @EventListener(OrderPlaced).',
  );
  const context = await ApplicationContext.start([]);
  expect(() => context.publishEvent(Placed)).toThrow('An event must be an instance of a class.');
});
