import type { IQueueBackend, JobsOptions } from 'bullmq';
import { messageOf } from '../remote/message.js';
import { bullmq } from './queue-address.js';

const removeOnFail = { age: 14 * 86_400, count: 10_000 };

const IN_MEMORY: JobsOptions = { removeOnComplete: { age: 3600, count: 1000 }, removeOnFail };
/** PostgreSQL has the room, and there a caller may have to read its result from the job. */
const ON_DISK: JobsOptions = { removeOnComplete: { age: 3600 }, removeOnFail };

/** PostgreSQL's codes. */
const DEADLOCK = /^40P01$/;
const BAD_DATA = /^22/;

export const isRedis = (backend: IQueueBackend): boolean => 'client' in backend;

/** How long finished jobs are kept, unless the user says otherwise. */
export function retentionOn(backend: IQueueBackend): JobsOptions {
  return isRedis(backend) ? IN_MEMORY : ON_DISK;
}

/** Keeps a worker from taking PostgreSQL's failure to store the end of a job for a failed attempt of its method. */
export function guardEnds(backend: IQueueBackend): void {
  if (isRedis(backend)) return;
  const complete = backend.moveToCompleted.bind(backend);
  const fail = backend.moveToFailed.bind(backend);
  backend.moveToCompleted = (...args) => pastDeadlocks(() => complete(...args)).catch(giveUpOnBadData);
  backend.moveToFailed = (...args) => pastDeadlocks(() => fail(...args));
}

/** The end of a job also prunes old ones, and two of those can deadlock. The server has rolled the loser back. */
async function pastDeadlocks<T>(transaction: () => Promise<T>): Promise<T> {
  try {
    return await transaction();
  } catch (error) {
    if (hasCode(error, DEADLOCK)) return pastDeadlocks(transaction);
    throw error;
  }
}

function giveUpOnBadData(error: unknown): never {
  if (!hasCode(error, BAD_DATA)) throw error;
  throw new bullmq.UnrecoverableError(`PostgreSQL cannot store the result: ${messageOf(error)}`);
}

function hasCode(error: unknown, code: RegExp): boolean {
  return code.test(String((error as { code?: string }).code));
}
