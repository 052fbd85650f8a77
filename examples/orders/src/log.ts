import { AsyncLocalStorage } from 'node:async_hooks';
import { currentTask } from '@espalier/async';
import { token } from '@espalier/core';
import { type DestinationStream, type Logger, pino } from 'pino';

export type Log = Logger;
export const Log = token<Log>('log');

/** It follows a request into its transaction and its `@Async` calls, and through the queue to another process. */
export const requestId = new AsyncLocalStorage<string>();

/** Each line names the request that caused it, and the task that wrote it, where there is one. */
export function createLog(destination?: DestinationStream): Log {
  return pino({ mixin: () => ({ requestId: requestId.getStore(), task: currentTask()?.name }) }, destination);
}
