import { startTimer } from '@espalier/core/toolkit';

/** How long a server gets to answer once its time is up. */
export const GRACE_MS = 1000;

/** What a lease can do to its connection. A driver leaves out what it has no means for. */
export interface Line {
  /** Runs a statement of the lease's own. */
  send(sql: string): PromiseLike<unknown>;
  /** Whether the server's last answer said that it is outside a transaction. */
  isOutside?(): boolean;
  /** Calls back if the connection dies, until the function that it gives is called. */
  watch?(onLost: (error: unknown) => void): () => void;
  /** Has the server end the statement that it is running. */
  interrupt?(): PromiseLike<unknown>;
  /** Closes the connection for good, so that its pool drops it. */
  destroy?(): unknown;
  /** Gives the connection back to its pool, also after `destroy`. */
  release?(wasDestroyed: boolean): unknown;
}

/** A statement on its way to a connection. */
export interface Statement<Result = unknown> {
  readonly sql: string;
  run(): PromiseLike<Result> | Result;
  /** For a cursor or a stream, which keeps the connection until it is read to its end: tells its reader that it is over. */
  readonly abort?: ((error: unknown) => unknown) | undefined;
}

/** Waits for something that a dead server would never finish, and whose failure changes nothing. */
export function briefly(attempt: () => unknown): Promise<void> {
  return new Promise((resolve) => {
    const timer = startTimer(resolve, GRACE_MS);
    const done = () => resolve(void timer.close());
    new Promise((attempted) => attempted(attempt())).then(done, done);
  });
}

export function ignore(): void {}
