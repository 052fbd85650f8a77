import {
  AbstractBeanFactoryAwareAdvisingPostProcessor,
  DefaultPointcutAdvisor,
  getTargetClass,
  matchingMethods,
  type Method,
} from '@espalier/aop';
import { type Annotation, type BeanDefinition, WiringError, type WiringProblem } from '@espalier/core';
import { AdviceOrder } from '../advice-order.js';
import { type EnableOptions, enabling } from '../enabling.js';
import { annotatedMethods, hasOwnAnnotation, isDeclaredAsync } from '../promising.js';
import { Transactional } from './transactional.js';
import { TransactionalMethod } from './transactional-method.js';

/** Advises the beans that have `@Transactional` methods, and checks those at startup. */
class TransactionPostProcessor extends AbstractBeanFactoryAwareAdvisingPostProcessor {
  readonly handles = [Transactional];
  protected readonly advisor = new DefaultPointcutAdvisor(
    annotatedMethods(Transactional),
    { invoke: (call) => this.#prepared(call.method, call.beanName).invoke(call) },
    { name: '@Transactional', order: AdviceOrder.transaction },
  );
  readonly #weaves: boolean;
  readonly #methods = new WeakMap<Method, TransactionalMethod>();
  readonly #inspected = new WeakSet<BeanDefinition>();
  /** While all definitions are inspected at startup, their problems gather here to make one report. */
  #problems: WiringProblem[] | undefined;
  /** The methods that startup has met, until their managers exist. */
  #unverified: TransactionalMethod[] | undefined = [];

  constructor(options: EnableOptions) {
    super(options);
    this.#weaves = options.mode === 'weave';
  }

  override async beforeSingletonsInstantiated(): Promise<void> {
    const problems: WiringProblem[] = (this.#problems = []);
    await super.beforeSingletonsInstantiated();
    this.#problems = undefined;
    if (problems.length > 0) throw new WiringError(problems);
  }

  async afterSingletonsInstantiated(): Promise<void> {
    for (const method of this.#unverified ?? []) await method.verify();
    this.#unverified = undefined;
  }

  override appliesTo(bean: object, definition: BeanDefinition): boolean {
    const applies = super.appliesTo(bean, definition);
    if (!applies || this.#inspected.has(definition)) return applies;
    for (const method of matchingMethods(this.advisor.pointcut, getTargetClass(bean), definition)) {
      this.#inspect(method, definition);
    }
    this.#inspected.add(definition);
    return true;
  }

  #inspect(method: Method, { name }: BeanDefinition): void {
    try {
      this.#prepared(method, name);
    } catch (error) {
      if (!this.#problems || !(error instanceof WiringError)) throw error;
      this.#problems.push(...error.problems);
    }
    // The compiler cannot see a private helper, and weaving would hand a promise to callers that expect its value.
    if (!this.#weaves || isDeclaredAsync(method) || hasOwnAnnotation(method, Transactional)) return;
    this.beanFactory.logger.warn(
      `@Transactional on its class makes ${method.toString()} return a promise, although it is not async.\n` +
        '   fix: declare it async, or make it #private if it is a helper',
    );
  }

  #prepared(method: Method, beanName: string | undefined): TransactionalMethod {
    let prepared = this.#methods.get(method);
    if (prepared) return prepared;
    prepared = new TransactionalMethod(method, beanName, this.beanFactory);
    this.#methods.set(method, prepared);
    this.#unverified?.push(prepared);
    return prepared;
  }
}

/** Puts `@Transactional` into effect. */
export const EnableTransactions: Annotation<EnableOptions> = enabling('EnableTransactions', TransactionPostProcessor);
