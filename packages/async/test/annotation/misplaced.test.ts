import { Async } from '@espalier/async';
import { decorate } from '@espalier/core';
import { failureOf } from '../../../../test/support/index.js';
import { Enabled, start } from './support.js';

const FAULT = '@Async cannot work on Mail.send, which is a field or accessor. Make it an ordinary method';

function declareMail() {
  class Mail {
    // @ts-expect-error -- the compiler refuses it too
    @Async() send = async () => {};
  }
  return Mail;
}

describe('@Async on an arrow function names the class and the fix', () => {
  it('at startup, even for a lazy bean', async () => {
    const failure = await failureOf(() =>
      start([Enabled, (context) => context.registerBean({ useClass: declareMail(), lazy: true })]),
    );
    expect(failure.message).toContain(FAULT);
  });

  it('without a context', () => {
    expect(() => new (declareMail())()).toThrow(FAULT);
  });

  it('in plain JavaScript', () => {
    class Mail {
      send = async () => {};
    }
    expect(() => decorate(Mail, 'send', Async())).toThrow(FAULT);
  });
});
