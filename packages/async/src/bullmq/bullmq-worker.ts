import { AopInfrastructure } from '@espalier/aop';
import { type BeanFactory, type Drainable, type Encoded, Lifecycle, type Logger } from '@espalier/core';
import type { Job, Worker, WorkerOptions } from 'bullmq';
import { shareClass } from '../copies.js';
import { count, invalidOption, refuseUnknown } from '../options.js';
import { encodeFailure, messageOf } from '../remote/message.js';
import { type Hopelessness, type Observer, Receiver } from '../remote/receiver.js';
import { withinTime } from '../remote/time-limit.js';
import { guardEnds } from './backend.js';
import { retire } from './blocking-client.js';
import { BullMqTaskExecutor } from './bullmq-task-executor.js';
import type { JobData } from './job-data.js';
import { ADDRESS_OPTIONS, bullmq, checkAddress, connectTo, type QueueAddress } from './queue-address.js';
import { sparingly } from './sparingly.js';

/** The options of a `BullMqWorker`. */
export interface BullMqWorkerOptions extends QueueAddress {
  /** How many jobs it runs at once. The default is 8. */
  concurrency?: number | undefined;
  /** BullMQ's other options for a worker, such as `lockDuration` and `limiter`. */
  workerOptions?: Omit<WorkerOptions, 'connection' | 'prefix' | 'concurrency' | 'autorun'> | undefined;
}

/** How long a closing worker with no job left waits for the server to confirm the last ones. */
const PATIENCE_MS = 2000;

/** A bean that runs the jobs of a queue on the beans of its context: only methods marked `@Async` for that queue. */
@AopInfrastructure()
export class BullMqWorker extends Lifecycle implements Drainable {
  readonly #options: BullMqWorkerOptions;
  #context: { receiver: Receiver; logger: Logger } | undefined;
  #worker: Worker<JobData, Encoded> | undefined;
  #paused: Promise<void> | undefined;
  /** The attempts whose failure has been logged, or given to the handler. */
  readonly #reported = new WeakSet<Job>();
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

  setBeanFactory(beanFactory: BeanFactory): void {
    const { queue } = this.#options;
    const admit = (executor: unknown) =>
      executor instanceof BullMqTaskExecutor && executor.queue === queue ? executor.propagation : undefined;
    this.#context = { receiver: new Receiver(beanFactory, `the queue "${queue}"`, admit), logger: beanFactory.logger };
  }

  /** It does not wait for the server, and keeps trying while that is down. */
  start(): void {
    if (!this.#context)
      throw invalidOption('A BullMqWorker needs its context. Make it in a @Bean method or with useFactory.');
    if (this.#worker) return;
    const { logger } = this.#context;
    const { queue, concurrency, workerOptions } = this.#options;
    const settings = connectTo(this.#options, { ...workerOptions, concurrency });
    this.#worker = new bullmq.Worker<JobData, Encoded>(queue, (job) => this.#process(job), ...settings);
    guardEnds(this.#worker.getBackend());
    this.#worker.on(
      'error',
      sparingly((error) => logger.error(`The worker of the queue "${queue}" failed.`, error)),
    );
    // BullMQ also ends jobs for reasons of its own, as when one has stalled too often.
    this.#worker.on('failed', (job, error) => {
      if (!job?.finishedOn || this.#reported.has(job) || (job.data as JobData | null)?.awaited) return;
      logger.error(`Job ${job.id} (${job.name}) of the queue "${queue}" failed, and nobody was listening.`, error);
    });
  }

  /** Takes no further job. Those that are running finish while the context drains. */
  stop(): void {
    // It fails only where the connection does, which has been logged.
    this.#paused ??= this.#worker?.pause().catch(() => {});
  }

  /** Resolves when it runs no job. Jobs that are still on the server do not count. */
  async whenIdle(): Promise<void> {
    if (this.#running > 0) await new Promise<void>((resolve) => this.#onIdle.push(resolve));
  }

  async drainTasks(deadline: AbortSignal): Promise<void> {
    const worker = this.#worker;
    if (!worker) return;
    this.stop();
    this.#worker = undefined;
    await this.#finishJobs(deadline);
    this.#isAbandoned = true;
    retire(worker.getBackend().blockingClient);
    await Promise.all([
      withinTime(worker.close(true), PATIENCE_MS, () => {}),
      this.#context!.receiver.executor.drainTasks(deadline),
    ]);
  }

  /** A pause waits for the running jobs, but also for a server that may be down. */
  async #finishJobs(deadline: AbortSignal): Promise<void> {
    const paused = this.#paused!.then(() => true);
    let isDone = false;
    while (!isDone) {
      const wasIdle = this.#running === 0;
      const hasStayedIdle = () => wasIdle && this.#running === 0;
      isDone = await withinTime(paused, PATIENCE_MS, hasStayedIdle, deadline).catch(() => true);
    }
  }

  async #process(job: Job<JobData, Encoded>): Promise<Encoded> {
    const { receiver } = this.#context!;
    let hopeless: Hopelessness | undefined;
    const observer: Observer = {
      onHopeless: (why) => (hopeless = why),
      isUnheard: (error) => {
        const isLast = hopeless || job.attemptsMade + 1 >= (job.opts.attempts ?? 1) || isUnrecoverable(error);
        if (!isLast || job.data.awaited || this.#isAbandoned) return false;
        this.#reported.add(job);
        return true;
      },
    };
    this.#running++;
    try {
      return await receiver.run(job.data, undefined, observer);
    } catch (error) {
      // A job that the close gave up has not failed. Its lock expires, and another worker runs it.
      if (this.#isAbandoned) return new Promise(() => {});
      return await this.#fail(job, error, hopeless);
    } finally {
      if (--this.#running === 0) for (const resolve of this.#onIdle.splice(0)) resolve();
    }
  }

  /** Throws the error for BullMQ, which keeps its message and tells by its class whether to try again. */
  async #fail(job: Job<JobData, Encoded>, error: unknown, hopeless: Hopelessness | undefined): Promise<never> {
    const { logger } = this.#context!;
    const reason = storable(messageOf(error));
    if (hopeless === 'refused') {
      this.#reported.add(job);
      logger.error(`Job ${job.id} of the queue "${job.queueName}" was refused, and is kept as failed.`, error);
      throw new bullmq.UnrecoverableError(reason);
    }
    await job
      .updateData({ ...job.data, failure: { ...encodeFailure(error), reason } })
      .catch((cause: unknown) => logger.error(`The error of job ${job.id} could not be stored.`, cause));
    const { message, stack } = Object(error) as Record<string, unknown>;
    const trace = typeof stack === 'string' ? storable(stack) : undefined;
    if (hopeless || isUnrecoverable(error))
      throw Object.assign(new bullmq.UnrecoverableError(reason), { stack: trace });
    throw message === reason && stack === trace ? error : new Error(reason);
  }
}
shareClass(BullMqWorker, 'BullMqWorker');

/** A text that every server takes and gives back unchanged, which is how a caller matches a reason with its error. */
function storable(text: string): string {
  return Buffer.from(text).toString().replaceAll('\0', '\ufffd');
}

function isUnrecoverable(error: unknown): boolean {
  return (error as Partial<Error> | null | undefined)?.name === 'UnrecoverableError';
}
