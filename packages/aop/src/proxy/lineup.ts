import { type Advisor, type IntroductionAdvisor, isIntroduction, isPointcutAdvisor } from '../advisor.js';
import { byOrder } from '../order.js';

/** An advisor on one object. */
interface Entry {
  readonly advisor: Advisor;
  /** Whether it sees calls on the target itself. Calls on the proxy meet every advisor. */
  readonly woven: boolean;
  /** Whether it asked to come before those that were there. */
  readonly inFront: boolean;
}

/** Lineups by an advisor and the way in which it joins. Each lasts only as long as that advisor. */
type Successors = WeakMap<Advisor, (Lineup | undefined)[]>;

/** The advisors on an object. It never changes, and objects with the same advisors have the same lineup. */
export class Lineup {
  /** Outermost first. */
  readonly advisors: readonly Advisor[];
  readonly introductions: readonly IntroductionAdvisor[];
  /** Whether two beans of one class may get different advice from it. */
  readonly isPerBean: boolean;
  readonly #entries: readonly Entry[];
  /** Those that have one more entry at the end. Through these, each lineup is made only once. */
  readonly #longer: Successors = new WeakMap();
  /** Those that have one more entry, in the place that its order gives it. */
  readonly #joined: Successors = new WeakMap();
  #woven: Lineup | undefined;

  /** Start from `NO_ADVISORS`. */
  constructor(entries: readonly Entry[]) {
    this.#entries = entries;
    this.advisors = entries.map((entry) => entry.advisor);
    this.introductions = this.advisors.filter(isIntroduction);
    this.isPerBean = this.advisors.some((advisor) => !isPointcutAdvisor(advisor) || advisor.pointcut.perBean);
  }

  /** The part of it that sees calls on the target itself. */
  get woven(): Lineup {
    return (this.#woven ??= this.#of(this.#entries.filter((entry) => entry.woven)));
  }

  with(advisors: readonly Advisor[], woven: boolean, inFront: boolean): Lineup {
    const inTurn = inFront ? advisors.toReversed() : advisors;
    return inTurn.reduce<Lineup>((lineup, advisor) => lineup.#join({ advisor, woven, inFront }), this);
  }

  without(isUnwanted: (advisor: Advisor) => boolean): Lineup {
    return this.#of(this.#entries.filter(({ advisor }) => !isUnwanted(advisor)));
  }

  #join(entry: Entry): Lineup {
    return successor(this.#joined, entry, () => {
      const entries = entry.inFront ? [entry, ...this.#entries] : [...this.#entries, entry];
      return this.#of(entries.sort(outermostFirst));
    });
  }

  #of(entries: readonly Entry[]): Lineup {
    return entries.reduce(
      (lineup, entry) => successor(lineup.#longer, entry, () => new Lineup([...lineup.#entries, entry])),
      NO_ADVISORS,
    );
  }
}

export const NO_ADVISORS: Lineup = new Lineup([]);

function successor(successors: Successors, { advisor, woven, inFront }: Entry, make: () => Lineup): Lineup {
  let ways = successors.get(advisor);
  if (!ways) successors.set(advisor, (ways = []));
  return (ways[(woven ? 1 : 0) + (inFront ? 2 : 0)] ??= make());
}

function outermostFirst(a: Entry, b: Entry): number {
  return rank(a) - rank(b) || byOrder(a.advisor, b.advisor);
}

/** An order of -Infinity is outermost whatever else asks to be in front. */
function rank({ advisor, inFront }: Entry): number {
  if (advisor.order === -Infinity) return 0;
  return inFront ? 1 : 2;
}
