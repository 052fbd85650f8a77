import type { Connection, Isolation, TransactionAdapter } from '../adapter.js';
import { abortedByDatabase, stateError } from '../errors.js';

export type Rows = Record<string, unknown>[];

/** PostgreSQL's code for a statement in a transaction that it has given up. */
const ABORTED = '25P02';
const CONNECTION_LOST = /Connection terminated unexpectedly|ECONNRESET|EPIPE/;

/** What differs between libraries that have a `transaction(callback)` of their own. */
export interface Library<Client> {
  readonly isPostgres: boolean;
  /** Calls `body` in a transaction of the library. `requireOpen` throws once the work has ended. */
  begin(
    body: (connection: Connection<Client>) => Promise<void>,
    isolation: Isolation | undefined,
    requireOpen: () => void,
  ): PromiseLike<unknown>;
}

/** Adds what the libraries leave out: read-only, a timeout, the work's own error, and the truth about the commit. */
export function libraryTransactions<Client>(
  library: Library<Client>,
): Pick<TransactionAdapter<Client>, 'transaction' | 'whyNot'> {
  const { isPostgres } = library;
  return {
    whyNot: ({ readOnly }) => (readOnly && !isPostgres ? 'readOnly needs PostgreSQL' : undefined),
    async transaction(work, settings) {
      let state: 'waiting' | 'open' | 'ended' = 'waiting';
      let failure: { error: unknown } | undefined;
      const body = async (connection: Connection<Client>) => {
        state = 'open';
        try {
          if (settings.readOnly) await connection.query('SET TRANSACTION READ ONLY');
          if (settings.timeoutMs && isPostgres) await connection.query(statementTimeout(settings.timeoutMs));
          await work(connection);
          if (isPostgres) await requireUnaborted(connection);
        } catch (error) {
          failure = { error };
          throw error;
        } finally {
          state = 'ended';
        }
      };
      const requireOpen = () => {
        if (state === 'ended') throw outlived();
      };
      const begin = async () => library.begin(body, settings.isolation, requireOpen);
      try {
        await begin().catch((error: unknown) => {
          // A library puts a dying connection back before its socket has closed, so it would fail the next call too.
          if (state === 'waiting' && CONNECTION_LOST.test(String(error))) return begin();
          throw error;
        });
      } catch (error) {
        // A rollback that fails as well would hide the reason for it.
        failure ??= { error };
      }
      if (failure) throw failure.error;
    },
  };
}

/** The libraries do not show whether PostgreSQL answered COMMIT with a rollback, so a statement before it finds out. */
async function requireUnaborted(connection: Connection<unknown>): Promise<void> {
  try {
    await connection.query('SELECT 1');
  } catch (cause) {
    // Drizzle wraps the driver's error, and Prisma quotes its code.
    const { code, message, cause: inner } = cause as Error & { code?: string; cause?: { code?: string } };
    const isAborted = code === ABORTED || inner?.code === ABORTED || message.includes(ABORTED);
    throw isAborted ? abortedByDatabase({ cause }) : cause;
  }
}

export function statementTimeout(timeoutMs: number): string {
  return `SET LOCAL statement_timeout = ${Math.min(Math.ceil(timeoutMs), 2 ** 31 - 1)}`;
}

/** As SQL writes it, in lower case. */
export function levelOf(isolation: Isolation): string {
  return isolation.replace('-', ' ');
}

export function outlived(): Error {
  return stateError(
    'This query was built in a transaction that has ended.\n   fix: await it there, or build it where it is run',
  );
}
