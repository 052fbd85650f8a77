import type { JobsOptions } from 'bullmq';
import { forNobody } from '@espalier/core/toolkit';
import type { CallQueue, JobData } from './job-data.js';
import type { Link } from './link.js';

/** Small enough that workers can begin while the rest of a burst is on its way. */
const MAX_BULK = 100;

/** Who adds a job. While the server is away the job is tried again, for as long as this waits for it. */
export interface Sender {
  readonly isStoring: boolean;
}

interface Entry {
  readonly name: string;
  readonly data: JobData;
  readonly opts: JobsOptions & { jobId: string };
  readonly sender: Sender;
  readonly resolve: (stored: unknown) => void;
}

/** Adds the jobs of one moment in one write to the server. Each still has an outcome of its own. */
export class BulkAdder {
  readonly #entries: Entry[] = [];

  constructor(private readonly link: Link<CallQueue>) {}

  add(data: JobData, opts: Entry['opts'], sender: Sender): Promise<unknown> {
    const name = `${data.bean}.${data.method}`;
    // One job over the limit would fail its bulk, whose other jobs would then be stored behind later ones.
    if (opts.sizeLimit) return this.#addOne({ name, data, opts, sender });
    return new Promise((resolve) => {
      const count = this.#entries.push({ name, data, opts, sender, resolve });
      if (count === 1) void Promise.resolve().then(() => this.#flush());
    });
  }

  #flush(): void {
    const entries = this.#entries.splice(0);
    // This runs in the context of the first, which is right for no other.
    if (entries.length === 1) return this.#addAll(entries);
    for (let start = 0; start < entries.length; start += MAX_BULK) {
      forNobody(() => this.#addAll(entries.slice(start, start + MAX_BULK)));
    }
  }

  #addAll(entries: readonly Entry[]): void {
    const addEach = () => entries.forEach((entry) => entry.resolve(this.#addOne(entry)));
    if (entries.length === 1) return addEach();
    // A bulk fails as a whole. Adding each job again shows whose fault that is, and its id keeps it from being doubled.
    const isWanted = ({ sender }: Entry) => sender.isStoring;
    this.link
      .use(
        (queue) => queue.addBulk(entries.filter(isWanted)),
        () => entries.some(isWanted),
      )
      .then(() => entries.forEach(({ resolve }) => resolve(undefined)), addEach);
  }

  #addOne({ name, data, opts, sender }: Omit<Entry, 'resolve'>): Promise<unknown> {
    return this.link.use(
      (queue) => queue.add(name, data, opts),
      () => sender.isStoring,
    );
  }
}
