/** What BullMQ's backends need to outlast their servers, as advice around the methods of its `IQueueBackend`. */
import type { EventEmitter } from 'node:events';
import type { IQueueBackend, PostgresQueueBackend, WorkerOptions } from 'bullmq';
import { messageOf } from '../remote/message.js';
import { hasCode, isImpatience, isOutage } from './faults.js';
import { bullmq } from './queue-address.js';

/** The link that a backend belongs to. */
interface Patience {
  readonly isClosed: boolean;
  backOff(error: unknown): Promise<void>;
}

interface Worker {
  readonly opts: Pick<WorkerOptions, 'removeOnComplete' | 'removeOnFail'>;
  getBackend(): IQueueBackend;
  isPaused(): boolean;
}

type Request = (...args: unknown[]) => Promise<unknown>;

/** The requests that keep an attempt going, or store its outcome. */
const ENDS = ['extendLocks', 'moveToCompleted', 'moveToFailed', 'moveToDelayed', 'retryJob', 'updateData'] as const;

/** PostgreSQL's codes. */
const DEADLOCK = /^40P01$/;
const BAD_DATA = /^22/;

const ignore = () => {};

export const isRedis = (backend: IQueueBackend): boolean => 'client' in backend;

/** How long finished jobs are kept, unless the user says otherwise. Set on a job, it would overrule the worker. */
export function limitRetention(worker: Worker): void {
  // PostgreSQL has the room, and there a caller may have to read its result from the job.
  worker.opts.removeOnComplete ??= isRedis(worker.getBackend()) ? { age: 3600, count: 1000 } : { age: 3600 };
  worker.opts.removeOnFail ??= { age: 14 * 86_400, count: 10_000 };
}

/** For the moments in which a backend of PostgreSQL connects. */
export function guardConnection(backend: IQueueBackend): void {
  if (!(backend instanceof bullmq.PostgresQueueBackend)) return;
  const { connection } = backend as PostgresQueueBackend;
  // The client that checks the schema has no listener, so its loss would end the process. Its query fails all the same.
  connection.pool.on('connect' as never, ((client: EventEmitter) => client.on('error', ignore)) as never);
  // Naming opens the connection that listens, even after a close.
  const setName = backend.setName.bind(backend);
  backend.setName = async (name) => (connection.isClosing ? undefined : setName(name));
}

/**
 * Has a worker back off from its server. By itself BullMQ repeats a failed request either with no pause at all, or
 * after a long one that outlives its close. And it takes a failure to store an outcome for a failed attempt.
 */
export function guardWorker(worker: Worker, link: Patience): void {
  const backend = worker.getBackend();
  for (const name of ['moveToActive', 'moveStalledJobsToWait'] as const) {
    recover(backend, name, link, async (error, again) => {
      await link.backOff(error);
      return worker.isPaused() ? [] : again();
    });
  }
  recover(backend, 'waitForJob', link, async (error) => {
    // A pause ends the wait by cutting its connection, and after any failure BullMQ reconnects that.
    if (!worker.isPaused()) await link.backOff(error);
    throw error;
  });
  for (const name of ENDS) {
    recover(backend, name, link, async (error, again) => {
      // The end of a job also prunes old ones, and two of those can deadlock. The server has rolled the loser back.
      if (hasCode(error, DEADLOCK)) return again();
      if (isOutage(error) || isImpatience(error)) return link.backOff(error).then(again);
      if (name !== 'moveToCompleted' || !hasCode(error, BAD_DATA)) throw error;
      throw new bullmq.UnrecoverableError(`PostgreSQL cannot store the result: ${messageOf(error)}`);
    });
  }
}

/** The same for a subscription, which BullMQ gives up for good if its first request fails. */
export function guardSubscription(backend: IQueueBackend, link: Patience): void {
  recover(backend, 'readEvents', link, (error, again) => link.backOff(error).then(again));
  // The name only helps those who list the server's clients.
  recover(backend, 'setName', link, async () => {});
}

/** Decides how a failed request goes on. After the close it is left unsettled, so that BullMQ starts no timer for it. */
function recover(
  backend: IQueueBackend,
  name: keyof IQueueBackend,
  link: Patience,
  onFailure: (error: unknown, again: () => Promise<unknown>) => Promise<unknown>,
): void {
  const request = (backend[name] as Request).bind(backend);
  const guarded: Request = (...args) =>
    request(...args).catch((error: unknown) => {
      const unlessClosed = (next: () => Promise<unknown>) => (link.isClosed ? new Promise(ignore) : next());
      return unlessClosed(() => onFailure(error, () => unlessClosed(() => guarded(...args))));
    });
  Object.assign(backend, { [name]: guarded });
}
