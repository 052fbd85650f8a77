import { addAbortListener } from 'node:events';

interface Watch {
  readonly listeners: Set<() => void>;
  readonly subscription: Disposable;
}

const watches = new WeakMap<AbortSignal, Watch>();

/**
 * Calls `listener` when the signal aborts, and returns what stops that. A whole batch of work often shares a signal,
 * so it gets one real listener: Node warns of a leak beyond ten, and takes longer to add each.
 */
export function watchAbort(signal: AbortSignal, listener: () => void): () => void {
  const { listeners, subscription } = watches.get(signal) ?? startWatch(signal);
  listeners.add(listener);
  return () => {
    if (!listeners.delete(listener) || listeners.size > 0) return;
    watches.delete(signal);
    subscription[Symbol.dispose]();
  };
}

function startWatch(signal: AbortSignal): Watch {
  const listeners = new Set<() => void>();
  const watch = { listeners, subscription: addAbortListener(signal, () => listeners.forEach((each) => each())) };
  watches.set(signal, watch);
  return watch;
}
