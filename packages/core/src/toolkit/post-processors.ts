import { ApplicationContext, containerOf } from '../context/application-context.js';
import type { BeanFactory } from '../context/bean-factory.js';
import { isProxy } from '../objects.js';
import type { BeanPostProcessor } from '../plans/post-processors.js';

/** Those that a context has so far, in the order in which they see a bean. Of another copy's context, it knows none. */
export function postProcessorsOf(beanFactory: BeanFactory): readonly BeanPostProcessor[] {
  return beanFactory instanceof ApplicationContext && !isProxy(beanFactory)
    ? containerOf(beanFactory).processors.all
    : [];
}
