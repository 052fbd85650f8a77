import { channel } from 'node:diagnostics_channel';
import type { TaskCall } from '../task-executor.js';
import type { Job } from './job.js';

/** What the `espalier:task:*` diagnostics channels publish. One task has one such object, in all of its events. */
export interface TaskEvent {
  /** The name of the executor. */
  readonly executor: string;
  readonly call: TaskCall | undefined;
  /** Set for `fail` and `reject`. */
  readonly error?: unknown;
}

const events = new WeakMap<Job, TaskEvent>();

function publisher(stage: string): (executor: { readonly name: string }, job: Job) => void {
  const subscribers = channel(`espalier:task:${stage}`);
  return (executor, job) => {
    if (!subscribers.hasSubscribers) return;
    const event = events.get(job) ?? { executor: executor.name, call: job.options.call };
    events.set(job, Object.assign(event, job.failure));
    job.inContext(() => subscribers.publish(event));
  };
}

/** Each task has `submit`, then `start` if it runs, and then exactly one of the other three. */
export const publish = {
  submit: publisher('submit'),
  start: publisher('start'),
  completed: publisher('complete'),
  failed: publisher('fail'),
  rejected: publisher('reject'),
};
