import { randomUUID } from 'node:crypto';
import { type BeanDefinition, type BeanFactory, EspalierError, type Health } from '@espalier/core';
import type { JobsOptions } from 'bullmq';
import { forNobody, startTimer, type Timer } from '@espalier/core/toolkit';
import { shareClass } from '../copies.js';
import { EXECUTOR_OPTIONS, type ExecutorOptions, ManagedExecutor } from '../executors/managed-executor.js';
import { count, invalidOption, refuseUnknown } from '../options.js';
import { asyncAdvisorOf, asyncMethodOf } from '../remote/async-methods.js';
import {
  type CallMessage,
  checkPropagation,
  encodeCall,
  type Propagation,
  readCall,
  refusal,
} from '../remote/message.js';
import { withinTime } from '../remote/time-limit.js';
import { describeCall, type Task, type TaskCall, TaskRejectedError } from '../task-executor.js';
import type { Job } from '../tasks/job.js';
import { OnDemand } from '../tasks/outcome.js';
import type { CallStore } from './call-store.js';
import { healthOf } from './health.js';
import { PendingCall, type Terms } from './pending-call.js';
import { ADDRESS_OPTIONS, checkAddress, type QueueAddress } from './queue-address.js';
import { QueueClient } from './queue-client.js';
import { warnOfEviction } from './server-checks.js';
import { sparingly } from './sparingly.js';
import { Ticks } from './ticks.js';

/** The options of a `BullMqTaskExecutor`. */
export interface BullMqTaskExecutorOptions extends QueueAddress, ExecutorOptions {
  /** BullMQ's options for each job, such as `attempts` and `backoff`. Each call must stay a job of its own. */
  jobOptions?: Omit<JobsOptions, 'jobId' | 'deduplication'> | undefined;
  /** With `enqueued`, the promise resolves to `undefined` once the job is stored. The default is `result`. */
  settle?: 'result' | 'enqueued' | undefined;
  /** How long a caller waits for the result. The default is 5 minutes. */
  timeoutMs?: number | undefined;
  /** How long storing a job may take. The default is 10 seconds, or `timeoutMs` if that is less. */
  enqueueTimeoutMs?: number | undefined;
  /** The most bytes of JSON in a call. The default is 1 MiB. */
  maxJobBytes?: number | undefined;
  /** Beyond this many calls being stored or awaited it refuses more. The default is 100,000. */
  maxUnfinishedTasks?: number | undefined;
  /** Values of the caller's context that travel with each call, such as `{ traceId: storage }`. */
  propagate?: Propagation | undefined;
}

const OPTIONS = [
  'jobOptions',
  'settle',
  'timeoutMs',
  'enqueueTimeoutMs',
  'maxJobBytes',
  'maxUnfinishedTasks',
  'propagate',
];

/** An open connection keeps the process alive, so an idle executor lets go of it. */
const IDLE_MS = 2000;

/** How long Redis remembers an id given to `addJob`. By default it drops a job once 1,000 later ones have completed. */
const REMEMBER_MS = 600_000;

/** Stores `@Async` calls as BullMQ jobs, for a `BullMqWorker` to run. Delivery is at least once. */
export class BullMqTaskExecutor extends ManagedExecutor {
  readonly queue: string;
  /** @internal */
  readonly propagation: Propagation;
  readonly #options: BullMqTaskExecutorOptions;
  readonly #limits: Record<'maxJobBytes' | 'maxUnfinishedTasks', number>;
  readonly #terms: Terms;
  readonly #pending = new Set<PendingCall>();
  #stores: readonly CallStore[] = [];
  /** Once it is closed, the error for those who still want a result. */
  #closed: Error | undefined;
  #client: QueueClient | undefined;
  #idleTimer: Timer | undefined;
  /** The health checks and ticks that are using the connection. */
  #probes = 0;
  readonly #ticks = new WeakMap<TaskCall, Ticks>();

