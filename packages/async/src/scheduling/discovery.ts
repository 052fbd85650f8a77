import { getTargetClass, matchingMethods, type Method, type Pointcut } from '@espalier/aop';
import { type BeanDefinition, type BeanFactory, type Class, declaredAnnotations } from '@espalier/core';
import { lineageOf } from '@espalier/core/toolkit';
import { Scheduled, type ScheduledOptions } from './scheduled.js';

const usesIn = (type: Class) => declaredAnnotations(type).filter((use) => use.annotation.id === Scheduled.id);
const hasSchedules = (type: Class) => lineageOf(type).some((each) => usesIn(each).length > 0);

const SCHEDULED: Pointcut = {
  classFilter: { matches: hasSchedules },
  methodMatcher: { matches: (method) => schedulesOf(method).length > 0 },
};

/** The beans that have `@Scheduled` anywhere, with their classes. An object that is several beans counts once. */
export async function scheduledBeans(beanFactory: BeanFactory): Promise<[BeanDefinition, Class][]> {
  const found = new Map<unknown, [BeanDefinition, Class]>();
  for (const definition of beanFactory.getBeanDefinitions()) {
    const { source, scope, lazy } = definition;
    if (source.kind === 'class' && !hasSchedules(source.type)) continue;
    // A factory may make a subclass of what it provides, but a bean is never created only to be looked at.
    const isMade = scope === 'singleton' && !lazy;
    const bean: unknown =
      source.kind === 'value' ? source.value : isMade && (await beanFactory.getBeanAsync(definition));
    const isObject = typeof bean === 'object' && bean !== null;
    const type = isObject && source.kind !== 'class' ? getTargetClass(bean) : definition.type;
    const identity = isObject ? bean : definition;
    if (type && hasSchedules(type) && !found.has(identity)) found.set(identity, [definition, type]);
  }
  return [...found.values()];
}

export function scheduledMethods(type: Class, definition: BeanDefinition): Method[] {
  return matchingMethods(SCHEDULED, type, definition);
}

/** Those on the method itself, or else on the nearest one that it overrides. */
export function schedulesOf({ declaringClass, name }: Method): ScheduledOptions[] {
  const declared = lineageOf(declaringClass).map((type) => usesIn(type).filter((use) => use.member === name));
  return declared.find((uses) => uses.length > 0)?.map((use) => use.options as ScheduledOptions) ?? [];
}
