import { forNobody, startTimer, type Timer } from '@espalier/core/toolkit';

const FIRST_MS = 100;
const LONGEST_MS = 2000;

/** The pause after so many failures in a row. The jitter keeps processes from coming back all at once. */
export function backoffMs(failures: number): number {
  return Math.round(Math.min(FIRST_MS * 2 ** (failures - 1), LONGEST_MS) * (1 - Math.random() / 4));
}

/** The pauses of one connection. All who fail during a pause share it, and so go on in the order in which they came. */
export class Backoff {
  #failures = 0;
  #lastEnded = -Infinity;
  #pause: { readonly over: Promise<void>; readonly timer: Timer; readonly end: () => void } | undefined;
  #isStopped = false;

  wait(): Promise<void> {
    if (this.#isStopped) return Promise.resolve();
    if (this.#pause) return this.#pause.over;
    if (performance.now() - this.#lastEnded > LONGEST_MS) this.#failures = 0;
    let end!: () => void;
    const over = new Promise<void>((resolve) => (end = resolve));
    const timer = forNobody(() => startTimer(() => this.#resume(), backoffMs(++this.#failures)));
    this.#pause = { over, end, timer };
    return over;
  }

  /** Ends this pause, and every later one, at once. */
  stop(): void {
    this.#isStopped = true;
    this.#resume();
  }

  #resume(): void {
    this.#pause?.timer.close();
    this.#pause?.end();
    this.#pause = undefined;
    this.#lastEnded = performance.now();
  }
}
