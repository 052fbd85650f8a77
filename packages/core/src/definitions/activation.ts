import type { Environment } from '../environment/environment.js';
import type { WiringProblem } from '../errors.js';
import type { Key } from '../metadata/keys.js';
import { isThenable, toList } from '../objects.js';
import type { Candidate } from './candidate.js';
import { invalid } from './checks.js';
import { acceptsProfile } from './collector.js';
import { matches } from './matching.js';

/**
 * Gives each open candidate its verdict. A candidate is put off until what it asks about is certain, and no verdict is
 * ever revised, which is what makes the outcome independent of the order of registration.
 */
export class Activation {
  readonly problems: WiringProblem[] = [];
  /** For each undecided candidate, one that it waits for. */
  readonly #awaited = new Map<Candidate, Candidate>();

  /** `isSettled` answers for the beans that are certain: a parent's, and those of an earlier round. */
  constructor(
    private readonly candidates: readonly Candidate[],
    private readonly environment: Environment,
    private readonly isSettled: (key: Key | string) => boolean,
  ) {
    let open = candidates.filter(isOpen);
    for (let before = Infinity; open.length > 0 && open.length < before;) {
      before = open.length;
      for (const candidate of open) candidate.verdict = this.#decide(candidate);
      open = open.filter(isOpen);
    }
    if (open[0]) this.#reportCycle(open[0]);
    for (const candidate of open) candidate.verdict = 'its condition cannot be decided';
  }

  #decide(candidate: Candidate): Candidate['verdict'] {
    const { options, sponsors } = candidate;
    if (!sponsors.some((sponsor) => !sponsor || isActive(sponsor.candidate))) {
      const hope = sponsors.find((sponsor) => this.#mayTakePart(sponsor!.candidate, new Set([candidate])));
      if (hope) return void this.#awaited.set(candidate, hope.candidate);
      return sponsors.map((sponsor) => whyLeftOut(sponsor!.candidate)).find(Boolean) ?? 'nothing active imports it';
    }
    if (!acceptsProfile(candidate, this.environment)) {
      return `profile "${toList(options.profile).join('" or "')}" is not active`;
    }
    this.#awaited.delete(candidate);
    for (const condition of toList(options.when)) {
      const holds = condition({ environment: this.environment, containsBean: (key) => this.#contains(key, candidate) });
      if (isThenable(holds)) throw invalid(`The condition of bean ${candidate.definition.name} must not be async.`);
      if (this.#awaited.has(candidate)) return undefined;
      if (!holds) return condition.unmet || 'its condition does not hold';
    }
    return true;
  }

  /** Whether a chain of sponsors, none of them left out, leads from the user to this candidate. */
  #mayTakePart(candidate: Candidate, seen: Set<Candidate>): boolean {
    if (whyLeftOut(candidate) || seen.has(candidate)) return false;
    seen.add(candidate);
    return candidate.sponsors.some((sponsor) => !sponsor || this.#mayTakePart(sponsor.candidate, seen));
  }

  /** If the answer is not certain yet, it notes that the asker has to wait. */
  #contains(key: Key | string, asker: Candidate): boolean {
    if (this.isSettled(key)) return true;
    const others = this.candidates.filter((other) => matches(other.definition, key) && !comesWith(other, asker));
    if (others.some(isActive)) return true;
    const open = others.find(isOpen);
    if (open) this.#awaited.set(asker, open);
    return false;
  }

  #reportCycle(start: Candidate): void {
    const trail: Candidate[] = [];
    let next = start;
    for (; !trail.includes(next); next = this.#awaited.get(next)!) trail.push(next);
    this.problems.push({
      kind: 'cycle',
      message: 'The conditions of these beans depend on each other, so no outcome is the right one.',
      path: [...trail.slice(trail.indexOf(next)), next].map((candidate) => candidate.definition.name),
      similar: [],
      fix: 'remove the bean condition from one of them',
    });
  }
}

export function isActive({ verdict }: Candidate): boolean {
  return verdict === true;
}

function whyLeftOut({ verdict }: Candidate): string | undefined {
  return verdict === true ? undefined : verdict;
}

function isOpen({ verdict }: Candidate): boolean {
  return verdict === undefined;
}

/** Whether `candidate` is `sponsor`, or could only take part through it. */
function comesWith(candidate: Candidate, sponsor: Candidate, seen: Candidate[] = []): boolean {
  if (candidate === sponsor || seen.includes(candidate)) return true;
  return candidate.sponsors.every((each) => each && comesWith(each.candidate, sponsor, [...seen, candidate]));
}
