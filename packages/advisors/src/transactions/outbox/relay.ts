import type { Logger } from '@espalier/core';
import { nextTurn } from '@espalier/core/toolkit';
import { reasonOf } from '../database-errors.js';
import type { Chores } from './chores.js';
import type { Row, Table } from './table.js';

/** What a relay needs of a `BullMqTaskExecutor`. */
export interface JobQueue {
  readonly queue: string;
  addJob(id: string, data: unknown): Promise<void>;
}

const BATCH = 200;

/** Beyond this many rows on their way, as in an outage, those of new commits are left to the sweep. */
const MAX_UNDER_WAY = 10_000;

/** The errors that say nothing about a row: the queue is away, is not set up, or is closed. */
const OUTAGE = new Set<unknown>(['JOB_TIMEOUT', 'QUEUE_SETUP', 'TASK_REJECTED']);

/** Moves the rows of one queue there. A row is deleted only after its job is stored, so a fault loses nothing. */
export class Relay {
  #committed: Row[] = [];
  #underWay = 0;
  /** The ids of the rows that are in the queue, and still in the table. */
  #relayed: string[] = [];
  #lastDeletion: Promise<unknown> = Promise.resolve();
  #isSweeping = false;

  constructor(
    private readonly target: JobQueue,
    private readonly table: Table,
    private readonly chores: Chores,
    private readonly logger: () => Logger,
  ) {}

  /** For a row that this process has just committed. Those of one turn go together. */
  send(row: Row): void {
    if (this.#underWay >= MAX_UNDER_WAY || this.#committed.push(row) > 1) return;
    this.chores.start(`relaying to "${this.target.queue}"`, async () => {
      await nextTurn();
      await this.#relay(this.#committed.splice(0));
    });
  }

  /** Relays the rows that are due, until there are none or the queue is away. */
  sweep(): void {
    if (this.#isSweeping) return;
    this.#isSweeping = true;
    this.chores.start(`sweeping for "${this.target.queue}"`, async () => {
      try {
        let rows;
        do await this.#relay((rows = await this.table.claim(this.target.queue, BATCH)));
        while (rows.length === BATCH && !this.chores.isClosing);
      } finally {
        this.#isSweeping = false;
      }
    });
  }

  /** It rejects if the queue or the table is away. */
  async #relay(rows: readonly Row[]): Promise<void> {
    this.#underWay += rows.length;
    const outcomes = await Promise.allSettled(
      rows.map(async ({ id, data }) => this.target.addJob(id, JSON.parse(data))),
    );
    this.#underWay -= rows.length;
    if (this.chores.isOver) return;

    const refusals = new Map<string, { error: unknown; ids: string[] }>();
    let outage: unknown;
    outcomes.forEach((outcome, index) => {
      const { id } = rows[index]!;
      if (outcome.status === 'fulfilled') return void this.#relayed.push(id);
      const error: unknown = outcome.reason;
      if (OUTAGE.has((error as { code?: unknown } | undefined)?.code)) return void (outage = error);
      const reason = reasonOf(error);
      if (!refusals.has(reason)) refusals.set(reason, { error, ids: [] });
      refusals.get(reason)!.ids.push(id);
    });
    await this.#deleteRelayed();
    for (const { error, ids } of refusals.values()) await this.#keep(ids, error);
    if (outage) throw outage;
  }

  /** One statement at a time, for all that were relayed meanwhile. So a burst of commits costs one connection. */
  #deleteRelayed(): Promise<unknown> {
    const next = async () => {
      if (this.#relayed.length > 0 && !this.chores.isOver) await this.table.delete(this.#relayed.splice(0));
    };
    return (this.#lastDeletion = this.#lastDeletion.then(next, next));
  }

  /** No error proves that a row will never pass, so it is tried again, ever more seldom. */
  async #keep(ids: readonly string[], error: unknown): Promise<void> {
    const rows = ids.length === 1 ? `the row ${ids[0]}` : `${ids.length} rows, such as ${ids[0]},`;
    this.logger().error(
      `The outbox could not relay ${rows} to the queue "${this.target.queue}". ` +
        `The table ${this.table.name} keeps what fails, with the reason in its column error.`,
      error,
    );
    await this.table.noteFailure(ids, reasonOf(error));
  }
}
