import { EspalierError } from '../errors.js';
import type { Logger } from '../logger.js';
import { nextTurn, startTimer, type Timer } from '../timers.js';

/** One time limit for a series of steps. Steps that come after it has passed are still begun, but not waited for. */
export class Deadline {
  readonly #controller = new AbortController();
  readonly #timer: Timer;
  readonly #overran = new Set<string>();
  /** Says what the latest step is doing. */
  describeStep: (() => string) | undefined;
  #giveUp: (() => void) | undefined;

  constructor(
    private readonly timeoutMs: number,
    private readonly logger: Logger,
  ) {
    this.#timer = startTimer(() => {
      this.#giveUp?.();
      this.#controller.abort(
        new EspalierError('SHUTDOWN_TIMEOUT', `The context did not close within ${timeoutMs} ms.`),
      );
    }, timeoutMs);
  }

  get signal(): AbortSignal {
    return this.#controller.signal;
  }

  /** Runs a step, and logs its failure. `describe` says what it is doing, at the moment that this is needed. */
  step(describe: () => string, work: () => unknown): Promise<void> {
    return new Promise((resolve) => {
      let isOver = false;
      const end = () => {
        isOver = true;
        resolve();
      };
      const giveUp = () => {
        if (!isOver) this.noteOverrun(describe());
        end();
      };
      this.#giveUp = giveUp;
      this.describeStep = describe;
      if (this.signal.aborted) void nextTurn().then(giveUp);
      void (async () => work())()
        .catch((error: unknown) => this.logger.error(`While closing, ${describe()} failed.`, error))
        .finally(end);
    });
  }

  /** Notes something that is given up on, for `finish` to name. */
  noteOverrun(what: string): void {
    this.#overran.add(what);
  }

  /** Stops the clock, and names what overran it. Returns whether all was done in time. */
  finish(): boolean {
    this.#timer.close();
    if (this.#overran.size === 0) return true;
    const message = `The context did not close within ${this.timeoutMs} ms, and gave up on ${[...this.#overran].join('; ')}.`;
    this.logger.error(message, this.signal.reason);
    return false;
  }
}
