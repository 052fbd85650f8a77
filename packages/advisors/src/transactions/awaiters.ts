// Tells whether a transaction awaits a call, or has only begun it. Promises do not show who waits for them, but the stack
// of an async function that has been resumed goes on with the functions that await it.

const MARK = 'espalierTransactionWork';

/** Awaits the work of a transaction, under a name that no bundler changes. */
export const awaitWork = {
  async [MARK]<T>(work: () => T): Promise<Awaited<T>> {
    return await work();
  },
}[MARK];

/**
 * Whether the work of a transaction is known to await the async function that awaits this. A promise that has several
 * listeners, or one that is settled by hand, hides what is behind it.
 */
export async function isAwaitedByWork(): Promise<boolean> {
  // A function that returns a promise is tied to it one step later than one that awaits it.
  await Promise.resolve().then();
  const { stackTraceLimit } = Error;
  Reflect.set(Error, 'stackTraceLimit', 200);
  const { stack } = new Error();
  Reflect.set(Error, 'stackTraceLimit', stackTraceLimit);
  return String(stack).includes(MARK);
}
