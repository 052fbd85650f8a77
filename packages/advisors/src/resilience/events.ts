import { channel } from 'node:diagnostics_channel';
import type { JoinPoint } from '@espalier/aop';

/** What the `espalier:retry:*` diagnostics channels publish. */
export interface RetryEvent {
  readonly call: JoinPoint;
  /** How many attempts have been made. */
  readonly attempts: number;
  /** For `wait`, what the attempt failed with. For `fail`, what the caller gets. */
  readonly error?: unknown;
  /** Set for `wait`. */
  readonly delayMs?: number;
}

/** What the `espalier:limit:*` diagnostics channels publish. */
export interface LimitEvent {
  readonly call: JoinPoint;
  readonly limit: number;
  /** How many other calls are waiting. */
  readonly queued: number;
  /** Set for `reject`. */
  readonly error?: unknown;
}

function publisher<Event>(name: string): (event: Event) => void {
  const subscribers = channel(`espalier:${name}`);
  return (event) => subscribers.publish(event);
}

/** A call whose first attempt fails has a `wait` before each retry, and then one of the other two. */
export const retryEvents = {
  wait: publisher<RetryEvent>('retry:wait'),
  recover: publisher<RetryEvent>('retry:recover'),
  fail: publisher<RetryEvent>('retry:fail'),
};

/** A call that finds no slot has `queue` if there is room, and then one of the other two. */
export const limitEvents = {
  queue: publisher<LimitEvent>('limit:queue'),
  start: publisher<LimitEvent>('limit:start'),
  reject: publisher<LimitEvent>('limit:reject'),
};
