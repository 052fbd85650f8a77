import { type Advisor, type IntroductionAdvisor, isIntroduction, isPointcutAdvisor } from '../advisor.js';
import type { Memo } from '../memo.js';
import { byOrder } from '../order.js';

/** An advisor on one object. */
interface Entry {
  readonly advisor: Advisor;
  /** Whether it sees calls on the target itself. Calls on the proxy meet every advisor. */
  readonly woven: boolean;
  /** Whether it asked to come before those that were there. */
  readonly inFront: boolean;
}

/** The advisors on an object. It never changes, and objects with the same advisors have the same lineup. */
export class Lineup {
  /** Outermost first. */
  readonly advisors: readonly Advisor[];
  readonly introductions: readonly IntroductionAdvisor[];
  /** Whether two beans of one class may get different advice from it. */
  readonly isPerBean: boolean;
  /** Those that have been built with it, for each combination of options. */
  readonly prototypes: Memo<object>[] = [];
  /** Those that have one more advisor, by the way in which it joins. Each lasts only as long as that advisor. */
  readonly #longer = new WeakMap<Advisor, (Lineup | undefined)[]>();

  /** Start from `NO_ADVISORS`. `entries` are sorted, and those that tie are in the order in which they came. */
  constructor(private readonly entries: readonly Entry[]) {
    const inTurn = [...entries.filter((each) => each.inFront).reverse(), ...entries.filter((each) => !each.inFront)];
    this.advisors = inTurn.sort(outermostFirst).map((each) => each.advisor);
    this.introductions = this.advisors.filter(isIntroduction);
    this.isPerBean = this.advisors.some((advisor) => !isPointcutAdvisor(advisor) || advisor.pointcut.perBean);
  }

  with(advisors: readonly Advisor[], woven: boolean, inFront = false): Lineup {
    const inTurn = inFront ? advisors.toReversed() : advisors;
    return inTurn.reduce<Lineup>((lineup, advisor) => lineup.#and({ advisor, woven, inFront }), this);
  }

  only(isWanted: (entry: Entry) => boolean): Lineup {
    return this.#of(this.entries.filter(isWanted));
  }

  #of(entries: readonly Entry[]): Lineup {
    return entries.reduce((lineup, entry) => lineup.#and(entry), NO_ADVISORS);
  }

  #and(entry: Entry): Lineup {
    let ways = this.#longer.get(entry.advisor);
    if (!ways) this.#longer.set(entry.advisor, (ways = []));
    return (ways[(entry.woven ? 1 : 0) + (entry.inFront ? 2 : 0)] ??= this.#joinedBy(entry));
  }

  /** A lineup is made only by adding its last entry, and so only once. */
  #joinedBy(entry: Entry): Lineup {
    const entries = [...this.entries, entry].sort(outermostFirst);
    return entries.at(-1) === entry ? new Lineup(entries) : this.#of(entries);
  }
}

export const NO_ADVISORS: Lineup = new Lineup([]);

function outermostFirst(a: Entry, b: Entry): number {
  return rank(a) - rank(b) || byOrder(a.advisor, b.advisor);
}

/** An order of -Infinity is outermost whatever else asks to be in front. */
function rank({ advisor, inFront }: Entry): number {
  if (advisor.order === -Infinity) return 0;
  return inFront ? 1 : 2;
}
