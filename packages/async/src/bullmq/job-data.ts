import type { Encoded } from '@espalier/core';
import type { Queue } from 'bullmq';
import type { CallMessage, Reply } from '../remote/message.js';

/** The data of a stored job. */
export interface JobData extends CallMessage {
  /** Whether a caller waits for the outcome. If none does, the worker reports a failure. */
  readonly awaited?: boolean;
  /** What the latest attempt threw, since BullMQ keeps only its message. */
  readonly failure?: Reply & { readonly reason: string };
}

export type CallQueue = Queue<JobData, Encoded>;
