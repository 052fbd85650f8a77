import { Async } from '@espalier/async';
import { Component, EventListener, PostConstruct } from '@espalier/core';
import { deferred, turns } from '../../../../test/support/index.js';
import { Enabled, recordingHandler, start } from './support.js';

class Placed {}

test.each([false, true])(
  'an @Async listener does not hold up the publisher, and fails to the handler (lazy: %s)',
  async (lazy) => {
    const gate = deferred();
    @Component({ lazy })
    class Mail {
      @PostConstruct() async connect() {}
      @Async() @EventListener(Placed) async on(_event: Placed) {
        await gate.promise;
      }
    }
    const { failures, handler } = recordingHandler();
    const { context } = await start([Enabled, Mail, handler]);
    const [event, error, published] = [new Placed(), new Error('bounced'), jest.fn()];
    void context.publishEvent(event).then(published);
    await turns();
    expect(published).toHaveBeenCalled();
    gate.reject(error);
    await context.close();
    expect(failures).toEqual([{ error, method: 'on', args: [event] }]);
  },
);
