import { AsyncLocalStorage } from 'node:async_hooks';
import { EspalierError } from '../errors.js';
import { shortestPath } from '../graph/components.js';
import { BeanNode } from '../graph/node.js';
import { ignore, NONE } from '../objects.js';
import { Creation, type Instance, isFinished, type Plan, type Progress, type Steps } from '../plans/plan.js';
import { holdScopes } from '../scopes/visit.js';
import { nextTurn } from '../timers.js';
import { Failure } from './failure.js';

/** Answers a creation that needs a bean: with the bean, or with a creation of it, new or under way. */
export type Requester = (node: BeanNode, requester: Creation | undefined) => unknown;

interface Untracked {
  readonly plan: Plan;
  /** The singleton that it is being made for. */
  readonly outer: Untracked | undefined;
}

/** What is left to do of a creation that began outside the driver. */
export type Rest = (creation: Creation) => Steps<Instance>;

/**
 * Runs creations. It stacks them itself where a recursive container would use the call stack, so a graph may
 * be of any depth, and it stays synchronous until a creation meets a promise.
 */
export class Driver {
  /** The creations that are waiting for a promise. */
  readonly waiting = new Set<Creation>();
  /** The innermost of the singletons that are being made without a creation. They get one as soon as it matters. */
  untracked: Untracked | undefined;
  /** The innermost of the creations that are running, each for its `caller`. */
  #top: Creation | undefined;
  /** Tells which creation a hook belongs to after an `await`. It is on only while beans are being made. */
  #hooks: AsyncLocalStorage<Creation> | undefined;
  #isResting = false;
  /** How many unfinished creations have a place in a scope, where others can find them and wait for them. */
  #sharedCount = 0;

  constructor(
    private readonly begin: (creation: Creation) => Progress,
    private readonly request: Requester,
  ) {}

  /** The creation whose code is calling. */
  get current(): Creation | undefined {
    const creation = this.#innermost() ?? this.#hooks?.getStore();
    return creation?.settled ? undefined : creation;
  }

  get isRunning(): boolean {
    return this.#innermost() !== undefined;
  }

  /** Returns the bean, or the creation if it has to wait. Throws a `Failure`. */
  run(creation: Creation, input?: unknown, isError = false): unknown {
    this.#push(creation);
    return this.#drive(creation, input, isError);
  }

  /** As `run`, for the innermost singleton that began as `untracked`. Without `rest`, its creation begins afresh. */
  takeOver(rest: Rest | undefined): unknown {
    const creation = this.#innermost()!;
    creation.steps = rest?.(creation);
    return this.#drive(creation, undefined, false);
  }

