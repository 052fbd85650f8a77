import { performance } from 'node:perf_hooks';
import { setImmediate } from 'node:timers';
import { JobQueue } from './job-queue.js';
import type { Job } from './job.js';

/** How long jobs may follow each other before timers and I/O get their turn. */
const SLICE_MS = 2;

/** Starts jobs that have a slot: never in the turn of their submission, and never for long without a break. */
export class Launcher {
  turn = 0;
  readonly #ready = new JobQueue();
  #sliceEnd = 0;
  #isScheduled = false;
  #isLaunching = false;

  constructor(private readonly start: (job: Job) => void) {}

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
    const ready = this.#ready;
    while (ready.first && ready.first.turn < this.turn && performance.now() < this.#sliceEnd) this.start(ready.take()!);
    this.#isLaunching = false;
    if (ready.first) this.#schedule();
  }

  #schedule(): void {
    if (this.#isScheduled) return;
    this.#isScheduled = true;
    setImmediate(this.#onTurn);
  }

  readonly #onTurn = () => {
    this.#isScheduled = false;
    this.turn++;
    this.#sliceEnd = performance.now() + SLICE_MS;
    this.launch();
  };
}
