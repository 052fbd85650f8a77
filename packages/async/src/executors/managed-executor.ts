import { addAbortListener } from 'node:events';
import {
  type BeanFactory,
  type Drainable,
  EspalierError,
  type Health,
  type HealthIndicator,
  type Logger,
} from '@espalier/core';
import { nextTurn, startTimer } from '@espalier/core/toolkit';
import { shareClass } from '../copies.js';
import { count, invalidOption, optional, refuseUnknown, CLOSE_TIMEOUT_MS } from '../options.js';
import {
  describeCall,
  type SubmitOptions,
  type Task,
  type TaskDecorator,
  TaskExecutor,
  type TaskExecutorStats,
  TaskRejectedError,
} from '../task-executor.js';
import { watchAbort } from '../tasks/abort-watch.js';
import { currentJob, Job } from '../tasks/job.js';
import { Launcher } from '../tasks/launcher.js';
import { publish } from '../tasks/task-events.js';

/** The options that every executor takes. */
export interface ExecutorOptions {
  /** Starts the name of each slot. Defaults to the bean name and a dash. */
  namePrefix?: string | undefined;
  taskDecorator?: TaskDecorator | undefined;
}

export const EXECUTOR_OPTIONS = ['namePrefix', 'taskDecorator'];

type Ending = 'completed' | 'failed' | 'rejected';

const NO_OPTIONS: SubmitOptions = {};

/** A handler whose own `@Async` calls keep failing would otherwise be called without end. */
const MAX_HANDLER_DEPTH = 2;

/**
 * What all the built-in executors share: the caller's context, cancellation, the report of a failure that nobody
 * hears, the counts, and closing. A subclass only decides when a job runs.
 */
export abstract class ManagedExecutor extends TaskExecutor implements Drainable, HealthIndicator, AsyncDisposable {
  /** @internal */
  logger: Logger = console;
  /** @internal */
  beanName: string | undefined;
  /** @internal When its context gives up on the close, once that has begun. */
  protected contextDeadline: AbortSignal | undefined;
  readonly #namePrefix: string | undefined;
  readonly #taskDecorator: TaskDecorator | undefined;
  readonly #counts = { active: 0, queued: 0, completed: 0, failed: 0, rejected: 0 };
  /** In no order. Each knows its `index`, which makes this cheaper than a `Set`. */
  readonly #jobs: Job[] = [];
  readonly #launcher = new Launcher((job) => this.#run(job));
  #state: 'open' | 'draining' | 'closed' = 'open';
  #onIdle: (() => void)[] = [];

  constructor(options: ExecutorOptions = {}) {
    super();
    // Options that are no object at all are left to the subclass, which can say what it takes.
    this.#namePrefix = optional('namePrefix', options?.namePrefix, 'string');
    this.#taskDecorator = optional('taskDecorator', options?.taskDecorator, 'function');
  }

