/** How far a transaction is shielded from those beside it. */
export type Isolation = 'read-uncommitted' | 'read-committed' | 'repeatable-read' | 'serializable';

/** What a new transaction is asked to be. */
export interface TransactionSettings {
  readonly isolation?: Isolation | undefined;
  readonly readOnly?: boolean | undefined;
  /** The manager ends the work after this time. An adapter should have the database end a statement that overruns it. */
  readonly timeoutMs?: number | undefined;
}

/** One open transaction of a library. */
export interface Connection<Client> {
  /** Runs everything in this transaction. It stands in for the adapter's `client`, and so needs the same members. */
  readonly client: Client;
  /** Runs one statement and gives its rows, for savepoints and the outbox. Parameters are `$1`, `$2` and so on. */
  query(sql: string, parameters?: readonly unknown[]): Promise<readonly Record<string, unknown>[]>;
}

/** Ties a `TransactionManager` to a database library. */
export interface TransactionAdapter<Client> {
  /** The client outside any transaction. */
  readonly client: Client;
  /** The size of the pool, if it is known. With it, a wait for a connection that would never end is an error. */
  readonly maxConnections?: number | undefined;
  /** Says why the settings cannot be honoured, if they cannot. */
  whyNot?(settings: TransactionSettings): string | undefined;
  /** Whether a member of the client is a client in its turn, which may be kept and must still follow the transaction. */
  isDelegate?(key: string): boolean;
  /**
   * Runs `work` in a transaction. If that rejects, it rolls back and rejects with the same error. Otherwise it commits,
   * and resolves only if the database did.
   */
  transaction(work: (connection: Connection<Client>) => Promise<void>, settings: TransactionSettings): Promise<unknown>;
}
