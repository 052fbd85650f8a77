import type { JobsOptions } from 'bullmq';
import { BulkAdder, type Sender } from './bulk-adder.js';
import type { CallQueue, JobData } from './job-data.js';
import { Link } from './link.js';
import { bullmq, type QueueAddress } from './queue-address.js';
import { ResultWatch } from './result-watch.js';

/** The calling side's connections: one to add jobs and, only once a result is wanted, one to hear of their ends. */
export class QueueClient {
  readonly link: Link<CallQueue>;
  readonly #adder: BulkAdder;
  #results: ResultWatch | undefined;

  constructor(
    private readonly address: QueueAddress,
    private readonly onError: (error: Error) => void,
  ) {
    this.link = new Link<CallQueue>(address, {
      open: (options, backend) => new bullmq.Queue(address.queue, options, backend),
      onError,
    });
    this.#adder = new BulkAdder(this.link);
  }

  /** Its first use subscribes. */
  get results(): ResultWatch {
    return (this.#results ??= new ResultWatch(this.link, this.address, this.onError));
  }

  add(data: JobData, options: JobsOptions & { jobId: string }, sender: Sender): Promise<unknown> {
    return this.#adder.add(data, options, sender);
  }

  async remove(id: string): Promise<void> {
    await this.link.use(
      (queue) => queue.remove(id),
      () => !this.link.isClosed,
    );
  }

  forget(id: string): void {
    this.#results?.forget(id);
  }

  async close(): Promise<void> {
    await Promise.all([this.#results?.close(), this.link.close()]);
  }
}
