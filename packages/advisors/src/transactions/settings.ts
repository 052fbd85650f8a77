/** How far a transaction is shielded from those beside it. */
export type Isolation = 'read-uncommitted' | 'read-committed' | 'repeatable-read' | 'serializable';

/** What a new transaction is asked to be. */
export interface TransactionSettings {
  readonly isolation?: Isolation | undefined;
  readonly readOnly?: boolean | undefined;
  /** The manager ends the work after this time. An adapter should have the database end a statement that overruns it. */
  readonly timeoutMs?: number | undefined;
}
