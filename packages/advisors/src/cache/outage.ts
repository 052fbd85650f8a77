import { forNobody, startTimer, type Timer } from '@espalier/core/toolkit';

const SHORTEST_PAUSE_MS = 100;

/**
 * Keeps callers from waiting for a store that is silent. A client that has lost its server may hold each command for
 * ever, so after one timeout the store is asked only in the background, and the longer it is away the more rarely.
 */
export class Outage {
  /** The timeout that began it. */
  #cause: Error | undefined;
  /** When the tries to recover began, while they go on. */
  #since: number | undefined;
  #timer: Timer | undefined;
  #isWanted = false;

  /** `recover` is tried until it resolves. */
  constructor(
    private readonly timeoutMs: number,
    private readonly recover: () => Promise<void>,
  ) {}

  get isOn(): boolean {
    return this.#cause !== undefined;
  }

  /** During an outage it rejects at once. `onOverdue` is given a request that is no longer waited for. */
  ask<T>(request: () => Promise<T>, onOverdue?: (request: Promise<T>) => void): Promise<T> {
    if (!this.#cause) return this.probe(request, onOverdue);
    this.watch();
    return Promise.reject(this.#cause);
  }

  /** Asks in any case. An answer ends the outage, however late it comes. */
  probe<T>(request: () => Promise<T>, onOverdue?: (request: Promise<T>) => void): Promise<T> {
    const answer = request().then((value) => ((this.#cause = undefined), value));
    if (this.timeoutMs === Infinity) return answer;
    return new Promise((resolve, reject) => {
      const timer = startTimer(() => {
        onOverdue?.(answer);
        reject((this.#cause = new Error(`It gave no answer in ${this.timeoutMs} ms.`)));
        this.watch();
      }, this.timeoutMs);
      void answer.finally(() => timer.close()).then(resolve, reject);
    });
  }

  /** Has `recover` tried soon. */
  watch(): void {
    this.#isWanted = true;
    if (this.#since !== undefined) return;
    this.#since = performance.now();
    this.#pause();
  }

  /** Stops trying, until the store is used again. */
  rest(): void {
    this.#timer?.close();
    this.#timer = this.#since = undefined;
  }

  #pause(): void {
    const pauseMs = Math.max(SHORTEST_PAUSE_MS, (performance.now() - this.#since!) / 8);
    const timer: Timer = forNobody(() => startTimer(() => void this.#try(timer), pauseMs));
    this.#timer = timer.unref();
  }

  async #try(timer: Timer): Promise<void> {
    this.#isWanted = false;
    await this.recover().catch(() => (this.#isWanted = true));
    if (this.#timer !== timer) return;
    if (this.#isWanted) this.#pause();
    else this.rest();
  }
}
