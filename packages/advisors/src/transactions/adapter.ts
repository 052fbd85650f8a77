import type { Lease } from './lease/lease.js';
import type { TransactionSettings } from './settings.js';

/** One open transaction of a library. */
export interface Connection<Client> {
  /** Runs everything in this transaction. It stands in for the adapter's `client`, and so needs the same members. */
  readonly client: Client;
  /** Runs one statement and gives its rows, for savepoints and the outbox. Parameters are `$1`, `$2` and so on. */
  query(sql: string, parameters?: readonly unknown[]): Promise<readonly Record<string, unknown>[]>;
  /** @internal */
  lease?: Lease;
}

/** A client that follows the transaction, or a part of one, as an adapter sees it. */
export interface Following<Client> {
  readonly client: Client;
  /** What `client` stands for at this moment. */
  current(): Client;
  isInTransaction(): boolean;
  /** Runs `fn` as `propagation: 'nested'` does. */
  nest(fn: () => unknown): Promise<unknown>;
  /** Gives a part of the client that may be kept, since `pick` is asked for it at each use. */
  follow<Part>(pick: (client: Client) => Part, standIn?: (key: string, part: Following<Part>) => unknown): Part;
}

/** Ties a `TransactionManager` to a database library. */
export interface TransactionAdapter<Client> {
  /** The client outside any transaction. */
  readonly client: Client;
  /** The size of the pool, if it is known. With it, a wait for a connection that would never end is an error. */
  readonly maxConnections?: number | undefined;
  /** @internal What it cannot guarantee, for a warning at startup. */
  readonly caveat?: string | undefined;
  /** Says why the settings cannot be honoured, if they cannot. */
  whyNot?(settings: TransactionSettings): string | undefined;
  /**
   * Gives what the manager's client has in place of a member, or `undefined` for the member of the current client.
   * It is for members that users keep, and for the library's own way to begin a transaction.
   */
  standIn?(key: string, following: Following<Client>): unknown;
  /**
   * Runs `work` in a transaction. If that rejects, it rolls back and rejects with the same error. Otherwise it commits,
   * and resolves only if the database did. If that cannot be learnt, it rejects with the code `COMMIT_UNKNOWN`.
   */
  transaction(work: (connection: Connection<Client>) => Promise<void>, settings: TransactionSettings): Promise<unknown>;
}
