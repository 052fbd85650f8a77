import { performance } from 'node:perf_hooks';
import { shareClass } from '../copies.js';
import { count, invalidOption, refuseUnknown, show } from '../options.js';
import type { Task } from '../task-executor.js';
import { JobQueue } from '../tasks/job-queue.js';
import { CALLER, type Job } from '../tasks/job.js';
import { DeadlockWatch } from './deadlock-watch.js';
import { EXECUTOR_OPTIONS, type ExecutorOptions, ManagedExecutor } from './managed-executor.js';

/** The sizes of a pool, which `resize` can change while it runs. */
export interface PoolSizes {
  /** The slots that fill before anything is queued. The default is 8, or `maxPoolSize` if that is less. */
  corePoolSize?: number | undefined;
  /** The slots that it grows to once the queue is full. Defaults to `corePoolSize`. */
  maxPoolSize?: number | undefined;
  /** The default is 10,000. */
  queueCapacity?: number | undefined;
  /** How long a slot beyond the core may be idle. The default is a minute. */
  keepAliveMs?: number | undefined;
}

/**
 * What becomes of a task when all slots are busy and the queue is full. A function is called in place of the task:
 * what it returns or throws is the outcome, and it may run the task or submit it elsewhere.
 */
export type RejectionPolicy =
  'abort' | 'caller-runs' | 'discard' | 'discard-oldest' | ((task: Task, executor: PooledTaskExecutor) => unknown);

/** The options of a `PooledTaskExecutor`. */
export interface PooledTaskExecutorOptions extends PoolSizes, ExecutorOptions {
  /** The default is `abort`. */
  rejectionPolicy?: RejectionPolicy | undefined;
}

type Sizes = { readonly [Size in keyof PoolSizes]-?: number };

const SIZES = ['corePoolSize', 'maxPoolSize', 'queueCapacity', 'keepAliveMs'];
const POLICIES = ['abort', 'caller-runs', 'discard', 'discard-oldest'];
export const POOL_OPTIONS = [...SIZES, 'rejectionPolicy', ...EXECUTOR_OPTIONS];

/** Runs tasks on the event loop, in slots: it fills its core, then its queue, then grows, and then applies its policy. */
export class PooledTaskExecutor extends ManagedExecutor {
  #sizes: Sizes;
  readonly #policy: RejectionPolicy;
  readonly #queue = new JobQueue();
  /** The longest idle first. Slots expire when the pool is next looked at, so an idle pool needs no timer. */
  readonly #idle: { readonly name: string; readonly since: number }[] = [];
  #busy = 0;
  #created = 0;
  readonly #deadlocks = new DeadlockWatch(this, () => this.#busy);

  constructor(options: PooledTaskExecutorOptions = {}) {
    super(options);
    refuseUnknown('PooledTaskExecutor', options, POOL_OPTIONS);
    this.#sizes = sizesFrom(options, { corePoolSize: 8, maxPoolSize: 1, queueCapacity: 10_000, keepAliveMs: 60_000 });
    this.#policy = options.rejectionPolicy ?? 'abort';
    if (typeof this.#policy !== 'function' && !POLICIES.includes(this.#policy)) {
      throw invalidOption(
        `rejectionPolicy must be a function or one of ${POLICIES.join(', ')}, but is ${show(this.#policy)}.`,
      );
    }
  }

  /** The sizes in force. */
  get sizes(): Readonly<Record<keyof PoolSizes, number>> {
    return { ...this.#sizes };
  }

  /** How many slots it has now, busy or idle. */
  get poolSize(): number {
    this.#expire();
    return this.#busy + this.#idle.length;
  }

  /** Changes the sizes that are given. No running or queued task is dropped: a pool shrinks as its tasks finish. */
  resize(sizes: PoolSizes): void {
    refuseUnknown('resize()', sizes, SIZES);
    // Slots whose time is up under the old sizes must not come back under the new ones.
    this.#expire();
    this.#sizes = sizesFrom(sizes, this.#sizes);
    this.#idle.splice(0, Math.max(0, this.#busy + this.#idle.length - this.#sizes.maxPoolSize));
    while (this.#queue.first && this.#busy < this.#sizes.corePoolSize) this.#occupy(this.#queue.take()!);
  }

  /** @internal */
  protected place(job: Job, submitter: Job | undefined): void {
    const { corePoolSize, maxPoolSize, queueCapacity } = this.#sizes;
    if (this.#idle.length > 0) this.#expire();
    if (this.#idle.length > 0 || this.#busy < corePoolSize || this.#busy === 0) this.#occupy(job);
    else if (this.#queue.size < queueCapacity) this.#wait(job, submitter);
    else if (this.#busy < maxPoolSize) this.#occupy(job);
    else this.#overflow(job, submitter);
  }

  /** @internal */
  protected override released(job: Job): void {
    if (job.state === 'queued') return this.#queue.remove(job);
    if (job.state === 'new' || job.name === CALLER) return;
    this.#deadlocks.noteProgress(job);
    const isSurplus = this.#busy > this.#sizes.maxPoolSize;
    const next = !isSurplus && this.#queue.take();
    if (next) return this.start(next, job.name);
    this.#busy--;
    if (!isSurplus) this.#idle.push({ name: job.name, since: performance.now() });
  }

  #occupy(job: Job): void {
    this.#busy++;
    this.start(job, this.#idle.pop()?.name ?? this.slotName(++this.#created));
  }

  #wait(job: Job, submitter: Job | undefined): void {
    this.enqueue(job);
    this.#queue.add(job);
    if (submitter) this.#deadlocks.watch(job, submitter);
  }

  #overflow(job: Job, submitter: Job | undefined): void {
    const policy = this.#policy;
    const why = `its ${this.#busy} slots are busy and its queue of ${this.#sizes.queueCapacity} is full`;
    if (policy === 'abort') return this.refuse(job, 'full', why);
    if (typeof policy === 'function') job.decorate((task) => () => policy(task, this));
    if (typeof policy === 'function' || policy === 'caller-runs') return this.runNow(job, CALLER);

    const oldest = policy === 'discard-oldest' ? this.#queue.first : undefined;
    this.refuse(oldest ?? job, 'discarded', why);
    if (oldest) this.#wait(job, submitter);
  }

  #expire(): void {
    const { corePoolSize, keepAliveMs } = this.#sizes;
    const idle = this.#idle;
    while (idle[0] && this.#busy + idle.length > corePoolSize && performance.now() - idle[0].since >= keepAliveMs)
      idle.shift();
  }
}
shareClass(PooledTaskExecutor, 'PooledTaskExecutor');

/** A size that is not given keeps its value, unless the other pool size pushes it. */
function sizesFrom(given: PoolSizes, current: Sizes): Sizes {
  const limit = count('maxPoolSize', given.maxPoolSize ?? Infinity, 1);
  const corePoolSize = count('corePoolSize', given.corePoolSize ?? Math.min(current.corePoolSize, limit), 0);
  const maxPoolSize = given.maxPoolSize ?? Math.max(current.maxPoolSize, corePoolSize);
  if (maxPoolSize < corePoolSize)
    throw invalidOption(`maxPoolSize (${maxPoolSize}) is less than corePoolSize (${corePoolSize}).`);
  return {
    corePoolSize,
    maxPoolSize,
    queueCapacity: count('queueCapacity', given.queueCapacity ?? current.queueCapacity, 0),
    keepAliveMs: count('keepAliveMs', given.keepAliveMs ?? current.keepAliveMs, 0),
  };
}
