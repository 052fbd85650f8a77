import type { EventEmitter } from 'node:events';
import { hasMethod } from './objects.js';

interface Store {
  get(key: string): unknown;
  set(key: string, value: string, ttlMs?: number): unknown;
  delete(key: string): unknown;
}

/** What tells how a Keyv deals with errors. Version 6 has no `throwOnErrors`, and throws unless it has a listener. */
interface Keyv extends Store {
  readonly throwOnErrors?: boolean;
  readonly store?: { readonly throwOnErrors?: boolean } & Partial<Pick<EventEmitter, 'on' | 'prependListener'>>;
  readonly ttl?: number;
  getRaw?(key: string): Promise<{ value?: unknown } | undefined>;
  listeners(event: 'error'): unknown[];
  on(event: 'error', listener: (error: unknown) => void): unknown;
  off(event: 'error', listener: (error: unknown) => void): unknown;
}

/** A Keyv-shaped store whose failures all reject. Keyv and its adapters by default pass one off as a miss or a success. */
export class CheckedStore {
  readonly #store: Store;
  /** Unless it is in memory, where nothing fails. */
  readonly #keyv: Keyv | undefined;
  /** For each operation under way, the errors that were emitted meanwhile. An event does not say whose it is. */
  readonly #watches = new Set<unknown[]>();
  readonly #hear = (error: unknown) => this.#watches.forEach((heard) => heard.push(error));
  readonly #refusal: (action: string, options?: ErrorOptions) => Error;

  /** `refusal` makes the error for a failure that the store did not throw. */
  constructor(store: Store, refusal: (action: string, options?: ErrorOptions) => Error) {
    const adapter = hasMethod(store as object, 'listeners') && (store as Keyv).store;
    this.#store = store;
    this.#keyv = adapter && !(adapter instanceof Map) ? (store as Keyv) : undefined;
    this.#refusal = refusal;
    if (this.#keyv && this.#keyv.throwOnErrors === undefined) outlastConnection(this.#keyv);
  }

  /** The `ttlMs` that stands for no end. A Keyv would put its default in the place of `undefined`. */
  get forEver(): 0 | undefined {
    return hasMethod(this.#store as object, 'listeners') && (this.#store as Keyv).ttl ? 0 : undefined;
  }

  /** Which parts should be given `throwOnErrors`, as a phrase. It is empty if none. */
  get laxParts(): string {
    const parts = Object.entries({ Keyv: this.#keyv, 'the adapter of Keyv': this.#keyv?.store });
    return parts.flatMap(([name, part]) => (part?.throwOnErrors === false ? name : [])).join(' and ');
  }

  get(key: string): Promise<unknown> {
    const keyv = this.#keyv;
    // Keyv 5 drops what its adapter throws in get(), with no event. In getRaw() it does not.
    const read = async () =>
      (await this.#store.get(key)) ?? (keyv?.throwOnErrors === false ? (await keyv.getRaw?.(key))?.value : undefined);
    return this.#watch('read', read, (value) => value === undefined);
  }

  async set(key: string, value: string, ttlMs?: number): Promise<void> {
    const write = () => this.#store.set(key, value, ttlMs);
    if ((await this.#watch('keep', write, () => true)) === false) throw this.#refusal('keep');
  }

  async delete(key: string): Promise<void> {
    // `false` stands for a key that was not there, and for a failure too.
    const result = await this.#watch(
      'remove',
      () => this.#store.delete(key),
      (outcome) => outcome !== true,
    );
    if (result === false && (await this.get(key)) !== undefined) throw this.#refusal('remove');
  }

  async #watch(action: string, operation: () => unknown, isInDoubt: (result: unknown) => boolean): Promise<unknown> {
    const keyv = this.#keyv;
    const swallows = this.laxParts || (keyv && keyv.throwOnErrors === undefined && hasListeners(keyv));
    if (!keyv || !swallows) return operation();
    const heard: unknown[] = [];
    if (this.#watches.add(heard).size === 1) keyv.on('error', this.#hear);
    try {
      const result = await operation();
      if (heard.length > 0 && isInDoubt(result)) throw this.#refusal(action, { cause: heard.at(-1) });
      return result;
    } finally {
      this.#watches.delete(heard);
      if (this.#watches.size === 0) keyv.off('error', this.#hear);
    }
  }
}

const guards = new WeakMap<Keyv, unknown>();

function hasListeners(keyv: Keyv): boolean {
  return keyv.listeners('error').some((listener) => listener !== guards.get(keyv));
}

/**
 * Keyv 6 throws an error that nobody listens to. For one that its adapter passes on from a lost connection, that ends
 * the process. This listener takes those, and leaves Keyv to throw its own as before.
 */
function outlastConnection(keyv: Keyv): void {
  if (guards.has(keyv) || !keyv.store?.prependListener) return;
  let isFromAdapter = false;
  keyv.store.prependListener('error', () => (isFromAdapter = true));
  keyv.store.on?.('error', () => (isFromAdapter = false));
  const guard = (error: unknown) => {
    if (!isFromAdapter && !hasListeners(keyv)) throw error;
  };
  guards.set(keyv, guard);
  keyv.on('error', guard);
}
