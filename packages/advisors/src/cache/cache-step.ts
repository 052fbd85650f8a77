import { type Method, MethodFacts } from '@espalier/aop';
import { EspalierError, type Logger } from '@espalier/core';
import type { Unit } from '../transactions/unit.js';
import { type Arrival, type Cache, openUnit } from './cache.js';
import { type Done, MemoryEntries } from './entries.js';
import { defaultKey, keyText } from './keys.js';
import type { Operation } from './operations.js';

/** What a step needs of an invocation. */
export interface Call {
  readonly args: unknown[];
  proceed(): unknown;
}

/** Carries out one operation on its cache, around each call of its method. */
export class CacheStep {
  readonly #isStored: boolean;
  /** Whether the method returns a promise. Unless it is declared async, that shows when it first runs. */
  #promises: boolean | undefined;

  constructor(
    private readonly operation: Operation,
    private readonly cache: Cache,
    method: Method,
    private readonly logger: Logger,
  ) {
    this.#isStored = !(cache.entries instanceof MemoryEntries);
    const { isAsync, plainResult } = new MethodFacts(method);
    this.#promises = isAsync || undefined;
    if (!this.#isStored || !plainResult) return;
    throw new EspalierError(
      'INVALID_ANNOTATION',
      `${operation.subject}, whose cache is in a store, cannot work, because the method returns ${plainResult} and its ` +
        'caller would get a promise.\n   fix: make it an async method',
    );
  }

  invoke(call: Call): unknown {
    const { kind, condition, allEntries, key: keyOf = defaultKey, subject } = this.operation;
    if (condition && !condition(...call.args)) return call.proceed();
    if (allEntries) return this.#evict(undefined, call);
    const key = keyText(keyOf(...call.args), subject);
    if (kind === 'evict') return this.#evict(key, call);
    return kind === 'put' ? this.#runAndKeep(this.cache.expect(key, kind), call) : this.#read(key, call);
  }

  #evict(key: string | undefined, call: Call): unknown {
    if (this.operation.beforeInvocation) return then(this.cache.evict(key), () => this.#run(call));
    return then(this.#run(call), (result) => then(this.cache.evict(key), () => result));
  }

  #read(key: string, call: Call): unknown {
    const { cache } = this;
    const { entries } = cache;
    const unit = openUnit();
    if (unit && cache.isChangedIn(unit, key)) return this.#run(call);
    if (entries instanceof MemoryEntries) {
      const entry = entries.read(key);
      if (entry && this.#promises) return Promise.resolve(entry.value);
      if (entry && (this.#promises === false || entry.wasSync)) return entry.value;
    }
    // A transaction shares no load: its own may see what is not committed, and another's may wait for its locks.
    const shared = unit ? undefined : cache.sharedLoad(key, this);
    if (shared) return shared.then();

    const arrival = cache.expect(key, 'load');
    if (unit && readsSnapshot(unit)) arrival.isOutdated = true;
    const result =
      entries instanceof MemoryEntries
        ? this.#runAndKeep(arrival, call)
        : entries.read(key).then((entry) => {
            if (entry === 'failed') arrival.isOutdated = true;
            if (typeof entry !== 'object') return this.#runAndKeep(arrival, call, unit);
            cache.forget(arrival);
            return entry.value;
          });
    if (!unit && isThenable(result)) arrival.shared = { owner: this, result: result as Promise<unknown> };
    return result;
  }

  #runAndKeep(arrival: Arrival, call: Call, unit = openUnit()): unknown {
    const { unless, ttl = this.cache.ttl } = this.operation;
    const keep = (value: unknown): Done => {
      if (unless?.(value, ...call.args)) return this.cache.forget(arrival);
      // The value has outlived its transaction, and may have been rolled back with it.
      if (unit && !unit.isOpen) arrival.isOutdated = true;
      const expires = ttl === Infinity ? undefined : Date.now() + ttl;
      return this.cache.keep(arrival, { value, expires, wasSync: !this.#promises });
    };
    const fail = (error: unknown) => {
      this.cache.forget(arrival);
      throw error;
    };
    try {
      const result = then(this.#run(call), (value) => then(keep(value), () => value));
      return isThenable(result) ? result.then(undefined, fail) : result;
    } catch (error) {
      return fail(error);
    }
  }

  #run(call: Call): unknown {
    const result = call.proceed();
    if (this.#isStored && this.#promises === undefined && !isThenable(result)) {
      this.logger.warn(
        `${this.operation.subject} makes the method return a promise, because its cache is in a store.\n` +
          "   fix: declare it async, or give that cache `store: 'memory'`",
      );
    }
    this.#promises ||= isThenable(result);
    return result;
  }
}

/** Such a transaction may read what was evicted before the read began. */
function readsSnapshot({ transaction: { isolation } }: Unit): boolean {
  return isolation === 'repeatable-read' || isolation === 'serializable';
}

function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as Partial<PromiseLike<unknown>> | null | undefined)?.then === 'function';
}

/** Goes on at once unless there is something to wait for, so that a sync method stays sync. */
function then(value: unknown, next: (value: unknown) => unknown): unknown {
  return isThenable(value) ? Promise.resolve(value).then(next) : next(value);
}
