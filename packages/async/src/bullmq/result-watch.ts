import { EspalierError } from '@espalier/core';
import type { QueueEvents } from 'bullmq';
import { encodeFailure, type Reply } from '../remote/message.js';
import type { JobData } from './job-data.js';
import { type CallQueue, type End, latestEvent, loggedEnds, storedEnd } from './job-ends.js';
import { bullmq, connectTo, type QueueAddress } from './queue-address.js';

const CHECK_MS = 500;
const LOOKUPS_AT_ONCE = 16;
/** How many active jobs, and how many delayed ones, a check can look past. */
const MAX_PASSED = 1000;

/** Who waits for the end of a job. */
export interface Waiter {
  readonly id: string;
  readonly isStored: boolean;
  answer(reply: Reply): void;
}

/**
 * Tells callers how their jobs ended. A subscription to the queue's events does so at once, but it can miss an end:
 * before it has begun, when the log is trimmed ahead of it, and on PostgreSQL whenever two transactions commit in
 * another order than they logged their events. So a check looks for such ends in the stored jobs, and then in the log.
 */
export class ResultWatch {
  /** Oldest first. */
  readonly #waiters = new Map<string, Waiter>();
  /** The jobs that were found removed. Their events are probably on their way, and have until the next check. */
  readonly #removed = new Set<string>();
  readonly #subscribed: Promise<void>;
  #events: QueueEvents | undefined;
  #timer: NodeJS.Timeout | undefined;
  #isStopped = false;

  constructor(
    private readonly queue: CallQueue,
    address: QueueAddress,
    private readonly onError: (error: Error) => void,
  ) {
    this.#subscribed = this.#subscribe(address).catch(this.#report);
    this.#checkLater();
  }

  /** Call it before the job is added, so that its end is heard however soon it comes. */
  expect(waiter: Waiter): void {
    this.#waiters.set(waiter.id, waiter);
  }

  /** The same for a job that is stored, and so may have ended already. */
  expectLate(waiter: Waiter): void {
    this.expect(waiter);
    this.#subscribed.then(() => this.#lookUp(waiter.id)).catch(this.#report);
  }

  forget(id: string): void {
    this.#waiters.delete(id);
  }

  /** Ends the checks, and hands over the subscription to be closed. */
  stop(): QueueEvents | undefined {
    this.#isStopped = true;
    clearTimeout(this.#timer);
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
  }

  #checkLater(): void {
    if (!this.#isStopped) this.#timer = setTimeout(() => void this.#check(), CHECK_MS).unref();
  }

  async #check(): Promise<void> {
    await this.#searchLog().catch(this.#report);
    await this.#lookUpOldest().catch(this.#report);
    this.#checkLater();
  }

  /** Workers take jobs in order, so this stops at the first that still waits, however many are behind it. */
  async #lookUpOldest(): Promise<void> {
    if (this.#waiters.size === 0) return;
    const passed = new Set(await this.queue.getRanges(['active', 'delayed'], 0, MAX_PASSED - 1, true));
    const areOver = async (ids: string[]) => (await Promise.all(ids.map((id) => this.#lookUp(id)))).every(Boolean);
    const ids: string[] = [];
    for (const { id, isStored } of this.#waiters.values()) {
      if (isStored && !passed.has(id)) ids.push(id);
      if (ids.length === LOOKUPS_AT_ONCE && !(await areOver(ids.splice(0)))) return;
    }
    await areOver(ids);
  }

  /** Resolves to whether the job is over. */
  async #lookUp(id: string): Promise<boolean> {
    const end = await storedEnd(this.queue, id);
    if (end === 'unfinished') return false;
    if (end === 'removed') this.#removed.add(id);
    else await this.#tell(id, end);
    return true;
  }

  /** The end of a job is logged before the job is removed, so one that the log lacks now will never come. */
  async #searchLog(): Promise<void> {
    const unanswered = [...this.#removed].filter((id) => this.#waiters.has(id));
    this.#removed.clear();
    if (unanswered.length === 0) return;
    for await (const [id, end] of loggedEnds(this.queue)) await this.#tell(id, end);
    for (const id of unanswered) {
      this.#waiters.get(id)?.answer(failureOf(undefined, 'it was removed before its result was read'));
    }
  }

  async #tell(id: string, end: End): Promise<void> {
    const waiter = this.#waiters.get(id);
    if (!waiter) return;
    if ('returnvalue' in end) return waiter.answer({ value: end.returnvalue });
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
