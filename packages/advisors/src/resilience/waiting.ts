import { addAbortListener } from 'node:events';
import type { JoinPoint } from '@espalier/aop';
import { currentTask } from '@espalier/async';

type Abort = (reason: unknown) => void;

/** Any number of waits share one listener on a signal, since Node warns of a leak from the eleventh. */
const listening = new WeakMap<AbortSignal, { readonly waits: Set<Abort>; readonly listener: Disposable }>();

/** The signals by which a caller gives up: those among the arguments, and that of the current task. */
export function signalsOf({ args }: JoinPoint): AbortSignal[] {
  return [...args, currentTask()?.signal].filter((each) => each instanceof AbortSignal);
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
    const stopListening = () => signals.forEach((signal) => unsubscribe(signal, abort));
    const abort = (reason: unknown) => {
      stopListening();
      cancel();
      reject(reason);
    };
    const cancel = begin(() => {
      stopListening();
      resolve();
    });
    for (const signal of signals) subscribe(signal, abort);
  });
}

function subscribe(signal: AbortSignal, abort: Abort): void {
  const known = listening.get(signal);
  if (known) return void known.waits.add(abort);
  const waits = new Set([abort]);
  const listener = addAbortListener(signal, () => waits.forEach((each) => each(signal.reason)));
  listening.set(signal, { waits, listener });
}

function unsubscribe(signal: AbortSignal, abort: Abort): void {
  const known = listening.get(signal);
  if (!known?.waits.delete(abort) || known.waits.size > 0) return;
  known.listener[Symbol.dispose]();
  listening.delete(signal);
}
