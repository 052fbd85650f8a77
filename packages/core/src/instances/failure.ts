import { BeanCreationError } from '../errors.js';
import type { BeanNode } from '../graph/node.js';

/** A failed creation on its way up. Each dependent adds a link, and only the caller gets an error, with the whole path. */
export class Failure {
  /** What began the chain. Each link has it, so that no dependent has to walk down to it. */
  readonly origin: unknown;

  constructor(
    readonly node: BeanNode,
    /** The failure of a dependency, or what the bean's own code threw. */
    readonly reason: unknown,
  ) {
    this.origin = reason instanceof Failure ? reason.origin : reason;
  }

  /** `lead` are the names that come before this bean. */
  toError(lead: readonly string[] = []): BeanCreationError {
    const path = [...lead, this.node.name];
    let { reason } = this;
    for (; reason instanceof Failure; reason = reason.reason) path.push(reason.node.name);
    // The bean fetched another itself, and that one failed.
    if (reason instanceof BeanCreationError) return new BeanCreationError(path.concat(reason.path), reason.cause);
    return new BeanCreationError(path, reason);
  }
}

/** What the code at the end of the path threw. */
export function rootCause(thrown: unknown): unknown {
  if (thrown instanceof Failure) thrown = thrown.origin;
  return thrown instanceof BeanCreationError ? thrown.cause : thrown;
}

export function toError(thrown: unknown): unknown {
  return thrown instanceof Failure ? thrown.toError() : thrown;
}
