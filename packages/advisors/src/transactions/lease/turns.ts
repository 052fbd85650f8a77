import type { Statement } from './line.js';

/**
 * Lets statements onto a connection one at a time. A driver's own queue would send what is in it whatever has happened
 * meanwhile, and this one lets each be refused until its turn.
 */
export class Turns {
  #unfinished = 0;
  #last: Promise<void> | undefined;
  #running: { readonly statement: Statement; reject(error: unknown): void } | undefined;
  readonly #finish = () => {
    if (--this.#unfinished === 0) this.#last = undefined;
  };

  /** The statement that the driver has. */
  get running(): Statement | undefined {
    return this.#running?.statement;
  }

  /** Resolves when all turns that were asked for are over. */
  get last(): Promise<void> | undefined {
    return this.#last;
  }

  /** Calls `turn` after all earlier ones, in the async context of its own caller. */
  take<T>(turn: () => Promise<T>): Promise<T> {
    this.#unfinished++;
    const result = this.#last ? this.#last.then(turn) : turn();
    this.#last = result.then(this.#finish, this.#finish);
    return result;
  }

  /** Hands a statement to the driver, within a turn. */
  run<T>(statement: Statement<T>): Promise<T> {
    return new Promise((resolve, reject) => {
      const result = statement.run();
      const running = (this.#running = { statement, reject });
      const after =
        <Value>(settle: (value: Value) => void) =>
        (value: Value) => {
          if (this.#running === running) this.#running = undefined;
          settle(value);
        };
      Promise.resolve(result).then(after(resolve), after(reject));
    });
  }

  /** Fails the running statement, for which a driver may never call back once its connection is gone. */
  abandon(error: unknown): void {
    this.#running?.reject(error);
    this.#running = undefined;
  }
}
