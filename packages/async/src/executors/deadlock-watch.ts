import { startTimer, type Timer } from '@espalier/core/toolkit';
import type { Job } from '../tasks/job.js';

/** A task may attach a `then` and go on working, so a suspicion has to last this long. */
const PATIENCE_MS = 250;

/** Notices when every slot of a pool waits for a task in the pool's own queue. */
export class DeadlockWatch {
  /** For each running job, the jobs of the same pool that it has waited for. */
  readonly #waits = new Map<Job, Job[]>();
  #timer: Timer | undefined;

  constructor(
    private readonly busySlots: () => number,
    private readonly onDeadlock: (stuck: readonly (readonly [waiter: Job, awaited: Job])[]) => void,
  ) {}

  /** Follows a job that a job of the same pool has queued, in case that one comes to wait for it. */
  watch(submitter: Job, queued: Job): void {
    queued.onAwait = () => this.#noteWait(submitter, queued);
  }

  #noteWait(waiter: Job, awaited: Job): void {
    if (waiter.state !== 'running') return;
    const awaitedByIt = this.#waits.get(waiter) ?? [];
    // A task that lives long must not collect every job it ever waited for.
    while (awaitedByIt[0] && awaitedByIt[0].state !== 'queued') awaitedByIt.shift();
    awaitedByIt.push(awaited);
    this.#waits.set(waiter, awaitedByIt);
    if (this.#timer || this.#waits.size < this.busySlots()) return;
    this.#timer = startTimer(() => this.#confirm(), PATIENCE_MS);
  }

  /** A job has left its slot, so the pool is moving. */
  noteProgress(job: Job): void {
    if (this.#waits.size === 0) return;
    this.#waits.delete(job);
    this.#timer?.close();
    this.#timer = undefined;
  }

  #confirm(): void {
    const stuck = [...this.#waits].flatMap(([waiter, awaited]) => {
      const queued = awaited.find((job) => job.state === 'queued');
      return queued ? [[waiter, queued] as const] : [];
    });
    // After a warning the spent timer stays, which keeps it to one until the pool moves again.
    if (stuck.length >= this.busySlots()) this.onDeadlock(stuck);
    else this.#timer = undefined;
  }
}
