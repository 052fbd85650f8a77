// The floor for `@Async`: a queue with only the three mechanisms that its guarantees rest on, and no counts, limits,
// signals, events or closing.
import { AsyncLocalStorage, AsyncResource } from 'node:async_hooks';

/** Tells whether anyone will receive a failure. */
class WatchedPromise extends Promise {
  static get [Symbol.species]() {
    return Promise;
  }

  // oxlint-disable-next-line unicorn/no-thenable -- it is a promise
  then(onValue, onError) {
    this.isHeard = true;
    return super.then(onValue, onError);
  }
}

/** Writes nothing on promises outside a task, as Espalier's own storage does. */
class SparseStorage extends AsyncLocalStorage {
  // oxlint-disable-next-line no-underscore-dangle -- the name is Node's
  _propagate(resource, cause) {
    const value = cause[this.kResourceStore];
    if (value !== undefined) resource[this.kResourceStore] = value;
  }
}

export function leastPool(slots, task) {
  /** Tells code which task it runs in. */
  const current = new SparseStorage();
  const enter = (job) => current.run(job, task, job.argument);
  let first;
  let last;
  let busy = 0;

  function run(job) {
    job.context.runInAsyncScope(enter, undefined, job).then((value) => {
      job.resolve(value);
      const next = first;
      if (next) {
        first = next.next;
        next.next = undefined;
        run(next);
      } else {
        busy--;
      }
    }, job.reject);
  }

  return (argument) =>
    new WatchedPromise((resolve, reject) => {
      // The resource carries the caller's context through the queue.
      const job = { argument, resolve, reject, context: new AsyncResource('Job'), next: undefined };
      if (busy < slots) {
        busy++;
        setImmediate(run, job);
      } else {
        last = first ? (last.next = job) : (first = job);
      }
    });
}
