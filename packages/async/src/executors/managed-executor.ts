import type { BeanFactory, Drainable, Health, HealthIndicator, Logger } from '@espalier/core';
import { watchAbort } from '@espalier/core/toolkit';
import { shareClass } from '../copies.js';
import { count, invalidOption, optional, refuseUnknown, CLOSE_TIMEOUT_MS } from '../options.js';
import {
  describeCall,
  type SubmitOptions,
  type Task,
  type TaskCall,
  type TaskDecorator,
  TaskExecutor,
  type TaskExecutorStats,
  TaskRejectedError,
} from '../task-executor.js';
import { logFailure, reportFailure } from '../tasks/failure-report.js';
import { currentJob, Job } from '../tasks/job.js';
import { Launcher } from '../tasks/launcher.js';
import { describeTask, type ObserverSeat, seatOf } from '../tasks/observation.js';
import { publish } from '../tasks/task-events.js';
import type { Tenancy } from './tenancy.js';
import { Workload } from './workload.js';

/** The options that every executor takes. */
export interface ExecutorOptions {
  /** Starts the name of each slot. Defaults to the bean name and a dash. */
  namePrefix?: string | undefined;
  taskDecorator?: TaskDecorator | undefined;
}

export const EXECUTOR_OPTIONS = ['namePrefix', 'taskDecorator'];

type Ending = 'completed' | 'failed' | 'rejected';

const NO_OPTIONS: SubmitOptions = {};

/**
 * What all the built-in executors share: the caller's context, cancellation, the report of a failure that nobody
 * hears, the counts, and closing. A subclass only decides when a job runs.
 */
export abstract class ManagedExecutor extends TaskExecutor implements Drainable, HealthIndicator, AsyncDisposable {
  /** @internal */
  logger: Logger = console;
  /** @internal */
  beanName: string | undefined;
  /** @internal */
  observerSeat: ObserverSeat | undefined;
  /** @internal When its context gives up on the close, once that has begun. */
  protected contextDeadline: AbortSignal | undefined;
  readonly #namePrefix: string | undefined;
  readonly #taskDecorator: TaskDecorator | undefined;
  readonly #counts = { active: 0, queued: 0, completed: 0, failed: 0, rejected: 0 };
  /** In no order. Each knows its `index`, which makes this cheaper than a `Set`. */
  readonly #jobs: Job[] = [];
  readonly #launcher = new Launcher((job) => this.#run(job));
  readonly #workload: Workload = new Workload(this, (reason) => this.#abandon(reason));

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

