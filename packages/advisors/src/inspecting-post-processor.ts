import {
  AbstractBeanFactoryAwareAdvisingPostProcessor,
  getTargetClass,
  matchingMethods,
  type Method,
  type PointcutAdvisor,
} from '@espalier/aop';
import type { AnnotationKey, BeanDefinition } from '@espalier/core';
import type { EnableOptions } from './enabling.js';
import { hasOwnAnnotation, isDeclaredAsync } from './promising.js';

/** A post-processor that looks at each method which it advises, once for a bean, so that a mistake shows at startup. */
export abstract class InspectingPostProcessor extends AbstractBeanFactoryAwareAdvisingPostProcessor {
  protected abstract override readonly advisor: PointcutAdvisor;
  readonly #weaves: boolean;
  readonly #inspected = new WeakSet<BeanDefinition>();

  constructor(options: EnableOptions) {
    super(options);
    this.#weaves = options.mode === 'weave';
  }

  protected abstract inspect(method: Method, definition: BeanDefinition): void;

  override get judgesByClass(): boolean {
    return true;
  }

  override appliesTo(bean: object, definition: BeanDefinition): boolean {
    const applies = super.appliesTo(bean, definition);
    if (!applies || this.#inspected.has(definition)) return applies;
    for (const method of matchingMethods(this.advisor.pointcut, getTargetClass(bean), definition)) {
      this.inspect(method, definition);
    }
    this.#inspected.add(definition);
    return true;
  }

  /** The compiler cannot see a private helper, and weaving would hand a promise to callers that expect its value. */
  protected warnIfSynchronousHelper(method: Method, annotation: AnnotationKey): void {
    if (!this.#weaves || isDeclaredAsync(method) || hasOwnAnnotation(method, annotation)) return;
    this.beanFactory.logger.warn(
      `@${annotation.name} on its class makes ${method.toString()} return a promise, although it is not async.\n` +
        '   fix: declare it async, or make it #private if it is a helper',
    );
  }
}
