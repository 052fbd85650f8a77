import { fileURLToPath } from 'node:url';
import { type MessagePort, workerData } from 'node:worker_threads';
import { type Encoded, EspalierError } from '@espalier/core';
import { type CallMessage, messageOf } from '../remote/message.js';

/** What a pool asks of a thread through piscina. The answer is a `Reply`. */
export type Order = { readonly do: 'start'; readonly line: MessagePort } | { readonly do: 'stop' };

/**
 * What it sends on the thread's line: a call, which gets a `Reply` there, or the abort of the call that is running.
 * The line carries JSON, since a string is much cheaper to pass between threads than an object.
 */
export type LineMessage = CallMessage | { readonly abort: Encoded };

export interface ThreadData {
  /** The URL of the user's worker module. */
  readonly espalierWorker: string;
}

/** Set if this code runs on a thread of a pool. */
export const workerUrl = (workerData as Partial<ThreadData> | null | undefined)?.espalierWorker;

/** Says which worker module failed to load, on whichever side of the thread that is noticed. */
export function startFailure(
  code: 'WORKER_FAILED' | 'THREAD_DIED',
  worker: URL | string,
  cause: unknown,
): EspalierError {
  return new EspalierError(code, `The worker ${fileURLToPath(worker)} could not start: ${messageOf(cause)}`, { cause });
}
