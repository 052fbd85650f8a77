import type { Job } from '../tasks/job.js';
import { ManagedExecutor } from './managed-executor.js';

/** Runs each task at once, on the caller's stack, which makes `@Async` code easy to test. */
export class SyncTaskExecutor extends ManagedExecutor {
  /** @internal */
  protected place(job: Job): void {
    this.runNow(job, 'caller');
  }
}
