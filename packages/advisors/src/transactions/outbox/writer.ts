import { randomUUID } from 'node:crypto';
import type { TaskCall } from '@espalier/async';
import type { BeanFactory, Logger } from '@espalier/core';
import { warn } from '@espalier/core/toolkit';
import { positionWith } from '../current.js';
import { isAborted, isConflict, reasonOf } from '../database-errors.js';
import { abortedByDatabase } from '../errors.js';
import type { Transaction, Unit } from '../unit.js';
import type { Relay } from './relay.js';
import type { Row, Table } from './table.js';

interface Entry {
  readonly row: Row;
  readonly unit: Unit;
  readonly call: TaskCall;
}

/**
 * Takes the calls that are made in the transactions of a manager. They are written in one statement just before the
 * commit, so nothing depends on whether a caller awaits them, or on a savepoint that is open beside it.
 */
export class Writer {
  readonly #unwritten = new WeakMap<Transaction, Entry[]>();

  constructor(
    private readonly manager: object,
    private readonly table: Table,
    private readonly logger: () => Logger,
  ) {}

  /** The `CallStore` for the executor of a queue. */
  storeFor(queue: string, relay: Relay) {
    return {
      take: (data: object, call: TaskCall, id: string = randomUUID()): boolean => {
        const unit = positionWith(this.manager)?.unit;
        if (unit) this.#add({ row: { id, queue, data: JSON.stringify(data) }, unit, call }, relay);
        return unit !== undefined;
      },
      // A commit promises that its calls will run.
      refused: (error: unknown, { method }: TaskCall): void => {
        positionWith(this.manager)?.unit?.doom(`its call of ${method.toString()} could not be stored`, error);
      },
    };
  }

  /** The `CallStore` that comes last for any executor. It takes nothing, and reports a call that nobody took. */
  watchFor(queue: string, beanFactory: BeanFactory) {
    return {
      onlyWatches: true,
      take: (_: object, { method }: TaskCall): boolean => {
        const unit = positionWith(this.manager)?.unit;
        if (!unit?.isOpen) return false;
        try {
          warn(
            beanFactory,
            'WRITE_OUTSIDE_TRANSACTION',
            `${unit.transaction.name} calls ${method.toString()} in its transaction, but the outbox leaves out the queue ` +
              `"${queue}". A rollback will not take that job back.\n` +
              '   fix: add its executor to those of the Outbox, or make the call in afterCommit()',
          );
        } catch (error) {
          unit.fail(error);
          throw error;
        }
        return false;
      },
    };
  }

  #add(entry: Entry, relay: Relay): void {
    const { unit, row } = entry;
    const { transaction } = unit;
    unit.on('before-commit', () => this.#write(transaction));
    unit.on('after-commit', () => relay.send(row));
    const entries = this.#unwritten.get(transaction);
    if (entries) entries.push(entry);
    else this.#unwritten.set(transaction, [entry]);
  }

  async #write(transaction: Transaction): Promise<void> {
    const entries = this.#unwritten
      .get(transaction)!
      .splice(0)
      .filter(({ unit }) => !unit.isUndone);
    if (entries.length === 0) return;
    try {
      await this.table.insert(
        transaction.connection,
        entries.map(({ row }) => row),
      );
    } catch (error) {
      if (isAborted(error)) throw abortedByDatabase({ cause: error });
      if (isConflict(error)) throw error;
      // The caller gets the database's own error, which does not say that the statement was the outbox's.
      const fix = reasonOf(error).includes('read-only')
        ? '\n   fix: drop readOnly, or make the call in afterCommit()'
        : '';
      this.logger().error(
        `The transaction of ${transaction.name} is rolled back, because its call of ` +
          `${entries[0]!.call.method.toString()} could not be written to the outbox.${fix}`,
        error,
      );
      throw error;
    }
  }
}
