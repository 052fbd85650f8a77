import { getTargetClass, matchingMethods, type Method } from '@espalier/aop';
import type { BeanDefinition, BeanFactory } from '@espalier/core';
import { AsyncAnnotationAdvisor } from '../annotation/async-annotation-advisor.js';
import { AsyncAnnotationBeanPostProcessor } from '../annotation/async-annotation-bean-post-processor.js';

/** The advisor that puts `@Async` into effect in a context, if one does. */
export function asyncAdvisorOf(beanFactory: BeanFactory): AsyncAnnotationAdvisor | undefined {
  if (beanFactory.containsBean(AsyncAnnotationBeanPostProcessor)) {
    return beanFactory.getBean(AsyncAnnotationBeanPostProcessor).advisor;
  }
  return beanFactory.containsBean(AsyncAnnotationAdvisor) ? beanFactory.getBean(AsyncAnnotationAdvisor) : undefined;
}

/** The method of a bean with this name, if the advisor applies to it. */
export async function asyncMethodOf(
  beanFactory: BeanFactory,
  { pointcut }: AsyncAnnotationAdvisor,
  definition: BeanDefinition,
  name: string | symbol,
): Promise<Method | undefined> {
  if (definition.source.kind === 'value') return undefined;
  // A factory may make a subclass of what it provides, but a bean is never created only to be looked at.
  const isKnown = definition.source.kind === 'class' || definition.scope !== 'singleton' || definition.lazy;
  const type = isKnown ? definition.type : getTargetClass(await beanFactory.getBeanAsync<object>(definition));
  return type && matchingMethods(pointcut, type, definition).find((method) => method.name === name);
}