  #drive(creation: Creation, input: unknown, isError: boolean): unknown {
    const base = creation.caller;
    for (let top = creation; top !== base; top = this.#top!) {
      let step;
      try {
        const progress = top.steps ?? this.begin(top);
        if (isFinished(progress)) {
          input = this.#settle(this.#pop(), progress);
          continue;
        }
        top.steps = progress;
        step = isError ? progress.throw(input) : progress.next(input);
        isError = false;
      } catch (error) {
        [input, isError] = [new Failure(top.plan.node, error), true];
        this.#settle(this.#pop(), undefined, input);
        continue;
      }

      if (step.done) {
        input = this.#settle(this.#pop(), step.value);
      } else if (step.value instanceof BeanNode) {
        try {
          input = this.request(step.value, top);
        } catch (error) {
          [input, isError] = [error, true];
        }
        if (!isError && Creation.is(input) && !input.done) this.#push(input);
      } else {
        input = this.#suspend(this.#pop(), step.value);
      }
    }
    if (isError) throw input;
    return input;
  }

  /** Runs a creation that takes one call and no hooks. It is on the stack meanwhile, so that a loop is noticed. */
  runAtOnce(creation: Creation, make: () => unknown): unknown {
    let instance: Instance | undefined;
    this.#push(creation);
    try {
      const bean = make();
      instance = { plan: creation.plan, raw: bean, bean, destroyHooks: NONE };
      return bean;
    } finally {
      this.#settle(this.#pop(), instance);
    }
  }

  /** Runs a factory or init hook so that `current` finds its creation after an `await`, if it may be part of a loop. */
  runFor<T>(creation: Creation, fn: () => T): T {
    if (this.#sharedCount === 0) return fn();
    this.#hooks ??= new AsyncLocalStorage();
    this.#restSoon();
    return this.#hooks.run(creation, fn);
  }

  /** The error for a bean that is asked for while it is running further down the stack. */
  loopTo(creation: Creation, wanted: BeanNode): EspalierError {
    const inward: BeanNode[] = [];
    for (let each = this.#top; each && each !== creation.caller; each = each.caller) inward.push(nodeOf(each));
    // In a cycle of fields, the shared creation may be working on another member than the one that is wanted.
    return circular([...new Set([wanted, ...inward.reverse()]), wanted]);
  }

  /** Waits for a creation on behalf of `waiter`, and fails rather than hangs if the two wait for each other. */
  async waitFor(creation: Creation, waiter: Creation | undefined): Promise<void> {
    if (waiter && !waiter.settled) {
      waiter.awaited = [...(waiter.awaited ?? NONE), creation];
      const findLoop = () =>
        shortestPath(
          waiter,
          (each) => (each.settled ? NONE : (each.awaited ?? NONE)),
          (each) => each === waiter,
        );
      // A hook that asks without waiting for the answer is done a turn later, and then there is no loop.
      const loop = findLoop() && (await nextTurn(), findLoop());
      if (loop) {
        // The hook may have asked twice, and its other wait must find the loop too.
        waiter.awaited = waiter.awaited.toSpliced(waiter.awaited.lastIndexOf(creation), 1);
        throw circular(loop.map(nodeOf));
      }
    }
    await creation.done;
  }

  /** The top of the stack, once the untracked singletons have been put on it. */
  #innermost(): Creation | undefined {
    if (this.untracked) this.#track(this.untracked);
    return this.#top;
  }

  #track({ plan, outer }: Untracked): void {
    this.untracked = undefined;
    if (outer) this.#track(outer);
    this.#push((plan.creation = new Creation(plan, plan)));
  }

  #push(creation: Creation): void {
    if (!creation.done && creation.cell) this.#sharedCount++;
    creation.caller = this.#top;
    this.#top = creation;
  }

  #pop(): Creation {
    const creation = this.#top!;
    this.#top = creation.caller;
    creation.caller = undefined;
    return creation;
  }

  #suspend(creation: Creation, promise: PromiseLike<unknown>): Creation {
    if (!creation.done) {
      creation.done = new Promise((resolve, reject) => (creation.finish = { resolve, reject }));
      // A request must not end, and miss this bean when it destroys its others, while the bean is half made.
      const release = creation.plan.scope ? holdScopes() : ignore;
      creation.done.then(release, release);
      this.waiting.add(creation);
    }
    const resume = (input: unknown, isError: boolean) => {
      try {
        this.run(creation, input, isError);
      } catch {
        // The failure reaches those who wait through `done`.
      }
    };
    Promise.resolve(promise).then(
      (value) => resume(value, false),
      (error: unknown) => resume(error, true),
    );
    return creation;
  }

  #settle(creation: Creation, instance: Instance | undefined, failure?: unknown): unknown {
    creation.settled = true;
    creation.awaited = undefined;
    if (creation.cell) {
      creation.cell.creation = undefined;
      creation.cell.instance = instance;
      this.#sharedCount--;
    }
    if (creation.done) {
      this.waiting.delete(creation);
      if (instance) creation.finish!.resolve();
      else creation.finish!.reject(failure);
      if (this.#hooks) this.#restSoon();
    }
    return (creation.value = instance?.bean);
  }

  /** An enabled `AsyncLocalStorage` taxes every promise in the process, and is never collected. */
  #restSoon(): void {
    if (this.#isResting) return;
    this.#isResting = true;
    void Promise.resolve().then(() => {
      this.#isResting = false;
      if (this.waiting.size === 0) this.#hooks?.disable();
    });
  }
}

function nodeOf({ plan }: Creation): BeanNode {
  return plan.node;
}

function circular(loop: readonly BeanNode[]): EspalierError {
  const names = loop.map(({ name }) => name);
  return new EspalierError(
    'CIRCULAR_CREATION',
    `${names[0]} is needed while it is still being created: ${names.join(' → ')}. ` +
      'Use the bean later, not from a constructor, factory or init hook.',
  );
}
