import { EspalierError } from '@espalier/core';
import { optionalPeer } from '@espalier/core/toolkit';
import type * as BullMq from 'bullmq';
import { invalidOption } from '../options.js';

export const bullmq = optionalPeer<typeof BullMq>('bullmq', () => require('bullmq'));

// The peer has no range, which would keep npm from installing this package beside an older one that it never loads.
if (typeof bullmq.getDefaultBackendFactory !== 'function') {
  const fix = 'Install it with: npm install bullmq@6';
  throw new EspalierError('MISSING_PEER', `Queues need BullMQ 6.7.12 or a later 6, and this one is older. ${fix}`);
}

/** Which queue, and where. */
export interface QueueAddress {
  queue: string;
  /** The connection options of the backend, a URL, or a client or a pool, which stays open. */
  connection: object | string;
  /** A backend factory such as `createPostgresBackend`. The default is Redis. */
  backend?: ((name: string, options: never) => unknown) | undefined;
  prefix?: string | undefined;
}

export const ADDRESS_OPTIONS = ['queue', 'connection', 'backend', 'prefix'];

export function checkAddress(owner: string, { queue, connection, backend }: QueueAddress): void {
  if (typeof queue !== 'string' || queue === '') throw invalidOption(`${owner} needs the name of a \`queue\`.`);
  if (!connection) throw invalidOption(`${owner} needs a \`connection\`, such as { host, port }.`);
  if (queue.includes(':')) throw invalidOption(`BullMQ allows no colon in the queue "${queue}". Use \`prefix\`.`);
  const isOptionsOrClient = typeof connection === 'object' && !(connection instanceof URL);
  if (!backend && !isOptionsOrClient && !isRedisUrl(connection)) {
    throw invalidOption(`The \`connection\` of ${owner} must be { host, port }, a redis:// URL or a client.`);
  }
}

export function isRedisUrl(connection: unknown): boolean {
  return (typeof connection === 'string' || connection instanceof URL) && /^rediss?:\/\//i.test(String(connection));
}
