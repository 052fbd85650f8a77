import { hasMethod, startTimer, type Timer } from '@espalier/core/toolkit';
import { isAborted, isConflict, isVerdict, reasonOf } from '../database-errors.js';
import { abortedByDatabase, outlived, rolledBack, timedOut } from '../errors.js';
import type { TransactionSettings } from '../settings.js';
import type { Dialect } from './dialects.js';
import { briefly, GRACE_MS, ignore, type Line, type Statement } from './line.js';
import { boundaryOf } from './statements.js';
import { Turns } from './turns.js';

/** The call that a lease is for. */
export interface Holder {
  readonly name: string;
  /** It may throw, to fail the call. */
  warn(code: string, message: string): void;
  error(message: string, error: unknown): void;
}

const NOBODY: Holder = { name: 'a call', warn: (_, message) => console.warn(message), error: console.error };

/**
 * One transaction's hold on a connection. Every statement of the library passes through it, BEGIN and COMMIT too, so
 * it knows what the database has done whatever the library makes of that. It refuses statements once the transaction is
 * over, and gives the connection back only if that is idle and known to be outside a transaction.
 */
export class Lease {
  holder = NOBODY;
  /** Whether BEGIN came through it, so that COMMIT will too. */
  seesBoundaries = false;
  commit: 'unsent' | 'sent' | 'done' | 'refused' = 'unsent';
  /** Whether a statement of the work has committed the transaction, and so no rollback can take all of it back. */
  wasCommittedEarly = false;
  isLost = false;
  /** Resolves once the timeout and its grace have passed. */
  overdue: Promise<void> | undefined;

  #line: Line | undefined;
  readonly #turns = new Turns();
  #isWorking = false;
  #hasWorked = false;
  /** Whether the server may be in the transaction. */
  #isBegun = false;
  /** Whether it has answered that it is not any more. */
  #hasEnded = false;
  /** Why nothing but ROLLBACK may be sent. Each statement gets an error of its own, since libraries change them. */
  #refusal: (() => Error) | undefined;
  /** The error after which PostgreSQL may have given the transaction up. */
  #doubt: { readonly cause: unknown } | undefined;
  /** A request to cancel may arrive late, and must not hit the connection's next user. */
  #wasInterrupted = false;
  #hasExpired = false;
  #cutting: Promise<void> | undefined;
  #closing: Promise<void> | undefined;
  #timer: Timer | undefined;
  /** Each ends a wait for the library. */
  readonly #waits: (() => void)[] = [];
  #declareOverdue = ignore;
  readonly #endings: (() => unknown)[] = [];

  /** `source` gives what stands for the pool, to tell what the work takes from it past the lease. */
  constructor(
    readonly source: () => object | undefined,
    private readonly dialect: Dialect,
    private readonly settings: TransactionSettings,
  ) {
    if (settings.timeoutMs) this.overdue = new Promise((resolve) => (this.#declareOverdue = resolve));
  }

  get line(): Line | undefined {
    return this.#line;
  }

  /** Whether the transaction is over, and the connection still sound and its own. */
  get isIdle(): boolean {
    return this.#hasEnded && !this.#closing && !this.#cutting;
  }

  /** The error for a statement, once none may be sent. */
  get refusal(): Error | undefined {
    return this.#refusal?.();
  }

  /** The same, if the reason is not just that the transaction is over. */
  get objection(): Error | undefined {
    return this.#refusal === outlived ? undefined : this.refusal;
  }

  attach(line: Line): void {
    this.#line = line;
    const unwatch = line.watch?.((error) => this.lose(error));
    // A connection that is destroyed may report its death later, and without a listener that ends the process.
    this.atEnd(() => this.#cutting || unwatch?.());
    this.#expireIn(GRACE_MS);
  }

  /** Has `ending` called before the connection goes back. If it fails, the connection is destroyed. */
  atEnd(ending: () => unknown): void {
    this.#endings.unshift(ending);
  }

  send<T>(statement: Statement<T>): Promise<T> {
    const isOfWork = this.#isWorking;
    return this.#turns.take(() => {
      const boundary = boundaryOf(statement.sql);
      if (boundary === 'rollback') return this.#rollBack(statement, isOfWork);
      if (this.#refusal) return Promise.reject(this.#refusal());
      if (isOfWork || !boundary) return this.#work(statement, boundary !== undefined);
      return boundary === 'begin' ? this.#begin(statement) : this.#commit(statement);
    });
  }

  startWork(): void {
    this.#isWorking = true;
    this.#expireIn(0);
  }

  /** The work has succeeded. Where the library commits out of sight, this is the last chance to stop it. */
  finishWork(): Promise<void> | undefined {
    this.#isWorking = false;
    if (this.seesBoundaries) return undefined;
    return this.#turns.take(async () => {
      await this.#requireSound();
      this.commit = 'sent';
    });
  }

