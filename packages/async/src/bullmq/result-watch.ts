import { type Encoded, EspalierError } from '@espalier/core';
import type { QueueEvents } from 'bullmq';
import { forNobody, startTimer, type Timer } from '@espalier/core/toolkit';
import { encodeFailure, type Reply } from '../remote/message.js';
import { guardSubscription, isRedis } from './backend.js';
import type { CallQueue, JobData } from './job-data.js';
import { type End, latestEvent } from './job-ends.js';
import { Link } from './link.js';
import { MissedEnds } from './missed-ends.js';
import { bullmq, type QueueAddress } from './queue-address.js';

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
  /** Resolves once the queue is connected and the subscription has its starting point. */
  readonly #started: Promise<MissedEnds>;
  #events: Link<QueueEvents> | undefined;
  #timer: Timer | undefined;
  #isStopped = false;

  constructor(
    private readonly link: Link<CallQueue>,
    address: QueueAddress,
    private readonly onError: (error: Error) => void,
  ) {
    this.#started = new Promise((resolve) => link.whenReady((queue) => resolve(this.#start(queue, address))));
  }

  /** Call it before the job is added, so that its end is heard however soon it comes. */
  expect(waiter: Waiter): void {
    this.#waiters.set(waiter.id, waiter);
  }

  /** The same for a job that is stored, and so may have ended already. */
  expectLate(waiter: Waiter): void {
    this.expect(waiter);
    void forNobody(() => this.#started.then((missed) => missed.lookUp(waiter.id)).catch(this.#report));
  }

  forget(id: string): void {
    this.#waiters.delete(id);
  }

  async close(): Promise<void> {
    this.#isStopped = true;
    this.#timer?.close();
    await this.#events?.close();
  }

  async #start(queue: CallQueue, address: QueueAddress): Promise<MissedEnds> {
    const missed = new MissedEnds(queue, this.#waiters, (id, end) => this.#tell(id, end));
    this.#scheduleRound(missed);
    // Asked on the connection that adds jobs, and ahead of them.
    const lastEventId = await latestEvent(queue).catch(() => undefined);
    try {
      if (!this.#isStopped) this.#subscribe(address, missed, lastEventId ? { lastEventId } : {});
    } catch (error) {
      // The rounds find every end without it.
      this.#report(error);
    }
    return missed;
  }

  #subscribe(address: QueueAddress, missed: MissedEnds, from: { lastEventId?: string }): void {
    const link = (this.#events = new Link(address, {
      open: (options, backend) =>
        new bullmq.QueueEvents(address.queue, { ...options, ...from, autorun: false }, backend),
      blockingClientOf: (backend) => backend.client,
      onError: this.onError,
    }));
    link.whenReady((events) => {
      guardSubscription(events.getBackend(), link);
      events
        .on('completed', ({ jobId, returnvalue }) => this.#waiters.get(jobId)?.answer({ value: returnvalue }))
        .on('failed', ({ jobId, failedReason }) => void this.#tell(jobId, { failedReason }));
      if (!isRedis(events.getBackend())) events.on('active', (_, eventId) => missed.rereadFrom(eventId));
      events.run().catch(link.report);
    });
  }

  #scheduleRound(missed: MissedEnds): void {
    if (!this.#isStopped) this.#timer = startTimer(() => void this.#round(missed), ROUND_MS).unref();
  }

  async #round(missed: MissedEnds): Promise<void> {
    await missed.round().catch(async (error: unknown) => {
      if (!this.#isStopped) await this.link.backOff(error);
    });
    this.#scheduleRound(missed);
  }

  async #tell(id: string, end: End): Promise<void> {
    const waiter = this.#waiters.get(id);
    if (!waiter) return;
    if ('json' in end) return waiter.answer({ value: JSON.parse(end.json) as Encoded });
    const job = await this.link
      .use(
        (queue) => queue.getJob(id),
        () => this.#waiters.has(id),
      )
      .catch(() => undefined);
    this.#waiters.get(id)?.answer(failureOf(job?.data, end.failedReason));
  }

  /** The close cuts off what is under way, which is no fault. */
  readonly #report = (error: unknown): void => {
    if (!this.#isStopped) this.link.report(error);
  };
}

/** The error that the worker stored, unless BullMQ failed the job for a reason of its own. */
function failureOf(data: JobData | undefined, reason: string): Reply {
  if (data?.failure?.reason === reason) return data.failure;
  return encodeFailure(new EspalierError('JOB_FAILED', `The job failed: ${reason}`));
}
