import { EspalierError } from '@espalier/core';
import { invalidOption } from '../../option-rules.js';
import { positionWith, runAt } from '../current.js';
import type { Connection } from '../adapter.js';
import { reasonOf } from '../database-errors.js';
import type { TransactionOptions } from '../options.js';
import type { TransactionManager } from '../transaction-manager.js';

export const DEFAULT_TABLE = 'espalier_outbox';

/** Rows outlive releases, so a change to their meaning needs a new version. */
export const VERSION = 1;

/** A call that waits for its queue. */
export interface Row {
  /** That of its job too. */
  readonly id: string;
  readonly queue: string;
  /** The data of its job, as JSON. */
  readonly data: string;
}

/** The rows of one queue and one version. */
export interface Tally {
  readonly queue: string;
  readonly version: number;
  readonly count: number;
  readonly failed: number;
  readonly oldestMs: number;
}

/** A stricter default of the server would fail statements that meet on a row. */
const OWN_TRANSACTION: TransactionOptions = { isolation: 'read-committed' };

/** The longest pause before a row that failed is tried again. */
const MAX_PAUSE_MS = 3_600_000;

const IDS = 'SELECT json_array_elements_text($1::text::json)::uuid';
const after = (ms: string) => `clock_timestamp() + ${ms} * interval '1 millisecond'`;

/** One statement, since some libraries take no more. The constraint is there for its index. */
export function tableSql(name: string): string {
  return `CREATE TABLE IF NOT EXISTS ${quoted(name)} (
  id uuid PRIMARY KEY,
  version integer NOT NULL,
  queue text NOT NULL,
  data text NOT NULL,
  created_at timestamptz NOT NULL DEFAULT clock_timestamp(),
  due_at timestamptz NOT NULL DEFAULT clock_timestamp(),
  failures integer NOT NULL DEFAULT 0,
  error text,
  UNIQUE (queue, due_at, id)
);`;
}

/**
 * The statements of the outbox. Whoever writes or claims a row has it to itself until `due_at`, which takes no lock and
 * so no connection while the queue is asked. Every parameter is a text, the one type that all libraries pass alike.
 */
export class Table {
  readonly #table: string;

  constructor(
    readonly name: string,
    private readonly manager: TransactionManager,
    private readonly leaseMs: number,
  ) {
    this.#table = quoted(name);
  }

  async requireUsable(): Promise<void> {
    try {
      await this.#query(
        `SELECT id, version, queue, data, created_at, due_at, failures, error FROM ${this.#table} WHERE false`,
      );
    } catch (cause) {
      const argument = this.name === DEFAULT_TABLE ? '' : `'${this.name}'`;
      throw new EspalierError(
        'OUTBOX_SETUP',
        `The outbox cannot read its table ${this.name}: ${reasonOf(cause)}\n` +
          `   fix: see that PostgreSQL is up, and that a migration has run the SQL of Outbox.tableSql(${argument})`,
        { cause },
      );
    }
  }

  /** In the transaction of the caller. */
  async insert(connection: Connection<unknown>, rows: readonly Row[]): Promise<void> {
    await connection.query(
      `INSERT INTO ${this.#table} (id, version, queue, data, due_at)
       SELECT id, ${VERSION}, queue, data, ${after(String(this.leaseMs))}
       FROM json_to_recordset($1::text::json) AS given (id uuid, queue text, data text)`,
      [JSON.stringify(rows)],
    );
  }

  /** Takes rows that are due, and that no other process is taking. */
  async claim(queue: string, limit: number): Promise<readonly Row[]> {
    const rows = await this.#query(
      `WITH due AS MATERIALIZED (
         SELECT id FROM ${this.#table} WHERE queue = $1 AND version = ${VERSION} AND due_at <= now()
         ORDER BY due_at LIMIT ${limit} FOR UPDATE SKIP LOCKED
       ), claimed AS (
         UPDATE ${this.#table} SET due_at = ${after(String(this.leaseMs))} WHERE id IN (SELECT id FROM due) RETURNING *
       )
       SELECT id::text, queue, data FROM claimed ORDER BY created_at`,
      queue,
    );
    return rows as unknown as Row[];
  }

  /** A row that is locked is passed over, so that two processes never deadlock. Whoever has it relays it again. */
  async delete(ids: readonly string[]): Promise<void> {
    await this.#query(
      `DELETE FROM ${this.#table}
       WHERE id IN (SELECT id FROM ${this.#table} WHERE id = ANY (ARRAY(${IDS})) FOR UPDATE SKIP LOCKED)`,
      JSON.stringify(ids),
    );
  }

  /** Keeps the reason with the rows, and doubles the pause before their next try. */
  async noteFailure(ids: readonly string[], reason: string): Promise<void> {
    const pause = `least(${this.leaseMs} * power(2, least(failures + 1, 30)), ${MAX_PAUSE_MS})`;
    await this.#query(
      `WITH failed AS (SELECT id FROM ${this.#table} WHERE id = ANY (ARRAY(${IDS})) FOR UPDATE SKIP LOCKED)
       UPDATE ${this.#table} SET failures = failures + 1, error = $2, due_at = ${after(pause)}
       WHERE id IN (SELECT id FROM failed)`,
      JSON.stringify(ids),
      reason.replaceAll('\0', '\ufffd'),
    );
  }

  async tally(): Promise<Tally[]> {
    const rows = await this.#query(
      `SELECT queue, version, count(*)::integer AS count, count(error)::integer AS failed,
         (1000 * extract(epoch FROM clock_timestamp() - min(created_at)))::float8 AS oldest
       FROM ${this.#table} GROUP BY queue, version`,
    );
    return rows.map(({ queue, version, count, failed, oldest }) => ({
      queue: String(queue),
      version: Number(version),
      count: Number(count),
      failed: Number(failed),
      oldestMs: Math.round(Number(oldest)),
    }));
  }

  /** In a transaction of its own, which no transaction of the caller waits for. */
  #query(sql: string, ...parameters: string[]) {
    const { manager } = this;
    const outbox = () => positionWith(manager)!.unit!.connection.query(sql, parameters);
    return runAt({ manager, claim: undefined }, () => manager.run(outbox, OWN_TRANSACTION));
  }
}

function quoted(name: string): string {
  if (typeof name === 'string' && /^(\w+\.)?\w+$/.test(name)) return name.replace(/\w+/g, '"$&"');
  throw invalidOption(`The table of an Outbox must be a name such as outbox or app.outbox, but is ${String(name)}.`);
}
