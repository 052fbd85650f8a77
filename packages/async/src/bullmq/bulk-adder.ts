import type { JobsOptions } from 'bullmq';
import type { CallQueue, JobData } from './job-data.js';

/** Small enough that workers can begin while the rest of a burst is on its way. */
const MAX_BULK = 100;

interface Entry {
  readonly name: string;
  readonly data: JobData;
  readonly opts: JobsOptions & { jobId: string };
  readonly resolve: (stored: unknown) => void;
}

/** Adds the jobs of one moment in one write to the server. Each still has an outcome of its own. */
export class BulkAdder {
  readonly #entries: Entry[] = [];

  constructor(private readonly queue: CallQueue) {}

  add(data: JobData, opts: Entry['opts']): Promise<unknown> {
    const name = `${data.bean}.${data.method}`;
    // One job over the limit would fail its bulk, whose other jobs would then be stored behind later ones.
    if (opts.sizeLimit) return this.queue.add(name, data, opts);
    return new Promise((resolve) => {
      const count = this.#entries.push({ name, data, opts, resolve });
      if (count === 1) void Promise.resolve().then(() => this.#flush());
    });
  }

  #flush(): void {
    const entries = this.#entries.splice(0);
    for (let start = 0; start < entries.length; start += MAX_BULK) this.#addAll(entries.slice(start, start + MAX_BULK));
  }

  #addAll(entries: readonly Entry[]): void {
    const addEach = () => entries.forEach(({ name, data, opts, resolve }) => resolve(this.queue.add(name, data, opts)));
    if (entries.length === 1) return addEach();
    // A bulk fails as a whole. Adding each job again shows whose fault that is, and its id keeps it from being doubled.
    this.queue.addBulk([...entries]).then(() => entries.forEach(({ resolve }) => resolve(undefined)), addEach);
  }
}
