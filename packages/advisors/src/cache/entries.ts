import { LRUCache } from 'lru-cache';

export interface Entry {
  readonly value: unknown;
  /** As of `Date.now()`. */
  readonly expires: number | undefined;
  /** Whether a method returned it without a promise. */
  readonly wasSync?: boolean;
}

/** A promise, unless the work is done already. */
export type Done = void | Promise<void>;

/** Where a cache keeps its entries. Changes of a key take effect in the order of the calls. */
export interface Entries {
  /** It does not fail: a failure is logged, and the old entry goes if it can. */
  write(key: string, entry: Entry): Done;
  /** Removes an entry in place of a write, and so does not fail either. */
  discard(key: string): Done;
  /** Without a key, all of them. */
  remove(key: string | undefined): Done;
}

export function isAlive({ expires }: Pick<Entry, 'expires'>): boolean {
  return expires === undefined || Date.now() < expires;
}

export class MemoryEntries implements Entries {
  readonly #entries: LRUCache<string, Entry>;

  constructor(maxEntries: number) {
    // With `max`, it would allocate every slot at once.
    this.#entries = new LRUCache({ maxSize: Math.min(maxEntries, Number.MAX_SAFE_INTEGER), sizeCalculation: () => 1 });
  }

  read(key: string): Entry | undefined {
    const entry = this.#entries.get(key);
    if (!entry || isAlive(entry)) return entry;
    this.#entries.delete(key);
    return undefined;
  }

  write(key: string, entry: Entry): void {
    this.#entries.set(key, entry);
  }

  discard(key: string): void {
    this.remove(key);
  }

  remove(key: string | undefined): void {
    if (key === undefined) this.#entries.clear();
    else this.#entries.delete(key);
  }
}
