import { addAbortListener } from 'node:events';
import { EspalierError } from '@espalier/core';
import { nextTurn, startTimer } from '@espalier/core/toolkit';
import { CLOSE_TIMEOUT_MS } from '../options.js';

/** Unfinished jobs that close together: those of an executor, or those that one context has on it. */
export class Workload {
  unfinishedTasks = 0;
  #state: 'open' | 'draining' | 'closed' = 'open';
  readonly #onIdle: (() => void)[] = [];

  /** `giveUp` fails the jobs that are left at a deadline. */
  constructor(
    private readonly owner: { readonly name: string },
    private readonly giveUp: (reason: unknown) => void,
  ) {}

  get isOpen(): boolean {
    return this.#state === 'open';
  }

  /** While it drains, it takes only what accepted work submits. */
  admits(isAccepted: boolean): boolean {
    return this.#state === 'open' || (this.#state === 'draining' && isAccepted);
  }

  enter(): void {
    this.unfinishedTasks++;
  }

  leave(): void {
    if (--this.unfinishedTasks === 0 && this.#onIdle.length > 0) this.#wake();
  }

  whenIdle(): Promise<void> {
    return this.unfinishedTasks > 0 ? new Promise((resolve) => this.#onIdle.push(resolve)) : Promise.resolve();
  }

  async drainTasks(deadline: AbortSignal): Promise<void> {
    // What is left after a deadline has been given up on, and only its reports are still due.
    if (this.#state === 'closed') return this.unfinishedTasks > 0 ? nextTurn() : undefined;
    this.#state = 'draining';
    const subscription = addAbortListener(deadline, () => this.#abandon(deadline.reason));
    if (this.unfinishedTasks > 0) await this.whenIdle();
    subscription[Symbol.dispose]();
  }

  async close({ timeoutMs = CLOSE_TIMEOUT_MS } = {}): Promise<void> {
    const controller = new AbortController();
    const timeOut = () =>
      controller.abort(
        new EspalierError('SHUTDOWN_TIMEOUT', `${this.owner.name} did not close within ${timeoutMs} ms.`),
      );
    const timer = startTimer(timeOut, timeoutMs);
    // A task on another executor may get one more in, just as this falls idle.
    do await this.drainTasks(controller.signal);
    while (this.unfinishedTasks > 0 && this.#state !== 'closed');
    timer.close();
    this.#state = 'closed';
  }

  #abandon(reason: unknown): void {
    this.#state = 'closed';
    if (this.unfinishedTasks > 0) this.giveUp(reason);
    // A handler that hangs must not hold up the close either.
    void nextTurn().then(() => this.#wake());
  }

  #wake(): void {
    for (const resolve of this.#onIdle.splice(0)) resolve();
  }
}
