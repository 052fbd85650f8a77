import type { IRedisClient, QueueBaseOptions, RedisQueueBackend } from 'bullmq';
import { forNobody } from '@espalier/core/toolkit';
import { withinTime } from '../remote/time-limit.js';
import { guardConnection } from './backend.js';
import { Backoff } from './backoff.js';
import { type Connection, connectTo, misfitOf } from './connection.js';
import { asMistake, isDemoted, isOutage } from './faults.js';
import { retire } from './patches.js';
import type { QueueAddress } from './queue-address.js';
import { requireWritable } from './server-checks.js';

/** A `Queue`, a `Worker` or a `QueueEvents`. */
interface Endpoint {
  getBackend(): RedisQueueBackend;
  toKey(type: string): string;
  waitUntilReady(): Promise<unknown>;
  on(event: 'error', listener: (error: Error) => void): unknown;
  close(force?: boolean): Promise<void>;
}

interface LinkOptions<T> {
  /** Called for each try to connect. What it makes must not start to work by itself. */
  open(options: QueueBaseOptions, backend: Connection['backend']): T;
  /** For one that waits on the server: the Redis client on which it does. */
  blockingClientOf?(backend: RedisQueueBackend): Promise<unknown> | undefined;
  onError(error: Error): void;
}

/** How long a close waits for a server that may be down. */
const CLOSE_MS = 1000;

/** The requests that were under way together are refused together, and need only one new connection. */
const REDIAL_MS = 500;

/**
 * One of BullMQ's objects, connected whenever its server allows. BullMQ keeps a failed first connection for good, so
 * this makes new objects, with backoff, until one is ready. From then on the driver reconnects.
 */
export class Link<T extends Endpoint> {
  readonly #backoff = new Backoff();
  #ready: T | undefined;
  /** Closes the latest object, whether or not it became ready. */
  #discard: (() => Promise<unknown>) | undefined;
  readonly #onReady: ((endpoint: T) => void)[] = [];
  /** Those who wait for news of the connection: that it is ready, has failed or is closed. */
  readonly #onNews = new Set<() => void>();
  #fault: { readonly error: Error; readonly isMistake: boolean; readonly at: number } | undefined;
  #isClosed = false;
  #redialledAt = -Infinity;

