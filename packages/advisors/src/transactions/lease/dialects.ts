import type { TransactionSettings } from '../settings.js';
import { startingWith } from './statements.js';

type Send = (sql: string) => PromiseLike<unknown>;
type Query = (sql: string) => Promise<readonly Record<string, unknown>[]>;

/** What a lease must know of a kind of database. */
export interface Dialect {
  /** Whether a failed statement leaves the transaction open but good for nothing, which COMMIT does not report. */
  readonly abortsAtError?: boolean;
  /** Where the database may end a transaction by itself and then commit each further statement alone: asks it. */
  isInTransaction?(send: Send): Promise<boolean>;
  /** The statements that may commit the transaction by themselves. */
  readonly mayCommit?: RegExp;
  /** The statement for settings that must be made ahead of BEGIN. */
  beforeBegin?(settings: TransactionSettings): string | undefined;
  /** Makes the other settings. It gives the statement that undoes those which would outlast the transaction. */
  afterBegin?(settings: TransactionSettings, query: Query): Promise<string | undefined>;
}

const MS_PER_UNIT: Readonly<Record<string, number>> = { ms: 1, s: 1e3, min: 6e4, h: 3.6e6, d: 8.64e7 };

export const POSTGRES: Dialect = {
  abortsAtError: true,
  async afterBegin({ readOnly, timeoutMs }, query) {
    if (readOnly) await query('SET TRANSACTION READ ONLY');
    if (!timeoutMs) return undefined;
    // This ends a statement that no request to cancel it reaches. A SELECT could do both, but would take the snapshot.
    const [shown] = await query('SHOW statement_timeout');
    const [, amount, unit = 'ms'] = /(\d+)(\w+)?/.exec(String(shown?.statement_timeout)) ?? [];
    const limitMs = Number(amount) * MS_PER_UNIT[unit]! || 2 ** 31;
    if (timeoutMs < limitMs - 1) await query(`SET LOCAL statement_timeout = ${Math.ceil(timeoutMs)}`);
    return undefined;
  },
};

export const MYSQL: Dialect = {
  // Outside a transaction a savepoint is forgotten at once. Only MariaDB has @@in_transaction.
  isInTransaction: (send) =>
    succeeds(async () => {
      await send('SAVEPOINT espalier_probe');
      await send('RELEASE SAVEPOINT espalier_probe');
    }),
  mayCommit: startingWith('create|alter|drop|rename|truncate|lock|grant|revoke|analyze|optimize|repair|flush|call|set'),
  beforeBegin: ({ readOnly }) => (readOnly ? 'SET TRANSACTION READ ONLY' : undefined),
};

export const SQLITE: Dialect = {
  // If this works, it leaves an empty transaction for the ROLLBACK that follows, which would fail without one.
  isInTransaction: async (send) => !(await succeeds(() => send('BEGIN'))),
  async afterBegin({ readOnly }, query) {
    if (!readOnly || Number((await query('PRAGMA query_only'))[0]?.query_only)) return undefined;
    await query('PRAGMA query_only = ON');
    return 'PRAGMA query_only = OFF';
  },
};

export const OTHER: Dialect = {};

async function succeeds(attempt: () => PromiseLike<unknown>): Promise<boolean> {
  try {
    await attempt();
    return true;
  } catch {
    return false;
  }
}
