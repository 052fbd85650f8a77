import type { Class } from '@espalier/core';
import type { Advice } from '../advice.js';
import { type Advisor, DefaultPointcutAdvisor } from '../advisor.js';

/** The advisors of a proxy or a woven object. A change holds from the next call. */
export interface Advised {
  /** Outermost first. */
  readonly advisors: readonly Advisor[];
  readonly target: object;
  readonly targetClass: Class;
  readonly frozen: boolean;
  /** Adds an advisor at the place that its `order` gives it. */
  addAdvisor(advisor: Advisor): void;
  /** Adds advice for every method. */
  addAdvice(advice: Advice): void;
  /** Returns whether it was there. */
  removeAdvisor(advisor: Advisor): boolean;
  /** Removes the advisors that have this advice, and returns whether there were any. */
  removeAdvice(advice: Advice): boolean;
}

const EVERYWHERE = {};
const advisors = new WeakMap<Advice, Advisor>();

/** The same advisor for the same advice, so that the proxies which use it share a prototype. */
export function advisorFor(advice: Advice): Advisor {
  const advisor = advisors.get(advice) ?? new DefaultPointcutAdvisor(EVERYWHERE, advice);
  advisors.set(advice, advisor);
  return advisor;
}
