import { type Method, type Pointcut, PointcutAdvisor } from '@espalier/aop';
import { Bean, type BeanDefinition, findAnnotation, lifecycleMethods } from '@espalier/core';
import { SPARED } from './async.js';
import { AnnotationAsyncExecutionInterceptor, type AsyncAdviceOptions } from './execution-interceptor.js';

/** Applies the async interceptor to annotated methods. It is outermost, so all other advice runs inside the task. */
export class AsyncAnnotationAdvisor extends PointcutAdvisor {
  override readonly order = -Infinity;
  override readonly name = '@Async';
  readonly advice: AnnotationAsyncExecutionInterceptor;
  readonly pointcut: Pointcut;

  constructor(options?: AsyncAdviceOptions) {
    super();
    this.advice = new AnnotationAsyncExecutionInterceptor(options);
    const { markers } = this.advice;
    this.pointcut = {
      // Which methods are hooks depends on the definition of the bean.
      perBean: true,
      methodMatcher: {
        matches: (method, type, bean) =>
          markers.onMethod(method) !== undefined || (markers.onClass(type) !== undefined && !isSpared(method, bean)),
      },
    };
  }
}

function isSpared({ name, targetClass }: Method, bean: BeanDefinition | undefined): boolean {
  return (
    typeof name === 'symbol' ||
    (SPARED as readonly string[]).includes(name) ||
    lifecycleMethods(targetClass, bean).has(name) ||
    findAnnotation(Bean, targetClass, name) !== undefined
  );
}
