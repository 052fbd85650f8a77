import { inNextTurn } from '@espalier/core/toolkit';
import { invalidOption } from '../options.js';

/** The part of pg's `Pool` that the adapters need. */
export interface PgPool {
  readonly totalCount: number;
  readonly options: { readonly max?: number | undefined };
  connect(): Promise<unknown>;
  on(event: 'error', listener: () => void): unknown;
  listeners(event: 'error'): readonly unknown[];
}

/** For a library that does not show its pool. */
export interface PoolOptions {
  /** The `Pool` of pg that the library was given. The adapter takes its size, and clears it of connections that die. */
  pool?: PgPool | undefined;
  /** The size of any other pool. */
  maxConnections?: number | undefined;
}

/** A connection that is checked out of a `Pool`. */
export interface PooledClient {
  release(destroy?: boolean): void;
  on(event: 'error', listener: () => void): unknown;
  off(event: 'error', listener: () => void): unknown;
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

/** Checks the options of the adapter that `subject` names, looks after their pool, and gives its size. */
export function adoptPool({ pool, maxConnections }: PoolOptions, subject: string): number | undefined {
  if (maxConnections !== undefined && !(Number.isInteger(maxConnections) && maxConnections > 0)) {
    throw invalidOption(
      `The option "maxConnections" of ${subject} must be a positive integer, but is ${maxConnections}.`,
    );
  }
  if (pool === undefined) return maxConnections;
  if (!isPgPool(pool)) throw invalidOption(`The option "pool" of ${subject} must be a Pool of pg.`);
  surviveIdleDeaths(pool);
  if (!watched.has(pool)) dropDeadConnections(pool as unknown as PoolEvents);
  watched.add(pool);
  return maxConnections ?? pool.options.max;
}

/**
 * A connection that dies while it is checked out ends the process if its holder does not listen, and takes up its place
 * for ever if the holder does not release it. Drizzle does not after a failed BEGIN, nor Prisma after a failed ROLLBACK.
 */
function dropDeadConnections(pool: PoolEvents): void {
  const held = new WeakSet<PooledClient>();
  const known = new WeakSet<PooledClient>();
  const drop = (client: PooledClient) => {
    if (!held.has(client)) return;
    client.release(true);
    // The holder may still get round to it, and a second release throws.
    client.release = ignore;
  };
  pool.on('release', (_, client) => held.delete(client));
  pool.on('acquire', (client) => {
    held.add(client);
    if (!known.has(client)) client.on('error', () => inNextTurn(() => drop(client)));
    known.add(client);
  });
}

export function ignore(): void {}
