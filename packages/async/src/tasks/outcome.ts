type Settle = (value: never) => void;

/** `@espalier/aop` looks for this method on a promise. */
const TAP = Symbol.for('espalier.tap');

/** The result of a task, and whether anyone is there to receive its failure. */
export class Outcome<T = unknown> {
  /** There until `forget`. */
  promise: Promise<T> | undefined;
  /** Whether a rejection handler is attached, to the promise or to one derived from it. */
  isHeard = false;
  /** Called when someone waits for the value, as opposed to only catching a failure. */
  onAwait: (() => void) | undefined = undefined;
  /** Called at the next `then`, of whatever kind. */
  onListen: (() => void) | undefined = undefined;
  /** Whether advice is to see how it ends, which it may do without being a listener. */
  isTapped = false;
  failure: { readonly error: unknown } | undefined = undefined;
  #resolve: Settle | undefined;
  #reject: Settle | undefined;

  constructor() {
    this.promise = new WatchedPromise<T>(this, (resolve, reject) => {
      this.#resolve = resolve;
      this.#reject = reject;
    });
  }

  resolve(value: unknown): void {
    if (value instanceof OnDemand) return this.#resolveOnDemand(value);
    this.#resolve!(value as never);
    WatchedPromise.release(this.promise as WatchedPromise<T>);
  }

  /** Never causes an `unhandledRejection`: whoever calls this reports the error if it is not heard. */
  reject(error: unknown): void {
    this.failure = { error };
    silence(this.promise!);
    this.#reject!(error as never);
  }

  /**
   * Lets go of the settled promise. A promise holds the context it was made in, and so the task that submitted this
   * one: a task that keeps submitting its successor would otherwise keep all of its ancestors alive.
   */
  protected forget(): void {
    this.promise = this.#resolve = this.#reject = this.onAwait = undefined;
  }

  #resolveOnDemand({ fetch }: OnDemand): void {
    const [promise, resolve, reject] = [this.promise!, this.#resolve!, this.#reject!];
    this.onListen = () => {
      this.onListen = undefined;
      silence(promise);
      fetch().then(resolve as (value: unknown) => void, (error: unknown) => {
        this.failure = { error };
        reject(error as never);
      });
    };
    if (this.isTapped) this.onListen();
  }
}

/** The result of a task that goes on elsewhere, and reports its failure there. It is fetched only if someone listens. */
export class OnDemand {
  constructor(readonly fetch: () => Promise<unknown>) {}
}

/** A promise that notes its listeners. `await`, `.catch` and the combinators all go through `then` on a subclass. */
class WatchedPromise<T> extends Promise<T> {
  #outcome: Outcome;

  constructor(outcome: Outcome, executor: (resolve: (value: T) => void, reject: (error: unknown) => void) => void) {
    super(executor);
    this.#outcome = outcome;
  }

  /** After a success no listener matters, and whoever keeps the promise should not keep the call and its arguments. */
  static release(promise: WatchedPromise<unknown>): void {
    promise.#outcome = OF_NO_TASK;
  }

  static override get [Symbol.species](): PromiseConstructor {
    return Promise;
  }

  /** Tells an event publisher not to wait for this promise. */
  get detached(): boolean {
    return true;
  }

  // oxlint-disable-next-line unicorn/no-thenable -- it is a promise
  override then<A = T, B = never>(
    onValue?: ((value: T) => A | PromiseLike<A>) | null,
    onError?: ((error: unknown) => B | PromiseLike<B>) | null,
  ): Promise<A | B> {
    this.#outcome.onListen?.();
    if (onValue) this.#outcome.onAwait?.();
    if (typeof onError !== 'function') return this.#watch(super.then(onValue));
    this.#outcome.isHeard = true;
    return super.then(onValue, onError);
  }

  /** As `then`, for advice. It is no listener, so a failure that it passes on is still reported if nobody else hears it. */
  [TAP](onValue: (value: T) => unknown, onError: (error: unknown) => unknown): Promise<unknown> {
    this.#outcome.isTapped = true;
    this.#outcome.onListen?.();
    return this.#watch(super.then(onValue, onError));
  }

  override finally(onSettled?: (() => void) | null): Promise<T> {
    return this.#watch(super.then().finally(onSettled));
  }

  /** `.then(f)` and `.finally(f)` only pass a failure on, so the question of who hears it moves to their result. */
  #watch<U>(derived: Promise<U>): Promise<U> {
    const outcome = this.#outcome;
    const watched: Promise<U> = new WatchedPromise<U>(outcome, (resolve, reject) => {
      derived.then(resolve, (error: unknown) => {
        // An error of `f` itself is the caller's own, and stays an ordinary rejection.
        if (outcome.failure && outcome.failure.error === error) silence(watched);
        reject(error);
      });
    });
    return watched;
  }
}

/** Shared by the promises that are fulfilled. What they note on it is never read. */
const OF_NO_TASK = new Outcome();

function silence(promise: Promise<unknown>): void {
  void Promise.prototype.then.call(promise, undefined, () => {});
}
