import { inNextTurn } from '@espalier/core/toolkit';
import { ignore } from '../lease/line.js';

/** The part of pg's `Pool` that the adapters need. */
export interface PgPool {
  readonly totalCount: number;
  readonly options: { readonly max?: number | undefined };
  connect(): Promise<unknown>;
  on(event: 'error', listener: () => void): unknown;
  listeners(event: 'error'): readonly unknown[];
}

interface PooledClient {
  release(destroy?: boolean): void;
  on(event: 'error', listener: () => void): unknown;
}

interface PoolEvents {
  on(event: 'acquire', listener: (client: PooledClient) => void): unknown;
  on(event: 'release', listener: (error: unknown, client: PooledClient) => void): unknown;
}

const watched = new WeakSet<PgPool>();

export function isPgPool(value: unknown): value is PgPool {
  return typeof (value as Partial<PgPool> | undefined)?.totalCount === 'number';
}

/** Without a listener, an idle connection that dies ends the process. The pool has already dropped it. */
export function surviveIdleDeaths(pool: PgPool): void {
  if (!pool.listeners('error').includes(ignore)) pool.on('error', ignore);
}

/**
 * For what a library does outside the manager's transactions. A connection that dies while it is checked out ends the
 * process if its holder does not listen, and takes up its place for ever if the holder does not release it.
 */
export function dropDeadConnections(pool: PgPool): void {
  surviveIdleDeaths(pool);
  if (watched.has(pool)) return;
  watched.add(pool);
  const held = new WeakSet<PooledClient>();
  const known = new WeakSet<PooledClient>();
  const drop = (client: PooledClient) => {
    if (!held.has(client)) return;
    client.release(true);
    // The holder may still get round to it, and a second release throws.
    client.release = ignore;
  };
  const events = pool as unknown as PoolEvents;
  events.on('release', (_, client) => held.delete(client));
  events.on('acquire', (client) => {
    held.add(client);
    if (!known.has(client)) client.on('error', () => inNextTurn(() => drop(client)));
    known.add(client);
  });
}
