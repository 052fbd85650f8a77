import { stateError } from './errors.js';

/** The need of one call for a connection of its own. */
export class Claim {
  isGranted = false;
  /** The claims made inside its transaction, which that cannot end without. */
  inner: Set<Claim> | undefined;

  constructor(readonly outer: Claim | undefined) {}

  get isWaiting(): boolean {
    return !this.isGranted || [...(this.inner ?? [])].some((claim) => claim.isWaiting);
  }
}

/** Keeps count of a pool, to refuse the wait that would leave every connection with a transaction that needs another. */
export class Connections {
  readonly #granted = new Set<Claim>();

  constructor(private readonly max = Infinity) {}

  /** `subject` says who asks. */
  claim(outer: Claim | undefined, subject: string): Claim {
    const claim = new Claim(outer);
    if (!outer) return claim;
    (outer.inner ??= new Set()).add(claim);
    if (this.#granted.size < this.max || ![...this.#granted].every((each) => each.isWaiting)) return claim;
    this.release(claim);
    const held =
      this.max === 1
        ? 'The only one is held by its own outer transaction'
        : `All ${this.max} are held by transactions that wait in the same way`;
    throw stateError(
      `${subject} would wait for ever for a connection. ${held}.\n` +
        "   fix: enlarge the pool, limit how many such calls run at once, or use propagation: 'nested'",
    );
  }

  grant(claim: Claim): void {
    claim.isGranted = true;
    this.#granted.add(claim);
  }

  release(claim: Claim): void {
    this.#granted.delete(claim);
    claim.outer?.inner!.delete(claim);
  }
}
