// What is asked of a queue's server beyond BullMQ's own requests.
import type { Logger } from '@espalier/core';
import { logWarning } from '@espalier/core/toolkit';
import type { IQueueBackend, PostgresQueueBackend, RedisQueueBackend } from 'bullmq';
import { isRedis } from './backend.js';

/** Rejects unless the server takes writes, as a replica or a full server does not. */
export async function requireWritable(backend: IQueueBackend, key: string): Promise<void> {
  if (isRedis(backend)) await (await (backend as RedisQueueBackend).client).set(key, 1, { PX: 1000 });
  else await requireWritableDatabase(backend);
}

async function requireWritableDatabase(backend: IQueueBackend): Promise<void> {
  const { pool } = (backend as Partial<PostgresQueueBackend>).connection ?? {};
  const answer = await pool?.query<{ state: string }>("SELECT current_setting('transaction_read_only') AS state");
  if (answer?.rows[0]!.state === 'on') throw new Error('The database is read-only.');
}

const warned = new WeakSet<object>();

/** Once for an `owner`. A server that does not tell its settings is left in peace. */
export async function warnOfEviction(backend: IQueueBackend, queue: string, logger: Logger, owner: object) {
  if (!isRedis(backend) || warned.has(owner)) return;
  const info = await (backend as RedisQueueBackend).client.then((client) => client.info()).catch(() => '');
  const policy = /^maxmemory_policy:(\S+)/m.exec(info)?.[1] ?? 'noeviction';
  if (policy === 'noeviction') return;
  warned.add(owner);
  logWarning(
    logger,
    'REDIS_EVICTS',
    `The Redis of the queue "${queue}" has the maxmemory-policy ${policy}, so it may drop jobs when it is full.\n` +
      '   fix: set it to noeviction, and keep caches on another server',
  );
}
