import { AsyncLocalStorage } from 'node:async_hooks';

/** A value that follows the code which runs inside it, across `await`, timers and callbacks. */
export interface Ambient<T> {
  /** The value of the innermost `run` that the caller is in. */
  get(): T | undefined;
  run<Args extends unknown[], R>(value: T | undefined, fn: (...args: Args) => R, ...args: Args): R;
  /** As `run`, for the start of background work: it leaves behind the values that do not follow an `@Async` call. */
  runDetached<Args extends unknown[], R>(value: T | undefined, fn: (...args: Args) => R, ...args: Args): R;
}

/** The options of `ambient`. */
export interface AmbientOptions {
  /** Whether the task of an `@Async` call sees its caller's value. The default is yes. */
  followsAsyncCalls?: boolean | undefined;
  /** Makes it the same value in every copy of the library that declares it. */
  id?: string | undefined;
}

/** The values in force, each once. Frames never change, so any number of calls may share one. */
interface Frame {
  readonly key: symbol;
  readonly value: unknown;
  readonly follows: boolean;
  readonly next: Frame | undefined;
}

interface Shared {
  readonly storage: AsyncLocalStorage<Frame>;
  /** How many reasons there are to keep it on. */
  users: number;
}

// Before Node 24, each storage that is on taxes every promise in the process. So all values and copies share one.
const SHARED = Symbol.for('espalier.ambient.v1');
const shared = ((globalThis as { [SHARED]?: Shared })[SHARED] ??= { storage: new AsyncLocalStorage(), users: 0 });
const { storage } = shared;

/** Declares an ambient value. Unlike an `AsyncLocalStorage` of its own, it adds nothing to the cost of a promise. */
export function ambient<T>(options?: AmbientOptions): Ambient<T> {
  return new AmbientValue(options);
}

export class AmbientValue<T> implements Ambient<T> {
  readonly #key: symbol;
  readonly #follows: boolean;
  #isInUse = false;

  constructor({ id, followsAsyncCalls = true }: AmbientOptions = {}) {
    this.#key = id === undefined ? Symbol() : Symbol.for(id);
    this.#follows = followsAsyncCalls;
  }

  get(): T | undefined {
    let frame = storage.getStore();
    while (frame && frame.key !== this.#key) frame = frame.next;
    return frame?.value as T | undefined;
  }

  run<Args extends unknown[], R>(value: T | undefined, fn: (...args: Args) => R, ...args: Args): R {
    return storage.run(this.#frameWith(value, false), fn, ...args);
  }

  runDetached<Args extends unknown[], R>(value: T | undefined, fn: (...args: Args) => R, ...args: Args): R {
    return storage.run(this.#frameWith(value, true), fn, ...args);
  }

  /** Says that no code needs this value until its next `run`. If none needs another, promises are free of the tax again. */
  rest(): void {
    if (this.#isInUse && --shared.users === 0) storage.disable();
    this.#isInUse = false;
  }

  #frameWith(value: T | undefined, isDetached: boolean): Frame {
    if (!this.#isInUse) {
      this.#isInUse = true;
      shared.users++;
    }
    return { key: this.#key, value, follows: this.#follows, next: without(storage.getStore(), this.#key, isDetached) };
  }
}

function without(frame: Frame | undefined, key: symbol, isDetached: boolean): Frame | undefined {
  if (!frame) return undefined;
  const next = without(frame.next, key, isDetached);
  if (frame.key === key || (isDetached && !frame.follows)) return next;
  return next === frame.next ? frame : { ...frame, next };
}