  failWork(): void {
    this.#isWorking = false;
    this.#refusal ??= outlived;
    // Nobody will read that cursor to its end.
    if (this.#turns.running?.abort) this.#takeOver();
  }

  /** For a connection whose statements the lease does not see, any of which may have failed. */
  doubt(): void {
    this.#doubt ??= { cause: undefined };
  }

  /** The connection is dead, and the server rolls back. */
  lose(cause: unknown): void {
    this.isLost = true;
    this.#giveUp('its connection was lost', cause);
    void this.#cut();
  }

  /** Waits for the library to end the transaction, unless it is stuck, and then gives the connection back. */
  async closeAfter<T>(transaction: PromiseLike<T>): Promise<T | undefined> {
    try {
      return await new Promise<T | undefined>((resolve, reject) => {
        this.#waits.push(() => resolve(undefined));
        transaction.then(resolve, reject);
      });
    } finally {
      await (this.#closing ??= this.#close());
    }
  }

  #begin<T>(statement: Statement<T>): Promise<T> {
    this.seesBoundaries = this.#isBegun = true;
    const setting = this.dialect.beforeBegin?.(this.settings);
    return setting ? this.#sendOwn(setting).then(() => this.#turns.run(statement)) : this.#turns.run(statement);
  }

  async #work<T>(statement: Statement<T>, isBoundary: boolean): Promise<T> {
    const { dialect } = this;
    const mayCommit = isBoundary || dialect.mayCommit?.test(statement.sql);
    let result: T;
    try {
      result = await this.#turns.run(statement);
    } catch (error) {
      if (dialect.abortsAtError) this.#noteAbort(error);
      else if (this.#isBegun && (await this.#hasLeftTransaction())) {
        if (mayCommit && this.#hasWorked && !isConflict(error)) this.#noteEarlyCommit();
        else this.#giveUp('the database gave it up', error);
      }
      throw error;
    }
    this.#hasWorked ||= this.#isWorking;
    // A cursor may have been closed before its error was read.
    if (statement.abort && dialect.abortsAtError) this.doubt();
    if (!this.#isBegun) return result;
    // MySQL commits at a second BEGIN, and is then in a transaction again.
    const hasCommitted = isBoundary && (dialect.mayCommit || boundaryOf(statement.sql) === 'commit');
    if (hasCommitted || this.#line?.isOutside?.() || (mayCommit && (await this.#hasLeftTransaction()))) {
      this.#noteEarlyCommit();
    }
    return result;
  }

  async #commit<T>(statement: Statement<T>): Promise<T> {
    if (this.#doubt) await this.#requireSound();
    this.#refusal = outlived;
    this.commit = 'sent';
    try {
      const result = await this.#turns.run(statement);
      this.commit = 'done';
      this.#end();
      return result;
    } catch (error) {
      if (isVerdict(error)) this.commit = 'refused';
      else void this.#cut();
      throw error;
    }
  }

  async #rollBack<T>(statement: Statement<T>, isOfWork: boolean): Promise<T> {
    if (isOfWork) this.#refusal ??= () => rolledBack(this.holder.name, 'its work sent ROLLBACK');
    this.#refusal ??= outlived;
    if (this.#hasEnded || this.#cutting) throw this.#refusal();
    try {
      const result = await this.#turns.run(statement);
      this.#end();
      return result;
    } catch (error) {
      void this.#cut();
      throw error;
    }
  }

  #end(): void {
    this.#isBegun = false;
    this.#hasEnded = true;
  }

  #sendOwn(sql: string): Promise<unknown> {
    return this.#turns.run({ sql, run: () => this.#line!.send(sql) });
  }