  /** @internal */
  get unfinishedWork(): readonly Job[] {
    return [...this.#jobs];
  }

  setBeanName(name: string): void {
    this.beanName = name;
  }

  setBeanFactory(beanFactory: BeanFactory): void {
    this.logger = beanFactory.logger;
    this.observerSeat = seatOf(beanFactory);
  }

  submit<T>(task: Task<T>, options: SubmitOptions = NO_OPTIONS): Promise<T> {
    if (typeof task !== 'function') throw invalidOption('submit() takes a function, and not its result or a promise.');
    const submitter = currentJob();
    const job = new Job(task, options, this, submitter);
    const promise = job.promise as Promise<T>;
    job.index = this.#jobs.push(job) - 1;
    this.#workload.enter();
    options.tenancy?.enter();
    // On an executor that contexts share, that of the caller comes first.
    const callers = options.tenancy?.tenant.fallback as ManagedExecutor | undefined;
    const observer = callers?.observerSeat?.observer ?? this.observerSeat?.observer;
    if (observer) job.observation = observer(describeTask(this, options.call));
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
    return { status: this.#workload.isOpen ? 'up' : 'down', details: { ...this.stats } };
  }

  /** Resolves when no task is left, and no failure is still being reported. It refuses nothing meanwhile. */
  whenIdle(): Promise<void> {
    return this.#workload.whenIdle();
  }

  /** Refuses new work from outside, and resolves when the accepted tasks, and those they start, are over. */
  drainTasks(deadline: AbortSignal): Promise<void> {
    this.contextDeadline = deadline;
    return this.#workload.drainTasks(deadline);
  }

  /** Drains the executor for good. After `timeoutMs`, 30 seconds by default, it aborts and rejects what is left. */
  async close(options: { timeoutMs?: number | undefined } = {}): Promise<void> {
    refuseUnknown('close()', options, ['timeoutMs']);
    await this.#workload.close({ timeoutMs: count('timeoutMs', options.timeoutMs ?? CLOSE_TIMEOUT_MS, 0) });
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }

  /** @internal */
  namesOf(tenancy: Tenancy): string[] {
    return this.#jobsOf(tenancy).map((job) => describeCall(job.options.call));
  }

  /** @internal Gives up the jobs of one tenancy. One that is running fails for its caller, but keeps its slot to its end. */
  evict(tenancy: Tenancy, reason: unknown): void {
    const jobs = this.#jobsOf(tenancy);
    for (const job of queuedFirst(jobs)) {
      this.#abort(job, reason);
      if (job.state === 'running') {
        job.reject(reason);
        reportFailure(this, job, reason, () => tenancy.leave());
      } else this.finish(job, 'failed', reason);
    }
    this.evicted?.(jobs, reason);
  }

  /** @internal On an executor that processes share: has one of them run the call for the tick at this time. */
  addTick?(call: TaskCall, time: number): Promise<void>;

  /** @internal Gives the task to run in place of the one submitted. It is called in the caller's context. */
  protected prepare?(job: Job): Task;

  /** @internal Passes an abort on to where the job runs. */
  protected aborted?(job: Job, reason: unknown): void;

  /** @internal Takes back what these jobs have sent elsewhere. */
  protected evicted?(jobs: readonly Job[], reason: unknown): void;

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
      if (ending === 'failed' && !job.isAborted) logFailure(this, job, result);
      return;
    }
    const { state, isEvicted } = job;
    if (isEvicted) ending = 'failed';
    if (state === 'starting') this.#launcher.remove(job);
    if (state !== 'new') this.#counts[state === 'queued' ? 'queued' : 'active']--;
    this.#counts[ending]++;
    job.unsubscribe?.();
    if (ending === 'completed') job.resolve(result);
    else if (!isEvicted) job.reject(result);
    this.released(job);

    job.state = 'reporting';
    job.observation?.end(ending, job.failure?.error);
    publish[ending](this, job);
    if (isEvicted) this.#remove(job);
    else if (ending === 'completed') this.#end(job);
    else reportFailure(this, job, result, this.#end);
  }

  #admit(job: Job, submitter: Job | undefined): void {
    const { signal, tenancy } = job.options;
    signal?.throwIfAborted();
    const isAccepted = submitter !== undefined && submitter.state !== 'over';
    // A context that only borrows the executor decides for itself which calls it still accepts.
    if (!this.#workload.admits(isAccepted || tenancy?.isBorrowed === true))
      return this.refuse(job, 'closed', 'it is closed');
    if (tenancy && !tenancy.admits(isAccepted)) return this.refuse(job, 'closed', 'the context of the call is closed');
    if (this.prepare) job.task = this.prepare(job);
    if (this.#taskDecorator) job.decorate(this.#taskDecorator);
    if (signal) this.#watch(job, signal);
    job.turn = this.#launcher.turn;
    this.place(job, submitter);
    if (!job.isSettled) this.#launcher.noteArrival(job);
  }

  #watch(job: Job, signal: AbortSignal): void {
    job.unsubscribe = watchAbort(signal, () => {
      this.#abort(job, signal.reason);
      if (job.state !== 'running') this.finish(job, 'failed', signal.reason);
    });
  }

  #activate(job: Job, name: string): void {
    if (job.state === 'queued') this.#counts.queued--;
    this.#counts.active++;
    job.state = 'starting';
    job.name = name;
  }

  /** All of it is in the job's context, since a query builder that the task returns runs only when it is followed. */
  #run(job: Job): void {
    job.state = 'running';
    job.inContext(this.#perform);
  }

  readonly #perform = (job: Job): void => {
    publish.start(this, job);
    let result;
    try {
      result = job.run();
      if (typeof (result as PromiseLike<unknown> | undefined)?.then === 'function') return this.#follow(job, result);
    } catch (error) {
      return this.finish(job, 'failed', error);
    }
    this.finish(job, 'completed', result);
  };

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

  readonly #end = (job: Job): void => {
    this.#remove(job);
    job.options.tenancy?.leave();
  };

  #remove(job: Job): void {
    job.end();
    const last = this.#jobs.pop()!;
    if (last !== job) {
      last.index = job.index;
      this.#jobs[job.index] = last;
    }
    this.#workload.leave();
  }

  #jobsOf(tenancy: Tenancy): Job[] {
    return this.#jobs.filter((job) => job.options.tenancy === tenancy && !job.isEvicted);
  }

  #abort(job: Job, reason: unknown): void {
    job.abort(reason);
    this.aborted?.(job, reason);
  }

  #abandon(reason: unknown): void {
    for (const job of queuedFirst(this.#jobs)) {
      this.#abort(job, reason);
      this.finish(job, 'failed', reason);
    }
  }
}
shareClass(ManagedExecutor, 'ManagedExecutor');

/** So that no slot that comes free starts a job which is about to be given up. */
function queuedFirst(jobs: readonly Job[]): Job[] {
  return jobs.toSorted((a, b) => Number(b.state === 'queued') - Number(a.state === 'queued'));
}
