import { watchAbort } from '../tasks/abort-watch.js';

/** Settles as `work` does, or as `onTimeout` does once the time is up. An abort of any of the signals rejects it. */
export function withinTime<T>(
  work: Promise<T>,
  timeoutMs: number,
  onTimeout: () => T,
  signals: readonly (AbortSignal | undefined)[] = [],
): Promise<T> {
  return new Promise<T>((resolve, reject) => {
    const watches: (() => void)[] = [];
    // In place of `finally`, which would cost each call three more promises.
    const end =
      <Outcome>(settle: (outcome: Outcome) => void) =>
      (outcome: Outcome) => {
        clearTimeout(timer);
        for (const unwatch of watches) unwatch();
        settle(outcome);
      };
    const [succeed, fail] = [end(resolve), end(reject)];
    const timer = setTimeout(() => succeed((async () => onTimeout())()), Math.min(timeoutMs, 2 ** 31 - 1));
    work.then(succeed, fail);
    for (const signal of signals) {
      if (signal?.aborted) return fail(signal.reason);
      if (signal) watches.push(watchAbort(signal, () => fail(signal.reason)));
    }
  });
}
