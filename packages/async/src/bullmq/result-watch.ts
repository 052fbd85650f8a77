import { type Encoded, EspalierError } from '@espalier/core';
import type { QueueEvents } from 'bullmq';
import { startTimer, type Timer } from '@espalier/core/toolkit';
import { encodeFailure, type Reply } from '../remote/message.js';
import { isRedis } from './backend.js';
import type { CallQueue, JobData } from './job-data.js';
import { type End, latestEvent } from './job-ends.js';
import { MissedEnds } from './missed-ends.js';
import { bullmq, connectTo, type QueueAddress } from './queue-address.js';

const ROUND_MS = 500;

/** Who waits for the end of a job. */
export interface Waiter {
  readonly id: string;
  readonly isStored: boolean;
  answer(reply: Reply): void;
}

/** Tells callers how their jobs ended: at once from the queue's events, and else when it finds that it missed one. */
export class ResultWatch {
  readonly #waiters = new Map<string, Waiter>();
  readonly #missed: MissedEnds;
  readonly #subscribed: Promise<void>;
  #events: QueueEvents | undefined;
  #timer: Timer | undefined;
  #isStopped = false;

  constructor(
    private readonly queue: CallQueue,
    address: QueueAddress,
    private readonly onError: (error: Error) => void,
  ) {
    this.#missed = new MissedEnds(queue, this.#waiters, (id, end) => this.#tell(id, end));
    this.#subscribed = this.#subscribe(address).catch(this.#report);
    this.#scheduleRound();
  }

  /** Call it before the job is added, so that its end is heard however soon it comes. */
  expect(waiter: Waiter): void {
    this.#waiters.set(waiter.id, waiter);
  }

  /** The same for a job that is stored, and so may have ended already. */
  expectLate(waiter: Waiter): void {
    this.expect(waiter);
    this.#subscribed.then(() => this.#missed.lookUp(waiter.id)).catch(this.#report);
  }

  forget(id: string): void {
    this.#waiters.delete(id);
  }

  /** Ends the rounds, and hands over the subscription to be closed. */
  stop(): QueueEvents | undefined {
    this.#isStopped = true;
    this.#timer?.close();
    return this.#events;
  }

  async #subscribe(address: QueueAddress): Promise<void> {
    // Asked on the connection that adds jobs, and ahead of them.
    const lastEventId = await latestEvent(this.queue).catch(() => undefined);
    if (this.#isStopped) return;
    this.#events = new bullmq.QueueEvents(address.queue, ...connectTo(address, lastEventId ? { lastEventId } : {}))
      .on('error', this.onError)
      .on('completed', ({ jobId, returnvalue }) => this.#waiters.get(jobId)?.answer({ value: returnvalue }))
      .on('failed', ({ jobId, failedReason }) => void this.#tell(jobId, { failedReason }));
    if (!isRedis(this.queue.getBackend())) this.#events.on('active', (_, eventId) => this.#missed.rereadFrom(eventId));
  }

  #scheduleRound(): void {
    if (!this.#isStopped) this.#timer = startTimer(() => void this.#round(), ROUND_MS).unref();
  }

  async #round(): Promise<void> {
    await this.#missed.round().catch(this.#report);
    this.#scheduleRound();
  }

  async #tell(id: string, end: End): Promise<void> {
    const waiter = this.#waiters.get(id);
    if (!waiter) return;
    if ('json' in end) return waiter.answer({ value: JSON.parse(end.json) as Encoded });
    const job = await this.queue.getJob(id).catch(() => undefined);
    this.#waiters.get(id)?.answer(failureOf(job?.data, end.failedReason));
  }

  /** The close cuts off what is under way, which is no fault. */
  readonly #report = (error: Error): void => {
    if (!this.#isStopped) this.onError(error);
  };
}

/** The error that the worker stored, unless BullMQ failed the job for a reason of its own. */
function failureOf(data: JobData | undefined, reason: string): Reply {
  if (data?.failure?.reason === reason) return data.failure;
  return encodeFailure(new EspalierError('JOB_FAILED', `The job failed: ${reason}`));
}
