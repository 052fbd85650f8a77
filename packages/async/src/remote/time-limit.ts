import { watchAbort } from '../tasks/abort-watch.js';

/** Settles as `work` does, or as `onTimeout` does once the time is up. An abort of any of the signals rejects it. */
export function withinTime<T>(
  work: Promise<T>,
  timeoutMs: number,
  onTimeout: () => T,
  signals: readonly (AbortSignal | undefined)[] = [],
): Promise<T> {
  let timer: NodeJS.Timeout | undefined;
  const watches: (() => void)[] = [];
  return new Promise<T>((resolve, reject) => {
    work.then(resolve, reject);
    timer = setTimeout(() => resolve((async () => onTimeout())()), Math.min(timeoutMs, 2 ** 31 - 1));
    for (const signal of signals) {
      signal?.throwIfAborted();
      if (signal) watches.push(watchAbort(signal, () => reject(signal.reason)));
    }
  }).finally(() => {
    clearTimeout(timer);
    for (const unwatch of watches) unwatch();
  });
}
