import { type Method, MethodFacts } from '@espalier/aop';
import { type BeanFactory, EspalierError } from '@espalier/core';
import { lossesIn, warn } from '@espalier/core/toolkit';
import { signalsOf } from '../signals.js';
import { sourcesIn } from '../single-use.js';
import { CommitWatch } from '../transactions/current.js';
import { isCommitUnknown } from '../transactions/errors.js';
import type { Unit } from '../transactions/unit.js';
import { Load } from '../waits.js';
import { type Arrival, type Cache, openUnit, type Shared } from './cache.js';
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
    private readonly beanFactory: BeanFactory,
  ) {
    cache.uses.add(operation.kind);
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
    const watch = this.#isStored ? new CommitWatch() : undefined;
    // To reject now would tell the caller that nothing was done.
    const excuse = (error: unknown) => {
      if (!watch?.hasCommitted) throw error;
      this.beanFactory.logger.error(`${this.operation.subject} failed after a commit: ${causeOf(error)}`, error);
    };
    const evict = () => this.cache.evict(key)?.catch(excuse);
    const outcome = watch ? watch.run(() => this.#run(call)) : this.#run(call);
    if (!isThenable(outcome)) return then(evict(), () => outcome);
    return Promise.resolve(outcome).then(
      (result) => then(evict(), () => result),
      (error: unknown) => then(isCommitUnknown(error) && evict(), () => Promise.reject(error)),
    );
  }

  #read(key: string, call: Call, mayJoin = true): unknown {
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
    const shared = unit || !mayJoin ? undefined : cache.sharedLoad(key, this, this.operation.ttl ?? cache.ttl);
    if (shared) return this.#join(shared, key, call);

    const arrival = cache.expect(key, 'load');
    if (unit && readsSnapshot(unit)) arrival.isOutdated = true;
    const fetch = () =>
      entries instanceof MemoryEntries
        ? this.#runAndKeep(arrival, call)
        : entries.read(key).then((entry) => {
            if (entry === 'failed') arrival.isOutdated = true;
            if (typeof entry !== 'object') return this.#runAndKeep(arrival, call, unit);
            cache.forget(arrival);
            return entry.value;
          });
    if (unit || (this.#promises === false && !this.#isStored)) return fetch();
    const [load, since] = [new Load(), Date.now()];
    const result = load.run(fetch);
    if (isThenable(result)) {
      arrival.shared = { owner: this, load, since, result: result as Promise<unknown>, signals: signalsOf(call) };
    }
    return result;
  }

  /** The call loads for itself after all if it must not go on waiting, or if the outcome is the first caller's alone. */
  async #join({ load, result, signals }: Shared, key: string, call: Call): Promise<unknown> {
    if (!(await load.join(signalsOf(call)))) return this.#read(key, call);
    try {
      const value = await result;
      if (sourcesIn(value).length === 0) return value;
    } catch (error) {
      if (!signals.some(({ aborted }) => aborted)) throw error;
      return this.#read(key, call);
    }
    return this.#read(key, call, false);
  }

  #runAndKeep(arrival: Arrival, call: Call, unit = openUnit()): unknown {
    const { unless, ttl = this.cache.ttl } = this.operation;
    const keep = (value: unknown): Done => {
      if (unless?.(value, ...call.args)) return this.cache.forget(arrival);
      if (!this.#canKeep(value)) arrival.isOutdated = true;
      // The value has outlived its transaction, and may have been rolled back with it.
      if (unit && !unit.isOpen) arrival.isOutdated = true;
      const expires = ttl === Infinity ? undefined : Date.now() + ttl;
      return this.cache.keep(arrival, { value, expires, wasSync: !this.#promises });
    };
    const fail = (error: unknown) => {
      this.cache.forget(arrival);
      if (arrival.kind === 'load' || !isCommitUnknown(error)) throw error;
      return Promise.resolve(this.cache.evict(arrival.key))
        .catch(() => {})
        .then(() => Promise.reject(error));
    };
    try {
      const result = then(this.#run(call), (value) => then(keep(value), () => value));
      return isThenable(result) ? result.then(undefined, fail) : result;
    } catch (error) {
      return fail(error);
    }
  }

  #canKeep(value: unknown): boolean {
    const { subject } = this.operation;
    if (sourcesIn(value).length > 0) {
      const fault = `${subject} keeps nothing, because its result can be read only once, as a stream can.`;
      warn(this.beanFactory, 'RESULT_NOT_CACHED', `${fault}\n   fix: return what it holds, such as a Buffer`);
      return false;
    }
    const lost = this.#isStored && lostClassOf(value);
    if (!lost) return true;
    warn(
      this.beanFactory,
      'RESULT_LOSES_CLASS',
      `${subject} gives an instance of ${lost}, which comes back from the store as a plain object. ` +
        'Fields that its class hides, as with @Exclude(), would show.\n' +
        `   fix: call registerSerializable(${lost}, '${lost}'), or return plain data`,
    );
    return true;
  }

  #run(call: Call): unknown {
    const result = call.proceed();
    if (this.#isStored && this.#promises === undefined && !isThenable(result)) {
      warn(
        this.beanFactory,
        'BECOMES_ASYNC',
        `${this.operation.subject} makes the method return a promise, because its cache is in a store.\n` +
          "   fix: declare it async, or give that cache `store: 'memory'`",
      );
    }
    this.#promises ||= isThenable(result);
    return result;
  }
}

/** A value that cannot be stored at all is logged by the store. */
function lostClassOf(value: unknown): string | undefined {
  try {
    return lossesIn(value).class;
  } catch {
    return undefined;
  }
}

function causeOf(error: unknown): string {
  return String((error as Error).cause ?? error);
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
