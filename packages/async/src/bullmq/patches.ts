/**
 * Every use of the private parts of ioredis and BullMQ. Each makes up for a fault that no public API reaches, and has a
 * test that fails once the library has changed.
 */

/** Other clients lack `prevCommandQueue`, and PostgreSQL has no client at all. */
interface BlockingClient {
  readonly status: string;
  connect(): Promise<void>;
  disconnect(): void;
  /** The commands that were under way when the connection broke. */
  readonly prevCommandQueue?: { shift(): { command: { reject(error: Error): void } } | undefined } | null;
}

/** Keeps the connection on which BullMQ waits, which is always its own, from outliving its close. Call it just before. */
export function retire(connecting: Promise<unknown> | undefined): void {
  const seal = (client: BlockingClient) => {
    // BullMQ knows this text, and does not report it.
    const closed = new Error('Connection is closed.');
    // BullMQ reconnects when a pause ends or a read is overdue, even if it was closed meanwhile.
    client.connect = () => Promise.reject(closed);
    // A second disconnect has ioredis start a timer, to wait for a socket that has already gone.
    if (client.status === 'end') client.disconnect = () => {};
    // Closed halfway through a reconnect, ioredis never settles the read that was cut off, and BullMQ's timer runs on.
    for (let cutOff; (cutOff = client.prevCommandQueue?.shift());) cutOff.command.reject(closed);
  };
  // One that never connected has nothing to leave behind.
  (connecting as Promise<BlockingClient> | undefined)?.then(seal).catch(() => {});
}