  /** Its name in messages and events: the bean name, else its `namePrefix`. */
  get name(): string {
    return this.beanName ?? (this.#namePrefix?.replace(/\W$/, '') || this.constructor.name);
  }

  get stats(): TaskExecutorStats {
    return { ...this.#counts };
  }

  get unfinishedTasks(): number {
    return this.#jobs.length;
  }

  get unfinishedTaskNames(): readonly string[] {
    return this.#jobs.map((job) => describeCall(job.options.call));
  }

  setBeanName(name: string): void {
    this.beanName = name;
  }

  setBeanFactory(beanFactory: BeanFactory): void {
    this.logger = beanFactory.logger;
  }

  submit<T>(task: Task<T>, options: SubmitOptions = NO_OPTIONS): Promise<T> {
    if (typeof task !== 'function') throw invalidOption('submit() takes a function, and not its result or a promise.');
    const submitter = currentJob();
    const job = new Job(task, options, this, submitter);
    const promise = job.promise as Promise<T>;
    job.index = this.#jobs.push(job) - 1;
    publish.submit(this, job);
    try {
      this.#admit(job, submitter);
    } catch (error) {
      this.finish(job, 'failed', error);
    }
    return promise;
  }

  /** Up until it begins to close, with its `stats` as the details. A full queue is load, and no fault. */
  checkHealth(_signal: AbortSignal): Health | Promise<Health> {
    return { status: this.#state === 'open' ? 'up' : 'down', details: { ...this.stats } };
  }

  /** Resolves when no task is left, and no failure is still being reported. It refuses nothing meanwhile. */
  whenIdle(): Promise<void> {
    return this.#jobs.length > 0 ? new Promise((resolve) => this.#onIdle.push(resolve)) : Promise.resolve();
  }

  /** Refuses new work from outside, and resolves when the accepted tasks, and those they start, are over. */
  drainTasks(deadline: AbortSignal): Promise<void> {
    this.contextDeadline = deadline;
    return this.#drain(deadline);
  }

  /** Drains the executor for good. After `timeoutMs`, 30 seconds by default, it aborts and rejects what is left. */
  async close(options: { timeoutMs?: number | undefined } = {}): Promise<void> {
    refuseUnknown('close()', options, ['timeoutMs']);
    const timeoutMs = count('timeoutMs', options.timeoutMs ?? CLOSE_TIMEOUT_MS, 0);
    const controller = new AbortController();
    const giveUp = () =>
      controller.abort(new EspalierError('SHUTDOWN_TIMEOUT', `${this.name} did not close within ${timeoutMs} ms.`));
    const timer = startTimer(giveUp, timeoutMs);
    // A task on another executor may get one more in, just as this one falls idle.
    do await this.#drain(controller.signal);
    while (this.#jobs.length > 0 && this.#state !== 'closed');
    timer.close();
    this.#state = 'closed';
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }

  /** @internal Gives the task to run in place of the one submitted. It is called in the caller's context. */
  protected prepare?(job: Job): Task;

  /** @internal Passes an abort on to where the job runs. */
  protected aborted?(job: Job, reason: unknown): void;

  /** @internal Takes a new job on its way: to `enqueue`, `start`, `runNow` or `refuse`. */
  protected abstract place(job: Job, submitter: Job | undefined): void;

  /** @internal Tells that a job is leaving the state it still has, for good. */
  protected released(_job: Job): void {}

  /** @internal The jobs that have a slot or wait for one. */
  protected get load(): number {
    return this.#counts.active + this.#counts.queued;
  }

  /** @internal */
  protected slotName(number: number): string {
    return `${this.#namePrefix ?? `${this.beanName ?? 'task'}-`}${number}`;
  }

  /** @internal */
  protected enqueue(job: Job): void {
    job.state = 'queued';
    this.#counts.queued++;
  }

  /** @internal Runs a job in a later turn than that of its submission. */
  protected start(job: Job, name: string): void {
    this.#activate(job, name);
    this.#launcher.add(job);
  }

  /** @internal */
  protected runNow(job: Job, name: string): void {
    this.#activate(job, name);
    this.#run(job);
  }

  /** @internal `why` completes "… was refused, because". */
  protected refuse(job: Job, reason: TaskRejectedError['reason'], why: string): void {
    const verb = reason === 'discarded' ? 'discarded' : 'refused';
    // To discard is what the user asked for, and no failure to report.
    if (reason === 'discarded') job.isHeard = true;
    this.finish(
      job,
      'rejected',
      new TaskRejectedError(`${this.name} ${verb} ${describeCall(job.options.call)}, because ${why}.`, reason),
    );
  }

  /** @internal */
  protected finish(job: Job, ending: Ending, result: unknown): void {
    if (job.isSettled) {
      // It was given up on, and the answer to an abort is no news.
      if (ending === 'failed' && !job.isAborted) this.#log(job, result);
      return;
    }
    const { state } = job;
    if (state === 'starting') this.#launcher.remove(job);
    if (state !== 'new') this.#counts[state === 'queued' ? 'queued' : 'active']--;
    this.#counts[ending]++;
    job.unsubscribe?.();
    if (ending === 'completed') job.resolve(result);
    else job.reject(result);
    this.released(job);

    job.state = 'reporting';
    publish[ending](this, job);
    if (ending === 'completed' || job.isHeard) return this.#end(job);
    // Bound, since a closure here would cost every call of this method an allocation.
    void job.inContext(this.#report.bind(this, job, result));
  }

  #admit(job: Job, submitter: Job | undefined): void {
    const { signal } = job.options;
    signal?.throwIfAborted();
    const isFromAcceptedWork = submitter !== undefined && submitter.state !== 'over';
    if (this.#state === 'closed' || (this.#state === 'draining' && !isFromAcceptedWork)) {
      return this.refuse(job, 'closed', 'it is closed');
    }
    if (this.prepare) job.task = this.prepare(job);
    if (this.#taskDecorator) job.decorate(this.#taskDecorator);
    if (signal) this.#watch(job, signal);
    job.turn = this.#launcher.turn;
    this.place(job, submitter);
    if (!job.isSettled) this.#launcher.noteArrival(job);
  }

  #watch(job: Job, signal: AbortSignal): void {
    job.unsubscribe = watchAbort(signal, () => {
      job.abort(signal.reason);
      this.aborted?.(job, signal.reason);
      if (job.state !== 'running') this.finish(job, 'failed', signal.reason);
    });
  }

  #activate(job: Job, name: string): void {
    if (job.state === 'queued') this.#counts.queued--;
    this.#counts.active++;
    job.state = 'starting';
    job.name = name;
  }

  #run(job: Job): void {
    job.state = 'running';
    publish.start(this, job);
    let result;
    try {
      result = job.run();
      if (typeof (result as PromiseLike<unknown> | undefined)?.then === 'function') return this.#follow(job, result);
    } catch (error) {
      return this.finish(job, 'failed', error);
    }
    this.finish(job, 'completed', result);
  }

  #follow(job: Job, promise: unknown): void {
    Promise.resolve(promise).then(
      (value) => this.#finishAndLaunch(job, 'completed', value),
      (error: unknown) => this.#finishAndLaunch(job, 'failed', error),
    );
  }

  #finishAndLaunch(job: Job, ending: Ending, result: unknown): void {
    this.finish(job, ending, result);
    this.#launcher.launch();
  }

