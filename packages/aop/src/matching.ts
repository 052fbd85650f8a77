import { type AnnotationUse, type BeanDefinition, type Class, declaredAnnotations } from '@espalier/core';
import { lineageOf } from '@espalier/core/toolkit';
import { type Advisor, assertAdvisor, isIntroduction, isPointcutAdvisor } from './advisor.js';
import { Memo } from './memo.js';
import { ClassMethod, isUnreachable, type Method, unreachable } from './method.js';
import { assertPointcut, type Pointcut, type Rule, ruleOf, type Verdict } from './pointcut.js';
import { type Shape, shapeOfClass } from './shape.js';

type Bean = Readonly<BeanDefinition> | undefined;

/** The methods that a pointcut matches, in the order of their class, and the verdict on each by its name. */
interface Matches {
  readonly methods: readonly Method[];
  readonly verdicts: ReadonlyMap<string | symbol, Exclude<Verdict, false>>;
}

const NO_MATCHES: Matches = { methods: [], verdicts: new Map() };
const NO_BEAN = {};

/** One rule for a pointcut, since a rule remembers what its class filter has said. */
const known = new WeakMap<Pointcut, { rule: Rule; byShape: WeakMap<Shape, Matches>; byBean: Memo<Matches> }>();

function knownOf(pointcut: Pointcut) {
  let found = known.get(pointcut);
  if (!found) known.set(pointcut, (found = { rule: ruleOf(pointcut), byShape: new WeakMap(), byBean: new Memo() }));
  return found;
}

/** Worked out once for a class, in all contexts, or once for a bean if the pointcut asks for that. */
export function matchesOf(pointcut: Pointcut, shape: Shape, bean: Bean): Matches {
  const { rule, byShape, byBean } = knownOf(pointcut);
  const subject = pointcut.perBean ? bean : undefined;
  if (rule.screen?.(shape, subject) === false) return NO_MATCHES;
  let matches = byShape.get(shape);
  if (matches) return matches;

  const marked = rule.isMarker && shape.uses.filter(rule.isMarker).map(({ member }) => member);
  const among = marked?.includes(undefined) ? undefined : marked;
  if (pointcut.perBean && !among) return byBean.get([bean ?? NO_BEAN, shape], () => match(rule, shape, bean));
  byShape.set(shape, (matches = match(rule, shape, undefined, among)));
  return matches;
}

function match(rule: Rule, shape: Shape, bean: Bean, among?: readonly unknown[]): Matches {
  if (shape.uses.some(isUnreachable)) refuseUnreachable(rule, shape.type, bean);
  const matches = { methods: [] as Method[], verdicts: new Map<string | symbol, Exclude<Verdict, false>>() };
  shape.methods.forEach(({ method }, name) => {
    const verdict = (!among || among.includes(name)) && rule(method, bean);
    if (!verdict) return;
    matches.methods.push(method);
    matches.verdicts.set(name, verdict);
  });
  return matches;
}

/** Rules out most classes without reading their members. */
export function mayApply(advisor: Advisor, shape: Shape, bean: Bean): boolean {
  if (!isPointcutAdvisor(advisor) || isIntroduction(advisor)) return true;
  return knownOf(advisor.pointcut).rule.screen?.(shape, advisor.pointcut.perBean ? bean : undefined) ?? true;
}

export function appliesToShape(advisor: Advisor, shape: Shape, bean: Bean): boolean {
  if (isIntroduction(advisor)) return advisor.classFilter?.matches(shape.type, bean) ?? true;
  return isPointcutAdvisor(advisor) && matchesOf(advisor.pointcut, shape, bean).methods.length > 0;
}

/** Whether an advisor matches any method of a class. */
export function canApply(advisor: Advisor, type: Class, bean?: Readonly<BeanDefinition>): boolean {
  assertAdvisor(advisor);
  return appliesToShape(advisor, shapeOfClass(type, bean), bean);
}

/**
 * Throws for an annotation that asks for advice where none can run. To tell those from other annotations, the rule is
 * shown the member as if it were a method, with the annotation and without it.
 */
function refuseUnreachable(rule: Rule, type: Class, bean: Bean): void {
  for (const owner of lineageOf(type)) {
    for (const use of declaredAnnotations(owner).filter(isUnreachable)) {
      const matchesWith = (uses: AnnotationUse[]) => rule(new ClassMethod(use.member!, owner, type, uses), bean);
      if (matchesWith([use]) && !matchesWith([])) throw unreachable(use, owner);
    }
  }
}

/** The methods of a class that a pointcut matches, or may match depending on the arguments. */
export function matchingMethods(pointcut: Pointcut, type: Class, bean?: Readonly<BeanDefinition>): Method[] {
  assertPointcut(pointcut);
  return [...matchesOf(pointcut, shapeOfClass(type, bean), bean).methods];
}
