import {
  AbstractBeanFactoryAwareAdvisingPostProcessor,
  DefaultPointcutAdvisor,
  getTargetClass,
  matchingMethods,
  type Method,
  type MethodInvocation,
  type PointcutAdvisor,
} from '@espalier/aop';
import type { AnnotationKey, BeanDefinition } from '@espalier/core';
import type { EnableOptions } from '../enabling.js';
import { annotatedMethods, hasOwnAnnotation, isDeclaredAsync, requirePromising } from '../promising.js';

/** Advises the methods that have an annotation, and turns the options of each into `Settings` at startup. */
export abstract class MethodPostProcessor<Settings> extends AbstractBeanFactoryAwareAdvisingPostProcessor {
  readonly handles: readonly [AnnotationKey];
  protected readonly advisor: PointcutAdvisor;
  readonly #weaves: boolean;
  readonly #settings = new WeakMap<Method, Settings>();
  readonly #inspected = new WeakSet<BeanDefinition>();

  constructor(annotation: AnnotationKey, order: number, options: EnableOptions) {
    super(options);
    this.handles = [annotation];
    this.#weaves = options.mode === 'weave';
    this.advisor = new DefaultPointcutAdvisor(
      annotatedMethods(annotation),
      { invoke: (call) => this.invoke(call, this.#settingsOf(call.method)) },
      { name: `@${annotation.name}`, order },
    );
  }

  /** Throws for a wrong option. `subject` is as in `@Retryable on Mail.send`. */
  protected abstract read(method: Method, subject: string): Settings;

  protected abstract invoke(call: MethodInvocation, settings: Settings): Promise<unknown>;

  override appliesTo(bean: object, definition: BeanDefinition): boolean {
    if (!super.appliesTo(bean, definition)) return false;
    if (!this.#inspected.has(definition)) {
      matchingMethods(this.advisor.pointcut, getTargetClass(bean), definition).forEach((each) => this.#inspect(each));
      this.#inspected.add(definition);
    }
    return true;
  }

  #inspect(method: Method): void {
    const [annotation] = this.handles;
    this.#settingsOf(method);
    // Private helpers escape the compiler's check, and only weaving advises the calls to them.
    if (this.#weaves && !isDeclaredAsync(method) && !hasOwnAnnotation(method, annotation)) {
      this.beanFactory.logger.warn(
        `@${annotation.name} on its class makes ${method.toString()} return a promise, although it is not async.\n` +
          '   fix: declare it async, or make it #private if it is a helper',
      );
    }
  }

  #settingsOf(method: Method): Settings {
    let settings = this.#settings.get(method);
    if (settings) return settings;
    const subject = `@${this.handles[0].name} on ${method.toString()}`;
    requirePromising(method, subject);
    this.#settings.set(method, (settings = this.read(method, subject)));
    return settings;
  }
}
