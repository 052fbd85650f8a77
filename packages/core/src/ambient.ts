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
  readonly storage: AsyncLocalStorage<Frame | undefined>;
  /** The values that need it on for now. */
  readonly brief: Set<object>;
  isOnForGood?: true;
}

// Before Node 24, each storage that is on taxes every promise in the process. So all values and copies share one.
const SHARED = Symbol.for('espalier.ambient.v1');
const shared = ((globalThis as { [SHARED]?: Shared })[SHARED] ??= {
  storage: new AsyncLocalStorage(),
  brief: new Set(),
});
const { storage } = shared;

/** Declares an ambient value. Unlike an `AsyncLocalStorage` of its own, it adds nothing to the cost of a promise. */
export function ambient<T>(options?: AmbientOptions): Ambient<T> {
  return new AmbientValue(options);
}

export function withoutAmbientValues<T>(fn: () => T): T {
  // To run it in any case would turn the storage on.
  return storage.getStore() ? storage.run(undefined, fn) : fn();
}

export class AmbientValue<T> implements Ambient<T> {
  readonly #key: symbol;
  readonly #follows: boolean;

  /** A brief value is needed only until its `rest`. */
  constructor(
    { id, followsAsyncCalls = true }: AmbientOptions = {},
    private readonly isBrief = false,
  ) {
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

  get canRest(): boolean {
    return shared.brief.has(this);
  }

  /** Turns the storage off until the next `run`, unless another value needs it. */
  rest(): void {
    if (shared.brief.delete(this) && shared.brief.size === 0 && !shared.isOnForGood) storage.disable();
  }

  #frameWith(value: T | undefined, isDetached: boolean): Frame {
    if (!this.isBrief) shared.isOnForGood = true;
    else if (!shared.isOnForGood) shared.brief.add(this);
    return { key: this.#key, value, follows: this.#follows, next: without(storage.getStore(), this.#key, isDetached) };
  }
}

function without(frame: Frame | undefined, key: symbol, isDetached: boolean): Frame | undefined {
  if (!frame) return undefined;
  const next = without(frame.next, key, isDetached);
  if (frame.key === key || (isDetached && !frame.follows)) return next;
  return next === frame.next ? frame : { ...frame, next };
}
