import { type Class, classOf, isSubclass } from '../metadata/keys.js';
import { isThenable, sortByOrder } from '../objects.js';
import { type Listener, Subscriptions } from './subscriptions.js';

/** Delivers events to the listeners for their class and its superclasses. Until it is started, it keeps them. */
export class Multicaster {
  /** The listeners of each class of event that has been published, in order. */
  readonly #byClass = new Map<Class, readonly Listener[]>();
  #listeners: readonly Listener[] = [];
  readonly #subscriptions = new Subscriptions(() => this.#byClass.clear());
  #backlog: object[] | undefined = [];

  /** `onFailure` gets the errors that no publisher can: those beyond the first of one event. */
  constructor(private readonly onFailure: (error: unknown) => void) {}

  async start(listeners: readonly Listener[]): Promise<void> {
    this.#listeners = listeners;
    this.#byClass.clear();
    const backlog = this.#backlog ?? [];
    this.#backlog = undefined;
    for (const event of backlog) await this.publish(event);
  }

  add(listener: Listener, signal: AbortSignal | undefined): Disposable {
    return this.#subscriptions.add(listener, signal);
  }

  close(): void {
    this.#subscriptions.close();
  }

  /** A listener's synchronous error is thrown, and an asynchronous one rejects the promise. */
  publish(event: object): Promise<void> {
    if (this.#backlog) {
      this.#backlog.push(event);
      return Promise.resolve();
    }
    const results: PromiseLike<unknown>[] = [];
    try {
      for (const { handle } of this.#listenersOf(event)) {
        const result = awaitable(handle(event));
        // A query builder would run again at each `then`.
        if (result) results.push(Promise.resolve(result));
      }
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
    await Promise.all(this.#listenersOf(event).map(deliver));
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

  #listenersOf(event: object): readonly Listener[] {
    const type = classOf(event) ?? Object;
    const takes = ({ event: wanted }: Listener) => wanted.name === 'Object' || isSubclass(type, wanted);
    if (!this.#byClass.has(type)) {
      const listeners = [...this.#listeners, ...this.#subscriptions.listeners].filter(takes);
      this.#byClass.set(
        type,
        sortByOrder(listeners, (listener) => listener.order),
      );
    }
    return this.#byClass.get(type)!;
  }
}

/** The promise of an `@Async` call says that it is detached: nobody is meant to wait for it, and it reports its own failure. */
export function awaitable(result: unknown): PromiseLike<unknown> | undefined {
  return isThenable(result) && !('detached' in result && result.detached === true) ? result : undefined;
}
