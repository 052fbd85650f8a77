import { defineAdvice } from '@espalier/aop';
import { type Annotation, type BeanDefinition, BeanFactory, Component } from '@espalier/core';
import { AdviceOrder } from '../advice-order.js';
import { type EnableOptions, enabling } from '../enabling.js';
import { checkOptions, DURATION, invalidOption, type OptionRules, resolveOptions } from '../option-rules.js';
import { chooseManager, fetchManager } from './manager-choice.js';
import { TRANSACTION_RULES } from './options.js';
import { TransactionManager } from './transaction-manager.js';
import { Transactional } from './transactional.js';

const RULES: OptionRules = {
  ...TRANSACTION_RULES,
  timeout: DURATION,
  manager: {
    wanted: 'the name or key of a bean',
    holds: (value) => typeof value === 'string' || Object(value) === value,
  },
};

const advice = defineAdvice('@Transactional', {
  annotations: [Transactional],
  order: AdviceOrder.transaction,
  returns: 'promise',
  prepare(advised) {
    const { method, subject, beanFactory } = advised;
    const { manager: wanted, ...options } = resolveOptions(advised.options, RULES, subject, beanFactory.environment);
    // To fall back on the default would run the method on another database.
    if ('manager' in advised.options && wanted === undefined) {
      throw invalidOption(
        `The option "manager" of ${subject} is undefined. Look for an import cycle, or leave it out.`,
      );
    }
    checkOptions(options, TRANSACTION_RULES, subject);

    const [name, chosen] = [method.toString(), chooseManager(advised)];
    let singleton: TransactionManager | undefined;
    const fetch = async () => {
      const manager = await fetchManager(chosen, advised);
      manager.check(options, subject);
      if (chosen.scope === 'singleton') singleton = manager;
      return manager;
    };
    if (isMadeAtStartup(chosen)) beanFactory.getBean(ManagerCheck).checks?.push(fetch);
    return (call) => {
      const run = (manager: TransactionManager) => manager.invoke(() => call.proceed(), options, name);
      return singleton ? run(singleton) : fetch().then(run);
    };
  },
});

/** Checks the options of the methods that startup has met against their managers, once those exist. */
@Component({ name: 'espalier.EnableTransactions', role: 'infrastructure', deps: [BeanFactory] })
class ManagerCheck {
  checks: (() => Promise<unknown>)[] | undefined = [];

  constructor(private readonly beanFactory: BeanFactory) {}

  async afterSingletonsInstantiated(): Promise<void> {
    const { beanFactory } = this;
    // The container tells a `useValue` bean nothing, and such a manager must report to its logger too.
    for (const definition of beanFactory.getBeanDefinitions(TransactionManager).filter(isMadeAtStartup)) {
      (await beanFactory.getBeanAsync<Partial<TransactionManager>>(definition)).setBeanFactory?.(beanFactory);
    }
    for (const check of this.checks ?? []) await check();
    this.checks = undefined;
  }
}

/** Puts `@Transactional` into effect. */
export const EnableTransactions: Annotation<EnableOptions> = enabling('EnableTransactions', [advice], [ManagerCheck]);

/** A mere check must not be what creates a bean. */
function isMadeAtStartup({ scope, lazy }: Readonly<BeanDefinition>): boolean {
  return scope === 'singleton' && !lazy;
}
