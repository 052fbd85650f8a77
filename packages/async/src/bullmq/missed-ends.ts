import type { CallQueue } from './job-data.js';
import { type End, logFrom, type Page, storedEnd, wholeLog } from './job-ends.js';

/** How many unfinished jobs one round looks up, which is what waiting costs the server. */
const LOOKUPS = 16;

const REMOVED: End = { failedReason: 'it was removed before its result was read' };

/**
 * Finds the ends that a subscription to the queue's events missed: before it began, because the log was trimmed ahead
 * of it, or on PostgreSQL because it passed an event that was not yet committed. It asks one thing at a time, so as to
 * need one connection, and it assumes nothing about the order in which jobs run.
 */
export class MissedEnds {
  /** The jobs that are yet to be looked up in this lap, last first. */
  #lap: string[] = [];
  /** The jobs that were found removed. Their events may be on their way, so the log is searched for them later. */
  readonly #removed = new Set<string>();
  /** Where the last two readings of the log ended. */
  #marks: [earlier: string, later: string] | undefined;
  #wasActive: string[] = [];

  constructor(
    private readonly queue: CallQueue,
    private readonly waiters: ReadonlyMap<string, { readonly isStored: boolean }>,
    private readonly tell: (id: string, end: End) => Promise<void>,
  ) {}

  /** Has the rounds read the log again from this event on, unless they do so already. Only PostgreSQL needs that. */
  rereadFrom(eventId: string): void {
    this.#marks ??= [eventId, eventId];
  }

  async round(): Promise<void> {
    if (this.waiters.size === 0) this.#marks = undefined;
    await this.#reread();
    await this.#searchForRemoved();
    await this.#continueLap();
  }

  /** Resolves to whether there is nothing more to ask about this job. */
  async lookUp(id: string): Promise<boolean> {
    if (!this.waiters.get(id)?.isStored) return true;
    const end = await storedEnd(this.queue, id);
    if (end === 'unfinished') return false;
    if (end === 'removed') this.#removed.add(id);
    else await this.tell(id, end);
    return true;
  }

  /** Reads each event in two rounds. An end that is uncommitted in both leaves its job active in between. */
  async #reread(): Promise<void> {
    if (!this.#marks) return;
    const [earlier, later] = this.#marks;
    let latest = later;
    for await (const page of logFrom(this.queue, earlier)) {
      await this.#tellAll(page);
      latest = page.lastId;
    }
    const active = new Set(await this.queue.getRanges(['active'], 0, -1));
    for (const id of this.#wasActive) if (!active.has(id)) await this.lookUp(id);
    this.#marks = [later, latest];
    this.#wasActive = [...active];
  }

  /** The end of a job is logged before the job is removed, so one that the log lacks now will never come. */
  async #searchForRemoved(): Promise<void> {
    const removed = [...this.#removed];
    const isWaiting = () => removed.some((id) => this.waiters.has(id));
    this.#removed.clear();
    if (!isWaiting()) return;
    for await (const page of wholeLog(this.queue)) {
      await this.#tellAll(page);
      if (!isWaiting()) return;
    }
    for (const id of removed) await this.tell(id, REMOVED);
  }

  /** Looks up every job in turn, over as many rounds as that takes. */
  async #continueLap(): Promise<void> {
    if (this.#lap.length === 0) this.#lap = [...this.waiters.keys()].toReversed();
    for (let unfinished = 0; unfinished < LOOKUPS && this.#lap.length > 0;) {
      if (!(await this.lookUp(this.#lap.pop()!))) unfinished++;
    }
  }

  async #tellAll({ ends }: Page): Promise<void> {
    for (const [id, end] of ends) await this.tell(id, end);
  }
}
