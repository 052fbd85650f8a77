import type { Encoded } from '@espalier/core';
import type { JobsOptions } from 'bullmq';
import { withinTime } from '../remote/time-limit.js';
import { retentionOn } from './backend.js';
import { retire } from './blocking-client.js';
import { BulkAdder } from './bulk-adder.js';
import type { CallQueue, JobData } from './job-data.js';
import { bullmq, connectTo, type QueueAddress } from './queue-address.js';
import { ResultWatch } from './result-watch.js';

/** The calling side's connections: one to add jobs and, only once a result is wanted, one to hear of their ends. */
export class QueueClient {
  readonly retention: JobsOptions;
  readonly #queue: CallQueue;
  readonly #adder: BulkAdder;
  #results: ResultWatch | undefined;

  constructor(
    private readonly address: QueueAddress,
    private readonly onError: (error: Error) => void,
  ) {
    this.#queue = new bullmq.Queue<JobData, Encoded>(address.queue, ...connectTo(address)).on('error', onError);
    this.#adder = new BulkAdder(this.#queue);
    this.retention = retentionOn(this.#queue.getBackend());
  }

  /** Its first use subscribes. */
  get results(): ResultWatch {
    return (this.#results ??= new ResultWatch(this.#queue, this.address, this.onError));
  }

  add(data: JobData, options: JobsOptions & { jobId: string }): Promise<unknown> {
    return this.#adder.add(data, options);
  }

  async remove(id: string): Promise<void> {
    await this.#queue.remove(id);
  }

  forget(id: string): void {
    this.#results?.forget(id);
  }

  /** No call is under way by now, and a polite close would wait for a server that is down. */
  async close(): Promise<void> {
    const events = this.#results?.stop();
    retire(events?.getBackend().client);
    const closings = [this.#queue, events].flatMap((each) =>
      each ? [each.getBackend().close(true), each.close()] : [],
    );
    await withinTime<unknown>(Promise.allSettled(closings), 1000, () => {});
  }
}
