import { shareClass } from '../copies.js';
import { count, refuseUnknown } from '../options.js';
import { JobQueue } from '../tasks/job-queue.js';
import type { Job } from '../tasks/job.js';
import { DeadlockWatch } from './deadlock-watch.js';
import { EXECUTOR_OPTIONS, type ExecutorOptions, ManagedExecutor } from './managed-executor.js';

/** The options of a `SimpleAsyncTaskExecutor`. */
export interface SimpleAsyncTaskExecutorOptions extends ExecutorOptions {
  /** How many tasks run at once; the others wait. By default there is no limit. */
  concurrencyLimit?: number | undefined;
  /** Beyond this many running and waiting tasks it refuses more. The default is 100,000. */
  maxUnfinishedTasks?: number | undefined;
}

/** Starts each task on the event loop as soon as it can. `@Async` uses one when there is no other executor. */
export class SimpleAsyncTaskExecutor extends ManagedExecutor {
  readonly #concurrencyLimit: number;
  readonly #maxUnfinishedTasks: number;
  readonly #waiting = new JobQueue();
  readonly #deadlocks = new DeadlockWatch(this, () => this.stats.active);
  #started = 0;

  constructor(options: SimpleAsyncTaskExecutorOptions = {}) {
    super(options);
    refuseUnknown('SimpleAsyncTaskExecutor', options, ['concurrencyLimit', 'maxUnfinishedTasks', ...EXECUTOR_OPTIONS]);
    this.#concurrencyLimit = count('concurrencyLimit', options.concurrencyLimit ?? Infinity, 1);
    this.#maxUnfinishedTasks = count('maxUnfinishedTasks', options.maxUnfinishedTasks ?? 100_000, 1);
  }

  /** @internal */
  protected place(job: Job, submitter: Job | undefined): void {
    if (this.load >= this.#maxUnfinishedTasks) return this.refuse(job, 'full', `it has ${this.load} unfinished tasks`);
    if (this.load < this.#concurrencyLimit) return this.start(job, this.slotName(++this.#started));
    this.enqueue(job);
    this.#waiting.add(job);
    if (submitter) this.#deadlocks.watch(job, submitter);
  }

  /** @internal */
  protected override released(job: Job): void {
    if (job.state === 'queued') return this.#waiting.remove(job);
    if (job.state === 'new') return;
    this.#deadlocks.noteProgress(job);
    const next = this.#waiting.take();
    if (next) this.start(next, this.slotName(++this.#started));
  }
}
shareClass(SimpleAsyncTaskExecutor, 'SimpleAsyncTaskExecutor');
