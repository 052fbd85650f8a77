import { AsyncLocalStorage } from 'node:async_hooks';
import { PGlite, type Transaction } from '@electric-sql/pglite';
import { Component } from '@espalier/core';
import { Log } from './log.js';

/**
 * An embedded Postgres whose queries join the transaction of their caller. PGlite has one connection, so anything
 * outside an open transaction waits for it to end.
 */
@Component({ deps: [Log] })
export class Database implements AsyncDisposable {
  readonly #postgres = new PGlite();
  readonly #current = new AsyncLocalStorage<Transaction | undefined>();

  constructor(private readonly log: Log) {}

  async query<Row>(sql: string, ...parameters: unknown[]): Promise<Row[]> {
    const connection = this.#current.getStore() ?? this.#postgres;
    return (await connection.query<Row>(sql, parameters)).rows;
  }

  /** Undoes the work if it fails. Inside another transaction it is a savepoint: await each before starting the next. */
  async inTransaction(name: string, work: () => unknown): Promise<unknown> {
    const outer = this.#current.getStore();
    const [begin, keep, undo] = outer
      ? ['savepoint', 'release', 'rollback to savepoint']
      : ['begin', 'commit', 'rollback'];
    const announced = async () => {
      this.log.note(`${begin} ${name}`);
      return work();
    };
    try {
      const result = await (outer ? withSavepoint(outer, announced) : this.#withTransaction(announced));
      this.log.note(`${keep} ${name}`);
      return result;
    } catch (error) {
      this.log.note(`${undo} ${name}`);
      throw error;
    }
  }

  /** Leaves the current transaction behind, and keeps the rest of the caller's context. */
  outsideTransaction<T>(work: () => T): T {
    return this.#current.run(undefined, work);
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.#postgres.close();
  }

  #withTransaction(work: () => Promise<unknown>): Promise<unknown> {
    return this.#postgres.transaction((transaction) => this.#current.run(transaction, work));
  }
}

/** One name does for any depth, since Postgres takes the latest savepoint of that name. */
async function withSavepoint(transaction: Transaction, work: () => Promise<unknown>): Promise<unknown> {
  await transaction.exec('savepoint nested');
  try {
    const result = await work();
    await transaction.exec('release nested');
    return result;
  } catch (error) {
    await transaction.exec('rollback to nested; release nested');
    throw error;
  }
}
