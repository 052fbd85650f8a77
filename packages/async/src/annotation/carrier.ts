import { AsyncResource } from 'node:async_hooks';
import { noteGoBetween } from '../executors/deadlock-watch.js';
import type { ManagedExecutor } from '../executors/managed-executor.js';
import { SyncTaskExecutor } from '../executors/sync-task-executor.js';
import { type SubmitOptions, type Task, TaskRejectedError } from '../task-executor.js';
import { currentJob, type Job, onBehalfOf } from '../tasks/job.js';
import { codeOf, type Soon } from './soon.js';

/**
 * Answers for a call whose executor cannot: one that is still being created, or is first needed during the close.
 * The call is a task here too, so a close refuses it, waits for it and gives it up like any other.
 */
export class Carrier {
  readonly executor = new SyncTaskExecutor({ namePrefix: '@Async-' });
  readonly #beforeAnyCall = new AsyncResource('EspalierCarrier');

  carry(
    found: Soon<ManagedExecutor>,
    find: () => Soon<ManagedExecutor>,
    task: Task,
    options: SubmitOptions,
  ): Promise<unknown> {
    const caller = currentJob();
    // The executor's taskDecorator is owed the whole of it, and the task here sees only what follows a call.
    const callersContext = new AsyncResource('EspalierCall');
    return this.executor.submit(async () => {
      const job = currentJob()!;
      if (caller) noteGoBetween(job, caller);
      const executor = found instanceof Promise ? await this.#whenReady(found, find, job) : found;
      let hasStarted = false;
      const start = () => {
        hasStarted = true;
        return task();
      };
      const submit = () => executor.submit(start, { signal: job.handle.signal, call: options.call });
      try {
        return await callersContext.runInAsyncScope(() => onBehalfOf(job, submit));
      } catch (error) {
        // To discard is what the user asked for, and no failure to report.
        if (!hasStarted && error instanceof TaskRejectedError && error.reason === 'discarded') job.isHeard = true;
        throw error;
      }
    }, options);
  }

  /** Keeps the context from taking a lookup for something that the calling init hook waits for. */
  detached<T>(lookUp: () => T): T {
    return this.#beforeAnyCall.runInAsyncScope(lookUp);
  }

  /** The executor may need the very bean whose init hook is calling. That is a loop only if the hook awaits the call. */
  async #whenReady(found: Promise<ManagedExecutor>, find: () => Soon<ManagedExecutor>, job: Job) {
    const awaited = new Promise<void>((resolve) => (job.onAwait = resolve));
    try {
      return await found;
    } catch (error) {
      if (codeOf(error) !== 'CIRCULAR_CREATION') throw error;
      return Promise.race([this.detached(find), awaited.then(find)]);
    }
  }
}
