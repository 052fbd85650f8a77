import { setTimeout as sleep } from 'node:timers/promises';
import type { BullMqWorkerOptions } from '@espalier/async/bullmq';
import { createPostgresBackend } from 'bullmq';
import { describeWithPostgres, startPostgres } from '../../../../test/support/postgres.js';
import { describeWithRedis, RedisServer } from '../../../../test/support/redis.js';

export interface Server extends AsyncDisposable {
  readonly address: Pick<BullMqWorkerOptions, 'connection' | 'backend'>;
  start(): Promise<void>;
  kill(): Promise<void>;
}

async function redis(): Promise<Server> {
  const server = await RedisServer.start();
  return {
    address: { connection: server.connection },
    start: () => server.start(),
    kill: () => server.kill(),
    [Symbol.asyncDispose]: () => server.dispose(),
  };
}

async function postgres(): Promise<Server> {
  const server = await startPostgres();
  return {
    address: { connection: { ...server.connection, migrate: true }, backend: createPostgresBackend },
    start: () => server.start(),
    kill: () => server.kill(),
    [Symbol.asyncDispose]: async () => server[Symbol.dispose](),
  };
}

/** Defines the same tests for each backend. */
export function onEachBackend(define: (startServer: () => Promise<Server>) => void): void {
  describeWithRedis('on Redis', () => define(redis));
  describeWithPostgres('on PostgreSQL', () => define(postgres));
}

/** For a state of another process, which sends no event. */
export async function until(holds: () => unknown): Promise<void> {
  while (!(await holds())) await sleep(20);
}

/** A logger that keeps the errors that it is given. */
export function errorLog() {
  const errors: (Error & { code?: string })[] = [];
  return { errors, warn() {}, error: (_: string, error: Error) => void errors.push(error) };
}
