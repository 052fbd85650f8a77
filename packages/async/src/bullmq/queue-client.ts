import { type Encoded, EspalierError } from '@espalier/core';
import type { JobsOptions, Queue, QueueEvents } from 'bullmq';
import { encodeFailure, type Reply } from '../remote/message.js';
import { bullmq, connectTo, type JobData, type QueueAddress } from './queue-address.js';
import { withinTime } from './time-limit.js';

const POLL_MS = 500;

/** The calling side's connections: one to add jobs and, only once a result is wanted, one to hear of their ends. */
export class QueueClient {
  readonly #queue: Queue<JobData, Encoded>;
  #events: QueueEvents | undefined;
  #poller: NodeJS.Timeout | undefined;
  /** Whether the subscription has heard anything. Until then it may not be reading yet, and may miss an end. */
  #isHearing = false;
  readonly #waiters = new Map<string, (reply: Reply) => void>();
  /** Jobs that may have ended unheard, and are therefore looked up. */
  readonly #unsure = new Set<string>();

  constructor(
    private readonly address: QueueAddress,
    private readonly onError: (error: Error) => void,
  ) {
    this.#queue = new bullmq.Queue<JobData, Encoded>(address.queue, ...connectTo(address)).on('error', onError);
  }

  async add(data: JobData, options: JobsOptions & { jobId: string }): Promise<void> {
    const isUnsure = !this.#isHearing && this.#waiters.has(options.jobId);
    await this.#queue.add(`${data.bean}.${data.method}`, data, options);
    if (isUnsure && this.#waiters.has(options.jobId)) this.#unsure.add(options.jobId);
  }

  async remove(id: string): Promise<void> {
    await this.#queue.remove(id);
  }

  /** The end of a job. Call it before `add`, so that the result is heard even if the job is then removed at once. */
  expect(id: string, isStored: boolean): Promise<Reply> {
    this.#events ??= this.#subscribe();
    const reply = new Promise<Reply>((resolve) => this.#waiters.set(id, resolve));
    if (isStored) void this.#lookUp(id);
    return reply;
  }

  forget(id: string): void {
    this.#waiters.delete(id);
    this.#unsure.delete(id);
  }

  /** Nothing is under way by now, and a polite close would wait for a server that is down. */
  async close(): Promise<void> {
    clearInterval(this.#poller);
    const closings = [this.#queue, this.#events].flatMap((each) =>
      each ? [each.getBackend().close(true), each.close()] : [],
    );
    await withinTime<unknown>(Promise.allSettled(closings), 1000, () => {});
  }

  #subscribe(): QueueEvents {
    this.#poller = setInterval(() => {
      for (const id of Array.from(this.#unsure)) void this.#lookUp(id);
    }, POLL_MS).unref();
    return new bullmq.QueueEvents(this.address.queue, ...connectTo(this.address))
      .on('error', this.onError)
      .on('completed', ({ jobId, returnvalue }) => {
        this.#isHearing = true;
        this.#waiters.get(jobId)?.({ value: returnvalue });
      })
      .on('failed', ({ jobId, failedReason }) => {
        this.#isHearing = true;
        if (!this.#waiters.has(jobId)) return;
        const answer = (data?: JobData) => this.#waiters.get(jobId)?.(failureOf(data, failedReason));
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
    if (reply) this.#waiters.get(id)?.(reply);
    else if (this.#waiters.has(id)) this.#unsure.add(id);
  }
}

/** The error that the worker stored, unless BullMQ failed the job for a reason of its own. */
function failureOf(data: JobData | undefined, reason: string): Reply {
  if (data?.failure?.reason === reason) return data.failure;
  return encodeFailure(new EspalierError('JOB_FAILED', `The job failed: ${reason}`));
}
