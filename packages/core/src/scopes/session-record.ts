import type { CheckedStore } from '../checked-store.js';
import { decodeValue } from '../codec/decode.js';
import { encodeValue } from '../codec/encode.js';
import type { Encoded } from '../codec/format.js';
import { baseName } from '../definitions/matching.js';
import { EspalierError, messageOf } from '../errors.js';
import { hasMethod, isObject, setOwn } from '../objects.js';

/** Where sessions are kept. A Keyv instance fits, and so does a `Map`. */
export interface SessionStore {
  get(key: string): unknown;
  set(key: string, value: string, ttlMs: number): unknown;
  delete(key: string): unknown;
}

/** A session bean that says itself what to store, as it must for `#private` fields. */
export interface SessionStateful<State = unknown> {
  getSessionState(): State;
  setSessionState(state: State): void;
}

/** Reads and writes the state of one live bean. */
interface BeanState {
  read(): unknown;
  write(state: unknown): void;
}

const VERSION = 1;

interface SessionRecord {
  readonly version: number;
  /** Its own key, since a store may take two for one, as by ignoring case. Early records have none. */
  readonly key?: string;
  readonly expiresAt: number;
  /** By bean name. */
  readonly beans: Record<string, Encoded>;
}

/** The record of one session in a store. */
export class StoredSession {
  isLoaded = false;
  readonly #store: CheckedStore;
  readonly #key: string;
  readonly #live = new Map<string, BeanState>();
  /** Includes the beans that this process never made, which a save must not lose. */
  #beans = new Map<string, Encoded>();
  /** The record as it was last read or written. */
  #text: string | undefined;

  constructor(store: CheckedStore, id: string) {
    this.#store = store;
    this.#key = `espalier:session:${id}`;
  }

  /** Returns whether the record differs from what the live beans were given or last saved. */
  async load(): Promise<boolean> {
    this.isLoaded = false;
    let text = (await this.#store.get(this.#key)) as string | undefined;
    const record = text === undefined ? undefined : parse(text);
    if (record && (record.key ?? this.#key) !== this.#key) {
      const fix = 'make the store tell keys apart exactly, or use session ids of one case';
      throw new EspalierError('SESSION_STORE', `The store answered with the session of another id.\n   fix: ${fix}`);
    }
    if (record && record.expiresAt <= Date.now()) {
      await this.#store.delete(this.#key);
      text = undefined;
    }
    const differs = text !== this.#text;
    this.#text = text;
    this.#beans = new Map(text === undefined ? [] : Object.entries(record!.beans));
    this.isLoaded = true;
    return differs;
  }

  /** Gives a new bean its stored state, and has that saved from now on. */
  attach(
    wanted: { text: string; isUnrivalled: boolean },
    bean: object,
    injectedFields: readonly PropertyKey[],
    injectedValues: readonly unknown[],
  ): void {
    const state = stateOf(bean, injectedFields, injectedValues);
    const name = wanted.isUnrivalled ? this.#earlierName(wanted.text) : wanted.text;
    const stored = this.#beans.get(name);
    if (stored !== undefined) state.write(decodeValue(stored));
    this.#live.set(name, state);
  }

  /** Earlier releases stored a name with its `#2`. */
  #earlierName(name: string): string {
    if (this.#beans.has(name)) return name;
    return [...this.#beans.keys()].find((each) => baseName(each) === name) ?? name;
  }

  detach(): void {
    this.#live.clear();
  }

  /** Stores every bean that can be stored, and then throws for the first that cannot. */
  async save(timeoutMs: number): Promise<void> {
    let failure: EspalierError | undefined;
    for (const [name, state] of this.#live) {
      try {
        this.#beans.set(name, encodeValue(state.read(), name));
      } catch (cause) {
        const fix = 'Store plain data, or give the bean getSessionState() and setSessionState().';
        failure ??= new EspalierError('SESSION_STORE', `${messageOf(cause)} ${fix}`, { cause });
      }
    }
    if (this.#beans.size > 0) {
      const expiresAt = Date.now() + timeoutMs;
      const text = JSON.stringify({
        version: VERSION,
        key: this.#key,
        expiresAt,
        beans: Object.fromEntries(this.#beans),
      });
      await this.#store.set(this.#key, text, timeoutMs);
      this.#text = text;
    }
    if (failure) throw failure;
  }

  async delete(): Promise<void> {
    await this.#store.delete(this.#key);
  }
}

function parse(text: string): SessionRecord {
  let record: Partial<SessionRecord> | null = null;
  try {
    record = JSON.parse(text) as Partial<SessionRecord> | null;
  } catch {
    // The parser's message would quote the record.
  }
  const { version = VERSION, expiresAt, beans } = record ?? {};
  if (record?.version === VERSION && typeof expiresAt === 'number' && isObject(beans)) return record as SessionRecord;
  const fault = version === VERSION ? 'is damaged' : `has format version ${JSON.stringify(version)}`;
  throw new EspalierError(
    'SESSION_STORE',
    `A stored session ${fault}. This release reads version ${VERSION}, and left it as it is.`,
  );
}

/** The state of a bean: its own enumerable fields, less functions and whatever was injected. */
function stateOf(bean: object, injectedFields: readonly PropertyKey[], injectedValues: readonly unknown[]): BeanState {
  if (hasMethod(bean, 'getSessionState')) {
    const stateful = bean as SessionStateful;
    return { read: () => stateful.getSessionState(), write: (state) => stateful.setSessionState(state) };
  }
  const initial = new Map(Object.entries(bean));
  // A number that equals an injected one may be state after all. It counts as such once it changes.
  const isInjected = (field: string, value: unknown) =>
    injectedFields.includes(field) ||
    (injectedValues.includes(value) && (isObject(value) || initial.get(field) === value));
  return {
    read: () => {
      const fields = Object.entries(bean);
      return Object.fromEntries(
        fields.filter(([field, value]) => typeof value !== 'function' && !isInjected(field, value)),
      );
    },
    write: (state) => {
      for (const [field, value] of Object.entries(state as object)) {
        if (!injectedFields.includes(field)) setOwn(bean, field, value);
      }
    },
  };
}
