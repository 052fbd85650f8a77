import { AopInfrastructure, type Method } from '@espalier/aop';
import { type BeanDefinition, EspalierError } from '@espalier/core';
import { shareClass } from './copies.js';
import type { Tenancy } from './executors/tenancy.js';

/** Work for an executor. If it returns a promise, it lasts until that settles. */
export type Task<T = unknown> = () => T | PromiseLike<T>;

/** Wraps a task. It is called at submission, in the caller's context, and its result runs in place of the task. */
export type TaskDecorator = (task: Task) => Task;

/** The `@Async` call or scheduled run behind a task. It is all that an executor on another thread or machine can send. */
export interface TaskCall {
  readonly beanName: string | undefined;
  readonly method: Method;
  readonly args: readonly unknown[];
  /** Set for a run of a `@Scheduled` method, in its own process or on the worker of a queue. */
  readonly scheduled?: boolean | undefined;
  /** Set for a call that a worker has taken from a queue. */
  readonly job?: QueueJob | undefined;
  /** @internal The time of the tick. */
  readonly scheduledAt?: number | undefined;
  /** @internal */
  readonly bean?: Readonly<BeanDefinition> | undefined;
}

/** The job behind a task. */
export interface QueueJob {
  /** The same in every attempt, so it can make the work safe to repeat. */
  readonly id: string;
  readonly queue: string;
  /** From 1. One that ended with the death of its worker counts. */
  readonly attempt: number;
}

/** The options of one submission. */
export interface SubmitOptions {
  /** Once aborted, a task that is waiting never starts, and one that is running sees `currentTask().signal` abort. */
  readonly signal?: AbortSignal | undefined;
  /** Set for an `@Async` call or a scheduled run. */
  readonly call?: TaskCall | undefined;
  /** @internal The calls that it closes with. */
  readonly tenancy?: Tenancy | undefined;
  /** @internal Gets a failure that nobody listens for, in place of the logger. */
  onUncaught?(error: unknown): unknown;
}

/** What an executor is doing and has done. Each submitted task is in exactly one of these counts. */
export interface TaskExecutorStats {
  readonly active: number;
  readonly queued: number;
  readonly completed: number;
  /** Threw, rejected or were aborted. */
  readonly failed: number;
  /** Were refused or discarded. */
  readonly rejected: number;
}

/** Runs tasks. It is also the key by which `@Async` finds executors. */
@AopInfrastructure()
export abstract class TaskExecutor {
  abstract readonly stats: TaskExecutorStats;

  /** Returns a promise for the result of the task. A refusal rejects it with a `TaskRejectedError`. */
  abstract submit<T>(task: Task<T>, options?: SubmitOptions): Promise<T>;
}
shareClass(TaskExecutor, 'TaskExecutor');

/** An executor did not take a task, or dropped it before it started. */
export class TaskRejectedError extends EspalierError {
  override name = 'TaskRejectedError';

  constructor(
    message: string,
    readonly reason: 'full' | 'discarded' | 'closed' = 'full',
  ) {
    super('TASK_REJECTED', message);
  }
}
shareClass(TaskRejectedError, 'TaskRejectedError');

export function describeCall(call: TaskCall | undefined): string {
  return call ? call.method.toString() : 'a task';
}
