import { type AnnotationKey, type AnnotationUse, type BeanDefinition, type Class, EspalierError } from '@espalier/core';
import type { Method } from './method.js';

/** Narrows a pointcut to some classes. It is asked first, and the methods of a class that it refuses are never read. */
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

/** What is known of a class without reading its members. */
export interface Outline {
  readonly type: Class;
  /** The class itself, and all that it inherits from. */
  readonly classes: readonly Class[];
  /** The annotations that stand anywhere in those. An older copy of the library does not give them. */
  readonly uses?: readonly AnnotationUse[];
}

/** Says no only if no member of the class can match. */
export type Screen = (outline: Outline, bean: Readonly<BeanDefinition> | undefined) => boolean;

export interface Rule {
  (method: Method, bean: Readonly<BeanDefinition> | undefined): Verdict;
  /** Without one, any class may have a match. */
  readonly screen?: Screen | undefined;
  /** Unless such an annotation stands on the class, only methods that have one match, and the bean plays no part. */
  readonly isMarker?: (use: AnnotationUse) => boolean;
}

export function screened(screen: Screen | undefined, rule: Rule): Rule {
  return Object.assign(rule, { screen });
}

/** Lets through a class with such an annotation anywhere, so that a misplaced one is still found. */
export function hasAnnotation(test: (use: AnnotationUse) => boolean): Screen {
  return ({ uses }) => uses?.some(test) ?? true;
}

export function byAnnotation(annotations: readonly AnnotationKey[], rule: Rule): MethodMatcher {
  const ids = annotations.map(({ id }) => id);
  const isMarker = (use: AnnotationUse) => ids.includes(use.annotation.id);
  return matcherOf(Object.assign(rule, { isMarker, screen: hasAnnotation(isMarker) }));
}

/** A matcher carries its rule, so that it stays whole in another pointcut and in another copy of the library. */
const RULE = Symbol.for('espalier.rule');

type RuleMatcher = MethodMatcher & { readonly [RULE]?: Rule };

export function matcherOf(rule: Rule): MethodMatcher {
  const matcher: RuleMatcher = { [RULE]: rule, matches: (method, _, bean) => rule(method, bean) !== false };
  return matcher;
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
  const accepted = new WeakMap<Class, boolean>();
  const accepts = (type: Class, bean: Readonly<BeanDefinition> | undefined) => {
    if (perBean) return Boolean(classFilter.matches(type, bean));
    if (!accepted.has(type)) accepted.set(type, Boolean(classFilter.matches(type)));
    return accepted.get(type)!;
  };
  return screened(
    ({ type }, bean) => accepts(type, bean),
    ({ targetClass }, bean) => accepts(targetClass, bean),
  );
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
  const [one, other] = [first.screen, second.screen];
  const screen: Screen | undefined =
    one && other ? (outline, bean) => one(outline, bean) && other(outline, bean) : (one ?? other);
  return screened(screen, (method, bean) => {
    const left = first(method, bean);
    if (typeof left === 'boolean') return left && second(method, bean);
    const right = second(method, bean);
    return typeof right === 'boolean' ? right && left : (args) => left(args) && right(args);
  });
}

export function or(first: Rule, second: Rule): Rule {
  const [one, other] = [first.screen, second.screen];
  const screen: Screen | undefined = one && other && ((outline, bean) => one(outline, bean) || other(outline, bean));
  return screened(screen, not(and(not(first), not(second))));
}
