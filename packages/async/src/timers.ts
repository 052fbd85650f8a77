/** How long a close may take, where nobody has said otherwise. */
export const CLOSE_TIMEOUT_MS = 30_000;

const LONGEST_DELAY_MS = 2 ** 31 - 1;

/** A `setTimeout` for delays that users choose. Node would take a very long one, or `Infinity`, for 1 ms. */
export function startTimer(callback: () => void, delayMs: number): NodeJS.Timeout {
  return setTimeout(callback, Math.min(delayMs, LONGEST_DELAY_MS));
}
