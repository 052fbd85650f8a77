import { and, not, or, type Pointcut, type Rule, ruleOf, RulePointcut } from '../pointcut.js';

/** Combines pointcuts. Each operation returns a new one. */
export class ComposablePointcut extends RulePointcut {
  /** Starts from a pointcut, or else from one that matches everything. */
  constructor(pointcut: Pointcut = {}) {
    super(ruleOf(pointcut), pointcut.perBean);
  }

  /** Matches what either matches. */
  union(other: Pointcut): ComposablePointcut {
    return composable(or(ruleOf(this), ruleOf(other)), this.perBean || other.perBean);
  }

  /** Matches what both match. */
  intersection(other: Pointcut): ComposablePointcut {
    return composable(and(ruleOf(this), ruleOf(other)), this.perBean || other.perBean);
  }

  /** Matches what this one does not. */
  negate(): ComposablePointcut {
    return composable(not(ruleOf(this)), this.perBean);
  }
}

export function composable(rule: Rule, perBean: boolean | undefined): ComposablePointcut {
  return new ComposablePointcut(new RulePointcut(rule, perBean));
}
