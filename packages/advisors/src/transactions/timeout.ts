import { startTimer } from '@espalier/core/toolkit';
import { unexpectedRollback } from './errors.js';
import type { Unit } from './unit.js';

/** Ends a unit whose work takes too long. The work cannot be stopped, but from then on its client refuses it. */
export function withinTimeout(work: () => Promise<void>, unit: Unit, timeoutMs: number): Promise<void> {
  const deadline = performance.now() + timeoutMs;
  return new Promise((resolve, reject) => {
    const giveUp = (options?: ErrorOptions) => {
      unit.end(true);
      const what = `The transaction of ${unit.transaction.name} was rolled back`;
      reject(unexpectedRollback(`${what}, because it took more than ${timeoutMs} ms.`, options));
    };
    const timer = startTimer(giveUp, timeoutMs);
    work()
      .finally(() => timer.close())
      // The database may end a statement just before the timer fires, and the caller should see one kind of error.
      .then(resolve, (cause: unknown) => (performance.now() < deadline ? reject(cause) : giveUp({ cause })));
  });
}
