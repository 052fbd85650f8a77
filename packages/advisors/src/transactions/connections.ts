import { startTimer, type Timer } from '@espalier/core/toolkit';
import { stateError } from './errors.js';

/** How long a full pool may stand still before a wait is refused that cannot be shown to be endless. */
const STANDSTILL_MS = 10_000;

/** The need of one call for a connection of its own. */
export class Claim {
  isGranted = false;
  /** The claims made inside its transaction. */
  inner: Set<Claim> | undefined;
  timer: Timer | undefined;

  /** `isAwaited` says that the outer transaction is known not to end without it. */
  constructor(
    readonly outer: Claim | undefined,
    readonly isAwaited: boolean,
  ) {}

  isWaiting(forCertain: boolean): boolean {
    if (!this.isGranted) return true;
    return [...(this.inner ?? [])].some((claim) => (claim.isAwaited || !forCertain) && claim.isWaiting(forCertain));
  }
}

/** Ends a call whose wait for a connection is refused after it has begun. */
export class Refusal {
  error: Error | undefined;
  #reject: ((error: Error) => void) | undefined;

  readonly refuse = (error: Error): void => {
    this.error = error;
    this.#reject?.(error);
  };

  or<T>(waiting: Promise<T>): Promise<T> {
    return new Promise((resolve, reject) => {
      this.#reject = reject;
      waiting.then(resolve, reject);
    });
  }
}

/** Keeps count of a pool, to refuse the wait that would leave every connection with a transaction that needs another. */
export class Connections {
  readonly #granted = new Set<Claim>();
  /** Counts the signs that the pool does not stand still. */
  progress = 0;

  constructor(private readonly pool: { readonly maxConnections?: number | undefined }) {}

  /** `subject` says who asks. It throws if the wait is certain to be endless, and calls `refuse` if it turns out to be. */
  claim(outer: Claim | undefined, subject: string, isAwaited = false, refuse?: (error: Error) => void): Claim {
    const claim = new Claim(outer, isAwaited);
    if (!outer) return claim;
    (outer.inner ??= new Set()).add(claim);
    if (isAwaited && this.#isStuck(true)) {
      this.release(claim);
      throw this.#endless(subject);
    }
    if (this.#isStuck(false)) this.#watch(claim, () => refuse?.(this.#endless(subject)));
    return claim;
  }

  grant(claim: Claim): void {
    claim.isGranted = true;
    claim.timer?.close();
    this.#granted.add(claim);
  }

  release(claim: Claim): void {
    this.progress++;
    claim.timer?.close();
    this.#granted.delete(claim);
    claim.outer?.inner!.delete(claim);
  }

  #isStuck(forCertain: boolean): boolean {
    const isFull = this.#granted.size >= (this.pool.maxConnections ?? Infinity);
    return isFull && [...this.#granted].every((each) => each.isWaiting(forCertain));
  }

  #watch(claim: Claim, refuse: () => void): void {
    const { progress } = this;
    const check = () => (this.progress === progress && this.#isStuck(false) ? refuse() : this.#watch(claim, refuse));
    claim.timer = startTimer(check, STANDSTILL_MS);
  }

  #endless(subject: string): Error {
    const max = this.pool.maxConnections;
    const held =
      max === 1
        ? 'The only one is held by its own outer transaction'
        : `All ${max} are held by transactions that wait in the same way`;
    return stateError(
      `${subject} would wait for ever for a connection. ${held}.\n` +
        "   fix: enlarge the pool, limit how many such calls run at once, or use propagation: 'nested'",
    );
  }
}
