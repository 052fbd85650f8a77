// Uses and closes executors under the fake timers that the arguments name, which nobody ever advances.
const { writeSync } = require('node:fs');
const [make, moment] = process.argv.slice(2);

const fakes = {
  sinon() {
    const clock = require('@sinonjs/fake-timers').install({ toNotFake: ['nextTick'] });
    return () => clock.uninstall();
  },
  'node:test'() {
    const { timers } = require('node:test').mock;
    timers.enable();
    return () => timers.reset();
  },
};

let restore = moment === 'before' ? fakes[make]() : undefined;
const { Async, EnableAsync, PooledTaskExecutor } = require('@espalier/async');
const { ApplicationContext, decorate } = require('@espalier/core');
restore ??= fakes[make]();

const say = (line) => writeSync(1, `${line}\n`);

class Mail {
  async send(word) {
    return word;
  }
  bounce() {
    throw new Error('reported');
  }
}
decorate(Mail, Async(), EnableAsync());

async function main() {
  const logger = { warn: say, error: (_message, error) => say(error.message) };
  const context = await ApplicationContext.start([Mail], { logger });
  const mail = context.getBean(Mail);
  say(await mail.send('faked'));

  const [dropped, stuck] = [mail.send('dropped'), new PooledTaskExecutor()];
  const givenUp = stuck.submit(() => new Promise(() => {})).catch((error) => error.code);
  const closed = stuck.close({ timeoutMs: 20 });
  restore();
  say(await dropped);
  say(await closed.then(() => givenUp));

  // A timer that was begun on the real clock must not be left to hold the process.
  const closedInTime = new PooledTaskExecutor().close({ timeoutMs: 3_600_000 });
  fakes[make]();
  await closedInTime;
  mail.bounce();
  await context.whenIdle();
  await context.close();
  say('closed');
}
void main();
