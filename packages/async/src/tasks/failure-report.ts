import type { Logger } from '@espalier/core';
import { nextTurn } from '@espalier/core/toolkit';
import { describeCall } from '../task-executor.js';
import type { Job } from './job.js';

/** A handler whose own `@Async` calls keep failing would otherwise be called without end. */
const MAX_HANDLER_DEPTH = 2;

interface Reporter {
  readonly name: string;
  readonly logger: Logger;
}

/**
 * Hands a failure that nobody listens for to its handler, as part of the task, and then calls `done`.
 * It waits a turn first, since the caller of a task that is refused at once has not yet had a chance to listen.
 */
export function reportFailure(executor: Reporter, job: Job, error: unknown, done: (job: Job) => void): void {
  if (job.isHeard) return done(job);
  void job.inContext(async () => {
    await nextTurn();
    try {
      if (job.isHeard) return;
      if (!job.options.onUncaught || job.handlerDepth >= MAX_HANDLER_DEPTH) return logFailure(executor, job, error);
      await job.options.onUncaught(error);
    } finally {
      done(job);
    }
  });
}

export function logFailure({ name, logger }: Reporter, { options: { call, tenancy } }: Job, error: unknown): void {
  const message = `On ${name}, ${describeCall(call)} failed, and nobody was listening.`;
  (tenancy?.tenant.contextLogger ?? logger).error(message, error);
}
