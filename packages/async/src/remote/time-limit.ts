import { startTimer, watchAbort } from '@espalier/core/toolkit';

/** Settles as `work` does, or as `onTimeout` does once the time is up. An abort of the signal rejects it. */
export function withinTime<T>(
  work: Promise<T>,
  timeoutMs: number,
  onTimeout: () => T,
  signal?: AbortSignal,
): Promise<T> {
  return new Promise<T>((resolve, reject) => {
    const timer = startTimer(expire, timeoutMs);
    const unwatch = signal && !signal.aborted ? watchAbort(signal, () => fail(signal.reason)) : undefined;
    work.then(succeed, fail);
    if (signal?.aborted) fail(signal.reason);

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

    function cleanUp(): void {
      timer.close();
      unwatch?.();
    }
  });
}
