import type { JobsOptions } from 'bullmq';
import type { CallMessage } from '../remote/message.js';
import { isRedis } from './backend.js';
import type { CallQueue } from './job-data.js';

/** Processes of different releases must give a tick the same id, so this format is stored data. */
const PREFIX = 'tick-v1/';

/** How long the server remembers a tick, whatever becomes of its job. Clocks may differ by less than this. */
const REMEMBER_MS = 600_000;

const OVER = new Set(['completed', 'failed', 'unknown']);

/** The time of a tick, if the job is one. */
export function tickTimeOf(jobId: string): number | undefined {
  return jobId.startsWith(PREFIX) ? Number(jobId.split('/').at(-1)) : undefined;
}

/**
 * The ticks of one `@Scheduled` method. Every process offers each tick under the same id, and BullMQ keeps the first.
 * Nothing on the server makes further ticks, so they end with the last process that has the schedule.
 */
export class Ticks {
  readonly #prefix: string;
  /** The ticks whose jobs may be unfinished, whichever process added them. */
  #open: number[] = [];
  /** The ticks to make PostgreSQL forget, since nothing there expires by itself. */
  readonly #remembered: number[] = [];

  constructor(
    private readonly message: CallMessage,
    private readonly jobOptions: JobsOptions | undefined,
  ) {
    this.#prefix = `${PREFIX}${encodeURIComponent(message.bean)}/${encodeURIComponent(message.method)}/`;
  }

  /** Adds the job of a tick, unless that of an earlier one is unfinished. It is safe to repeat. */
  async offer(queue: CallQueue, time: number, isWanted: () => boolean): Promise<void> {
    const unfinished = await this.#unfinished(queue);
    if (!isWanted()) return;
    this.#open = [...new Set([...unfinished, time])];
    if (unfinished.some((earlier) => earlier < time)) return;

    const { message } = this;
    const id = this.#prefix + time;
    const options = { ...this.jobOptions, jobId: id, deduplication: { id, ttl: REMEMBER_MS } };
    await queue.add(`${message.bean}.${message.method}`, { ...message, awaited: false }, options);
    if (isRedis(queue.getBackend())) return;
    this.#remembered.push(time);
    // Twice as long, since this clock may be the one that is ahead.
    while (this.#remembered[0]! < time - 2 * REMEMBER_MS)
      await queue.removeDeduplicationKey(this.#prefix + this.#remembered.shift()!);
  }

  /** The active jobs tell of a run that began before this process did. */
  async #unfinished(queue: CallQueue): Promise<number[]> {
    const open = this.#open;
    const [active, states] = await Promise.all([
      queue.getRanges(['active'], 0, -1),
      Promise.all(open.map((time) => queue.getJobState(this.#prefix + time))),
    ]);
    const running = active.filter((id) => id.startsWith(this.#prefix)).map((id) => +id.slice(this.#prefix.length));
    return [...running, ...open.filter((_, at) => !OVER.has(states[at]!))];
  }
}
