import { shareClass } from '../copies.js';
import { invalidOption, refuseUnknown } from '../options.js';
import type { TaskExecutor } from '../task-executor.js';
import type { Job } from '../tasks/job.js';
import { DeadlockWatch } from './deadlock-watch.js';
import { EXECUTOR_OPTIONS, type ExecutorOptions, ManagedExecutor } from './managed-executor.js';

/** Calls a task when it sees fit, as the function that p-limit returns does. */
export type Limiter = (task: () => Promise<unknown>) => PromiseLike<unknown>;

/** Leaves it to an existing limiter when each task runs, and adds the rest: context, cancellation, reports, closing. */
export class ConcurrentTaskExecutor extends ManagedExecutor {
  readonly #limiter: Limiter;
  /** For each running job, what tells the limiter that it is over. */
  readonly #turns = new Map<Job, () => void>();
  /** The limit is unknown, and a limiter may also hold a task back for its rate, or for work that others gave it. */
  readonly #deadlocks = new DeadlockWatch(
    this,
    () => this.stats.active,
    'may be in a deadlock: every running task waits for one that it has not started',
  );
  #started = 0;

  constructor(limiter: Limiter, options: ExecutorOptions = {}) {
    super(options);
    if (typeof limiter !== 'function')
      throw invalidOption('ConcurrentTaskExecutor takes a function, such as pLimit(4).');
    refuseUnknown('ConcurrentTaskExecutor', options, EXECUTOR_OPTIONS);
    this.#limiter = limiter;
  }

  /** @internal */
  protected place(job: Job, submitter: Job | undefined): void {
    const { promise } = job;
    this.enqueue(job);
    if (submitter) this.#deadlocks.watch(job, submitter);
    let turn: Promise<unknown> | undefined;
    const task = () =>
      (turn ??= new Promise((resolve) => {
        if (job.state !== 'queued') return resolve(undefined);
        this.#turns.set(job, () => resolve(undefined));
        this.start(job, this.slotName(++this.#started));
      }).then(() => (job.failure ? Promise.reject(job.failure.error) : promise)));

    Promise.resolve(this.handOver(task, job)).then(
      (value) => {
        // Without having called the task, it ran the call by means of its own.
        if (job.state === 'queued') this.finish(job, 'completed', value);
      },
      (error: unknown) => {
        if (!job.isSettled) this.finish(job, job.state === 'queued' ? 'rejected' : 'failed', error);
      },
    );
  }

  /** @internal */
  protected handOver(task: () => Promise<unknown>, _job: Job): PromiseLike<unknown> {
    return this.#limiter(task);
  }

  /** @internal */
  protected override released(job: Job): void {
    if (job.state !== 'queued') this.#deadlocks.noteProgress(job);
    this.#turns.get(job)?.();
    this.#turns.delete(job);
  }
}
shareClass(ConcurrentTaskExecutor, 'ConcurrentTaskExecutor');

/** Gives the calls on a user's own `TaskExecutor` the guarantees of the built-in ones. */
export class ForeignExecutor extends ConcurrentTaskExecutor {
  constructor(private readonly executor: TaskExecutor) {
    super((task) => executor.submit(task));
  }

  /** @internal */
  protected override handOver(task: () => Promise<unknown>, { options: { signal, call } }: Job): PromiseLike<unknown> {
    return this.executor.submit(task, { signal, call });
  }
}
