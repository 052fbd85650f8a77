import { AmbientValue } from '../ambient.js';
import { EspalierError } from '../errors.js';
import { shortestPath } from '../graph/components.js';
import type { BeanNode } from '../graph/node.js';
import { DONE, ignore, NONE } from '../objects.js';
import { Creation, type Site } from '../plans/step.js';
import { holdScopes } from '../scopes/visit.js';
import { nextTurn } from '../timers.js';
import { Failure } from './failure.js';

/**
 * Takes creations through their steps. It stacks them itself where a recursive container would use the call stack, so a
 * graph may be of any depth, and it stays synchronous until a step meets a promise.
 */
export class Runner {
  /** The creations that are waiting for a promise. */
  readonly waiting = new Set<Creation>();
  /** The prototype whose compiled plan is running, which has no creation. */
  compiled: BeanNode | undefined;
  /** The innermost of the creations that are running, each for its `caller`. */
  #top: Creation | undefined;
  /** Tells which creation a factory or hook belongs to after an `await`. */
  readonly #served = new AmbientValue<Creation>({}, true);
  #willRest = false;
  /** How many unfinished creations have a place in a scope, where others can find them and wait for them. */
  #sharedCount = 0;

  constructor(private readonly site: Site) {}

  /** The creation whose code is calling. */
  get current(): Creation | undefined {
    const creation = this.#top ?? (this.waiting.size > 0 ? this.#served.get() : undefined);
    return creation?.settled ? undefined : creation;
  }

  /** The bean whose code is calling, if it is still being made. */
  get maker(): BeanNode | undefined {
    return this.#top || this.waiting.size > 0 ? (this.current?.draft.node ?? this.compiled) : this.compiled;
  }

  get isRunning(): boolean {
    return this.#top !== undefined;
  }

  /** Returns the bean, or the creation if it has to wait. Throws a `Failure`. `thrown` makes it fail where it paused. */
  run(creation: Creation, thrown?: { readonly reason: unknown }): unknown {
    const base = this.#top;
    this.#push(creation);
    while (this.#top !== base) {
      const top = this.#top!;
      try {
        if (thrown) throw thrown.reason;
        const obstacle = this.#advance(top);
        if (!obstacle) this.#settle(this.#pop());
        else if (obstacle instanceof Creation) this.#push(obstacle);
        else this.#suspend(this.#pop(), obstacle);
      } catch (error) {
        const failure = new Failure(top.draft.node, error);
        top.drafts?.return();
        this.#settle(this.#pop(), failure);
        thrown = { reason: failure };
      }
    }
    if (thrown) throw thrown.reason;
    return creation.settled ? creation.draft.bean : creation;
  }

  /** Runs a factory or init hook so that `current` finds its creation after an `await`, if it may be part of a loop. */
  runFor<T>(creation: Creation, fn: () => T): T {
    if (this.#sharedCount === 0) return fn();
    try {
      return this.#served.run(creation, fn);
    } finally {
      this.#restSoon();
    }
  }

  /** The error for a bean that is asked for while it is running further down the stack. */
  loopTo(creation: Creation, wanted: BeanNode): EspalierError {
    const inward: BeanNode[] = [];
    for (let each = this.#top; each && each !== creation.caller; each = each.caller) inward.push(each.draft.node);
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
        throw circular(loop.map(({ draft }) => draft.node));
      }
    }
    await creation.done;
  }

  /** Takes steps until there are none left, or something stands in the way. */
  #advance(creation: Creation): Promise<unknown> | Creation | undefined {
    for (;;) {
      const { draft } = creation;
      while (draft.position < draft.steps.length) {
        const obstacle = draft.steps[draft.position++]!.run(draft, this.site, creation);
        if (!obstacle) continue;
        if (obstacle instanceof Creation) draft.position--;
        return obstacle;
      }
      const next = creation.drafts?.next().value;
      if (!next) return undefined;
      creation.draft = next;
    }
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

  #suspend(creation: Creation, promise: Promise<unknown>): void {
    if (!creation.done) {
      creation.done = new Promise((resolve, reject) => (creation.finish = { resolve, reject }));
      // A request must not end, and miss this bean when it destroys its others, while the bean is half made.
      const release = creation.cell && creation.draft.node.definition.scope !== 'singleton' ? holdScopes() : ignore;
      creation.done.then(release, release);
      this.waiting.add(creation);
    }
    const resume = (result: unknown, thrown?: { reason: unknown }) => {
      creation.draft.result = result;
      try {
        this.run(creation, thrown);
      } catch {
        // The failure reaches those who wait through `done`.
      }
    };
    promise.then(resume, (reason: unknown) => resume(undefined, { reason }));
  }

  #settle(creation: Creation, failure?: Failure): void {
    const { cell, draft } = creation;
    creation.settled = true;
    creation.awaited = undefined;
    draft.finish();
    if (cell) {
      cell.creation = undefined;
      cell.instance = failure ? undefined : draft;
      this.#sharedCount--;
    }
    if (!creation.done) return;
    this.waiting.delete(creation);
    if (failure) creation.finish!.reject(failure);
    else creation.finish!.resolve();
    this.#restSoon();
  }

  /** So that an application which has no ambient value of its own pays for none after its startup. */
  #restSoon(): void {
    if (this.#willRest || !this.#served.canRest) return;
    this.#willRest = true;
    void DONE.then(() => {
      this.#willRest = false;
      if (this.waiting.size === 0) this.#served.rest();
    });
  }
}

function circular(loop: readonly BeanNode[]): EspalierError {
  const names = loop.map(({ name }) => name);
  return new EspalierError(
    'CIRCULAR_CREATION',
    `${names[0]} is needed while it is still being created: ${names.join(' → ')}. ` +
      'Use the bean later, not from a constructor, factory or init hook.',
  );
}
