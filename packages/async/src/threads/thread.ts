import { join } from 'node:path';
import { MessageChannel, type MessagePort, receiveMessageOnPort } from 'node:worker_threads';
import { EspalierError } from '@espalier/core';
import type { Piscina } from 'piscina';
import { optionalPeer, type Timer } from '@espalier/core/toolkit';
import { type CallMessage, encodeFailure, messageOf, openReply, type Reply } from '../remote/message.js';
import type { LineMessage, Order, ThreadData } from './protocol.js';

const piscina = optionalPeer<{ Piscina: typeof Piscina }>('piscina', () => require('piscina'));

/** Node's limits for the heap and stack of one thread. */
export type ResourceLimits = NonNullable<import('node:worker_threads').WorkerOptions['resourceLimits']>;

/**
 * One thread with its context. Each has a piscina of its own, since a shared one cannot send to a chosen thread, and
 * would end an idle or aborted one without running its destroy hooks. Calls have been queued and given their thread
 * by the time they get here, so they take a direct line in place of a second queue.
 */
export class Thread {
  isDead = false;
  /** Stops it once it has been idle for too long. */
  expiry: Timer | undefined;
  readonly #pool: Piscina<Order, Reply | null>;
  readonly #channel = new MessageChannel();
  readonly #line = this.#channel.port1;
  /** Settles the call that is running. */
  #call: { resolve(value: unknown): void; reject(error: unknown): void; onEnd(): void } | undefined;
  #killed: Promise<void> | undefined;

  /** `onError` gets what kills the thread while it has no call. */
  constructor(worker: URL, resourceLimits: ResourceLimits | undefined, onError: (error: unknown) => void) {
    this.#pool = new piscina.Piscina({
      filename: join(__dirname, 'runner.js'),
      name: 'obey',
      workerData: { espalierWorker: worker.href } satisfies ThreadData,
      minThreads: 1,
      maxThreads: 1,
      // Leaves room for a stop beside the start.
      concurrentTasksPerWorker: 2,
      // Waiting with Atomics would stop the thread's line, timers and sockets.
      atomics: 'disabled',
      recordTiming: false,
      ...(resourceLimits && { resourceLimits }),
    });
    const thread = this.#pool.threads[0]!;
    this.#line.on('message', (json: string) => this.#answer(json)).unref();
    // A dying thread closes its line first, and the process must stay to hear the rest.
    this.#line.once('close', () => thread.ref());
    this.#pool.on('error', (error) => {
      const wasTold = this.#tellCallOfDeath(error);
      if (!wasTold) onError(error);
    });
    thread.once('exit', (code) => this.#tellCallOfDeath(new Error(`worker exited with code: ${code}`)));
    this.#pool.once('workerDestroy', () => {
      this.isDead = true;
      // Piscina would start a replacement, which has no context and which nobody would ever end.
      this.#pool.options.minThreads = 0;
      // A moment later, so that piscina first tells the real cause.
      void Promise.resolve().then(() => this.kill());
    });
  }

  /** Resolves once its context is up. */
  start(): Promise<unknown> {
    const farEnd = this.#channel.port2;
    return this.#order({ do: 'start', line: farEnd }, [farEnd]);
  }

  /** Resolves once its context has closed. */
  stop(): Promise<unknown> {
    return this.#order({ do: 'stop' });
  }

  /** `onEnd` is called as soon as the thread is done with the call, in whatever way. */
  call(message: CallMessage, onEnd: () => void): Promise<unknown> {
    return new Promise((resolve, reject) => {
      this.#call = { resolve, reject, onEnd };
      if (this.isDead) return void this.#tellCallOfDeath('it had already ended');
      this.#send(message);
      // Only a call keeps the process alive.
      this.#line.ref();
    });
  }

  abort(reason: unknown): void {
    this.#send({ abort: encodeFailure(reason).error });
  }

  kill(): Promise<void> {
    this.isDead = true;
    this.expiry?.close();
    this.#tellCallOfDeath('it was ended');
    this.#line.close();
    return (this.#killed ??= this.#pool.destroy());
  }

  #order(order: Order, transferList: MessagePort[] = []): Promise<unknown> {
    return this.#pool.run(order, { transferList }).then(
      // Piscina takes an uncaught `null` for success.
      (reply) => (reply ? openReply(reply) : Promise.reject(death(null))),
      (cause: unknown) => Promise.reject(death(cause)),
    );
  }

  #send(message: LineMessage): void {
    this.#line.postMessage(JSON.stringify(message));
  }

  #answer(json: string): void {
    const call = this.#takeCall();
    try {
      call?.resolve(openReply(JSON.parse(json) as Reply));
    } catch (error) {
      call?.reject(error);
    }
  }

  /** Returns whether there was a call to fail. One that was answered just before the thread died keeps its answer. */
  #tellCallOfDeath(cause: unknown): boolean {
    const unread = this.#call && receiveMessageOnPort(this.#line);
    if (unread) this.#answer(unread.message as string);
    const call = this.#takeCall();
    call?.reject(death(cause));
    return call !== undefined;
  }

  #takeCall() {
    const call = this.#call;
    this.#call = undefined;
    this.#line.unref();
    call?.onEnd();
    return call;
  }
}

function death(cause: unknown): EspalierError {
  return new EspalierError('THREAD_DIED', `The thread died: ${messageOf(cause)}`, { cause });
}
