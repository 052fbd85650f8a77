import { forNobody } from '@espalier/core/toolkit';
import type { ScheduledOptions } from './scheduled.js';
import type { Timing } from './timing.js';

/** A long wait is made of several, so that none overflows. */
const LONGEST_WAIT_MS = 3_600_000;

/** Timers stand still while a machine sleeps, and ignore a clock that is set. So the clock is read this often. */
const CLOCK_CHECK_MS = 30_000;

/** Calls back at the times of one `@Scheduled`. It uses the global timers and `Date`, so a fake clock drives it. */
export class Schedule {
  #due: number | undefined;
  #lastDue: number | undefined;
  #isRunning = false;
  #isStopped = false;
  #cancel: (() => void) | undefined;

  /** `tick` never rejects, and the next wait begins when it has ended. */
  constructor(
    readonly options: ScheduledOptions,
    private readonly timing: Timing,
    private readonly tick: (due: number) => Promise<void>,
  ) {}

  /** During a run, when the next would be if it ended now. */
  get nextRun(): number | undefined {
    if (this.#isStopped) return undefined;
    return this.#isRunning ? this.timing.next(this.#due!, Date.now()) : this.#due;
  }

  start(): void {
    forNobody(() => this.#plan(this.timing.first(Date.now())));
  }

  stop(): void {
    this.#isStopped = true;
    this.#cancel?.();
  }

  #plan(due: number | undefined): void {
    this.#due = due;
    if (due !== undefined && !this.#isStopped) this.#wait(due, due - Date.now());
  }

  #wait(due: number, ms: number): void {
    const { followsClock } = this.timing;
    const step = Math.min(Math.max(ms, 0), followsClock ? CLOCK_CHECK_MS : LONGEST_WAIT_MS);
    const expected = Date.now() + step;
    const timer = setTimeout(() => {
      const left = followsClock ? due - Date.now() : ms - step;
      if (this.#isSetBackFrom(expected)) this.#planAnew();
      else if (left > 0) this.#wait(due, left);
      else if (followsClock && due === this.#lastDue) this.#plan(this.timing.next(due, Date.now()));
      else void this.#run(due);
    }, step);
    // The timers may have been swapped by the time that it stops.
    this.#cancel = clearTimeout.bind(undefined, timer);
  }

  async #run(due: number): Promise<void> {
    this.#isRunning = true;
    await this.tick(due);
    this.#isRunning = false;
    this.#lastDue = due;
    if (this.#isSetBackFrom(due)) this.#planAnew();
    else this.#plan(this.timing.next(due, Date.now()));
  }

  /** A small correction is waited out, and repeats no tick. */
  #isSetBackFrom(time: number): boolean {
    return this.timing.followsClock && Date.now() < time - CLOCK_CHECK_MS;
  }

  #planAnew(): void {
    this.#plan(this.timing.next(Date.now(), Date.now()));
  }
}
