import { startTimer } from '@espalier/core/toolkit';
import { timedOut } from './errors.js';
import type { Unit } from './unit.js';

/** Ends a unit whose work takes too long. The work cannot be stopped, but from then on its client refuses it. */
export function withinTimeout(work: () => Promise<void>, unit: Unit, timeoutMs: number): Promise<void> {
  const deadline = performance.now() + timeoutMs;
  return new Promise((resolve, reject) => {
    const giveUp = (options?: ErrorOptions) => {
      unit.end(true);
      reject(timedOut(unit.transaction.name, timeoutMs, options));
    };
    const timer = startTimer(giveUp, timeoutMs);
    work()
      .finally(() => timer.close())
      // The database may end a statement just before the timer fires, and the caller should see one kind of error.
      .then(resolve, (cause: unknown) => (performance.now() < deadline ? reject(cause) : giveUp({ cause })));
  });
}
