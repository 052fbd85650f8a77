import { AsyncLocalStorage } from 'node:async_hooks';
import { getTargetClass, matchingMethods } from '@espalier/aop';
import { type BeanFactory, decodeValue } from '@espalier/core';
import { AsyncAnnotationAdvisor } from '../annotation/async-annotation-advisor.js';
import { AsyncAnnotationBeanPostProcessor } from '../annotation/async-annotation-bean-post-processor.js';
import { currentTask } from '../tasks/job.js';
import type { JobData } from './job-data.js';

/**
 * Call it where a method has failed. The function that it returns gives the error to the uncaught-exception handler,
 * in the context of the call.
 */
export function deferReport(beanFactory: BeanFactory, call: JobData, error: unknown): () => Promise<void> {
  const inContext = AsyncLocalStorage.snapshot();
  const signal = currentTask()?.signal;
  const report = async () => {
    const { pointcut, advice } = beanFactory.containsBean(AsyncAnnotationBeanPostProcessor)
      ? beanFactory.getBean(AsyncAnnotationBeanPostProcessor).advisor
      : beanFactory.getBean(AsyncAnnotationAdvisor);
    const definition = beanFactory.getBeanDefinitions().find(({ name }) => name === call.bean)!;
    const isMade = definition.source.kind !== 'class' && definition.scope === 'singleton' && !definition.lazy;
    const type = isMade ? getTargetClass(beanFactory.getBean<object>(definition)) : definition.type;
    const method = matchingMethods(pointcut, type!, definition).find(({ name }) => name === call.method)!;
    const args = call.args.map((arg, at) => (call.signals?.includes(at) ? signal : decodeValue(arg)));
    await advice.lookup.report(error, method, args);
  };
  return async () => inContext(report);
}
