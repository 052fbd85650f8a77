import { type Encoded, EspalierError } from '@espalier/core';
import type { JobsOptions, Queue, QueueEvents } from 'bullmq';
import { encodeFailure, type Reply } from '../remote/message.js';
import { withinTime } from '../remote/time-limit.js';
import { retire } from './blocking-client.js';
import { BulkAdder } from './bulk-adder.js';
import type { JobData } from './job-data.js';
import { bullmq, connectTo, type QueueAddress } from './queue-address.js';

const POLL_MS = 500;

interface StreamReader {
  xrevrange?(key: string, from: '+', to: '-', option: 'COUNT', count: 1): Promise<[id: string][]>;
}

/** Who waits for the end of a job. */
export interface Waiter {
  readonly id: string;
  answer(reply: Reply): void;
}

/** The calling side's connections: one to add jobs and, only once a result is wanted, one to hear of their ends. */
export class QueueClient {
  readonly #queue: Queue<JobData, Encoded>;
  readonly #adder: BulkAdder;
  #events: QueueEvents | undefined;
  #poller: NodeJS.Timeout | undefined;
  /** Resolves to whether it hears of all jobs that are added after it was asked for. */
  #subscribed: Promise<boolean> | undefined;
  #isClosed = false;
  /** Whether the subscription knows its place among the events. Until then it may miss an end. */
  #isHearing = false;
  readonly #waiters = new Map<string, Waiter>();
  /** Jobs that may have ended unheard, and are therefore looked up. */
  readonly #unsure = new Set<string>();

  constructor(
    private readonly address: QueueAddress,
    private readonly onError: (error: Error) => void,
  ) {
    this.#queue = new bullmq.Queue<JobData, Encoded>(address.queue, ...connectTo(address)).on('error', onError);
    this.#adder = new BulkAdder(this.#queue);
  }

  add(data: JobData, options: JobsOptions & { jobId: string }): Promise<unknown> {
    const stored = this.#adder.add(data, options);
    if (this.#isHearing) return stored;
    return stored.then(async () => {
      if (!(await this.#subscribed) && this.#waiters.has(options.jobId)) this.#unsure.add(options.jobId);
    });
  }

  async remove(id: string): Promise<void> {
    await this.#queue.remove(id);
  }

  /** Asks for the end of a job. Call it before `add`, so that the result is heard even if the job is removed at once. */
  expect(waiter: Waiter): void {
    this.#subscribed ??= this.#subscribe();
    this.#waiters.set(waiter.id, waiter);
  }

  /** The same for a job that is stored, and so may have ended already. */
  expectLate(waiter: Waiter): void {
    this.expect(waiter);
    void this.#lookUp(waiter.id);
  }

  forget(id: string): void {
    this.#waiters.delete(id);
    this.#unsure.delete(id);
  }

  /** Nothing is under way by now, and a polite close would wait for a server that is down. */
  async close(): Promise<void> {
    this.#isClosed = true;
    clearInterval(this.#poller);
    retire(this.#events?.getBackend().client);
    const closings = [this.#queue, this.#events].flatMap((each) =>
      each ? [each.getBackend().close(true), each.close()] : [],
    );
    await withinTime<unknown>(Promise.allSettled(closings), 1000, () => {});
  }

  async #subscribe(): Promise<boolean> {
    this.#poller = setInterval(() => {
      for (const id of Array.from(this.#unsure)) void this.#lookUp(id);
    }, POLL_MS).unref();
    const lastEventId = await this.#latestEvent().catch(() => undefined);
    if (this.#isClosed) return false;
    this.#isHearing = lastEventId !== undefined;
    try {
      this.#events = this.#listen(lastEventId);
    } catch (error) {
      this.#isHearing = false;
      this.onError(error as Error);
    }
    return this.#isHearing;
  }

  /** Asked on the connection that adds jobs, and ahead of them. Only ioredis can tell. */
  async #latestEvent(): Promise<string | undefined> {
    const client = (await this.#queue.getBackend().client) as StreamReader | undefined;
    const latest = await client?.xrevrange?.(this.#queue.toKey('events'), '+', '-', 'COUNT', 1);
    return latest && (latest[0]?.[0] ?? '0-0');
  }

  #listen(lastEventId: string | undefined): QueueEvents {
    return new bullmq.QueueEvents(this.address.queue, ...connectTo(this.address, lastEventId ? { lastEventId } : {}))
      .on('error', this.onError)
      .on('completed', ({ jobId, returnvalue }) => {
        this.#isHearing = true;
        this.#waiters.get(jobId)?.answer({ value: returnvalue });
      })
      .on('failed', ({ jobId, failedReason }) => {
        this.#isHearing = true;
        if (!this.#waiters.has(jobId)) return;
        const answer = (data?: JobData) => this.#waiters.get(jobId)?.answer(failureOf(data, failedReason));
        this.#queue.getJob(jobId).then(
          (job) => answer(job?.data),
          () => answer(),
        );
      });
  }

  async #lookUp(id: string): Promise<void> {
    this.#unsure.delete(id);
    const wasHearing = this.#isHearing;
    let reply: Reply | undefined;
    try {
      const job = await this.#queue.getJob(id);
      if (!job) reply = failureOf(undefined, 'it was removed before its result was read');
      else if (job.finishedOn)
        reply = (await job.isFailed()) ? failureOf(job.data, job.failedReason) : { value: job.returnvalue };
      else if (wasHearing) return;
    } catch (error) {
      this.onError(error as Error);
    }
    if (reply) this.#waiters.get(id)?.answer(reply);
    else if (this.#waiters.has(id)) this.#unsure.add(id);
  }
}

/** The error that the worker stored, unless BullMQ failed the job for a reason of its own. */
function failureOf(data: JobData | undefined, reason: string): Reply {
  if (data?.failure?.reason === reason) return data.failure;
  return encodeFailure(new EspalierError('JOB_FAILED', `The job failed: ${reason}`));
}
