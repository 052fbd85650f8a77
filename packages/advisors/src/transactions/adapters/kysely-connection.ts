// Kysely knows a driver's connection by its identity, and would take each facade of one for a new connection. So the
// lease sits on the thin wrapper that Kysely puts around it, which also serves the dialects that have no pool.
import { intercept, leaseOn, reportEscape, watchWrites } from '../lease/escapes.js';
import { calledBack, facade, leasedMethod } from '../lease/facade.js';
import type { Lease } from '../lease/lease.js';
import { briefly, type Line } from '../lease/line.js';
import { textOf } from '../lease/statements.js';

interface DatabaseConnection {
  executeQuery(compiled: object): Promise<unknown>;
  streamQuery(...args: unknown[]): AsyncIterableIterator<unknown>;
}

type Consumer = (connection: DatabaseConnection) => Promise<unknown>;

export interface Executor {
  readonly adapter: Record<string, boolean | undefined>;
}

/** Has the executor of one transaction give leased connections. `line` gives the driver's, if that was reached. */
export function leaseConnections(executor: Executor, lease: Lease, line: () => Line | undefined): void {
  intercept(executor, 'provideConnection', (provide, [consumer, ...rest]) =>
    provide(
      (connection: DatabaseConnection) => {
        lease.attach(line() ?? { send: (sql) => connection.executeQuery(raw(sql)) });
        const leased = facade(connection, {
          executeQuery: leasedMethod(lease, connection, 'executeQuery'),
          streamQuery: (...args: unknown[]) => stream(lease, connection, args),
        });
        // Kysely releases the connection when this settles.
        return lease.closeAfter((consumer as Consumer)(leased));
      },
      ...rest,
    ),
  );
}

const watched = new WeakSet<Executor>();

/** Notices the use of the plain `Kysely` in a transaction, where there is no pool to see that at. */
export function watchExecutor(executor: Executor, maxConnections: number | undefined): void {
  if (watched.has(executor)) return;
  watched.add(executor);
  if (maxConnections !== 1) return void watchWrites(executor, ['executeQuery'], () => leaseOn(executor));
  intercept(executor, 'provideConnection', (provide, args) => {
    const lease = leaseOn(executor);
    if (lease) reportEscape(lease, 'waits for the only connection,');
    return provide(...args);
  });
}

/** What `CompiledQuery.raw` gives. */
export function raw(sql: string, parameters: readonly unknown[] = []): object {
  const query = { kind: 'RawNode', sqlFragments: [sql], parameters: [] };
  return { sql, parameters, query, queryId: { queryId: 'espalier' } };
}

/** A stream has one turn, from its first row until its reader lets go. */
async function* stream(lease: Lease, connection: DatabaseConnection, args: unknown[]): AsyncIterableIterator<unknown> {
  const chunks = connection.streamQuery(...args);
  let end!: (error?: unknown) => void;
  let failRead: (error: unknown) => void;
  await new Promise((begin, refuse) => {
    failRead = refuse;
    const run = () => calledBack((done) => begin((end = done)));
    const abort = () => chunks.return?.().finally(end);
    // A driver may never tell a stream that its connection is gone.
    lease.send({ sql: textOf(args[0]), run, abort }).catch((error: unknown) => failRead(error));
  });
  const read = () =>
    new Promise<IteratorResult<unknown>>((resolve, reject) => {
      failRead = reject;
      // A stream that was aborted must not look complete.
      const { refusal } = lease;
      if (refusal) reject(refusal);
      else chunks.next().then(resolve, reject);
    });
  try {
    for (let chunk = await read(); !chunk.done; chunk = await read()) yield chunk.value;
  } catch (error) {
    end(error);
    throw error;
  } finally {
    await briefly(() => chunks.return?.().finally(end));
  }
}
