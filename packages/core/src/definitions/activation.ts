import type { Environment } from '../environment/environment.js';
import type { WiringProblem } from '../errors.js';
import type { Key } from '../metadata/keys.js';
import { toList } from '../objects.js';
import { acceptsProfile, type Candidate, type Sponsor } from './candidates.js';
import { matches } from './matching.js';

/**
 * Decides which candidates take part. A condition that asks for a bean has the candidates for that bean decided
 * first, which is what makes the outcome independent of the order of registration.
 */
export class Activation {
  readonly problems: WiringProblem[] = [];
  /** Why a candidate is left out, or `undefined` if it takes part. */
  readonly #verdicts = new Map<Candidate, string | undefined>();
  readonly #deciding: Candidate[] = [];

  /** `isSettled` answers for the beans that are certain: a parent's, and those of an earlier round. */
  constructor(
    private readonly candidates: readonly Candidate[],
    private readonly environment: Environment,
    private readonly isSettled: (key: Key | string) => boolean,
  ) {}

  whyLeftOut(candidate: Candidate): string | undefined {
    const { options, sponsors } = candidate;
    if (options.when === undefined && options.profile === undefined && !sponsors[0]) return undefined;
    if (this.#verdicts.has(candidate)) return this.#verdicts.get(candidate);

    this.#deciding.push(candidate);
    const verdict = this.#decide(candidate);
    this.#deciding.pop();
    // A refusal reached in passing may be due to an import cycle that is still being followed.
    if (verdict === undefined || this.#deciding.length === 0) this.#verdicts.set(candidate, verdict);
    return verdict;
  }

  #decide(candidate: Candidate): string | undefined {
    const { options, sponsors } = candidate;
    if (!sponsors.some((sponsor) => this.#takesPart(sponsor))) {
      const first = sponsors.find((sponsor) => !this.#deciding.includes(sponsor!.candidate));
      return first ? this.whyLeftOut(first.candidate) : 'nothing active imports it';
    }
    if (!acceptsProfile(candidate, this.environment)) {
      return `profile "${toList(options.profile).join('" or "')}" is not active`;
    }
    const context = {
      environment: this.environment,
      containsBean: (key: Key | string) => this.#contains(key, candidate),
    };
    const unmet = toList(options.when).find((condition) => !condition(context));
    return unmet && (unmet.unmet ?? 'its condition does not hold');
  }

  #takesPart(sponsor: Sponsor | undefined): boolean {
    return !sponsor || (!this.#deciding.includes(sponsor.candidate) && !this.whyLeftOut(sponsor.candidate));
  }

  #contains(key: Key | string, asker: Candidate): boolean {
    if (this.isSettled(key)) return true;
    const others = this.candidates.filter((other) => matches(other.definition, key) && !comesWith(other, asker));
    // Unconditional candidates first: one of them settles the question without a risk of going round in circles.
    others.sort((a, b) => Number(isConditional(a)) - Number(isConditional(b)));
    return others.some((other) => {
      const open = this.#deciding.find((deciding) => comesWith(other, deciding));
      if (open) this.#reportCycle(open);
      return !open && !this.whyLeftOut(other);
    });
  }

  #reportCycle(start: Candidate): void {
    const loop = [...this.#deciding.slice(this.#deciding.indexOf(start)), start];
    if (this.problems.length > 0) return;
    this.problems.push({
      kind: 'cycle',
      message: 'The conditions of these beans depend on each other, so no outcome is the right one.',
      path: loop.map((candidate) => candidate.definition.name),
      similar: [],
      fix: 'remove the bean condition from one of them',
    });
  }
}

/** Whether `candidate` is `sponsor`, or could only take part through it. */
function comesWith(candidate: Candidate, sponsor: Candidate, seen: Candidate[] = []): boolean {
  if (candidate === sponsor || seen.includes(candidate)) return true;
  return candidate.sponsors.every((each) => each && comesWith(each.candidate, sponsor, [...seen, candidate]));
}

function isConditional({ options, sponsors }: Candidate): boolean {
  return options.when !== undefined || sponsors.every((sponsor) => sponsor?.candidate.options.when !== undefined);
}
