import { performance } from 'node:perf_hooks';
import { forNobody, inNextTurn } from '@espalier/core/toolkit';
import { JobQueue } from './job-queue.js';
import type { Job } from './job.js';

/** How long jobs may follow each other before timers and I/O get their turn. */
const SLICE_MS = 2;

/** Deeper jobs are taken for recursion. To keep up with that would only make it submit faster. */
const MAX_PACED_DEPTH = 3;

/**
 * Starts jobs that have a slot: never in the turn of their submission, and never for long without a break.
 *
 * A backlog is worked off in short slices, however long it is, but it must not grow. So each job that joins one is
 * owed a start, and a turn may run into overtime to pay. Overtime doubles while jobs keep coming faster than that.
 */
export class Launcher {
  turn = 0;
  readonly #ready = new JobQueue();
  /** The jobs accepted since the last turn began. */
  #arrivals = 0;
  #owed = 0;
  #overtimeMs = SLICE_MS;
  #sliceEnd = 0;
  #isScheduled = false;
  #isLaunching = false;

  constructor(private readonly start: (job: Job) => void) {}

  /** Notes a job that has just been accepted, whether it has a slot or waits for one. */
  noteArrival(job: Job): void {
    if (job.depth <= MAX_PACED_DEPTH) this.#arrivals++;
  }

  add(job: Job): void {
    this.#ready.add(job);
    this.#schedule();
  }

  remove(job: Job): void {
    this.#ready.remove(job);
  }

  /** Starts what may start now. A job that has waited in a queue need not wait for another turn. */
  launch(): void {
    if (this.#isLaunching) return;
    this.#isLaunching = true;
    while (this.#hasDueJob && performance.now() < this.#sliceEnd + (this.#owed > 0 ? this.#overtimeMs : 0)) {
      if (this.#owed > 0) this.#owed--;
      this.start(this.#ready.take()!);
    }
    this.#isLaunching = false;
    if (this.#ready.first) this.#schedule();
  }

  get #hasDueJob(): boolean {
    const { first } = this.#ready;
    return first !== undefined && first.turn < this.turn;
  }

  #schedule(): void {
    if (this.#isScheduled) return;
    this.#isScheduled = true;
    forNobody(this.#awaitTurn);
  }

  readonly #awaitTurn = () => inNextTurn(this.#onTurn);

  readonly #onTurn = () => {
    this.#isScheduled = false;
    this.#pace();
    this.turn++;
    this.#sliceEnd = performance.now() + SLICE_MS;
    this.launch();
  };

  /** Goes by how the last turn ended: with no backlog, with its debt paid, or behind. */
  #pace(): void {
    if (!this.#hasDueJob) {
      this.#owed = 0;
      this.#overtimeMs = SLICE_MS;
    } else {
      if (this.#owed === 0) this.#overtimeMs = Math.max(SLICE_MS, this.#overtimeMs / 2);
      else if (this.#arrivals > 0) this.#overtimeMs *= 2;
      this.#owed += this.#arrivals;
    }
    this.#arrivals = 0;
  }
}
