import type { JoinPoint } from '@espalier/aop';
import { currentTask } from '@espalier/async';
import { signalIn, watchAbort } from '@espalier/core/toolkit';

/** The signals by which a caller gives up: those among the arguments, and that of the current task. */
export function signalsOf({ args }: Pick<JoinPoint, 'args'>): AbortSignal[] {
  return [...args.map(signalIn), currentTask()?.signal].filter((each) => each !== undefined);
}

/**
 * Waits until `begin` calls back, which it does later and not at once. If a signal aborts first, this calls the
 * function that `begin` returned, and rejects with the reason.
 */
export function waitUnlessAborted(
  signals: readonly AbortSignal[],
  begin: (done: () => void) => () => unknown,
): Promise<void> {
  return new Promise((resolve, reject) => {
    for (const signal of signals) signal.throwIfAborted();
    const stopListening = () => unwatches.forEach((unwatch) => unwatch());
    const cancel = begin(() => {
      stopListening();
      resolve();
    });
    const unwatches = signals.map((signal) =>
      watchAbort(signal, () => {
        stopListening();
        cancel();
        reject(signal.reason);
      }),
    );
  });
}
