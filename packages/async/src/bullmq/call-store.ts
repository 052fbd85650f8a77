import type { TaskCall } from '../task-executor.js';

/** Keeps calls back from the queue of a `BullMqTaskExecutor`, as an outbox does. It is asked in the caller's context. */
export interface CallStore {
  /**
   * Returns whether it takes the call, which then resolves to `undefined`. If it throws, the call fails.
   * `data` is the job's, as plain JSON, to be given to `addJob` later and unchanged. Traces know the job by `id`.
   */
  take(data: object, call: TaskCall, id?: string): boolean;
  /** @internal It never takes a call. */
  readonly onlyWatches?: boolean;
  /** Hears of a call that fails as it is made, as when an argument cannot travel or the executor is closed. */
  refused?(error: unknown, call: TaskCall): void;
}
