import { DefaultPointcutAdvisor, type Method } from '@espalier/aop';
import { type Annotation, type BeanDefinition, WiringError, type WiringProblem } from '@espalier/core';
import { AdviceOrder } from '../advice-order.js';
import { type EnableOptions, enabling } from '../enabling.js';
import { InspectingPostProcessor } from '../inspecting-post-processor.js';
import { annotatedMethods } from '../promising.js';
import { TransactionManager } from './transaction-manager.js';
import { Transactional } from './transactional.js';
import { TransactionalMethod } from './transactional-method.js';

/** Advises the beans that have `@Transactional` methods, and checks those at startup. */
class TransactionPostProcessor extends InspectingPostProcessor {
  readonly handles = [Transactional];
  protected readonly advisor = new DefaultPointcutAdvisor(
    annotatedMethods(Transactional),
    { invoke: (call) => this.#prepared(call.method, call.beanName).invoke(call) },
    { name: '@Transactional', order: AdviceOrder.transaction },
  );
  readonly #methods = new WeakMap<Method, TransactionalMethod>();
  /** While all definitions are inspected at startup, their problems gather here to make one report. */
  #problems: WiringProblem[] | undefined;
  /** The methods that startup has met, until their managers exist. */
  #unverified: TransactionalMethod[] | undefined = [];

  override async beforeSingletonsInstantiated(): Promise<void> {
    const problems: WiringProblem[] = (this.#problems = []);
    await super.beforeSingletonsInstantiated();
    this.#problems = undefined;
    if (problems.length > 0) throw new WiringError(problems);
  }

  async afterSingletonsInstantiated(): Promise<void> {
    const { beanFactory } = this;
    // The container tells a `useValue` bean nothing, and such a manager must report to its logger too.
    for (const definition of beanFactory.getBeanDefinitions(TransactionManager)) {
      if (definition.scope !== 'singleton' || definition.lazy) continue;
      ((await beanFactory.getBeanAsync(definition)) as Partial<TransactionManager>).setBeanFactory?.(beanFactory);
    }
    for (const method of this.#unverified ?? []) await method.verify();
    this.#unverified = undefined;
  }

  protected inspect(method: Method, { name }: BeanDefinition): void {
    try {
      this.#prepared(method, name);
    } catch (error) {
      if (!this.#problems || !(error instanceof WiringError)) throw error;
      this.#problems.push(...error.problems);
    }
    this.warnIfSynchronousHelper(method, Transactional);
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
