import type * as BullMq from 'bullmq';
import { invalidOption } from '../options.js';
import { optionalPeer } from '../remote/optional-peer.js';

export const bullmq = optionalPeer<typeof BullMq>('bullmq', () => require('bullmq'));

/** Which queue, and where. All but `queue` goes to BullMQ as it is. */
export interface QueueAddress {
  queue: string;
  /** The connection options of the backend, a URL, or a client. */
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
  if (!backend && !isOptionsOrClient && !isRedisUrl(String(connection as string))) {
    throw invalidOption(`The \`connection\` of ${owner} must be { host, port }, a redis:// URL or a client.`);
  }
}

function isRedisUrl(connection: unknown): connection is string {
  return typeof connection === 'string' && /^rediss?:\/\//i.test(connection);
}

/** The last two arguments of BullMQ's constructors. */
export function connectTo<More extends object>({ connection, prefix, backend }: QueueAddress, more?: More) {
  // BullMQ would read a URL of Redis as options that name no server, and connect to the default one.
  const url = connection instanceof URL ? connection.href : connection;
  const options = { ...more, connection: isRedisUrl(url) ? { url } : url, ...(prefix !== undefined && { prefix }) };
  return [
    options as More & BullMq.QueueBaseOptions,
    backend as BullMq.BackendFactory<BullMq.RedisQueueBackend>,
  ] as const;
}
