import * as timers from 'node:timers';

/** A longer delay overflows, and fires at once. */
export const LONGEST_TIMER_MS = 2 ** 31 - 1;

// Fake timers replace the globals, and some the exports of `node:timers` too, so these are taken on import.
const { setImmediate: realImmediate, setTimeout: realTimeout, clearTimeout: clearRealTimeout } = timers;
const wereFakedFirst = 'clock' in realImmediate || realImmediate.name !== 'setImmediate';

/** Resolves in a later turn of the event loop, also while a test holds the clock still. */
export function nextTurn(): Promise<void> {
  return new Promise((resolve) => {
    if (!wereFakedFirst) return void realImmediate(resolve);
    const { port1 } = new MessageChannel();
    port1.once('close', () => resolve()).close();
  });
}

/** Calls back once, when the time is up on the real clock or on a test's fake one. Returns what cancels that. */
export function afterTimeLimit(ms: number, callback: () => void): () => void {
  const clocks = new Map([[realTimeout, clearRealTimeout]]).set(setTimeout, clearTimeout);
  const fire = () => (cancel(), callback());
  const running = [...clocks].map(([set, clear]) => [clear, set(fire, Math.min(ms, LONGEST_TIMER_MS))] as const);
  const cancel = () => running.forEach(([clear, timer]) => clear(timer));
  return cancel;
}
