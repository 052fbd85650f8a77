// Who waits for whom among limits and shared loads, so that no call waits for something that waits for it.
import { ambient } from '@espalier/core';
import { waitUnlessAborted } from './signals.js';

export interface Slot {
  readonly limiter: object;
  /** The call that took it and the calls from within that one, as far as they are unfinished. */
  users: number;
}

/** An `@Async` call may well outlive its caller, so it takes a slot of its own. */
export const heldSlots = ambient<readonly Slot[]>({ followsAsyncCalls: false });

/** The loads that the current code is part of, and that may be waiting for it. */
const enclosing = ambient<readonly Load[]>();

/** One call's wait for a load. */
interface Wait {
  readonly load: Load;
  readonly end: (hasLoaded: boolean) => void;
}

/** The waits of those who hold a slot. */
const ofHolders = new Set<Wait>();

const holdsSlot = () => heldSlots.get()?.some(({ users }) => users > 0) ?? false;
const currentLoads = () => enclosing.get()?.filter((load) => !load.isOver) ?? [];

/** One run of a cached method, which other calls may wait for. */
export class Load {
  isOver = false;
  /** How many of its parts are queued for a slot. */
  queued = 0;
  /** The waits of its parts for other loads. */
  readonly #own = new Set<Wait>();
  readonly #joined = new Set<Wait>();

  /** Whether it can end while the current code waits for it. */
  get isSafeToJoin(): boolean {
    const [needed, callers] = [this.#withAwaited(), currentLoads()];
    return !needed.some((load) => callers.includes(load)) && !(holdsSlot() && this.needsSlot);
  }

  get needsSlot(): boolean {
    return this.#withAwaited().some(({ queued }) => queued > 0);
  }

  run(fn: () => unknown): unknown {
    const end = () => {
      this.isOver = true;
      for (const wait of this.#joined) wait.end(true);
    };
    const result = enclosing.run([...currentLoads(), this], fn);
    return result instanceof Promise ? result.finally(end) : (end(), result);
  }

  /** Resolves to `true` at its end, or to `false` as soon as it needs a slot while the caller holds one. */
  async join(signals: readonly AbortSignal[]): Promise<boolean> {
    if (this.isOver) return true;
    const lists = [this.#joined, ...currentLoads().map((load) => load.#own), ...(holdsSlot() ? [ofHolders] : [])];
    let hasLoaded = false;
    await waitUnlessAborted(signals, (done) => {
      const leave = () => lists.forEach((list) => list.delete(wait));
      const wait: Wait = { load: this, end: (outcome) => ((hasLoaded = outcome), leave(), done()) };
      for (const list of lists) list.add(wait);
      if (lists.length > 1) queueMicrotask(releaseHolders);
      return leave;
    });
    return hasLoaded;
  }

  /** Itself, and the loads that it waits for, however indirectly. */
  #withAwaited(): Load[] {
    const loads = new Set<Load>([this]);
    for (const each of loads) for (const { load } of each.#own) loads.add(load);
    return [...loads];
  }
}

/** Notes that the current code is queued until `turn` settles. */
export function waitingForSlot(turn: Promise<void>): Promise<void> {
  const loads = currentLoads();
  if (loads.length === 0) return turn;
  for (const load of loads) load.queued++;
  releaseHolders();
  return turn.finally(() => loads.forEach((load) => load.queued--));
}

function releaseHolders(): void {
  for (const wait of ofHolders) if (wait.load.needsSlot) wait.end(false);
}
