import type { IQueueBackend, JobsOptions } from 'bullmq';

const removeOnFail = { age: 14 * 86_400, count: 10_000 };

const IN_MEMORY: JobsOptions = { removeOnComplete: { age: 3600, count: 1000 }, removeOnFail };
/** PostgreSQL has the room, and there a caller often has to read its result from the job. */
const ON_DISK: JobsOptions = { removeOnComplete: { age: 3600 }, removeOnFail };

const DEADLOCK = '40P01';

const isRedis = (backend: IQueueBackend) => 'client' in backend;

/** How long finished jobs are kept, unless the user says otherwise. */
export function retentionOn(backend: IQueueBackend): JobsOptions {
  return isRedis(backend) ? IN_MEMORY : ON_DISK;
}

/**
 * On PostgreSQL, the transaction that ends a job also prunes old ones, and two of those can deadlock. BullMQ would then
 * fail a job that succeeded. The server has rolled the loser back and let the other go on, so it is safe to repeat.
 */
export function retryDeadlocks(backend: IQueueBackend): void {
  if (isRedis(backend)) return;
  const complete = backend.moveToCompleted.bind(backend);
  const fail = backend.moveToFailed.bind(backend);
  backend.moveToCompleted = (...args) => pastDeadlocks(() => complete(...args));
  backend.moveToFailed = (...args) => pastDeadlocks(() => fail(...args));
}

function pastDeadlocks<T>(transaction: () => Promise<T>): Promise<T> {
  return transaction().catch((error: { code?: unknown }) =>
    error.code === DEADLOCK ? pastDeadlocks(transaction) : Promise.reject(error),
  );
}
