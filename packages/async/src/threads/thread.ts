import { join } from 'node:path';
import { EspalierError } from '@espalier/core';
import type { Piscina } from 'piscina';
import { encodeFailure, messageOf, openReply, type Reply } from '../remote/message.js';
import { optionalPeer } from '../remote/optional-peer.js';
import type { Request, ThreadData } from './protocol.js';

const piscina = optionalPeer<{ Piscina: typeof Piscina }>('piscina', () => require('piscina'));

/** Node's limits for the heap and stack of one thread. */
export type ResourceLimits = NonNullable<import('node:worker_threads').WorkerOptions['resourceLimits']>;

/**
 * One thread with its context. Each has a piscina of its own, since a shared one cannot send to a chosen thread, and
 * would end an idle or aborted one without running its destroy hooks.
 */
export class Thread {
  isDead = false;
  /** Stops it once it has been idle for too long. */
  expiry: NodeJS.Timeout | undefined;
  readonly #pool: Piscina<string, string | null>;
  #killed: Promise<void> | undefined;

  /** `onError` gets what kills the thread while it has no call. */
  constructor(worker: URL, resourceLimits: ResourceLimits | undefined, onError: (error: unknown) => void) {
    this.#pool = new piscina.Piscina({
      filename: join(__dirname, 'runner.js'),
      name: 'handle',
      workerData: { espalierWorker: worker.href } satisfies ThreadData,
      minThreads: 1,
      maxThreads: 1,
      // Leaves room for an abort beside the call.
      concurrentTasksPerWorker: 4,
      // Waiting with Atomics would stop the thread's timers and sockets between calls.
      atomics: 'disabled',
      recordTiming: false,
      ...(resourceLimits && { resourceLimits }),
    });
    this.#pool.on('error', onError);
    this.#pool.once('workerDestroy', () => {
      this.isDead = true;
      // Piscina would start a replacement, which has no context and which nobody would ever end.
      this.#pool.options.minThreads = 0;
      // A moment later, so that piscina first fails the call with the real cause.
      queueMicrotask(() => void this.kill());
    });
  }

  send(request: Request): Promise<unknown> {
    if (this.isDead) return Promise.reject(death('it had already ended'));
    return this.#pool.run(JSON.stringify(request)).then(
      // Piscina takes an uncaught `null` for success.
      (reply) => (reply ? openReply(JSON.parse(reply) as Reply) : Promise.reject(death(null))),
      (cause: unknown) => Promise.reject(death(cause)),
    );
  }

  abort(reason: unknown): void {
    // If the thread has died, its call says so.
    this.send({ do: 'abort', reason: encodeFailure(reason).error }).catch(() => {});
  }

  kill(): Promise<void> {
    this.isDead = true;
    clearTimeout(this.expiry);
    return (this.#killed ??= this.#pool.destroy());
  }
}

function death(cause: unknown): EspalierError {
  return new EspalierError('THREAD_DIED', `The thread died: ${messageOf(cause)}`, { cause });
}
