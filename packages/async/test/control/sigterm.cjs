const { once } = require('node:events');
const { setImmediate } = require('node:timers/promises');
const { Async, EnableAsync } = require('@espalier/async');
const { ApplicationContext, decorate, Service } = require('@espalier/core');

class Database {
  write(row) {
    console.log(`wrote ${row}`);
  }
  [Symbol.dispose]() {
    console.log('database closed');
  }
}

const terminated = once(process, 'SIGTERM');

class Writer {
  constructor(database) {
    this.database = database;
  }
  async write(row) {
    if (row === 2) console.log('running');
    await terminated;
    await setImmediate();
    this.database.write(row);
  }
}
decorate(Writer, Async(), EnableAsync(), Service({ deps: [Database] }));

// Stands in for a server, which keeps a process alive.
setInterval(() => {}, 1000);
ApplicationContext.start([Database, Writer], { properties: { 'task.executors.db.pool-size': 2 } }).then((context) => {
  context.registerShutdownHook();
  for (const row of [1, 2, 3, 4, 5]) context.getBean(Writer).write(row);
});
