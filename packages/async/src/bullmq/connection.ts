import type { EventEmitter } from 'node:events';
import type { BackendFactory, QueueBaseOptions, RedisQueueBackend } from 'bullmq';
import { hasMethod } from '@espalier/core/toolkit';
import { backoffMs } from './backoff.js';
import { setupError } from './faults.js';
import { bullmq, isRedisUrl, type QueueAddress } from './queue-address.js';

/** What one of BullMQ's objects connects with. */
export interface Connection {
  readonly options: QueueBaseOptions;
  readonly backend: BackendFactory<RedisQueueBackend>;
  /** Lets go of what was made for it. A client or a pool of the user's stays open. */
  release(): void;
}

interface IoRedis extends EventEmitter {
  readonly isCluster: boolean;
  readonly options: { maxRetriesPerRequest?: number | null; redisOptions?: IoRedis['options'] };
  readonly status: string;
  duplicate(...overrides: unknown[]): IoRedis;
  disconnect(): void;
}

interface Lent {
  readonly connection: unknown;
  readonly release?: () => void;
}

const ignore = () => {};
const isIoRedis = (value: unknown): value is IoRedis => hasMethod(value, 'defineCommand');
const isNodeRedis = (value: unknown) => hasMethod(value, 'sendCommand') && 'isOpen' in (value as object);

/** An adapter never stops listening to its client, so each client gets only one. */
const adapters = new WeakMap<object, unknown>();

/** The error for a connection that BullMQ would take for something else, such as options that name no server. */
export function misfitOf({ queue, connection, backend }: QueueAddress): Error | undefined {
  const reason = whyUnfit(connection, backend ?? bullmq.getDefaultBackendFactory());
  return reason === undefined ? undefined : setupError(queue, reason);
}

function whyUnfit(connection: object | string, backend: unknown): string | undefined {
  const isPostgres = bullmq.isPgPool(connection);
  const isClient = bullmq.isRedisInstance(connection);
  if (hasMethod(connection, 'then')) return 'Its `connection` is a promise. Await it first.';
  if (backend === bullmq.createPostgresBackend) {
    if (isClient || isRedisUrl(connection)) return 'Its `connection` is for Redis. Leave out `backend`.';
    if (isPostgres && hasMethod(connection, 'escapeLiteral')) return 'One pg Client is not enough. Pass a pg Pool.';
  } else if (backend === bullmq.createRedisBackend) {
    if (isPostgres) return 'Its `connection` is for PostgreSQL. Add `backend: createPostgresBackend`.';
    if (isClient ? isNodeRedis(connection) && 'masters' in (connection as object) : hasMethod(connection, 'connect')) {
      return "BullMQ cannot use this kind of client. Pass options, a client or a Cluster of ioredis, or node-redis's createClient().";
    }
  }
  return undefined;
}

/** `blocks` says that it is for a worker or a subscription, which wait on the server for as long as it takes. */
export function connectTo(address: QueueAddress, blocks: boolean): Connection {
  const { prefix, backend = bullmq.getDefaultBackendFactory() } = address;
  const { connection, release = ignore } = lend(address, blocks);
  const options = { connection, ...(prefix !== undefined && { prefix }) } as QueueBaseOptions;
  return { options, backend: backend as Connection['backend'], release };
}

function lend({ connection, backend }: QueueAddress, blocks: boolean): Lent {
  const given = connection instanceof URL ? connection.href : connection;
  // BullMQ would read a URL of Redis as options that name no server, and connect to the default one.
  if (isRedisUrl(given)) return { connection: { url: given, retryStrategy: backoffMs } };
  if (typeof given === 'string') return { connection: given };
  if (isIoRedis(given)) return blocks ? patientTwinOf(given) : { connection: given };
  if (isNodeRedis(given)) return { connection: adapterOf(given) };
  if (bullmq.isPgPool(given)) return borrowPool(given as unknown as EventEmitter);
  // By itself BullMQ would pause for up to 20 seconds, which is longer than a call waits to be stored.
  return { connection: backend || bullmq.isRedisInstance(given) ? given : { retryStrategy: backoffMs, ...given } };
}

/** BullMQ refuses to block on a client that limits its retries, as ioredis does by default, and leaks its copy of it. */
function patientTwinOf(client: IoRedis): Lent {
  const options = client.isCluster ? client.options.redisOptions : client.options;
  if (!options?.maxRetriesPerRequest) return { connection: client };
  const twin = client.isCluster
    ? client.duplicate([], { lazyConnect: true, redisOptions: { ...options, maxRetriesPerRequest: null } })
    : client.duplicate({ lazyConnect: true, maxRetriesPerRequest: null });
  twin.on('error', ignore);
  return { connection: twin, release: () => twin.status === 'end' || twin.disconnect() };
}

function adapterOf(client: object): unknown {
  if (!adapters.has(client)) {
    const adapter = bullmq.createNodeRedisClient(client as never);
    // It repeats the errors of the client, which would throw while no queue is listening.
    adapter.on('error', ignore);
    adapters.set(client, adapter);
  }
  return adapters.get(client);
}

/** BullMQ never takes its listener off a pool, so it gets a view that does. */
function borrowPool(pool: EventEmitter): Lent {
  const listeners: [string, () => void][] = [];
  const on = (event: string, listener: () => void) => (listeners.push([event, listener]), pool.on(event, listener));
  // The loss of an idle client that a queue has opened must not end the process.
  if (!pool.listeners('error').includes(ignore)) pool.on('error', ignore);
  const get = (_: unknown, key: string | symbol): unknown => {
    const member: unknown = Reflect.get(pool, key);
    return key === 'on' ? on : typeof member === 'function' ? member.bind(pool) : member;
  };
  return {
    connection: new Proxy(pool, { get }),
    release: () => listeners.forEach(([event, listener]) => pool.off(event, listener)),
  };
}
