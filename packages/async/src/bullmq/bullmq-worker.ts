import { AsyncResource } from 'node:async_hooks';
import { AopInfrastructure } from '@espalier/aop';
import { type BeanFactory, type Drainable, type Encoded, type Health, Lifecycle, type Logger } from '@espalier/core';
import type { Job, Worker, WorkerOptions } from 'bullmq';
import { warn } from '@espalier/core/toolkit';
import { AsyncAnnotationBeanPostProcessor } from '../annotation/async-annotation-bean-post-processor.js';
import { shareClass } from '../copies.js';
import { SyncTaskExecutor } from '../executors/sync-task-executor.js';
import { count, invalidOption, refuseUnknown } from '../options.js';
import { encodeFailure, messageOf } from '../remote/message.js';
import { type Hopelessness, type Observer, Receiver } from '../remote/receiver.js';
import { withinTime } from '../remote/time-limit.js';
import { guardWorker, limitRetention } from './backend.js';
import { BullMqTaskExecutor } from './bullmq-task-executor.js';
import { misfitOf } from './connection.js';
import { healthOf } from './health.js';
import type { JobData } from './job-data.js';
import { Link } from './link.js';
import { ADDRESS_OPTIONS, bullmq, checkAddress, type QueueAddress } from './queue-address.js';
import { warnOfEviction } from './server-checks.js';
import { sparingly } from './sparingly.js';
import { tickTimeOf } from './ticks.js';

/** The options of a `BullMqWorker`. */
export interface BullMqWorkerOptions extends QueueAddress {
  /** How many jobs it runs at once. The default is 8. */
  concurrency?: number | undefined;
  /** BullMQ's other options for a worker, such as `lockDuration` and `limiter`. */
  workerOptions?: Omit<WorkerOptions, 'connection' | 'prefix' | 'concurrency' | 'autorun'> | undefined;
}

type CallWorker = Worker<JobData, Encoded>;

/** How long a worker waits for the server to confirm the end of a job. */
const PATIENCE_MS = 2000;

/** BullMQ has one limit on stalls for all jobs. Each job gets its own, from its `attempts`. */
const UNLIMITED = 1_000_000;

/** BullMQ takes an error of such a name to mean that the job has been moved, and would leave it active. */
const SIGNALS = new Set<unknown>(['DelayedError', 'WaitingError', 'WaitingChildrenError']);

/** A bean that runs the jobs of a queue on the beans of its context: only methods marked `@Async` for that queue. */
@AopInfrastructure()
export class BullMqWorker extends Lifecycle implements Drainable {
  /** A context can serve requests while its worker is down. */
  readonly optional: boolean = true;
  readonly #options: BullMqWorkerOptions;
  #context: { receiver: Receiver; logger: Logger; beanFactory: BeanFactory } | undefined;
  #link: Link<CallWorker> | undefined;
  /** There once it has connected. */
  #worker: CallWorker | undefined;
  #paused: Promise<void> | undefined;
  /** For each failed attempt, what to do once BullMQ has said whether it was the last. */
  readonly #onVerdict = new WeakMap<Job, (isLast: boolean) => Promise<void>>();
  #running = 0;
  readonly #onIdle: (() => void)[] = [];
  #isAbandoned = false;

  constructor(options: BullMqWorkerOptions) {
    super();
    refuseUnknown('BullMqWorker', options, [...ADDRESS_OPTIONS, 'concurrency', 'workerOptions']);
    checkAddress('BullMqWorker', options);
    this.#options = { ...options, concurrency: count('concurrency', options.concurrency ?? 8, 1) };
  }

  get unfinishedTasks(): number {
    return this.#running;
  }

  get unfinishedTaskNames(): readonly string[] {
    return this.#context?.receiver.executor.unfinishedTaskNames ?? [];
  }

  setBeanFactory(beanFactory: BeanFactory): void {
    const { queue } = this.#options;
    const admit = (executor: unknown) =>
      executor instanceof BullMqTaskExecutor && executor.queue === queue ? executor.propagation : undefined;
    const receiver = new Receiver(beanFactory, `the queue "${queue}"`, admit);
    this.#context = { receiver, logger: beanFactory.logger, beanFactory };
  }

