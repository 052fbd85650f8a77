import { addAbortListener } from 'node:events';
import type { Logger } from '@espalier/core';
import { forNobody } from '@espalier/core/toolkit';

/** An outage fails every relay, so each kind of chore is reported once in this time. */
const QUIET_MS = 60_000;

/** The background work of an outbox. What fails or is given up leaves its rows to a later sweep. */
export class Chores {
  isClosing = false;
  /** From here on the pool may be gone, and nothing more is begun. */
  isOver = false;
  readonly #running = new Set<{ readonly name: string }>();
  readonly #onIdle: (() => void)[] = [];
  readonly #reportedAt = new Map<string, number>();

  constructor(private readonly logger: () => Logger) {}

  get count(): number {
    return this.#running.size;
  }

  get names(): string[] {
    return [...this.#running].map(({ name }) => name);
  }

  /** `name` completes "The outbox failed in". */
  start(name: string, work: () => Promise<void>): void {
    if (this.isOver) return;
    const chore = { name };
    this.#running.add(chore);
    const end = () => {
      this.#running.delete(chore);
      if (this.count === 0) this.#wake();
    };
    // One relay takes the rows of many callers.
    void forNobody(() =>
      work()
        .catch((error: unknown) => this.#report(name, error))
        .finally(end),
    );
  }

  async whenIdle(): Promise<void> {
    if (this.count > 0) await new Promise<void>((resolve) => this.#onIdle.push(resolve));
  }

  async drain(deadline: AbortSignal): Promise<void> {
    this.isClosing = true;
    const subscription = addAbortListener(deadline, () => this.end());
    await this.whenIdle();
    subscription[Symbol.dispose]();
  }

  end(): void {
    this.isClosing = this.isOver = true;
    this.#running.clear();
    this.#wake();
  }

  #wake(): void {
    for (const resolve of this.#onIdle.splice(0)) resolve();
  }

  #report(name: string, error: unknown): void {
    if (this.isOver || Date.now() - (this.#reportedAt.get(name) ?? -Infinity) < QUIET_MS) return;
    this.#reportedAt.set(name, Date.now());
    this.logger().error(`The outbox failed in ${name}. Its rows are kept for the next sweep.`, error);
  }
}
