// Tests fake the timers before or after this is imported, and may drop what was scheduled. So whatever is given to
// a fake is also given to the real event loop, and happens once, on the clock that gets there first.
import { setImmediate, setTimeout as setNodeTimeout } from 'node:timers';
import { promisify } from 'node:util';

/** A longer delay overflows, and fires at once. */
export const LONGEST_TIMER_MS = 2 ** 31 - 1;

/** The part of Node's `Timeout` that needs no global function, which may have been swapped in the meantime. */
export interface Timer {
  close(): unknown;
  unref(): Timer;
}

const setRealImmediate = isNodes(setImmediate) ? setImmediate : setImmediateByPort;
const setRealTimeout = isNodes(setNodeTimeout) ? setNodeTimeout : setTimeoutBySocket;

/** Calls back in the next turn of the event loop. */
export function inNextTurn(callback: () => void): void {
  if (setImmediate === setRealImmediate || isNodes(setImmediate)) return void setImmediate(callback);
  let isDue = true;
  const fire = () => {
    if (!isDue) return;
    isDue = false;
    callback();
  };
  setImmediate(fire);
  setRealImmediate(fire);
}

/** Resolves in the next turn of the event loop. */
export function nextTurn(): Promise<void> {
  return new Promise(inNextTurn);
}

/** A `setTimeout` for any delay. Node would take a very long one, or `Infinity`, for 1 ms. */
export function startTimer(callback: () => void, delayMs: number): Timer {
  const ms = Math.min(delayMs, LONGEST_TIMER_MS);
  if (setTimeout === setRealTimeout || isNodes(setTimeout)) return setTimeout(callback, ms);
  const fire = () => {
    timer.close();
    callback();
  };
  const [fake, clearFake, real] = [setTimeout(fire, ms), clearTimeout, setRealTimeout(fire, ms)];
  const timer: Timer = {
    close() {
      clearFake(fake);
      real.close();
    },
    unref() {
      // Some fakes give a number.
      (fake as Partial<Timer>).unref?.();
      real.unref();
      return timer;
    },
  };
  return timer;
}

/** Node gives its own timer functions their promise form through a getter, which no fake copies. */
function isNodes(timerFunction: unknown): boolean {
  return Object.getOwnPropertyDescriptor(timerFunction, promisify.custom)?.get !== undefined;
}

/** Not the global class, whose ports lack `on` and `once` in a build that also has the types of the DOM. */
const newPort = () => new (process.getBuiltinModule('node:worker_threads').MessageChannel)().port1;

/** A port closes at the end of a turn. A message would not do, since Node delivers a chain of those without a break. */
function setImmediateByPort(callback: () => void): void {
  newPort()
    .once('close', () => callback())
    .close();
}

/** The idle timeout of a socket that is never connected. It does not keep the process alive, so an open port does. */
function setTimeoutBySocket(callback: () => void, ms: number): Timer {
  const { Socket } = process.getBuiltinModule('node:net');
  const socket = new Socket().setTimeout(Math.max(ms, 1), callback);
  const port = newPort().on('message', () => {});
  const timer: Timer = {
    close() {
      // To clear it, Node would call the fake `clearTimeout`.
      socket.off('timeout', callback);
      port.close();
    },
    unref() {
      port.unref();
      return timer;
    },
  };
  return timer;
}
