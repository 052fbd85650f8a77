import { workerData } from 'node:worker_threads';
import type { Encoded } from '@espalier/core';
import type { CallMessage } from '../remote/message.js';

/** What a pool asks of one of its threads. Each gets a `Reply`. */
export type Request = CallMessage | Order;

export type Order = { readonly do: 'start' | 'stop' } | { readonly do: 'abort'; readonly reason: Encoded };

export interface ThreadData {
  /** The URL of the user's worker module. */
  readonly espalierWorker: string;
}

/** Set if this code runs on a thread of a pool. */
export const workerUrl = (workerData as Partial<ThreadData> | null | undefined)?.espalierWorker;