  constructor(options: BullMqTaskExecutorOptions) {
    super(options);
    refuseUnknown('BullMqTaskExecutor', options, [...ADDRESS_OPTIONS, ...OPTIONS, ...EXECUTOR_OPTIONS]);
    checkAddress('BullMqTaskExecutor', options);
    const { settle = 'result', jobOptions = {}, timeoutMs = 300_000 } = options;
    if (settle !== 'result' && settle !== 'enqueued') throw invalidOption("settle must be 'result' or 'enqueued'.");
    if ('jobId' in jobOptions || 'deduplication' in jobOptions) {
      throw invalidOption('jobOptions cannot have jobId or deduplication, which would merge calls and lose them.');
    }
    this.queue = options.queue;
    this.propagation = checkPropagation(options.propagate);
    this.#options = options;
    this.#terms = {
      queue: this.queue,
      timeoutMs: count('timeoutMs', timeoutMs, 1),
      enqueueTimeoutMs: count('enqueueTimeoutMs', options.enqueueTimeoutMs ?? Math.min(timeoutMs, 10_000), 1),
      onError: sparingly((error) => this.logger.error(`The connection of ${this.name} failed.`, error)),
      onEnd: (call) => {
        this.#pending.delete(call);
        this.#disconnectWhenIdle();
      },
    };
    this.#limits = {
      maxJobBytes: count('maxJobBytes', options.maxJobBytes ?? 1024 * 1024, 1),
      maxUnfinishedTasks: count('maxUnfinishedTasks', options.maxUnfinishedTasks ?? 100_000, 1),
    };
  }

  /** A context is ready without a queue whose calls are stored elsewhere first. */
  get optional(): boolean {
    return this.#stores.some((store) => !store.onlyWatches);
  }

  /** Whether a method of a bean is `@Async` on this executor, in the context of that bean. */
  async serves(beanFactory: BeanFactory, bean: BeanDefinition, methodName: string | symbol): Promise<boolean> {
    const advisor = asyncAdvisorOf(beanFactory);
    const method = advisor && (await asyncMethodOf(beanFactory, advisor, bean, methodName));
    return method !== undefined && (await advisor!.advice.executorOf(method)) === this;
  }

  /** Offers each call to a store before it goes to the queue, until the result is disposed. The first to take it has it. */
  divertTo(store: CallStore): Disposable {
    if (typeof store?.take !== 'function') throw invalidOption('divertTo() takes an object with take().');
    this.#stores = [...this.#stores, store];
    return { [Symbol.dispose]: () => void (this.#stores = this.#stores.filter((each) => each !== store)) };
  }

  /**
   * Adds the job for a call that a `CallStore` took, and resolves once it is stored. Given the same `id` again, such as
   * a UUID, it adds nothing while BullMQ keeps the job, nor on Redis within ten minutes.
   */
  async addJob(id: string, data: unknown): Promise<void> {
    if (typeof id !== 'string' || id === '')
      throw invalidOption('addJob() takes an id that is a string, such as a UUID.');
    const message = Object.assign({}, readCall(data), { awaited: false });
    const options: JobsOptions & { jobId: string } = Object.assign({}, this.#options.jobOptions, { jobId: id });
    // PostgreSQL has no keys that expire by themselves, and keeps all completed jobs for a time.
    if (!this.#options.backend) options.deduplication = { id, ttl: REMEMBER_MS };
    const pending = this.#begin(id, undefined);
    pending.store(message, options, () => pending.succeed(undefined));
    await pending.outcome;
  }

  /** @internal */
  override async addTick(call: TaskCall, time: number): Promise<void> {
    const ticks = this.#ticks.get(call) ?? new Ticks(encodeCall(call, {}), this.#options.jobOptions);
    this.#ticks.set(call, ticks);
    const { link } = this.#connect();
    const { enqueueTimeoutMs } = this.#terms;
    let isOver = false;
    const isWanted = () => !isOver;
    this.#probes++;
    try {
      const offered = link.use((queue) => ticks.offer(queue, time, isWanted), isWanted).then(() => true);
      if (await withinTime(offered, enqueueTimeoutMs, () => false)) return;
      const message = `A tick of ${describeCall(call)} was not stored within ${enqueueTimeoutMs} ms, on the queue "${this.queue}".`;
      const cause = link.faultWithin(enqueueTimeoutMs);
      throw new EspalierError('JOB_TIMEOUT', message, cause && { cause });
    } finally {
      isOver = true;
      this.#probes--;
      this.#disconnectWhenIdle();
    }
  }

  /** Waits until each call is stored and each awaited one has its result, and then disconnects. */
  override async close(options?: { timeoutMs?: number | undefined }): Promise<void> {
    await super.close(options);
    this.#closed ??= new TaskRejectedError(
      `${this.name} is closed, so the result of the job cannot be read.`,
      'closed',
    );
    for (const pending of this.#pending) pending.fail(this.#closed);
    await this.#disconnect();
  }

  /** Up if its server takes writes now, with the queue's dead jobs as `failed`. An idle executor connects to find out. */
  override async checkHealth(signal: AbortSignal): Promise<Health> {
    const own = await super.checkHealth(signal);
    if (own.status === 'down') return own;
    this.#probes++;
    const health = await healthOf(() => this.#connect().link, { ...own.details, queue: this.queue }, signal);
    this.#probes--;
    this.#disconnectWhenIdle();
    return health;
  }

  /** @internal */
  protected override prepare(job: Job): Task {
    const { call } = job.options;
    let id: string | undefined = randomUUID();
    const message = encodeCall(call, this.propagation, job.observation?.send(id));
    const bytes = Buffer.byteLength(JSON.stringify(message));
    if (bytes > this.#limits.maxJobBytes) {
      const fix = 'Pass an id in place of the data, or raise maxJobBytes.';
      throw refusal(
        `${describeCall(call)} makes a job of ${bytes} bytes, and the limit is ${this.#limits.maxJobBytes}. ${fix}`,
      );
    }
    for (const store of this.#stores) if (store.take(message, call!, id)) return nothing;
    let isAwaited = false;
    job.onAwait = () => (isAwaited = true);
    return () => {
      try {
        // A decorator may call it again, which makes another job.
        const jobId = id ?? randomUUID();
        id = undefined;
        return this.#send(message, jobId, job, () => isAwaited || job.isHeard);
      } catch (error) {
        // A decorator may call the task from a callback, where nothing would catch this.
        return Promise.reject(error);
      }
    };
  }

  /** @internal */
  protected place(job: Job): void {
    if (this.load < this.#limits.maxUnfinishedTasks) this.start(job, this.slotName(1));
    else this.refuse(job, 'full', `it has ${this.load} unfinished calls`);
  }

  /** @internal */
  protected override released({ state, failure, options: { call, signal } }: Job): void {
    if (state !== 'new' || !failure || !call || signal?.aborted) return;
    for (const store of this.#stores) store.refused?.(failure.error, call);
  }

  /** @internal */
  protected override evicted(jobs: readonly Job[], reason: unknown): void {
    const calls = new Set(jobs.map((job) => job.options.call));
    for (const pending of this.#pending) if (calls.has(pending.call)) pending.withdraw(reason);
  }

  #send(message: CallMessage, id: string, job: Job, hasListener: () => boolean): Promise<unknown> {
    if (job.isEvicted) throw job.failure!.error;
    const { call, signal } = job.options;
    const pending = this.#begin(id, call);
    const wantsResult = this.#options.settle !== 'enqueued';
    const onStored = () => {
      if (!wantsResult) pending.succeed(undefined);
      else if (hasListener()) pending.awaitResult();
      else pending.succeed(new OnDemand(() => this.#fetchResult(pending.id, call)));
    };
    // Spreading into a literal with further keys would give each object a hidden class of its own.
    const data = Object.assign({}, message, { awaited: wantsResult && hasListener() });
    const options = Object.assign({}, this.#options.jobOptions, { jobId: pending.id });
    pending.store(data, options, onStored, signal);
    return pending.outcome;
  }

  async #fetchResult(id: string, call: TaskCall | undefined): Promise<unknown> {
    const pending = this.#begin(id, call);
    pending.awaitResult();
    return pending.outcome;
  }

  #begin(id: string, call: TaskCall | undefined): PendingCall {
    const pending = new PendingCall(id, call, this.#connect(), this.#terms);
    this.#pending.add(pending);
    return pending;
  }

  #connect(): QueueClient {
    if (this.#closed) throw this.#closed;
    if (this.#client) return this.#client;
    this.#client = new QueueClient(this.#options, this.#terms.onError);
    this.#client.link.whenReady((queue) => void warnOfEviction(queue.getBackend(), this.queue, this.logger, this));
    return this.#client;
  }

  #disconnectWhenIdle(): void {
    if (this.#pending.size > 0 || !this.#client) return;
    this.#idleTimer?.close();
    const letGo = () => this.#pending.size === 0 && this.#probes === 0 && void this.#disconnect();
    this.#idleTimer = forNobody(() => startTimer(letGo, IDLE_MS).unref());
  }

  async #disconnect(): Promise<void> {
    const client = this.#client;
    this.#idleTimer?.close();
    this.#client = this.#idleTimer = undefined;
    await client?.close();
  }
}
shareClass(BullMqTaskExecutor, 'BullMqTaskExecutor');

function nothing(): void {}
