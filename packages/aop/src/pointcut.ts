import { type BeanDefinition, type Class, EspalierError } from '@espalier/core';
import type { Method } from './method.js';

/** Narrows a pointcut to some classes. */
export interface ClassFilter {
  matches(targetClass: Class, bean?: Readonly<BeanDefinition>): boolean;
}

/** Narrows a pointcut to some methods. */
export interface MethodMatcher {
  /** Asked once for each method of a class. */
  matches(method: Method, targetClass: Class, bean?: Readonly<BeanDefinition>): boolean;
  /** Makes it a run-time matcher: asked at each call of a method that `matches`. */
  matchesArguments?(method: Method, args: readonly unknown[]): boolean;
}

/** Says where advice applies. A part that is left out matches everything. */
export interface Pointcut {
  readonly classFilter?: ClassFilter | undefined;
  readonly methodMatcher?: MethodMatcher | undefined;
  /** Has the parts told which bean they are matching. They are then asked for each bean, not for each class. */
  readonly perBean?: boolean | undefined;
}

/** Whether a method matches: always, never, or depending on the arguments. */
export type Verdict = boolean | ((args: readonly unknown[]) => boolean);

export type Rule = (method: Method, bean: Readonly<BeanDefinition> | undefined) => Verdict;

/** A matcher carries its rule, so that it stays whole in another pointcut and in another copy of the library. */
const RULE = Symbol.for('espalier.rule');

type RuleMatcher = MethodMatcher & { readonly [RULE]?: Rule };

/**
 * A pointcut from a rule. Two separate parts cannot say "this class and that method, or another class and another
 * method", so combinations are rules. Their method matcher is for those who ask it directly.
 */
export class RulePointcut implements Pointcut {
  readonly methodMatcher: MethodMatcher;

  /** Start from `pointcut()` or `ComposablePointcut`. */
  constructor(madeByTheLibrary: never, ...rest: never[]);
  /** @internal */
  constructor(rule: Rule, perBean: boolean | undefined);
  constructor(
    rule: Rule,
    readonly perBean: boolean | undefined,
  ) {
    const matcher: RuleMatcher = { [RULE]: rule, matches: (method, _, bean) => rule(method, bean) !== false };
    this.methodMatcher = matcher;
  }
}

/** Any object fits the type, and would match everything. This refuses those that were plainly meant otherwise. */
export function assertPointcut(pointcut: Pointcut): void {
  const refuse = (message: string) => new EspalierError('INVALID_ADVICE', message);
  if (typeof pointcut !== 'object' || pointcut === null || Array.isArray(pointcut)) {
    throw refuse('Expected a Pointcut. Make one with pointcut(text) or new AnnotationMatchingPointcut(annotation).');
  }
  const parts = (['classFilter', 'methodMatcher'] as const).filter((part) => pointcut[part] !== undefined);
  const misfit = parts.find((part) => typeof pointcut[part]?.matches !== 'function');
  if (misfit) throw refuse(`The ${misfit} of a pointcut must be an object with a matches() method.`);
  if (parts.length === 0 && 'matches' in pointcut) {
    throw refuse('A matcher alone is not a Pointcut. Write { methodMatcher } or { classFilter }.');
  }
}

export function ruleOf(pointcut: Pointcut): Rule {
  assertPointcut(pointcut);
  const rule = methodRule(pointcut.methodMatcher);
  return pointcut.classFilter ? and(classRule(pointcut.classFilter, pointcut.perBean), rule) : rule;
}

function classRule(classFilter: ClassFilter, perBean: boolean | undefined): Rule {
  if (perBean) return ({ targetClass }, bean) => Boolean(classFilter.matches(targetClass, bean));
  const accepted = new WeakMap<Class, boolean>();
  return ({ targetClass }) => {
    if (!accepted.has(targetClass)) accepted.set(targetClass, Boolean(classFilter.matches(targetClass)));
    return accepted.get(targetClass)!;
  };
}

function methodRule(matcher: RuleMatcher | undefined): Rule {
  if (!matcher) return () => true;
  if (matcher[RULE]) return matcher[RULE];
  return (method, bean) => {
    if (!matcher.matches(method, method.targetClass, bean)) return false;
    return matcher.matchesArguments ? (args) => matcher.matchesArguments!(method, args) : true;
  };
}

export function not(rule: Rule): Rule {
  return (method, bean) => {
    const verdict = rule(method, bean);
    return typeof verdict === 'boolean' ? !verdict : (args) => !verdict(args);
  };
}

export function and(first: Rule, second: Rule): Rule {
  return (method, bean) => {
    const left = first(method, bean);
    if (typeof left === 'boolean') return left && second(method, bean);
    const right = second(method, bean);
    return typeof right === 'boolean' ? right && left : (args) => left(args) && right(args);
  };
}

export function or(first: Rule, second: Rule): Rule {
  return not(and(not(first), not(second)));
}
