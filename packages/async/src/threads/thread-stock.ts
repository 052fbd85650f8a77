import { addAbortListener } from 'node:events';
import { EspalierError, type Logger } from '@espalier/core';
import { forNobody, startTimer } from '@espalier/core/toolkit';
import { withinTime } from '../remote/time-limit.js';
import type { Job } from '../tasks/job.js';
import { CLOSE_TIMEOUT_MS } from '../options.js';
import { startFailure } from './protocol.js';
import { type ResourceLimits, Thread } from './thread.js';

/** What a stock needs to know of its pool, all of which may change. */
interface Pool {
  readonly name: string;
  readonly logger: Logger;
  readonly sizes: Readonly<Record<'corePoolSize' | 'maxPoolSize' | 'keepAliveMs', number>>;
}

/** How long a thread gets for its destroy hooks once a deadline has passed. */
const GRACE_MS = 250;

/** The threads of one pool, from their start to their end. The pool decides when a job gets one. */
export class ThreadStock {
  /** The longest idle first. */
  readonly #idle: Thread[] = [];
  readonly #busy = new Map<Job, Thread>();
  readonly #starting = new Set<Thread>();
  readonly #stopping = new Map<Thread, Promise<void>>();
  /** Ends the threads that are still stopping. */
  readonly #overdue = new AbortController();
  #isClosed = false;
  #lastStartFailed = false;
  #trial: Promise<void> | undefined;

  constructor(
    private readonly pool: Pool,
    private readonly worker: URL,
    private readonly resourceLimits: ResourceLimits | undefined,
  ) {}

  /** How many threads are up, busy or idle. */
  get alive(): number {
    return this.#idle.reduce((alive, { isDead }) => (isDead ? alive : alive + 1), this.#busy.size);
  }

  /** Resolves once the context of the new thread is up. */
  async start(): Promise<Thread> {
    const onError = (error: unknown) => this.pool.logger.error(`An idle thread of ${this.pool.name} died.`, error);
    const thread = forNobody(() => new Thread(this.worker, this.resourceLimits, onError));
    this.#starting.add(thread);
    try {
      await thread.start();
      this.#lastStartFailed = false;
      return thread;
    } catch (error) {
      this.#lastStartFailed = true;
      await thread.kill();
      // A thread that dies cannot say what it was loading.
      throw (error as EspalierError).code === 'THREAD_DIED' ? startFailure('THREAD_DIED', this.worker, error) : error;
    } finally {
      this.#starting.delete(thread);
    }
  }

  /** Rejects while no thread can start. It tries for itself, since a pool that is taken for down gets no calls. */
  async verify(): Promise<void> {
    if (!this.#lastStartFailed || this.alive > 0 || this.#isClosed) return;
    await (this.#trial ??= this.start()
      .then((thread) => this.rest(thread))
      .finally(() => (this.#trial = undefined)));
  }

  /** Takes an idle thread, if one is alive. */
  wake(): Thread | undefined {
    const thread = this.#idle.pop();
    thread?.expiry?.close();
    return thread?.isDead ? this.wake() : thread;
  }

  assign(job: Job, thread: Thread): void {
    this.#busy.set(job, thread);
  }

  threadOf(job: Job): Thread | undefined {
    return this.#busy.get(job);
  }

  /** Takes the thread of a job back, unless the close has already done so. */
  release(job: Job): void {
    const thread = this.#busy.get(job);
    this.#busy.delete(job);
    if (thread) this.rest(thread);
  }

  /** Keeps a thread for the next call, for as long as the sizes of the pool allow. */
  rest(thread: Thread): void {
    thread.expiry?.close();
    if (thread.isDead) return;
    const { corePoolSize, maxPoolSize, keepAliveMs } = this.pool.sizes;
    if (this.#isClosed || this.alive >= maxPoolSize) return this.#stop(thread, CLOSE_TIMEOUT_MS);
    this.#idle.push(thread);
    if (this.alive <= corePoolSize) return;
    thread.expiry = forNobody(() => startTimer(() => this.#expire(thread), keepAliveMs).unref());
  }

  /** Holds the idle threads to the new sizes of the pool. */
  resize(): void {
    for (const thread of this.#idle.splice(0)) this.rest(thread);
  }

  /** Has each thread close its context, within `timeoutMs` and the deadline of the pool's own context. */
  async close(timeoutMs: number | undefined, deadline: AbortSignal | undefined): Promise<void> {
    this.#isClosed = true;
    const limitMs = timeoutMs ?? (deadline ? Infinity : CLOSE_TIMEOUT_MS);
    for (const thread of this.#idle.splice(0)) this.#stop(thread, limitMs);
    // Their calls were given up, and may be blocking them.
    for (const thread of [...this.#busy.values(), ...this.#starting]) this.#stop(thread, GRACE_MS);
    this.#busy.clear();

    const giveUp = () => startTimer(() => this.#overdue.abort(deadline?.reason), GRACE_MS).unref();
    const subscription = deadline && addAbortListener(deadline, giveUp);
    await Promise.all(this.#stopping.values());
    subscription?.[Symbol.dispose]();
  }

  #expire(thread: Thread): void {
    if (this.alive <= this.pool.sizes.corePoolSize) return;
    this.#idle.splice(this.#idle.indexOf(thread), 1);
    this.#stop(thread, CLOSE_TIMEOUT_MS);
  }

  #stop(thread: Thread, timeoutMs: number): void {
    thread.expiry?.close();
    if (thread.isDead || this.#stopping.has(thread)) return;
    const onTimeout = () => {
      throw new EspalierError('SHUTDOWN_TIMEOUT', `Its context did not close within ${timeoutMs} ms, so it was ended.`);
    };
    const stopping = withinTime(thread.stop(), timeoutMs, onTimeout, this.#overdue.signal)
      .catch((error: unknown) => this.pool.logger.error(`A thread of ${this.pool.name} did not close.`, error))
      .then(() => thread.kill())
      .finally(() => this.#stopping.delete(thread));
    this.#stopping.set(thread, stopping);
  }
}
