import { availableParallelism } from 'node:os';
import { isAbsolute } from 'node:path';
import { pathToFileURL } from 'node:url';
import { EspalierError } from '@espalier/core';
import {
  CALLER,
  POOL_OPTIONS,
  PooledTaskExecutor,
  type PooledTaskExecutorOptions,
  type PoolSizes,
} from '../executors/pooled-task-executor.js';
import { invalidOption, refuseUnknown } from '../options.js';
import { type CallMessage, checkPropagation, encodeCall, type Propagation } from '../remote/message.js';
import { withinTime } from '../remote/time-limit.js';
import type { Task } from '../task-executor.js';
import type { Job } from '../tasks/job.js';
import { workerUrl } from './protocol.js';
import { type ResourceLimits, Thread } from './thread.js';

/** The options of a `ThreadPoolTaskExecutor`. A slot is a thread, and by default there is one for each core. */
export interface ThreadPoolTaskExecutorOptions extends PooledTaskExecutorOptions {
  /** A module whose default export starts the context of a thread: a file URL, or an absolute path. */
  worker: URL | string;
  /** Values of the caller's context that travel with each call, such as `{ traceId: storage }`. */
  propagate?: Propagation | undefined;
  resourceLimits?: ResourceLimits | undefined;
}

/** How long a thread gets for its destroy hooks after its call was given up, which may be blocking it. */
const GRACE_MS = 250;

/** Runs `@Async` calls on worker threads, each of which has a context of its own. It is for CPU work. */
export class ThreadPoolTaskExecutor extends PooledTaskExecutor {
  /** @internal */
  readonly propagation: Propagation;
  readonly #worker: URL;
  readonly #resourceLimits: ResourceLimits | undefined;
  readonly #idle: Thread[] = [];
  readonly #busy = new Map<Job, Thread>();
  readonly #starting = new Set<Thread>();
  readonly #stopping = new Map<Thread, Promise<void>>();
  #isClosed = false;

  constructor(options: ThreadPoolTaskExecutorOptions) {
    const { worker, propagate, resourceLimits, ...pool } = checked(options);
    const isSized = pool.corePoolSize !== undefined || pool.maxPoolSize !== undefined;
    super({ ...pool, corePoolSize: isSized ? (pool.corePoolSize ?? pool.maxPoolSize) : availableParallelism() });
    this.#worker = typeof worker === 'string' && isAbsolute(worker) ? pathToFileURL(worker) : new URL(worker);
    this.#resourceLimits = resourceLimits;
    this.propagation = checkPropagation(propagate);
  }

  /** Starts the first thread, so that a worker module that cannot load fails the startup. */
  async afterPropertiesSet(): Promise<void> {
    if (workerUrl === undefined) this.#rest(await this.#startThread());
  }

  /** @internal */
  override resize(sizes: PoolSizes): void {
    super.resize(sizes);
    for (const thread of this.#idle.splice(0)) this.#rest(thread);
  }

  /** Drains the pool, and then has each thread close its context. */
  override async close(options: { timeoutMs?: number | undefined } = {}): Promise<void> {
    await super.close(options);
    this.#isClosed = true;
    for (const thread of this.#idle.splice(0)) this.#stop(thread, options.timeoutMs);
    for (const thread of [...this.#busy.values(), ...this.#starting]) this.#stop(thread, GRACE_MS);
    this.#busy.clear();
    await Promise.all(this.#stopping.values());
  }

  /** @internal */
  protected override prepare(job: Job): Task {
    const here = job.task!;
    // On a thread of a pool, a further call stays on that thread.
    if (workerUrl !== undefined) return here;
    const message = encodeCall(job.options.call, this.propagation);
    return () => (job.name === CALLER ? here() : this.#send(message, job));
  }

  /** @internal */
  protected override aborted(job: Job, reason: unknown): void {
    this.#busy.get(job)?.abort(reason);
  }

  async #send(message: CallMessage, job: Job): Promise<unknown> {
    const thread = this.#wake() ?? (await this.#startThread());
    this.#busy.set(job, thread);
    try {
      if (job.isAborted) job.handle.signal.throwIfAborted();
      return await thread.send(message);
    } finally {
      if (this.#busy.delete(job)) this.#rest(thread);
    }
  }

  async #startThread(): Promise<Thread> {
    const onError = (error: unknown) => this.logger.error(`An idle thread of ${this.name} died.`, error);
    const thread = new Thread(this.#worker, this.#resourceLimits, onError);
    this.#starting.add(thread);
    try {
      await thread.send({ do: 'start' });
      return thread;
    } catch (error) {
      await thread.kill();
      throw error;
    } finally {
      this.#starting.delete(thread);
    }
  }

  #wake(): Thread | undefined {
    const thread = this.#idle.pop();
    clearTimeout(thread?.expiry);
    return thread?.isDead ? this.#wake() : thread;
  }

  #rest(thread: Thread): void {
    clearTimeout(thread.expiry);
    if (thread.isDead) return;
    const { corePoolSize, maxPoolSize, keepAliveMs } = this.sizes;
    const others = () => this.#idle.reduce((alive, { isDead }) => alive + Number(!isDead), this.#busy.size);
    if (this.#isClosed || others() >= maxPoolSize) return this.#stop(thread);
    this.#idle.push(thread);
    if (others() <= corePoolSize) return;
    const expire = () =>
      others() > this.sizes.corePoolSize && this.#stop(this.#idle.splice(this.#idle.indexOf(thread), 1)[0]!);
    thread.expiry = setTimeout(expire, Math.min(keepAliveMs, 2 ** 31 - 1)).unref();
  }

  #stop(thread: Thread, timeoutMs = 30_000): void {
    clearTimeout(thread.expiry);
    if (thread.isDead || this.#stopping.has(thread)) return;
    const expire = () => {
      throw new EspalierError('SHUTDOWN_TIMEOUT', `Its context did not close within ${timeoutMs} ms, so it was ended.`);
    };
    const stopping = withinTime(thread.send({ do: 'stop' }), timeoutMs, expire)
      .catch((error: unknown) => this.logger.error(`A thread of ${this.name} did not close.`, error))
      .then(() => thread.kill())
      .finally(() => this.#stopping.delete(thread));
    this.#stopping.set(thread, stopping);
  }
}

function checked(options: ThreadPoolTaskExecutorOptions): ThreadPoolTaskExecutorOptions {
  const worker = (options as Partial<ThreadPoolTaskExecutorOptions> | undefined)?.worker;
  if (!worker) {
    throw invalidOption(
      'ThreadPoolTaskExecutor runs calls on real threads, and needs `worker`: a module whose default export starts ' +
        'a context there. That suits CPU work. For I/O work, use PooledTaskExecutor, which has the same pool rules ' +
        'and stays on the event loop.',
    );
  }
  refuseUnknown('ThreadPoolTaskExecutor', options, ['worker', 'propagate', 'resourceLimits', ...POOL_OPTIONS]);
  if (String(worker).startsWith('file:') || isAbsolute(String(worker))) return options;
  throw invalidOption(
    `worker must be a file URL or an absolute path, such as new URL('${String(worker)}', import.meta.url).`,
  );
}
