import type { Logger } from '@espalier/core';
import { forNobody, startTimer, type Timer, logWarning } from '@espalier/core/toolkit';
import { describeCall } from '../task-executor.js';
import { CALLER, type Job } from '../tasks/job.js';

/** A task may attach a `then` and go on working, so a suspicion has to last this long. */
const PATIENCE_MS = 250;

const MAX_LISTED_WAITS = 8;

/** What a watch needs to know of its executor, which may change. */
interface Watched {
  readonly name: string;
  readonly logger: Logger;
}

const callers = new WeakMap<Job, Job>();

/** Notes that a job only passes a call on, so that to wait for it is to wait for the job that it submits. */
export function noteGoBetween(job: Job, caller: Job): void {
  callers.set(job, caller);
}

/** Warns when every slot of an executor waits for a task in the executor's own queue. */
export class DeadlockWatch {
  /** For each running job, the jobs of the same executor that it has waited for. */
  readonly #waits = new Map<Job, Job[]>();
  #timer: Timer | undefined;

  /** `verdict` follows the name of the executor in the warning. */
  constructor(
    private readonly executor: Watched,
    private readonly busySlots: () => number,
    private readonly verdict = 'is in a deadlock: every slot waits for a task in its own queue',
  ) {}

  /** Follows a job that has been queued, in case one that has a slot comes to wait for it. */
  watch(queued: Job, submitter: Job): void {
    const caller = callers.get(submitter);
    const waiter = caller ?? submitter;
    if (waiter.executor !== this.executor || waiter.name === CALLER) return;
    (caller ? submitter : queued).onAwait = () => this.#noteWait(waiter, queued);
  }

  /** A job has left its slot, so the executor is moving. */
  noteProgress(job: Job): void {
    if (this.#waits.size === 0) return;
    this.#waits.delete(job);
    this.#timer?.close();
    this.#timer = undefined;
  }

  #noteWait(waiter: Job, awaited: Job): void {
    if (waiter.state !== 'running' || awaited.state !== 'queued') return;
    const awaitedByIt = this.#waits.get(waiter) ?? [];
    // A task that lives long must not collect every job it ever waited for.
    while (awaitedByIt[0] && awaitedByIt[0].state !== 'queued') awaitedByIt.shift();
    awaitedByIt.push(awaited);
    this.#waits.set(waiter, awaitedByIt);
    if (this.#timer || this.#waits.size < this.busySlots()) return;
    this.#timer = forNobody(() => startTimer(() => this.#confirm(), PATIENCE_MS));
  }

  #confirm(): void {
    const stuck = [...this.#waits].flatMap(([{ name, options }, awaited]) => {
      const queued = awaited.find((job) => job.state === 'queued');
      return queued ? [`   ${name}: ${describeCall(options.call)} waits for ${describeCall(queued.options.call)}`] : [];
    });
    // After a warning the spent timer stays, which keeps it to one until the executor moves again.
    if (stuck.length >= this.busySlots()) this.#warn(stuck);
    else this.#timer = undefined;
  }

  #warn(waits: readonly string[]): void {
    const { name, logger } = this.executor;
    const fix = '   fix: run the inner tasks on another executor, or do not wait for them';
    logWarning(
      logger,
      'POOL_DEADLOCK',
      [`${name} ${this.verdict}.`, ...waits.slice(0, MAX_LISTED_WAITS), fix].join('\n'),
    );
  }
}
