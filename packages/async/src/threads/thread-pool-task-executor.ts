import { availableParallelism } from 'node:os';
import { isAbsolute } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Health } from '@espalier/core';
import { shareClass } from '../copies.js';
import {
  POOL_OPTIONS,
  PooledTaskExecutor,
  type PooledTaskExecutorOptions,
  type PoolSizes,
} from '../executors/pooled-task-executor.js';
import { invalidOption, refuseUnknown } from '../options.js';
import { type CallMessage, checkPropagation, encodeCall, type Propagation } from '../remote/message.js';
import type { Task } from '../task-executor.js';
import { CALLER, type Job } from '../tasks/job.js';
import { workerUrl } from './protocol.js';
import { ThreadStock } from './thread-stock.js';
import type { ResourceLimits, Thread } from './thread.js';

/** The options of a `ThreadPoolTaskExecutor`. A slot is a thread, and by default there is one for each core. */
export interface ThreadPoolTaskExecutorOptions extends PooledTaskExecutorOptions {
  /** A module whose default export starts the context of a thread: a file URL, or an absolute path. */
  worker: URL | string;
  /** Values of the caller's context that travel with each call, such as `{ traceId: storage }`. */
  propagate?: Propagation | undefined;
  resourceLimits?: ResourceLimits | undefined;
}

/** Runs `@Async` calls on worker threads, each of which has a context of its own. It is for CPU work. */
export class ThreadPoolTaskExecutor extends PooledTaskExecutor {
  /** @internal */
  readonly propagation: Propagation;
  readonly #threads: ThreadStock;

  constructor(options: ThreadPoolTaskExecutorOptions) {
    const { worker, propagate, resourceLimits, ...pool } = checked(options);
    const isSized = pool.corePoolSize !== undefined || pool.maxPoolSize !== undefined;
    super({ ...pool, corePoolSize: isSized ? (pool.corePoolSize ?? pool.maxPoolSize) : availableParallelism() });
    const url = typeof worker === 'string' && isAbsolute(worker) ? pathToFileURL(worker) : new URL(worker);
    this.#threads = new ThreadStock(this, url, resourceLimits);
    this.propagation = checkPropagation(propagate);
  }

  /** Starts the first thread, so that a worker module that cannot load fails the startup. */
  async afterPropertiesSet(): Promise<void> {
    if (workerUrl === undefined) this.#threads.rest(await this.#threads.start());
  }

  /** Adds the number of `threads` that are up. It rejects while there is none and the worker fails to start. */
  override async checkHealth(signal: AbortSignal): Promise<Health> {
    await this.#threads.verify();
    const { status, details } = await super.checkHealth(signal);
    return { status, details: { ...details, threads: this.#threads.alive } };
  }

  /** @internal */
  override resize(sizes: PoolSizes): void {
    super.resize(sizes);
    this.#threads.resize();
  }

  /** Drains the pool, and then has each thread close its context. */
  override async close(options: { timeoutMs?: number | undefined } = {}): Promise<void> {
    await super.close(options);
    await this.#threads.close(options.timeoutMs, this.contextDeadline);
  }

  /** @internal */
  protected override prepare(job: Job): Task {
    const here = job.task!;
    // On a thread of a pool, a further call stays on that thread.
    if (workerUrl !== undefined) return here;
    const message = encodeCall(job.options.call, this.propagation, job.observation?.send());
    if (job.scheduledAt !== undefined) Object.assign(message, { scheduledAt: job.scheduledAt });
    return () => (job.name === CALLER ? here() : this.#send(message, job));
  }

  /** @internal */
  protected override aborted(job: Job, reason: unknown): void {
    this.#threads.threadOf(job)?.abort(reason);
  }

  #send(message: CallMessage, job: Job): Promise<unknown> {
    const threads = this.#threads;
    const callOn = (thread: Thread) => {
      if (job.isAborted) {
        threads.rest(thread);
        return Promise.reject(job.handle.signal.reason);
      }
      threads.assign(job, thread);
      return thread.call(message, () => threads.release(job));
    };
    const idle = threads.wake();
    return idle ? callOn(idle) : threads.start().then(callOn);
  }
}
shareClass(ThreadPoolTaskExecutor, 'ThreadPoolTaskExecutor');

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
