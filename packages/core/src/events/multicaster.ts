import { EventEmitter } from 'eventemitter3';
import { type Class, classOf, identityOf, superclassOf } from '../metadata/keys.js';
import { isThenable, sortByOrder } from '../objects.js';

export interface Listener {
  readonly name: string;
  readonly event: Class;
  readonly order: number | undefined;
  readonly handle: (event: object) => unknown;
}

/** Delivers events to the listeners for their class and its superclasses. Until it is started, it keeps them. */
export class Multicaster {
  readonly #emitter = new EventEmitter<Record<symbol, [event: object, results: PromiseLike<unknown>[]]>>();
  /** Each class of event gets a channel when it is first published, with its listeners already in order. */
  readonly #channels = new Map<unknown, symbol>();
  #listeners: readonly Listener[] = [];
  #backlog: object[] | undefined = [];

  /** `onFailure` gets the errors that no publisher can: those beyond the first of one event. */
  constructor(private readonly onFailure: (error: unknown) => void) {}

  async start(listeners: readonly Listener[]): Promise<void> {
    this.#listeners = sortByOrder(listeners, (listener) => listener.order);
    const backlog = this.#backlog ?? [];
    this.#backlog = undefined;
    for (const event of backlog) await this.publish(event);
  }

  /** A listener's synchronous error is thrown, and an asynchronous one rejects the promise. */
  publish(event: object): Promise<void> {
    if (this.#backlog) {
      this.#backlog.push(event);
      return Promise.resolve();
    }
    const results: PromiseLike<unknown>[] = [];
    try {
      this.#emitter.emit(this.#channelOf(classOf(event) ?? Object), event, results);
    } catch (error) {
      this.#reportAll(results, 0);
      throw error;
    }
    return results.length === 0 ? Promise.resolve() : this.awaitAll(results);
  }

  /** Delivers to every listener, whatever the others do, and passes each failure to `onFailure`. `busy` holds the unfinished. */
  async broadcast(event: object, busy: Set<Listener>): Promise<void> {
    const deliver = async (listener: Listener) => {
      busy.add(listener);
      try {
        await awaitable(listener.handle(event));
      } catch (error) {
        this.onFailure(error);
      }
      busy.delete(listener);
    };
    await Promise.all(this.#listenersOf(classOf(event)!).map(deliver));
  }

  /** Waits for all, rejects with the first failure, and passes the others to `onFailure`. */
  async awaitAll(results: readonly PromiseLike<unknown>[]): Promise<void> {
    const outcomes = await Promise.allSettled(results);
    const first = outcomes.findIndex((outcome) => outcome.status === 'rejected');
    if (first === -1) return;
    this.#reportAll(results, first + 1);
    await results[first];
  }

  #reportAll(results: readonly PromiseLike<unknown>[], from: number): void {
    for (const result of results.slice(from)) void result.then(undefined, this.onFailure);
  }

  #channelOf(type: Class): symbol {
    let channel = this.#channels.get(type);
    if (channel) return channel;
    this.#channels.set(type, (channel = Symbol(type.name)));
    for (const { handle } of this.#listenersOf(type)) {
      this.#emitter.on(channel, (event, results) => {
        const result = awaitable(handle(event));
        // A query builder would run again at each `then`.
        if (result) results.push(Promise.resolve(result));
      });
    }
    return channel;
  }

  #listenersOf(type: Class): Listener[] {
    const lineage = new Set<unknown>();
    for (let each: Class | undefined = type; each; each = superclassOf(each)) lineage.add(identityOf(each));
    return this.#listeners.filter(({ event }) => event.name === 'Object' || lineage.has(identityOf(event)));
  }
}

/** The promise of an `@Async` call says that it is detached: nobody is meant to wait for it, and it reports its own failure. */
export function awaitable(result: unknown): PromiseLike<unknown> | undefined {
  return isThenable(result) && !('detached' in result && result.detached === true) ? result : undefined;
}
