// Plain JavaScript, so that the test and a worker thread can both load it.
const { Async, currentTask, EnableAsync, TaskExecutor } = require('@espalier/async');
const { annotation, ApplicationContext, Component, Configuration, decorate, Service } = require('@espalier/core');
const { Around, Aspect, EnableAspects } = require('@espalier/aop');

const Bracketed = annotation('Bracketed');

class Brackets {
  async wrap(invocation) {
    return `[${await invocation.proceed()}]`;
  }
}
decorate(Brackets, 'wrap', Around(Bracketed));
decorate(Brackets, Aspect());

class Greeting {
  text = 'hello';
}
decorate(Greeting, Component());

class Work {
  constructor(greeting) {
    this.greeting = greeting;
  }
  async echo(value) {
    return value;
  }
  async greet(name) {
    return `${this.greeting.text} ${name}`;
  }
  async fail(message) {
    throw Object.assign(new RangeError(message, { cause: new Error('root') }), { code: 'E_WORK' });
  }
  async isTask(_signal) {
    return typeof currentTask()?.name === 'string';
  }
}
decorate(Work, 'greet', Bracketed());
decorate(Work, Async('work'), Service({ name: 'work-service', deps: [Greeting] }));

/** Starts the same service on any executor. `extras` are further beans. */
async function start(makeExecutor, { extras = [], onUncaught, logger } = {}) {
  class AppConfig {
    getAsyncUncaughtExceptionHandler() {
      return onUncaught;
    }
  }
  decorate(AppConfig, Configuration(), EnableAsync(), EnableAspects());
  const context = new ApplicationContext({ logger }).register(AppConfig, Brackets, Greeting, Work);
  context.registerBean({ name: 'work', provides: TaskExecutor, useFactory: makeExecutor });
  for (const extra of extras) context.registerBean(extra);
  await context.refresh();
  return context;
}

module.exports = { start };
