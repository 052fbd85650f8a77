import { AsyncResource } from 'node:async_hooks';
import { ambient, holdScopes } from '@espalier/core';
import { invalidOption, show } from '../options.js';
import type { QueueJob, SubmitOptions, Task } from '../task-executor.js';
import type { TaskObservation } from './observation.js';
import { Outcome } from './outcome.js';

/** What a task can know about itself. */
export interface CurrentTask {
  /** The name of its slot, such as `mail-3`. */
  readonly name: string;
  /** Aborts when the caller's signal does, or when the deadline for closing has passed. */
  readonly signal: AbortSignal;
  /** There on the worker of a queue. */
  readonly job?: QueueJob;
  /** For a scheduled run, when it was due. On a queue that is the same in every process and attempt. */
  readonly scheduledAt?: Date;
}

/** Other copies of the package read the public members of the jobs in it. */
const current = ambient<Job>({ id: 'espalier.currentJob.v1' });

/** The task that the calling code runs in, if any. */
export function currentTask(): CurrentTask | undefined {
  return currentJob()?.handle;
}

export function currentJob(): Job | undefined {
  return current.get();
}

/** Makes a job the submitter of what `fn` submits, and leaves the rest of the context as it is. */
export function onBehalfOf<T>(job: Job, fn: () => T): T {
  return current.run(job, fn);
}

/** The name of a job that runs outside the slots. */
export const CALLER = 'caller';

/** `reporting` is the time between a failure and the end of the handler that gets it. */
export type JobState = 'new' | 'queued' | 'starting' | 'running' | 'reporting' | 'over';

interface Extras {
  readonly controller: AbortController;
  handle: CurrentTask | undefined;
  scheduledAt?: number;
}

/** One submitted task, from submission until it is over. */
export class Job extends Outcome {
  state: JobState = 'new';
  name = '';
  /** Its neighbours in the one queue that it is in. */
  previous: Job | undefined = undefined;
  next: Job | undefined = undefined;
  /** The turn of the event loop in which it was submitted. */
  turn = 0;
  /** Its place among the unfinished jobs of its executor. */
  index = 0;
  /** How many tasks lie between it and ordinary code. */
  readonly depth: number;
  /** How many failure handlers lie between it and ordinary code. */
  readonly handlerDepth: number;
  /** Stops listening to the caller's signal. */
  unsubscribe: (() => void) | undefined = undefined;
  task: Task | undefined;
  observation: TaskObservation | undefined = undefined;
  /** Carries the caller's `AsyncLocalStorage` context through the queue. */
  #context: AsyncResource | undefined = new AsyncResource('EspalierTask');
  readonly #releaseScopes = holdScopes();
  /** What few jobs need takes one field, which counts in a long queue. */
  #extras: Extras | undefined;

  constructor(
    task: Task,
    readonly options: SubmitOptions,
    readonly executor: object,
    submitter: Job | undefined,
  ) {
    super();
    this.task = task;
    // A scheduled method that is also `@Async` goes on in a second task.
    const isSameRun =
      submitter?.scheduledAt !== undefined && submitter.options.call?.method.name === options.call?.method.name;
    if (isSameRun) this.#needExtras().scheduledAt = submitter.scheduledAt!;
    this.depth = submitter ? submitter.depth + 1 : 0;
    this.handlerDepth = submitter ? submitter.handlerDepth + Number(submitter.state === 'reporting') : 0;
  }

  get handle(): CurrentTask {
    const extras = this.#needExtras();
    if (extras.handle) return extras.handle;
    const [job, time] = [this.options.call?.job, this.scheduledAt];
    const more = { ...(job && { job }), ...(time !== undefined && { scheduledAt: new Date(time) }) };
    return (extras.handle = Object.freeze({ name: this.name, signal: extras.controller.signal, ...more }));
  }

  get scheduledAt(): number | undefined {
    return this.#extras?.scheduledAt ?? this.options.call?.scheduledAt;
  }

  get isAborted(): boolean {
    return this.#extras?.controller.signal.aborted ?? false;
  }

  get isOver(): boolean {
    return this.state === 'over';
  }

  get isSettled(): boolean {
    return this.state === 'reporting' || this.state === 'over';
  }

  /** Whether it runs on although its context has given it up, and has failed its promise. */
  get isEvicted(): boolean {
    return this.failure !== undefined && this.state === 'running';
  }

  abort(reason: unknown): void {
    this.#needExtras().controller.abort(reason);
  }

  /** The task inside the decorator is still the current one, even if the decorator moves it to another context. */
  decorate(decorator: (task: Task) => Task): void {
    const task = this.task!;
    const decorated = decorator(() => enter(this, () => task()));
    if (typeof decorated !== 'function')
      throw invalidOption(
        `A taskDecorator must return a function that runs the task, but returned ${show(decorated)}.`,
      );
    this.task = decorated;
  }

  /** Call it in `inContext`. */
  run(): unknown {
    const { observation, task } = this;
    return observation ? observation.run(task!) : task!();
  }

  /** Runs a function as part of this task: in the caller's context, less the values that stay with the caller. */
  inContext<T>(fn: (job: Job) => T): T {
    return this.#context ? this.#context.runInAsyncScope(enter<T>, undefined, this, fn) : fn(this);
  }

  /** Lets go of all that a promise kept by the caller should not keep alive. */
  end(): void {
    this.state = 'over';
    this.task = this.#context = this.unsubscribe = this.observation = undefined;
    this.forget();
    this.#releaseScopes();
  }

  #needExtras(): Extras {
    return (this.#extras ??= { controller: new AbortController(), handle: undefined });
  }
}

function enter<T>(job: Job, fn: (job: Job) => T): T {
  return current.runDetached(job, fn, job);
}
