import {
  AbstractAdvisingBeanPostProcessor,
  AnnotationMatchingPointcut,
  DefaultPointcutAdvisor,
  type MethodInvocation,
} from '@espalier/aop';
import { annotation, Component } from '@espalier/core';
import { Timeline } from './timeline.js';

/** Notes how long a method takes, or each method of a class. */
export const Timed = annotation('Timed', { enabledBy: '@Import(TimingPostProcessor)' });

@Component({ deps: [Timeline] })
export class TimingPostProcessor extends AbstractAdvisingBeanPostProcessor {
  readonly handles = [Timed];
  protected readonly advisor = new DefaultPointcutAdvisor(
    new AnnotationMatchingPointcut(Timed),
    { invoke: (invocation) => this.time(invocation) },
    { name: '@Timed' },
  );

  constructor(private readonly timeline: Timeline) {
    super();
  }

  private time(invocation: MethodInvocation): unknown {
    const start = performance.now();
    const stop = () =>
      this.timeline.note(`${invocation.method.toString()} took ${(performance.now() - start).toFixed(1)} ms`);
    let result: unknown;
    try {
      result = invocation.proceed();
      return result instanceof Promise ? result.finally(stop) : result;
    } finally {
      if (!(result instanceof Promise)) stop();
    }
  }
}
