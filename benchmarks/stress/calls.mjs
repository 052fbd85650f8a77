// A million @Async calls with failures and refusals. Each must end in exactly one place.
import assert from 'node:assert/strict';
import { setImmediate } from 'node:timers/promises';
import { Async, EnableAsync, PooledTaskExecutor, TaskRejectedError } from '@espalier/async';
import { ApplicationContext, decorate } from '@espalier/core';

const CALLS = 1_000_000;
const endings = new Uint8Array(CALLS);
const tally = { completed: 0, failed: 0, rejected: 0, toCaller: 0, toHandler: 0, unhandled: 0 };
const executor = new PooledTaskExecutor({ corePoolSize: 16, maxPoolSize: 64, queueCapacity: 2000 });
process.on('unhandledRejection', () => tally.unhandled++);

function noteFailure(error, number, receiver) {
  endings[number]++;
  tally[error instanceof TaskRejectedError ? 'rejected' : 'failed']++;
  tally[receiver]++;
}

class Work {
  getAsyncExecutor() {
    return executor;
  }
  getAsyncUncaughtExceptionHandler() {
    return (error, _method, [number]) => noteFailure(error, number, 'toHandler');
  }
  async run(number) {
    if (number % 3 === 0) await setImmediate();
    if (number % 11 === 0) throw new Error('failed');
    endings[number]++;
    tally.completed++;
  }
}
decorate(Work, 'run', Async());

const context = await ApplicationContext.start([decorate(Work, EnableAsync())]);
const work = context.getBean(Work);
for (let number = 0; number < CALLS; number++) {
  const promise = work.run(number);
  if (number % 4 === 0) promise.catch((error) => noteFailure(error, number, 'toCaller'));
  else if (number % 4 === 1) void promise.then(() => {});
  // Each burst is larger than the pool can hold.
  if (number % 2500 === 0) while (executor.unfinishedTasks > 100) await setImmediate();
}
await context.close();
await setImmediate();

const { completed, failed, rejected, toCaller, toHandler, unhandled } = tally;
assert.ok(endings.every((count) => count === 1));
assert.ok(failed > 0 && rejected > 0 && toCaller > 0 && toHandler > 0);
assert.deepEqual(executor.stats, { active: 0, queued: 0, completed, failed, rejected });
assert.equal(unhandled, 0);
console.log(`${CALLS} calls:`, JSON.stringify(tally));
