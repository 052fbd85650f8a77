import { EspalierError } from '@espalier/core';
import type { JobsOptions } from 'bullmq';
import { startTimer, type Timer, watchAbort } from '@espalier/core/toolkit';
import { openReply, type Reply } from '../remote/message.js';
import { withinTime } from '../remote/time-limit.js';
import { describeCall, type TaskCall } from '../task-executor.js';
import type { Sender } from './bulk-adder.js';
import { reasonOf } from './faults.js';
import type { JobData } from './job-data.js';
import type { QueueClient } from './queue-client.js';
import type { Waiter } from './result-watch.js';

/** What the calls of one executor share. */
export interface Terms {
  readonly queue: string;
  readonly enqueueTimeoutMs: number;
  readonly timeoutMs: number;
  onError(this: void, error: Error): void;
  onEnd(call: PendingCall): void;
}

/** How long an aborted call waits for its job to be taken back. */
const WITHDRAWAL_MS = 1000;

/**
 * A caller's wait for its job: to be stored, and then to give its result. Thousands wait at once, so this is one
 * object that is told what happens, where an async function would be a dozen promises.
 */
export class PendingCall implements Sender, Waiter {
  readonly outcome: Promise<unknown>;
  #resolve!: (value: unknown) => void;
  #reject!: (error: unknown) => void;
  #stage: 'new' | 'storing' | 'awaiting result' | 'withdrawing' | 'over' = 'new';
  #isExpected = false;
  #timer: Timer | undefined;
  #stored: Promise<unknown> | undefined;
  #unwatch: (() => void) | undefined;

  constructor(
    readonly id: string,
    readonly call: TaskCall | undefined,
    private readonly client: QueueClient,
    private readonly terms: Terms,
  ) {
    this.outcome = new Promise((resolve, reject) => {
      this.#resolve = resolve;
      this.#reject = reject;
    });
  }

  get isStoring(): boolean {
    return this.#stage === 'storing';
  }

  get isStored(): boolean {
    return this.#stage === 'awaiting result';
  }

  /** Adds the job. Unless the call has ended by then, `onStored` decides how it goes on. */
  store(data: JobData, options: JobsOptions & { jobId: string }, onStored: () => void, signal?: AbortSignal): void {
    if (signal?.aborted) return this.fail(signal.reason);
    this.#isExpected = data.awaited === true;
    if (this.#isExpected) this.client.results.expect(this);
    this.#enter('storing', this.terms.enqueueTimeoutMs);
    this.#stored = this.client.add(data, options, this);
    this.#stored.then(
      () => {
        if (this.#stage === 'storing') onStored();
      },
      (error: unknown) => {
        if (this.#stage === 'storing') this.fail(error);
      },
    );
    if (signal) this.#unwatch = watchAbort(signal, () => this.withdraw(signal.reason));
  }

  /** Call it once the job is stored. */
  awaitResult(): void {
    if (!this.#isExpected) this.client.results.expectLate(this);
    this.#enter('awaiting result', this.terms.timeoutMs);
  }

  answer(reply: Reply): void {
    try {
      this.succeed(openReply(reply));
    } catch (error) {
      this.fail(error);
    }
  }

  succeed(value: unknown): void {
    if (this.#end()) this.#resolve(value);
  }

  fail(error: unknown): void {
    if (this.#end()) this.#reject(error);
  }

  /** Takes the job back. BullMQ leaves a job that a worker has already taken. */
  withdraw(reason: unknown): void {
    if (!this.#stored || this.#stage === 'withdrawing') return;
    this.#stage = 'withdrawing';
    this.#timer?.close();
    this.client.forget(this.id);
    const removed = this.#stored.then(() => this.client.remove(this.id)).catch(this.terms.onError);
    void withinTime(removed, WITHDRAWAL_MS, () => {}).then(() => this.fail(reason));
  }

  #enter(stage: 'storing' | 'awaiting result', timeoutMs: number): void {
    this.#stage = stage;
    this.#timer?.close();
    this.#timer = startTimer(() => this.#expire(timeoutMs), timeoutMs);
  }

  #expire(timeoutMs: number): void {
    const fault = `${describeCall(this.call)} ${this.#stage === 'storing' ? 'was not stored' : 'gave no result'}`;
    const message = `${fault} within ${timeoutMs} ms, on the queue "${this.terms.queue}". It may still run.`;
    const cause = this.client.link.faultWithin(timeoutMs);
    const why = cause ? ` The connection failed: ${reasonOf(cause)}` : '';
    this.fail(new EspalierError('JOB_TIMEOUT', message + why, cause && { cause }));
  }

  /** Returns whether it was still open. */
  #end(): boolean {
    if (this.#stage === 'over') return false;
    this.#stage = 'over';
    this.#timer?.close();
    this.#unwatch?.();
    this.client.forget(this.id);
    this.terms.onEnd(this);
    return true;
  }
}
