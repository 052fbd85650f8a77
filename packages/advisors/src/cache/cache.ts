import { currentUnit } from '../transactions/current.js';
import type { Transaction, Unit } from '../transactions/unit.js';
import type { Load } from '../waits.js';
import type { Done, Entry, MemoryEntries } from './entries.js';
import type { StoredEntries } from './stored-entries.js';

/** A value on its way to a key. A change of that key meanwhile outdates it, since it may have been read before. */
export interface Arrival {
  readonly key: string;
  /** A put replaces what is there. A load only fills a gap. */
  readonly kind: 'load' | 'put';
  isOutdated: boolean;
  /** For a load that other calls of the same method may wait for. */
  shared?: Shared;
}

export interface Shared {
  readonly owner: object;
  readonly load: Load;
  readonly result: Promise<unknown>;
  /** As of `Date.now()`. */
  readonly since: number;
  /** Those of the call that began it. */
  readonly signals: readonly AbortSignal[];
}

/** A load that takes longer may never end. */
const LONGEST_LOAD_MS = 30_000;

/** The caller's transaction or savepoint, unless that has ended. */
export function openUnit(): Unit | undefined {
  const unit = currentUnit();
  return unit?.isOpen ? unit : undefined;
}

/** One named cache. It decides what may be written and when, so that nothing outdated outlives an eviction. */
export class Cache {
  /** What its methods do with it. */
  readonly uses = new Set<string>();
  readonly #arrivals = new Map<string, Set<Arrival>>();
  /** The keys that each transaction will change when it commits. `undefined` stands for all. */
  readonly #postponed = new WeakMap<Transaction, Set<string | undefined>>();

  constructor(
    readonly name: string,
    readonly entries: MemoryEntries | StoredEntries,
    readonly ttl: number,
  ) {}

  /** Whether the entry is out of date for this transaction, though not yet for others. */
  isChangedIn({ transaction }: Unit, key: string): boolean {
    const keys = this.#postponed.get(transaction);
    return keys !== undefined && (keys.has(key) || keys.has(undefined));
  }

  /** One that the caller may wait for. One that may never end is let go, and answers only its own callers. */
  sharedLoad(key: string, owner: object, ttl: number): Shared | undefined {
    for (const arrival of this.#arrivals.get(key) ?? []) {
      const { shared } = arrival;
      if (shared?.owner !== owner || shared.signals.some(({ aborted }) => aborted)) continue;
      const age = Math.abs(Date.now() - shared.since);
      if (age > LONGEST_LOAD_MS) {
        arrival.isOutdated = true;
        this.forget(arrival);
      } else if (age <= ttl && shared.load.isSafeToJoin) return shared;
    }
    return undefined;
  }

  /** Comes before the method runs, and must be followed by `keep` or `forget`. */
  expect(key: string, kind: Arrival['kind']): Arrival {
    const arrival = { key, kind, isOutdated: false };
    this.#arrivals.set(key, (this.#arrivals.get(key) ?? new Set<Arrival>()).add(arrival));
    return arrival;
  }

  forget(arrival: Arrival): void {
    const arrivals = this.#arrivals.get(arrival.key);
    if (arrivals?.delete(arrival) && arrivals.size === 0) this.#arrivals.delete(arrival.key);
  }

  keep(arrival: Arrival, entry: Entry): Done {
    const { key, kind } = arrival;
    const unit = openUnit();
    if (unit) {
      if (kind === 'put') this.#postpone(unit, key);
      const end = () => {
        if (unit.isUndone) return this.forget(arrival);
        // The value may never have been committed, and the old one may be gone.
        arrival.isOutdated ||= unit.transaction.isInDoubt;
        return this.keep(arrival, entry);
      };
      return unit.on('after-completion', end, `A put into the cache "${this.name}"`);
    }
    if (kind === 'put') {
      // Of two changes that overlap, nobody knows which reached the source last. So the next read asks.
      return this.#change(key, () => (arrival.isOutdated ? this.entries.discard(key) : this.entries.write(key, entry)));
    }
    const writing = arrival.isOutdated ? undefined : this.entries.write(key, entry);
    return writing ? writing.then(() => this.forget(arrival)) : this.forget(arrival);
  }

  /** Without a key, it evicts all. */
  evict(key: string | undefined): Done {
    const unit = openUnit();
    if (!unit) return this.#change(key, () => this.entries.remove(key));
    this.#postpone(unit, key);
    // By then the caller may be in the transaction of another manager, which is waited for in turn.
    unit.on('after-completion', () => unit.isUndone || this.evict(key), `An eviction from the cache "${this.name}"`);
  }

  #postpone({ transaction }: Unit, key: string | undefined): void {
    this.#postponed.set(transaction, (this.#postponed.get(transaction) ?? new Set<string | undefined>()).add(key));
  }

  #change(key: string | undefined, begin: () => Done): Done {
    const changing = begin();
    this.#outdate(key);
    // A read that begins meanwhile may still find the old entry, so later calls must not share it.
    return changing ? changing.finally(() => this.#outdate(key)) : undefined;
  }

  #outdate(key: string | undefined): void {
    for (const each of key === undefined ? this.#arrivals.keys() : [key]) {
      for (const arrival of this.#arrivals.get(each) ?? []) arrival.isOutdated = true;
      this.#arrivals.delete(each);
    }
  }
}
