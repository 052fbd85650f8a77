import {
  type AnnotationUse,
  type BeanDefinition,
  type Class,
  declaredAnnotations,
  EspalierError,
} from '@espalier/core';
import { type Advisor, assertAdvisor, isIntroduction, isPointcutAdvisor } from './advisor.js';
import { Memo } from './memo.js';
import { ClassMethod, lineageOf, type Method } from './method.js';
import { assertPointcut, type Pointcut, type Rule, ruleOf, type Verdict } from './pointcut.js';
import { type Shape, shapeOfClass } from './shape.js';

type Bean = Readonly<BeanDefinition> | undefined;

/** The methods that a pointcut matches, by name. */
export type Matches = ReadonlyMap<string | symbol, Exclude<Verdict, false>>;

const memo = new Memo<Matches>();
const rules = new WeakMap<Pointcut, Rule>();
const NO_MATCHES: Matches = new Map();

/** One rule for a pointcut, since a rule remembers what its class filter has said. */
function ruleFor(pointcut: Pointcut): Rule {
  let rule = rules.get(pointcut);
  if (!rule) rules.set(pointcut, (rule = ruleOf(pointcut)));
  return rule;
}

function passesScreen(pointcut: Pointcut, shape: Shape, bean: Bean): boolean {
  return ruleFor(pointcut).screen?.(shape, pointcut.perBean ? bean : undefined) ?? true;
}

/** Worked out once for a class, or once for a bean if the pointcut asks for that. */
export function matchesOf(pointcut: Pointcut, shape: Shape, bean: Bean): Matches {
  if (!passesScreen(pointcut, shape, bean)) return NO_MATCHES;
  const subject = pointcut.perBean ? bean : undefined;
  return memo.get(subject ? [pointcut, subject, shape] : [pointcut, shape], () => {
    const rule = ruleFor(pointcut);
    refuseUnreachable(rule, shape.type, subject);
    const matches = new Map<string | symbol, Exclude<Verdict, false>>();
    for (const [name, { method }] of shape.methods) {
      const verdict = rule(method, subject);
      if (verdict) matches.set(name, verdict);
    }
    return matches;
  });
}

/** Rules out most classes without reading their members. */
export function mayApply(advisor: Advisor, shape: Shape, bean: Bean): boolean {
  return !isPointcutAdvisor(advisor) || isIntroduction(advisor) || passesScreen(advisor.pointcut, shape, bean);
}

export function appliesToShape(advisor: Advisor, shape: Shape, bean: Bean): boolean {
  if (isIntroduction(advisor)) return advisor.classFilter?.matches(shape.type, bean) ?? true;
  return isPointcutAdvisor(advisor) && matchesOf(advisor.pointcut, shape, bean).size > 0;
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
    for (const use of declaredAnnotations(owner)) {
      const { member, target, annotation } = use;
      const isOrdinaryMethod = target === 'method' && !use.static && !use.private;
      if (member === undefined || target === 'parameter' || isOrdinaryMethod) continue;
      const matchesWith = (uses: AnnotationUse[]) => rule(new ClassMethod(member, owner, type, uses), bean);
      const asksForAdvice = matchesWith([use]) && !matchesWith([]);
      if (!asksForAdvice) continue;
      const kind = target === 'field' ? 'a field or accessor' : use.static ? 'static' : '#private';
      throw new EspalierError(
        'INVALID_ANNOTATION',
        `@${annotation.name} cannot work on ${owner.name}.${String(member)}, which is ${kind}. Make it an ordinary method.`,
      );
    }
  }
}

/** The methods of a class that a pointcut matches, or may match depending on the arguments. */
export function matchingMethods(pointcut: Pointcut, type: Class, bean?: Readonly<BeanDefinition>): Method[] {
  assertPointcut(pointcut);
  const shape = shapeOfClass(type, bean);
  return [...matchesOf(pointcut, shape, bean).keys()].map((name) => shape.methods.get(name)!.method);
}
