import { types } from 'node:util';

/** What is to be done with the outcome of a thenable. Each gives the outcome that its caller gets instead. */
export interface Reactions {
  readonly onResult: (result: unknown) => unknown;
  readonly onError: (error: unknown) => unknown;
  /** Whether the promise of any member counts, though it may give something else, as an SDK's `withResponse()` does. */
  readonly followsEveryMember: boolean;
}

type Thenable = PromiseLike<unknown> & object;
type Callable = (...args: unknown[]) => unknown;

/** The promise of an `@Async` call is under way, but takes each `then` for someone who will deal with its failure. */
const TAP = Symbol.for('espalier.tap');
const AWAITING = new Set<string | symbol>(['then', 'catch', 'finally']);
/** The members by which drizzle, mongoose and Prisma's `$transaction` get what `await` would. */
const RUNNING = new Set<string | symbol>(['execute', 'exec', 'requestTransaction']);

export function isThenable(value: unknown): value is Thenable {
  return typeof (value as Partial<Thenable> | null | undefined)?.then === 'function';
}

/** Goes on at once, unless `step` is a promise. It runs a lazy one, so it is not for the result of a method. */
export function after<T>(step: T | PromiseLike<T>, next: (value: T) => unknown): unknown {
  return isThenable(step) ? Promise.resolve(step as PromiseLike<T>).then(next) : next(step as T);
}

/** Keeps a result from being adopted by the promise that carries it. */
type Held = { readonly result: unknown };

/** The promise of a result that may turn out to be a query builder, which then runs only if this is awaited. */
class Postponed extends Promise<unknown> {
  static override readonly [Symbol.species] = Promise;

  constructor(readonly held: Promise<Held>) {
    super((resolve) => resolve(undefined));
  }

  // oxlint-disable-next-line unicorn/no-thenable
  override then<A, B>(
    onResult?: ((value: unknown) => A | PromiseLike<A>) | null,
    onError?: ((error: unknown) => B | PromiseLike<B>) | null,
  ): Promise<A | B> {
    return this.held.then(({ result }) => result).then(onResult, onError);
  }
}

function hold(result: unknown): Held | Promise<Held> {
  if (result instanceof Postponed) return result.held;
  return isThenable(result) && isUnderWay(result) ? result.then((value) => ({ result: value })) : { result };
}

/** Calls a method once `step` is done, without running what it returns. */
export function postpone(step: PromiseLike<unknown>, call: () => unknown): unknown {
  return new Postponed(Promise.resolve(step).then(() => hold(call())));
}

/** Reacts to the outcome of a thenable without running it, and gives what its caller should get in its place. */
export function whenSettled(thenable: Thenable, reactions: Reactions): unknown {
  if (isTappable(thenable)) return thenable[TAP](reactions.onResult, reactions.onError);
  if (!isUnderWay(thenable)) return whenAwaited(thenable, reactions);
  const outcome = thenable.then(reactions.onResult, reactions.onError);
  if (Object.getOwnPropertyNames(thenable).length === 0) return outcome;
  return standIn(
    thenable,
    () => outcome,
    (result) => {
      // The caller may take the failure from this member, and never look at the promise.
      if (isThenable(result)) outcome.catch(ignore);
      return result;
    },
  );
}

function isTappable(thenable: Thenable): thenable is Thenable & { [TAP]: Thenable['then'] } {
  return types.isPromise(thenable) && TAP in thenable;
}

/** Only the built-in `then`, of any realm, is known to start nothing. */
function isUnderWay(thenable: Thenable): thenable is Promise<unknown> {
  if (thenable.then === Promise.prototype.then && thenable.constructor === Promise) return true;
  if (!types.isPromise(thenable)) return false;
  const base = Reflect.getPrototypeOf(Reflect.getPrototypeOf(thenable)!);
  return base !== null && Reflect.getPrototypeOf(base) === null && !Object.hasOwn(thenable, 'then');
}

function whenAwaited(thenable: Thenable, reactions: Reactions): unknown {
  if (!(thenable instanceof Postponed)) return lazyStandIn(thenable, oncePerOutcome(reactions));
  return new Postponed(
    thenable.held.then(
      ({ result }) => hold(isThenable(result) ? whenSettled(result, reactions) : reactions.onResult(result)),
      (error) => hold(reactions.onError(error)),
    ),
  );
}

function lazyStandIn(thenable: Thenable, reactions: Reactions): object {
  return standIn(
    thenable,
    () => run(thenable, reactions),
    (result, member) => {
      if (!isThenable(result)) return result;
      if (!isUnderWay(result)) return lazyStandIn(result, reactions);
      return reactions.followsEveryMember || RUNNING.has(member) ? whenSettled(result, reactions) : result;
    },
  );
}

function run(thenable: Thenable, { onResult, onError }: Reactions): Thenable {
  let chained: unknown;
  const outcome = new Promise((resolve, reject) => {
    chained = thenable.then(resolve, reject);
  }).then(onResult, onError);
  if (!isThenable(chained) || chained === thenable || isUnderWay(chained) || !('catch' in chained)) return outcome;
  // A library with promises of its own, such as Bluebird, has more to offer further down the chain too.
  outcome.catch(ignore);
  return (chained as Thenable).then(() => outcome);
}

/** A builder runs anew at each `await`, while a lazy promise repeats its one outcome, which is no news. */
function oncePerOutcome(reactions: Reactions): Reactions {
  const once = (react: (outcome: unknown) => unknown) => {
    let last: { outcome: unknown; reaction: Promise<unknown> } | undefined;
    return (outcome: unknown) => {
      if (!last || !Object.is(last.outcome, outcome)) {
        last = { outcome, reaction: new Promise((resolve) => resolve(react(outcome))) };
      }
      return last.reaction;
    };
  };
  return { ...reactions, onResult: once(reactions.onResult), onError: once(reactions.onError) };
}

/**
 * Passes for a thenable, which is left as it is because others may hold it too. To await it is to await `outcome()`.
 * Its other methods run on the thenable itself, for the sake of `#private` members, and `follow` sees what they return.
 */
function standIn(
  thenable: Thenable,
  outcome: () => Thenable,
  follow: (result: unknown, member: string | symbol) => unknown,
): object {
  const self: object = new Proxy(hasFixedMethod(thenable) ? (Object.create(thenable) as object) : thenable, {
    get(_, key) {
      if (AWAITING.has(key)) {
        return (...args: unknown[]) => {
          const promise = outcome();
          return (Reflect.get(promise, key) as Callable).apply(promise, args);
        };
      }
      const value: unknown = Reflect.get(thenable, key);
      if (value === thenable) return self;
      if (typeof value !== 'function' || key === 'constructor') return value;
      return new Proxy(value, {
        apply(method, receiver, args) {
          const result: unknown = Reflect.apply(method, receiver === self ? thenable : receiver, args);
          return result === thenable ? self : follow(result, key);
        },
      });
    },
    set: (_, key, value) => Reflect.set(thenable, key, value),
  });
  return self;
}

/** An ES proxy may not answer for a frozen property of its target with anything else. */
function hasFixedMethod(object: object): boolean {
  return Reflect.ownKeys(object).some((key) => {
    const descriptor = Reflect.getOwnPropertyDescriptor(object, key);
    return typeof descriptor?.value === 'function' && !descriptor.configurable && !descriptor.writable;
  });
}

function ignore(): void {}
