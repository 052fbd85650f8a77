import { randomUUID } from 'node:crypto';
import { decodeValue, type Encoded, encodeValue, EspalierError, type Logger } from '@espalier/core';
import { CheckedStore } from '@espalier/core/toolkit';
import { type Entries, type Entry, isAlive } from './entries.js';
import { Outage } from './outage.js';

/** What a cache needs of a store. A Keyv is one. Each method may return a promise. */
export interface CacheStore {
  get(key: string): unknown;
  set(key: string, value: string, ttlMs?: number): unknown;
  delete(key: string): unknown;
}

interface StoredEntry {
  readonly version: 1;
  /** Its own key, since a store may take two for one, as by ignoring case. Early entries have none. */
  readonly key?: string;
  readonly generation: string;
  readonly expires: number | undefined;
  readonly value: Encoded;
}

/** Beyond this many evictions that are owed, the whole cache is. */
const MOST_OWED = 1000;

/**
 * The entries of one cache, in a store that may hold other things too. An entry counts only while its generation is
 * that of the cache, so one write empties the cache. No generation is used twice, so losing it brings nothing back.
 */
export class StoredEntries implements Entries {
  readonly #store: CheckedStore;
  readonly #prefix: string;
  /** For each key, the end of its last change. A store may run side by side what it is given side by side. */
  readonly #changes = new Map<string, Promise<unknown>>();
  /** The keys whose entries may be outdated, each with the mark of its last failure. `undefined` stands for all. */
  readonly #owed = new Map<string | undefined, object>();
  /** The keys of writes that were given up on, and that may still arrive. */
  readonly #stragglers = new Map<object, string>();
  readonly #outage: Outage;
  /** What has been logged since the store last answered. */
  readonly #logged = new Set<string>();
  #firstGeneration: Promise<string> | undefined;

  constructor(
    private readonly name: string,
    store: CacheStore,
    timeout: number,
    private readonly logger: Logger,
  ) {
    this.#store = new CheckedStore(store, (action, options) => new Error(`It did not ${action} the entry.`, options));
    this.#prefix = `cache:${encodeURIComponent(name)}:`;
    this.#outage = new Outage(timeout, () => this.#recover());
  }

  rest(): void {
    this.#outage.rest();
    if (this.#owed.size > 0) this.logger.error(this.#failureToEvict().message);
  }

  /** A failure is logged. */
  async read(key: string): Promise<Entry | undefined | 'failed'> {
    let text, generation;
    if (this.#isInDoubt(key)) return 'failed';
    try {
      const both = () => Promise.all([this.#store.get(this.#prefix + key), this.#store.get(this.#generationKey)]);
      [text, generation] = await this.#outage.ask(both);
      this.#logged.clear();
    } catch (error) {
      this.#log('could not be read, so the method runs', error);
      return 'failed';
    }
    try {
      const stored = JSON.parse((text as string | undefined) ?? 'null') as StoredEntry | null;
      if (stored?.version !== 1 || stored.generation !== generation || !isAlive(stored)) return undefined;
      const isAnothers = stored.key !== undefined && stored.key !== this.#prefix + key;
      return isAnothers ? undefined : { value: decodeValue(stored.value), expires: stored.expires };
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
      const [encoded, generation] = [await encoding, await this.#generation()];
      const stored: StoredEntry = { version: 1, key: this.#prefix + key, generation, expires, value: encoded };
      const ttl = expires && Math.max(1, Math.ceil(expires - Date.now()));
      await this.#store.set(this.#prefix + key, JSON.stringify(stored), ttl);
    };
    const onOverdue = (writing: Promise<unknown>) => {
      this.#stragglers.set(writing, key);
      const arrive = () => this.#stragglers.delete(writing) && this.#owe(key);
      writing.then(arrive, arrive);
    };
    try {
      await this.#inTurn(key, () => this.#outage.ask(set, onOverdue));
    } catch (error) {
      this.#log('could not keep a result', error);
      await this.remove(key).catch(() => {});
    }
  }

  discard(key: string): Promise<void> {
    return this.remove(key).catch((error) => this.#log('could not drop an entry that a put has outdated', error));
  }

  async remove(key: string | undefined): Promise<void> {
    const mark = this.#owed.get(key);
    try {
      await (key === undefined
        ? Promise.all(this.#changes.values()).then(() => this.#outage.ask(() => this.#newGeneration()))
        : this.#inTurn(key, () => this.#outage.ask(() => this.#store.delete(this.#prefix + key))));
      if (this.#owed.get(key) === mark) this.#owed.delete(key);
    } catch (cause) {
      this.#owe(key);
      throw this.#failureToEvict({ cause });
    }
  }

  #failureToEvict(options?: ErrorOptions): EspalierError {
    const message = `The store of the cache "${this.name}" failed to evict, and may still hold an outdated value.`;
    const fix = 'nothing, if this process lives until the store is back. It then evicts again';
    return new EspalierError('CACHE_STORE', `${message}\n   fix: ${fix}`, options);
  }

  #isInDoubt(key: string): boolean {
    if (this.#owed.size > 0) this.#outage.watch();
    if (this.#owed.has(key) || this.#owed.has(undefined)) return true;
    return this.#stragglers.size > 0 && [...this.#stragglers.values()].includes(key);
  }

  #owe(key: string | undefined): void {
    const owesAll = key === undefined || this.#owed.has(undefined) || this.#owed.size >= MOST_OWED;
    if (owesAll) this.#owed.clear();
    this.#owed.set(owesAll ? undefined : key, {});
    this.#outage.watch();
  }

  /** It rejects while the store is down. */
  async #recover(): Promise<void> {
    await this.#outage.probe(() => this.#store.get(this.#generationKey));
    for (const key of Array.from(this.#owed.keys())) await this.remove(key);
  }

  /** The text of no key is a bare word like this. */
  get #generationKey(): string {
    return `${this.#prefix}generation`;
  }

  async #generation(): Promise<string> {
    return (
      this.#firstGeneration ??
      ((await this.#store.get(this.#generationKey)) as string | undefined) ??
      (this.#firstGeneration ??= this.#outage
        .ask(() => this.#newGeneration())
        .finally(() => (this.#firstGeneration = undefined)))
    );
  }

  async #newGeneration(): Promise<string> {
    const generation = randomUUID();
    await this.#store.set(this.#generationKey, generation, this.#store.forEver);
    return generation;
  }

  #inTurn(key: string, change: () => Promise<void>): Promise<void> {
    const changed = Promise.resolve(this.#changes.get(key)).then(change);
    const leave = () => this.#changes.get(key) === ended && this.#changes.delete(key);
    const ended: Promise<unknown> = changed.then(leave, leave);
    this.#changes.set(key, ended);
    return changed;
  }

  #log(what: string, error: unknown): void {
    if (!this.#logged.has(what)) this.logger.error(`The store of the cache "${this.name}" ${what}.`, error);
    if (this.#outage.isOn) this.#logged.add(what);
  }
}
