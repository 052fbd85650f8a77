const { Async, EnableAsync, TaskExecutor } = require('@espalier/async');
const { ApplicationContext, decorate } = require('@espalier/core');

class Work {
  async double(number) {
    return 2 * number;
  }
}
decorate(Work, Async(), EnableAsync());

async function startWork(makeExecutor, ...extras) {
  const context = new ApplicationContext()
    .register(Work)
    .registerBean({ provides: TaskExecutor, useFactory: makeExecutor });
  for (const useFactory of extras) context.registerBean({ useFactory });
  await context.refresh();
  return context;
}

async function startOnReadyMade(executor) {
  const context = new ApplicationContext().register(Work).registerBean({ provides: TaskExecutor, useValue: executor });
  await context.refresh();
  return context;
}

function startOnThreads() {
  const { ThreadPoolTaskExecutor } = require('@espalier/async/threads');
  return startWork(() => new ThreadPoolTaskExecutor({ worker: __filename, maxPoolSize: 2 }));
}

module.exports = Object.assign(startOnThreads, {
  Work,
  startWork,
  startOnReadyMade,
  double: async (number) => 2 * number,
});