  async #hasLeftTransaction(): Promise<boolean> {
    if (this.#refusal || this.wasCommittedEarly) return false;
    return (await this.dialect.isInTransaction?.((sql) => this.#sendOwn(sql))) === false && !this.#refusal;
  }

  async #requireSound(): Promise<void> {
    if (this.#doubt && this.dialect.abortsAtError && !this.#refusal) {
      const { cause } = this.#doubt;
      await this.#sendOwn('SELECT 1').catch((error: unknown) => {
        if (isAborted(error)) this.#refusal ??= () => abortedByDatabase({ cause: cause ?? error });
        else this.#giveUp('its connection failed', cause ?? error);
      });
      this.#doubt = undefined;
    }
    if (this.#refusal) throw this.#refusal();
  }

  /** PostgreSQL answers every later statement with one and the same error, which gets the real one as its cause. */
  #noteAbort(error: unknown): void {
    if (!isAborted(error)) this.#doubt = { cause: error };
    else if (this.#doubt?.cause) (error as Error).cause ??= this.#doubt.cause;
    this.doubt();
  }

  #noteEarlyCommit(): void {
    if (this.wasCommittedEarly) return;
    this.wasCommittedEarly = true;
    this.holder.warn(
      'EARLY_COMMIT',
      `A statement of ${this.holder.name} has committed its transaction, so a later error cannot roll that back.\n` +
        '   fix: keep COMMIT out of it, and on MySQL also BEGIN and changes of the schema',
    );
  }

  #giveUp(what: string, cause: unknown): void {
    this.#refusal ??= () => rolledBack(this.holder.name, `${what} (${reasonOf(cause)})`, { cause });
  }

  #expireIn(extraMs: number): void {
    const { timeoutMs } = this.settings;
    if (!timeoutMs) return;
    this.#timer?.close();
    this.#timer = startTimer(() => this.#expire(timeoutMs), timeoutMs + extraMs);
  }

  #expire(timeoutMs: number): void {
    this.#hasExpired = true;
    this.#refusal ??= () => timedOut(this.holder.name, timeoutMs);
    this.#timer = startTimer(() => {
      this.#takeOver();
      void Promise.resolve(this.#cutting).then(this.#declareOverdue);
    }, GRACE_MS);
    const { running } = this.#turns;
    // A COMMIT gets the grace to be answered in, since only that tells what became of it.
    if (!running || this.commit !== 'unsent') return;
    if (running.abort || !this.#line?.interrupt) this.#takeOver();
    else void this.#interrupt();
  }

  #interrupt(): Promise<void> {
    this.#wasInterrupted = true;
    return briefly(() => this.#line?.interrupt?.());
  }

  /** Ends what is running without the library, whose own ROLLBACK would wait behind it. */
  #takeOver(): void {
    const { running } = this.#turns;
    void (this.#cut() ?? briefly(() => running?.abort?.(this.refusal))).then(() => {
      for (const stop of this.#waits) stop();
    });
  }

  /** Destroys the connection, if the driver can. */
  #cut(): Promise<void> | undefined {
    const line = this.#line;
    if (!line?.destroy) return undefined;
    return (this.#cutting ??= (async () => {
      // A COMMIT is left to go through, unless it has overrun the timeout.
      if (this.#isBegun && (this.commit !== 'sent' || this.#hasExpired)) await this.#interrupt();
      await briefly(() => line.destroy!());
      this.#turns.abandon(this.refusal);
    })());
  }

  async #close(): Promise<void> {
    this.#refusal ??= outlived;
    while (this.#turns.last) await this.#turns.last;
    if (this.#isBegun && !this.#cutting) await this.#rollBackItself();
    this.#hasEnded = true;
    if (this.#wasInterrupted) void this.#cut();
    for (const ending of this.#endings) {
      try {
        const result = ending();
        if (hasMethod(result, 'then')) await Promise.resolve(result);
      } catch {
        void this.#cut();
      }
    }
    if (this.#cutting) await this.#cutting;
    this.#timer?.close();
    const released = this.#line?.release?.(this.#cutting !== undefined);
    if (hasMethod(released, 'then')) await Promise.resolve(released);
  }

  /** A connection that cannot be destroyed is kept for as long as its driver gives up on a statement that still runs. */
  async #rollBackItself(): Promise<void> {
    try {
      await this.#sendOwn('ROLLBACK');
      this.#end();
    } catch (error) {
      if (!this.#cut() && /read timeout|inactivity timeout/i.test(reasonOf(error))) await this.#rollBackItself();
    }
  }
}
