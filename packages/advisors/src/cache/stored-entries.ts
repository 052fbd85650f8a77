import { randomUUID } from 'node:crypto';
import { decodeValue, type Encoded, encodeValue, EspalierError, type Logger } from '@espalier/core';
import { CheckedStore, startTimer } from '@espalier/core/toolkit';
import { type Entries, type Entry, isAlive } from './entries.js';

/** What a cache needs of a store. A Keyv is one. Each method may return a promise. */
export interface CacheStore {
  get(key: string): unknown;
  set(key: string, value: string, ttlMs?: number): unknown;
  delete(key: string): unknown;
}

interface StoredEntry {
  readonly version: 1;
  readonly generation: string;
  readonly expires: number | undefined;
  readonly value: Encoded;
}

/**
 * The entries of one cache, in a store that may hold other things too. An entry counts only while its generation is
 * that of the cache, so one write empties the cache. No generation is used twice, so losing it brings nothing back.
 */
export class StoredEntries implements Entries {
  readonly #store: CheckedStore;
  readonly #prefix: string;
  /** For each key, the end of its last change. A store may run side by side what it is given side by side. */
  readonly #changes = new Map<string, Promise<unknown>>();
  #firstGeneration: Promise<string> | undefined;

  constructor(
    private readonly name: string,
    store: CacheStore,
    private readonly timeout: number,
    private readonly logger: Logger,
  ) {
    this.#store = new CheckedStore(store, (action, options) => new Error(`It did not ${action} the entry.`, options));
    this.#prefix = `cache:${encodeURIComponent(name)}:`;
  }

  /** A failure is logged. */
  async read(key: string): Promise<Entry | undefined | 'failed'> {
    let text, generation;
    try {
      const both = Promise.all([this.#store.get(this.#prefix + key), this.#store.get(this.#generationKey)]);
      [text, generation] = await this.#inTime(both);
    } catch (error) {
      this.#log('could not be read, so the method runs', error);
      return 'failed';
    }
    try {
      const stored = JSON.parse((text as string | undefined) ?? 'null') as StoredEntry | null;
      if (stored?.version !== 1 || stored.generation !== generation || !isAlive(stored)) return undefined;
      return { value: decodeValue(stored.value), expires: stored.expires };
    } catch (error) {
      this.#log('has an entry that cannot be decoded, so the method runs', error);
      return undefined;
    }
  }

  async write(key: string, { value, expires }: Entry): Promise<void> {
    // At once, since the value may be changed while this waits for its turn.
    const encoding = (async () => encodeValue(value, 'result'))();
    encoding.catch(() => {});
    const set = async () => {
      const encoded = await encoding;
      const stored: StoredEntry = { version: 1, generation: await this.#generation(), expires, value: encoded };
      const ttl = expires && Math.max(1, Math.ceil(expires - Date.now()));
      await this.#store.set(this.#prefix + key, JSON.stringify(stored), ttl);
    };
    const setOrDelete = () =>
      set().catch(async (error: unknown) => {
        await this.#store.delete(this.#prefix + key).catch(() => {});
        throw error;
      });
    await this.#inTime(this.#inTurn(key, setOrDelete)).catch((error) => this.#log('could not keep a result', error));
  }

  async remove(key: string | undefined): Promise<void> {
    try {
      await this.#inTime<unknown>(
        key === undefined
          ? Promise.all(this.#changes.values()).then(() => this.#newGeneration())
          : this.#inTurn(key, () => this.#store.delete(this.#prefix + key)),
      );
    } catch (cause) {
      const message = `The store of the cache "${this.name}" failed to evict, and may still hold an outdated value.`;
      throw new EspalierError('CACHE_STORE', `${message}\n   fix: evict again once the store is back`, { cause });
    }
  }

  /** The text of no key is a bare word like this. */
  get #generationKey(): string {
    return `${this.#prefix}generation`;
  }

  async #generation(): Promise<string> {
    return (
      this.#firstGeneration ??
      ((await this.#store.get(this.#generationKey)) as string | undefined) ??
      (this.#firstGeneration ??= this.#newGeneration().finally(() => (this.#firstGeneration = undefined)))
    );
  }

  async #newGeneration(): Promise<string> {
    const generation = randomUUID();
    await this.#store.set(this.#generationKey, generation);
    return generation;
  }

  #inTurn(key: string, change: () => Promise<void>): Promise<void> {
    const changed = Promise.resolve(this.#changes.get(key)).then(change);
    const leave = () => this.#changes.get(key) === ended && this.#changes.delete(key);
    const ended: Promise<unknown> = changed.then(leave, leave);
    this.#changes.set(key, ended);
    return changed;
  }

  /** A client that has lost its server may hold commands for ever. */
  #inTime<T>(work: Promise<T>): Promise<T> {
    if (this.timeout === Infinity) return work;
    return new Promise((resolve, reject) => {
      const timer = startTimer(() => reject(new Error(`It gave no answer in ${this.timeout} ms.`)), this.timeout);
      void work.finally(() => timer.close()).then(resolve, reject);
    });
  }

  #log(what: string, error: unknown): void {
    this.logger.error(`The store of the cache "${this.name}" ${what}.`, error);
  }
}