  /** @internal */
  async afterSingletonsInstantiated(): Promise<void> {
    const beanFactory = this.#context?.beanFactory;
    if (!beanFactory?.containsBean(AsyncAnnotationBeanPostProcessor)) return;
    const executors = await beanFactory.getBean(AsyncAnnotationBeanPostProcessor).executorsInUse();
    const queues = executors?.flatMap((each) => (each instanceof BullMqTaskExecutor ? each.queue : []));
    // In a test, this one stands in for the queues.
    if (!queues || queues.includes(this.#options.queue) || executors!.some((each) => each instanceof SyncTaskExecutor))
      return;
    warn(
      beanFactory,
      'UNUSED_QUEUE',
      `No method is @Async on the queue "${this.#options.queue}", so its worker would refuse every job.\n` +
        `   fix: correct the name, or register the class that has the method. In use: ${queues.join(', ') || 'none'}`,
    );
  }

  /** It does not wait for the server. It keeps trying while that is down or not set up, and logs why. */
  start(): void {
    if (!this.#context)
      throw invalidOption('A BullMqWorker needs its context. Make it in a @Bean method or with useFactory.');
    if (this.#link) return;
    const { logger } = this.#context;
    const { queue, concurrency, workerOptions } = this.#options;
    const onError = sparingly((error) => logger.error(`The worker of the queue "${queue}" failed.`, error));
    const misfit = misfitOf(this.#options);
    if (misfit) return onError(misfit);
    const settings = {
      ...workerOptions,
      maxStalledCount: workerOptions?.maxStalledCount ?? UNLIMITED,
      concurrency: concurrency!,
      autorun: false,
    };
    const link = (this.#link = new Link<CallWorker>(this.#options, {
      open: (options, backend) =>
        new bullmq.Worker(queue, (job) => this.#process(job), { ...settings, ...options }, backend),
      blockingClientOf: (backend) => backend.blockingClient,
      onError,
    }));
    link.whenReady((worker) => {
      if (this.#paused) return;
      this.#worker = worker.on('failed', (job, error) => job && this.#onFailed(job, error));
      void warnOfEviction(worker.getBackend(), queue, logger, this);
      limitRetention(worker);
      guardWorker(worker, link);
      worker.run().catch(link.report);
    });
  }

  /** Takes no further job. Those that are running finish while the context drains. */
  stop(): void {
    // It fails only where the connection does, which has been logged.
    if (this.#link) this.#paused ??= this.#worker?.pause().catch(() => {}) ?? Promise.resolve();
  }

  /** Up if it takes jobs and its server takes writes now. `failed` counts the queue's dead jobs. */
  checkHealth(signal: AbortSignal): Promise<Health> {
    const link = () => {
      if (this.#link && !this.#paused) return this.#link;
      throw misfitOf(this.#options) ?? new Error('The worker is not running.');
    };
    return healthOf(link, { queue: this.#options.queue, running: this.#running }, signal);
  }

  /** Resolves when it runs no job. Jobs that are still on the server do not count. */
  async whenIdle(): Promise<void> {
    if (this.#running > 0) await new Promise<void>((resolve) => this.#onIdle.push(resolve));
  }

  async drainTasks(deadline: AbortSignal): Promise<void> {
    const link = this.#link;
    if (!link) return;
    this.stop();
    this.#link = undefined;
    await this.#finishJobs(deadline);
    this.#isAbandoned = true;
    await Promise.all([link.close(), this.#context!.receiver.executor.drainTasks(deadline)]);
  }

  /** A pause waits for the running jobs, but also for a server that may be down. */
  async #finishJobs(deadline: AbortSignal): Promise<void> {
    const paused = this.#paused!.then(() => this.whenIdle()).then(() => true);
    let isDone = false;
    while (!isDone) {
      const wasIdle = this.#running === 0;
      const hasStayedIdle = () => wasIdle && this.#running === 0;
      isDone = await withinTime(paused, PATIENCE_MS, hasStayedIdle, deadline).catch(() => true);
    }
  }

  async #process(job: Job<JobData, Encoded>): Promise<Encoded> {
    const { receiver } = this.#context!;
    const mayStall = this.#options.workerOptions?.maxStalledCount ?? Math.max((job.opts.attempts ?? 0) - 1, 1);
    if (job.stalledCounter > mayStall) throw new bullmq.UnrecoverableError('job stalled more than allowable limit');
    const scheduledAt = tickTimeOf(job.id!);
    const origin = {
      job: Object.freeze({ id: job.id!, queue: job.queueName, attempt: job.attemptsStarted }),
      ...(scheduledAt !== undefined && { scheduled: true, scheduledAt }),
    };
    let hopeless: Hopelessness | undefined;
    const observer: Observer = {
      onHopeless: (why) => (hopeless = why),
      onFailure: (report) => {
        if (!job.data.awaited && !this.#isAbandoned) this.#awaitVerdict(job, AsyncResource.bind(report));
      },
    };
    this.#running++;
    try {
      return await receiver.run(job.data, undefined, observer, origin);
    } catch (error) {
      // A job that the close gave up has not failed. Its lock expires, and another worker runs it.
      if (this.#isAbandoned) return new Promise(() => {});
      return await this.#fail(job, error, hopeless);
    } finally {
      this.#leave();
    }
  }

  /** Only BullMQ knows whether an attempt was the last. A task waits for its word, and keeps the call's scope open. */
  #awaitVerdict(job: Job<JobData, Encoded>, report: () => Promise<void>): void {
    const { receiver } = this.#context!;
    const heard = new Promise<void>((resolve) => {
      this.#onVerdict.set(job, async (isLast) => {
        try {
          if (isLast) await report();
        } finally {
          resolve();
        }
      });
    });
    // No word comes for a job that BullMQ puts back, as at a rate limit, or whose lock was lost.
    this.#count(receiver.executor.submit(() => withinTime(heard, PATIENCE_MS, () => {})));
  }

  /** BullMQ also ends jobs for reasons of its own, as when one has stalled too often. */
  #onFailed(job: Job<JobData, Encoded>, error: Error): void {
    const isLast = Boolean(job.finishedOn);
    const onVerdict = this.#onVerdict.get(job);
    if (onVerdict) return this.#count(onVerdict(isLast));
    if (!isLast || (job.data as JobData | null)?.awaited) return;
    const what = `Job ${job.id} (${job.name}) of the queue "${job.queueName}"`;
    this.#context!.logger.error(
      `${what} failed, and nobody was listening. It was at attempt ${job.attemptsStarted}.`,
      error,
    );
  }

  /** Keeps the worker from being idle until the work is over. */
  #count(work: Promise<void>): void {
    this.#running++;
    void work
      .catch((error: unknown) => {
        if (!this.#isAbandoned) this.#context!.logger.error('The failure of a job could not be reported.', error);
      })
      .finally(() => this.#leave());
  }

  #leave(): void {
    if (--this.#running === 0) for (const resolve of this.#onIdle.splice(0)) resolve();
  }

  /** Throws the error for BullMQ, which keeps its message and tells by its class whether to try again. */
  async #fail(job: Job<JobData, Encoded>, error: unknown, hopeless: Hopelessness | undefined): Promise<never> {
    const { logger } = this.#context!;
    const reason = storable(messageOf(error));
    if (hopeless === 'refused') {
      this.#onVerdict.set(job, async () => {});
      logger.error(`Job ${job.id} of the queue "${job.queueName}" was refused, and is kept as failed.`, error);
      throw new bullmq.UnrecoverableError(reason);
    }
    await job
      .updateData({ ...job.data, failure: { ...encodeFailure(error), reason } })
      .catch((cause: unknown) => logger.error(`The error of job ${job.id} could not be stored.`, cause));
    const { name = 'Error', message, stack } = Object(error) as Record<string, unknown>;
    const trace = typeof stack === 'string' ? storable(stack) : undefined;
    if (hopeless) throw Object.assign(new bullmq.UnrecoverableError(reason), { stack: trace });
    if (SIGNALS.has(name)) throw Object.assign(new Error(reason), { stack: trace, cause: error });
    if (message === reason && stack === trace) throw error;
    // The same error to BullMQ and to a backoff strategy, but for the texts.
    const texts = { message: { value: reason }, stack: { value: trace }, name: { value: name } };
    throw Object.create(error instanceof Error ? error : Error.prototype, texts);
  }
}
shareClass(BullMqWorker, 'BullMqWorker');

/** A text that every server takes and gives back unchanged, which is how a caller matches a reason with its error. */
function storable(text: string): string {
  return Buffer.from(text).toString().replaceAll('\0', '\ufffd');
}
