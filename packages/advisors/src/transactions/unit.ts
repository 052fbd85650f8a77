import type { Connection } from './adapter.js';
import type { Claim } from './connections.js';
import { abortedByDatabase, stateError, unexpectedRollback } from './errors.js';
import type { Isolation } from './settings.js';

export const PHASES = ['before-commit', 'after-commit', 'after-rollback', 'after-completion'] as const;

/** When a transactional listener runs. */
export type TransactionPhase = (typeof PHASES)[number];

/** What is to be done at the end of a transaction. */
export interface Callback {
  readonly phase: TransactionPhase;
  readonly unit: Unit;
  readonly run: () => unknown;
  /** What the log calls it, if it fails. */
  readonly name: string | undefined;
}

/** What the units of one transaction share. */
export interface Transaction {
  readonly manager: object;
  /** The method that began it. */
  readonly name: string;
  readonly isolation: Isolation | undefined;
  readonly connection: Connection<unknown>;
  readonly claim: Claim;
  readonly callbacks: Callback[];
  savepoints: number;
  /** Whether it has ended without anyone knowing if its work stands. */
  isInDoubt: boolean;
}

/** Work that stands or falls as one: a whole transaction, or a savepoint in it. */
export class Unit {
  #hasEnded = false;
  #wasRolledBack = false;
  #doom: unknown;
  /** Counts the uses of its client. */
  #uses = 0;
  /** The end of its last savepoint. A connection has one stack of them, so those begun side by side take turns. */
  #lastSavepoint: Promise<unknown> | undefined;

  constructor(
    readonly transaction: Transaction,
    private readonly outer?: Unit,
  ) {}

  get isOpen(): boolean {
    return !this.#hasEnded && (this.outer?.isOpen ?? true);
  }

  get isUndone(): boolean {
    return this.#wasRolledBack || (this.outer?.isUndone ?? false);
  }

  /** For work in this unit. It throws once the unit has ended, when the connection may be someone else's. */
  get connection(): Connection<unknown> {
    this.requireOpen();
    this.#uses++;
    return this.transaction.connection;
  }

  requireOpen(): void {
    if (this.isOpen) return;
    throw stateError(
      `This work has outlived its transaction, which ${this.transaction.name} began.\n` +
        "   fix: await it there, or give it a life of its own with @Async or propagation: 'requires-new'",
    );
  }

  /** Has `run` called in a phase, if the fate of this unit leads there. */
  on(phase: TransactionPhase, run: () => unknown, name?: string): void {
    this.requireOpen();
    this.transaction.callbacks.push({ phase, unit: this, run, name });
  }

  /** Leaves it no end but a rollback. `reason` completes "… was rolled back, because". */
  doom(reason: string, cause: unknown): void {
    const what = this.outer ? 'A savepoint in the transaction' : 'The transaction';
    this.#doom ??= unexpectedRollback(`${what} of ${this.transaction.name} was rolled back, because ${reason}.`, {
      cause,
    });
  }

  /** The same, where the error itself is the answer. */
  fail(error: unknown): void {
    this.#doom ??= error;
  }

  /** Waits for savepoints that are still open, so that none is kept by half. */
  async finishSavepoints(): Promise<void> {
    for (let seen; seen !== this.#lastSavepoint;) await (seen = this.#lastSavepoint);
  }

  get hasSavepoints(): boolean {
    return this.#lastSavepoint !== undefined;
  }

  requireUndoomed(): void {
    if (this.#doom) throw this.#doom;
  }

  end(wasRolledBack: boolean): void {
    this.#hasEnded = true;
    this.#wasRolledBack = wasRolledBack;
  }

  /** Runs `work` in a savepoint, which is rolled back if that rejects. */
  inSavepoint(work: (unit: Unit) => Promise<void>): Promise<void> {
    const turn = Promise.resolve(this.#lastSavepoint).then(() => this.#runSavepoint(work));
    this.#lastSavepoint = turn.catch(() => {});
    return turn;
  }

  async #runSavepoint(work: (unit: Unit) => Promise<void>): Promise<void> {
    const name = `espalier_${++this.transaction.savepoints}`;
    const unit = new Unit(this.transaction, this);
    const begun = this.#command(`SAVEPOINT ${name}`);
    const around = this.#lineage().map((each) => ({ each, uses: each.#uses }));
    await begun;
    try {
      await work(unit);
      unit.end(false);
      await this.#command(`RELEASE SAVEPOINT ${name}`).catch((cause: unknown) => {
        throw this.transaction.connection.lease?.objection ?? abortedByDatabase({ cause });
      });
    } catch (error) {
      unit.end(true);
      for (const { each, uses } of around) {
        if (each.#uses > uses) each.doom('a savepoint took back work that was done beside it', error);
      }
      if (this.isOpen) await this.#rollBackTo(name);
      throw error;
    }
  }

  /** This unit and those around it. */
  #lineage(): Unit[] {
    return this.outer ? [this, ...this.outer.#lineage()] : [this];
  }

  #command(sql: string): Promise<unknown> {
    this.requireOpen();
    return this.transaction.connection.query(sql);
  }

  async #rollBackTo(savepoint: string): Promise<void> {
    try {
      await this.#command(`ROLLBACK TO SAVEPOINT ${savepoint}`);
      // It would stay otherwise, and each later one would lie a level deeper.
      await this.#command(`RELEASE SAVEPOINT ${savepoint}`);
    } catch (error) {
      this.doom('a savepoint could not be rolled back', error);
    }
  }
}
