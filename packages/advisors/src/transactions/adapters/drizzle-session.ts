// postgres.js and PGlite begin and end a transaction themselves, and show no connection. So the lease sits on the
// session that Drizzle makes for it, through which all its statements go.
import { facade } from '../lease/facade.js';
import type { Lease } from '../lease/lease.js';

export interface Session {
  /** The driver's object for the transaction. */
  client: object;
  prepareQuery(query: { sql: string; params: unknown[] }, ...rest: unknown[]): Prepared;
}

interface Prepared {
  execute(...args: unknown[]): Promise<unknown>;
}

/** Runs `work` in the transaction that `begin` makes. */
export async function leaseSession<Tx extends { readonly _: { readonly session: Session } }>(
  lease: Lease,
  begin: (callback: (tx: Tx) => unknown) => Promise<unknown>,
  work: (tx: Tx) => Promise<void>,
): Promise<void> {
  let state = 'beginning' as 'beginning' | 'working' | 'worked' | 'abandoned';
  try {
    await begin(async (tx) => {
      state = 'working';
      const commitAhead = attach(lease, tx._.session);
      try {
        await work(tx);
        await commitAhead();
      } finally {
        // postgres.js 3 would end the transaction of whoever has the connection once that has reconnected.
        if ((state as string) === 'abandoned') await new Promise(() => {});
        state = 'worked';
      }
    });
  } catch (error) {
    if (state === 'working') {
      state = 'abandoned';
      lease.lose(error);
    }
    if (lease.commit !== 'done') throw error;
  }
}

/** Gives the step that must come between the work and the driver's own commit. */
function attach(lease: Lease, session: Session): () => unknown {
  const prepare = session.prepareQuery.bind(session);
  const send = (sql: string) => prepare({ sql, params: [] }).execute();
  const { client } = session;
  let running: { cancel?(): PromiseLike<unknown> } | undefined;
  let hasFailed = false;
  const isPostgresJs = typeof client === 'function' && 'unsafe' in client;
  if (isPostgresJs) {
    const unsafe = (...args: unknown[]) => (running = (client.unsafe as (...args: unknown[]) => object)(...args));
    session.client = facade(client, { unsafe });
  }
  lease.attach({ send, interrupt: async () => running?.cancel?.() });
  session.prepareQuery = (query, ...rest) => {
    const prepared = prepare(query, ...rest);
    const execute = prepared.execute.bind(prepared);
    prepared.execute = (...args) =>
      lease.send({ sql: query.sql, run: () => execute(...args) }).catch((error: unknown) => {
        hasFailed = true;
        throw error;
      });
    return prepared;
  };
  // postgres.js rolls back if any statement has failed, even one that a savepoint took back. It gets an empty transaction.
  const sql = 'COMMIT AND CHAIN';
  return () => isPostgresJs && hasFailed && lease.send({ sql, run: () => send(sql) });
}
