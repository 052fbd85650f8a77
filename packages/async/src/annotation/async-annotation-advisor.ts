import { type Pointcut, PointcutAdvisor } from '@espalier/aop';
import type { AnnotationKey, BeanFactory, Drainable, Health } from '@espalier/core';
import { shareClass } from '../copies.js';
import { AnnotationAsyncExecutionInterceptor, type AsyncAdviceOptions } from './execution-interceptor.js';

/**
 * Applies the async interceptor to annotated methods. It is outermost, so all other advice runs inside the task.
 * As a bean it uses the executors of its context, which waits for its calls at close.
 */
export class AsyncAnnotationAdvisor extends PointcutAdvisor implements Drainable {
  override readonly order = -Infinity;
  override readonly name = '@Async';
  readonly advice: AnnotationAsyncExecutionInterceptor;
  readonly pointcut: Pointcut;
  /** The annotations that it puts into effect. */
  readonly handles: readonly AnnotationKey[];

  constructor(options: AsyncAdviceOptions = {}) {
    super();
    this.advice = new AnnotationAsyncExecutionInterceptor(options);
    const { markers } = this.advice;
    this.handles = markers.annotations;
    this.pointcut = markers.pointcut;
  }

  get unfinishedTasks(): number {
    return this.advice.lookup.unfinishedTasks;
  }

  /** @internal */
  get unfinishedWork() {
    return this.advice.lookup.unfinishedWork;
  }

  get unfinishedTaskNames(): readonly string[] {
    return this.advice.lookup.unfinishedTaskNames;
  }

  setBeanFactory(beanFactory: BeanFactory): void {
    this.advice.lookup.setBeanFactory(beanFactory);
  }

  /** Reports on the executors that it uses and that are no beans. */
  checkHealth(signal: AbortSignal): Promise<Health> {
    return this.advice.lookup.checkHealth(signal);
  }

  whenIdle(): Promise<void> {
    return this.advice.lookup.whenIdle();
  }

  drainTasks(deadline: AbortSignal): Promise<void> {
    return this.advice.lookup.drainTasks(deadline);
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.advice.lookup.close();
  }
}
shareClass(AsyncAnnotationAdvisor, 'AsyncAnnotationAdvisor');
