import type { AdvisedMethod, MethodInvocation } from '@espalier/aop';
import type { BeanDefinition, BeanFactory } from '@espalier/core';
import { millisecondsOf } from '../numbers.js';
import { checkOptions, invalidOption, numberOrText, type OptionRules } from '../option-rules.js';
import { chooseManager, type ManagerUser, requireManager } from './manager-choice.js';
import { TRANSACTION_RULES, type TransactionOptions } from './options.js';
import type { TransactionManager } from './transaction-manager.js';
import type { TransactionalOptions } from './transactional.js';

const RULES: OptionRules = {
  ...TRANSACTION_RULES,
  timeout: numberOrText('a duration'),
  manager: {
    wanted: 'the name or key of a bean',
    holds: (value) => typeof value === 'string' || Object(value) === value,
  },
};

/** One `@Transactional` method in one context. Making it checks all that can be checked without the manager. */
export class TransactionalMethod {
  readonly #name: string;
  readonly #subject: string;
  readonly #user: ManagerUser;
  readonly #options: TransactionOptions;
  readonly #definition: Readonly<BeanDefinition>;
  readonly #beanFactory: BeanFactory;
  /** Kept only if it is a singleton. */
  #manager: TransactionManager | undefined;

  constructor({ method, options: declared, subject, definition, beanFactory }: AdvisedMethod<TransactionalOptions>) {
    this.#name = method.toString();
    this.#subject = subject;
    this.#user = { path: [definition.name], point: subject };
    this.#beanFactory = beanFactory;
    checkOptions(declared, RULES, subject);
    // To fall back on the default would run the method on another database.
    if ('manager' in declared && declared.manager === undefined) {
      throw invalidOption(
        `The option "manager" of ${subject} is undefined. Look for an import cycle, or leave it out.`,
      );
    }
    const { manager, timeout, ...rest } = declared;
    const resolved =
      timeout === undefined ? timeout : millisecondsOf(timeout, beanFactory.environment, `The timeout of ${subject}`);
    this.#options = { ...rest, timeout: resolved };
    checkOptions(this.#options, TRANSACTION_RULES, subject);
    this.#definition = chooseManager(beanFactory, manager, this.#user);
  }

  /** Checks the options against the manager, unless that would create a bean which startup does not. */
  async verify(): Promise<void> {
    if (this.#definition.scope === 'singleton' && !this.#definition.lazy) await this.#fetchManager();
  }

  invoke(invocation: MethodInvocation): Promise<unknown> {
    const proceed = () => invocation.proceed();
    if (this.#manager) return this.#manager.invoke(proceed, this.#options, this.#name);
    return this.#fetchManager().then((manager) => manager.invoke(proceed, this.#options, this.#name));
  }

  async #fetchManager(): Promise<TransactionManager> {
    const beanFactory = this.#beanFactory;
    const { name, scope } = this.#definition;
    const manager = requireManager(await beanFactory.getBeanAsync(this.#definition), name, beanFactory, this.#user);
    manager.check(this.#options, this.#subject);
    if (scope === 'singleton') this.#manager = manager;
    return manager;
  }
}