  /** Waits a turn first, since the caller of a task that is refused at once has not yet had a chance to listen. */
  async #report(job: Job, error: unknown): Promise<void> {
    await nextTurn();
    try {
      if (job.isHeard) return;
      if (!job.options.onUncaught || job.handlerDepth >= MAX_HANDLER_DEPTH) return this.#log(job, error);
      await job.options.onUncaught(error);
    } finally {
      this.#end(job);
    }
  }

  #log(job: Job, error: unknown): void {
    this.logger.error(`On ${this.name}, ${describeCall(job.options.call)} failed, and nobody was listening.`, error);
  }

  #end(job: Job): void {
    job.end();
    const last = this.#jobs.pop()!;
    if (last !== job) {
      last.index = job.index;
      this.#jobs[job.index] = last;
    }
    if (this.#jobs.length === 0 && this.#onIdle.length > 0) for (const resolve of this.#onIdle.splice(0)) resolve();
  }

  async #drain(deadline: AbortSignal): Promise<void> {
    // What is left after a deadline has been given up on, and only its reports are still due.
    if (this.#state === 'closed') return this.#jobs.length > 0 ? nextTurn() : undefined;
    this.#state = 'draining';
    const subscription = addAbortListener(deadline, () => this.#abandon(deadline.reason));
    if (this.#jobs.length > 0) await this.whenIdle();
    subscription[Symbol.dispose]();
  }

  #abandon(reason: unknown): void {
    this.#state = 'closed';
    // Queued ones first, so that no slot that comes free starts a job which is about to be given up.
    for (const job of this.#jobs.toSorted((a, b) => Number(b.state === 'queued') - Number(a.state === 'queued'))) {
      job.abort(reason);
      this.aborted?.(job, reason);
      this.finish(job, 'failed', reason);
    }
    // A handler that hangs must not hold up the close either.
    void nextTurn().then(() => this.#onIdle.splice(0).forEach((resolve) => resolve()));
  }
}
shareClass(ManagedExecutor, 'ManagedExecutor');
