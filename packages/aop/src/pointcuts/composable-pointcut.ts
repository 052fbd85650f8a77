import { and, matcherOf, type MethodMatcher, not, or, type Pointcut, type Rule, ruleOf } from '../pointcut.js';

/** Combines pointcuts. Each operation returns a new one. */
export class ComposablePointcut implements Pointcut {
  /** It filters classes too, since two parts cannot say "this class and method, or that class and method". */
  readonly methodMatcher: MethodMatcher;
  readonly perBean: boolean | undefined;

  /** Starts from a pointcut, or else from one that matches everything. */
  constructor(pointcut: Pointcut = {}) {
    this.methodMatcher = matcherOf(ruleOf(pointcut));
    this.perBean = pointcut.perBean;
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
  return new ComposablePointcut({ methodMatcher: matcherOf(rule), perBean });
}
