import { shareClass } from '../copies.js';
import { refuseUnknown } from '../options.js';
import { CALLER, type Job } from '../tasks/job.js';
import { EXECUTOR_OPTIONS, type ExecutorOptions, ManagedExecutor } from './managed-executor.js';

/** Runs each task at once, on the caller's stack, which makes `@Async` code easy to test. */
export class SyncTaskExecutor extends ManagedExecutor {
  constructor(options: ExecutorOptions = {}) {
    super(options);
    refuseUnknown('SyncTaskExecutor', options, EXECUTOR_OPTIONS);
  }

  /** @internal */
  protected place(job: Job): void {
    this.runNow(job, CALLER);
  }
}
shareClass(SyncTaskExecutor, 'SyncTaskExecutor');