  /** Throws if the connection is of the wrong kind, or if BullMQ refuses the options. */
  constructor(
    private readonly address: QueueAddress,
    private readonly options: LinkOptions<T>,
  ) {
    const misfit = misfitOf(address);
    if (misfit) throw misfit;
    void forNobody(() => this.#connect(this.#open()));
  }

  get isClosed(): boolean {
    return this.#isClosed;
  }

  /** Calls back once it is connected, in nobody's context, and ahead of any `use` that waits. After a close it never does. */
  whenReady(callback: (endpoint: T) => void): void {
    if (this.#ready) forNobody(() => callback(this.#ready!));
    else this.#onReady.push(callback);
  }

  /**
   * Does work that is safe to repeat. While the server is away it tries again, and resolves to `undefined` once the
   * work is not wanted any more. A mistake in the set-up rejects it.
   */
  async use<Result>(work: (endpoint: T) => Promise<Result>, isWanted: () => boolean): Promise<Result | undefined> {
    while (isWanted()) {
      if (this.#isClosed) throw new Error('Connection is closed.');
      if (this.#ready) {
        try {
          return await work(this.#ready);
        } catch (error) {
          if (!isOutage(error)) throw asMistake(error, this.address.queue) ?? error;
          await this.backOff(error);
        }
      } else {
        await this.#news();
        if (!this.#ready && this.#fault?.isMistake) throw this.#fault.error;
      }
    }
    return undefined;
  }

  /** If the server takes writes now, it gives the count of failed jobs. It does not wait for one that is known to be away. */
  async ping(): Promise<number> {
    if (!this.#ready && !this.#fault) await this.#news();
    const backend = this.#ready?.getBackend();
    const client = await backend?.client;
    const isConnected = !client || client.status === 'ready' || (client.isCluster && client.status === 'connect');
    if (!backend || !isConnected) throw this.#fault?.error ?? new Error('The connection to the server is lost.');
    // A Redis client that loses its server would hold the question until that is back.
    let onNews!: () => void;
    const lost = new Promise<never>(
      (_, reject) => (onNews = () => isOutage(this.#fault?.error) && reject(this.#fault!.error)),
    );
    this.#onNews.add(onNews);
    try {
      const asked = Promise.all([
        backend.getCounts(['failed']),
        requireWritable(backend, this.#ready!.toKey('health')),
      ]);
      const [[failed]] = await Promise.race([asked, lost]);
      return failed!;
    } catch (error) {
      if (isDemoted(error)) this.report(error);
      throw asMistake(error, this.address.queue) ?? error;
    } finally {
      this.#onNews.delete(onNews);
    }
  }

  /** The latest error of the connection, if it is as recent as this. */
  faultWithin(ms: number): Error | undefined {
    return this.#fault && performance.now() - this.#fault.at <= ms ? this.#fault.error : undefined;
  }

  /** The close cuts off what is under way, which is no fault. */
  readonly report = (cause: unknown): void => {
    if (this.#isClosed) return;
    const mistake = asMistake(cause, this.address.queue);
    this.#fault = { error: mistake ?? (cause as Error), isMistake: mistake !== undefined, at: performance.now() };
    this.options.onError(this.#fault.error);
    this.#tellNews();
    if (isDemoted(cause)) forNobody(() => void this.#redial().catch(() => {}));
  };

  /** Reports a failure, and resolves when it is time for the next try. */
  backOff(error: unknown): Promise<void> {
    this.report(error);
    return this.#backoff.wait();
  }

  /** Cuts off what is under way, since a polite close would wait for a server that is down. */
  async close(): Promise<void> {
    this.#isClosed = true;
    this.#backoff.stop();
    this.#tellNews();
    await withinTime(this.#discard?.() ?? Promise.resolve(), CLOSE_MS, () => {});
  }

  async #connect(first: Promise<T>): Promise<void> {
    let endpoint: T | undefined;
    for (let attempt: Promise<T> | undefined = first; !endpoint; attempt = undefined) {
      try {
        endpoint = await (attempt ?? this.#open());
      } catch (error) {
        void this.#discard?.();
        await this.backOff(error);
      }
      if (this.#isClosed) return;
    }
    this.#ready = endpoint;
    this.#fault = undefined;
    for (const callback of this.#onReady.splice(0)) callback(endpoint);
    this.#tellNews();
  }

  #open(): Promise<T> {
    const connection = connectTo(this.address, this.options.blockingClientOf !== undefined);
    const endpoint = this.options.open(connection.options, connection.backend);
    const backend = endpoint.getBackend();
    let isDiscarded = false;
    guardConnection(backend);
    this.#discard = async () => {
      this.#discard = undefined;
      isDiscarded = true;
      retire(this.options.blockingClientOf?.(backend));
      await Promise.allSettled([backend.close(true), endpoint.close(true)]);
      connection.release();
    };
    return new Promise((resolve, reject) => {
      endpoint.on('error', (error) => {
        if (isDiscarded) return;
        // A Redis client keeps trying a wrong password, and never becomes ready or fails.
        if (!this.#ready && asMistake(error, this.address.queue)) reject(error);
        else this.report(error);
      });
      endpoint.waitUntilReady().then(() => resolve(endpoint), reject);
    });
  }

  /** A Cluster follows its primaries by itself. */
  async #redial(): Promise<void> {
    const backend = this.#ready?.getBackend();
    if (!backend || performance.now() - this.#redialledAt < REDIAL_MS) return;
    this.#redialledAt = performance.now();
    const clients = [await backend.client, await this.options.blockingClientOf?.(backend)] as (
      IRedisClient | undefined
    )[];
    for (const client of clients)
      if (client?.status === 'ready' && !client.isCluster && !this.#isClosed) client.disconnect(true);
  }

  #news(): Promise<void> {
    return new Promise((resolve) => this.#onNews.add(resolve));
  }

  #tellNews(): void {
    for (const tell of this.#onNews) tell();
    this.#onNews.clear();
  }
}
