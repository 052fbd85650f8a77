import { watchAbort } from '../tasks/abort-watch.js';
import { startTimer } from '../timers.js';

/** Settles as `work` does, or as `onTimeout` does once the time is up. An abort of any of the signals rejects it. */
export function withinTime<T>(
  work: Promise<T>,
  timeoutMs: number,
  onTimeout: () => T,
  signals: readonly (AbortSignal | undefined)[] = [],
): Promise<T> {
  return new Promise<T>((resolve, reject) => {
    const watches: (() => void)[] = [];
    const timer = startTimer(expire, timeoutMs);
    work.then(succeed, fail);
    for (const signal of signals) {
      if (signal?.aborted) return fail(signal.reason);
      if (signal) watches.push(watchAbort(signal, () => fail(signal.reason)));
    }

    function expire(): void {
      try {
        succeed(onTimeout());
      } catch (error) {
        fail(error);
      }
    }

    function succeed(value: T): void {
      cleanUp();
      resolve(value);
    }

    function fail(error: unknown): void {
      cleanUp();
      reject(error);
    }

    // In place of `finally`, which would cost each call three more promises.
    function cleanUp(): void {
      clearTimeout(timer);
      for (const unwatch of watches) unwatch();
    }
  });
}
