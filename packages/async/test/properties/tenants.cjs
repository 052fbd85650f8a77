// An application of many tenants, in which everything notes whose work it is and whose context it sees.
// As a worker module, it is the far side of a pool of threads.
const { AsyncLocalStorage } = require('node:async_hooks');
const { pathToFileURL } = require('node:url');
const { Async, EnableAsync, TaskExecutor } = require('@espalier/async');
const { ThreadPoolTaskExecutor } = require('@espalier/async/threads');
const { ambient, ApplicationContext, Configuration, decorate, SessionScope } = require('@espalier/core');

const tenant = new AsyncLocalStorage();
/** Stays with its caller, as a transaction does. */
const transaction = ambient({ followsAsyncCalls: false });
const propagate = { tenant };

const onThreads = () =>
  new ThreadPoolTaskExecutor({ worker: pathToFileURL(__filename), propagate, corePoolSize: 1, maxPoolSize: 1 });

/** `see` is told what is running, and for whom it should be. */
async function start(makeExecutor, see = () => {}, extras = []) {
  class Work {
    async run(fails, owner) {
      if (fails) throw new Error(owner);
      return tenant.getStore();
    }
    query() {
      // oxlint-disable-next-line unicorn/no-thenable -- a query builder, which runs when it is awaited
      return { then: (resolve) => resolve(tenant.getStore()) };
    }
  }
  class Config {
    getAsyncUncaughtExceptionHandler() {
      return ({ message }) => see('handler', message);
    }
  }
  class Audit {
    [Symbol.dispose]() {
      see('destroy hook', this.owner);
    }
  }
  class Cart {
    [Symbol.dispose]() {
      see('expiry', undefined);
    }
  }
  decorate(Work, Async('work'));
  decorate(Config, Configuration(), EnableAsync());
  const store = { get() {}, delete() {}, set: (key) => see('save', /tenant-\d+/.exec(key)[0]) };
  const context = new ApplicationContext()
    .register(Config)
    .registerScope('session', new SessionScope({ store, timeoutMs: 20 }))
    .registerBean({ name: 'job', useClass: Work })
    .registerBean({ name: 'audit', useClass: Audit, scope: 'request' })
    .registerBean({ name: 'cart', useClass: Cart, scope: 'session' })
    .registerBean({ name: 'work', provides: TaskExecutor, useFactory: makeExecutor });
  for (const extra of extras) context.registerBean(extra);
  await context.refresh();
  return context;
}

module.exports = Object.assign(() => start(onThreads), { start, onThreads, tenant, transaction, propagate });
