import { defineAdvice } from '@espalier/aop';
import { type Annotation, BeanFactory, Component } from '@espalier/core';
import { AdviceOrder } from '../advice-order.js';
import { type EnableOptions, enabling } from '../enabling.js';
import { TransactionManager } from './transaction-manager.js';
import { Transactional } from './transactional.js';
import { TransactionalMethod } from './transactional-method.js';

const transactionAdvice = defineAdvice('@Transactional', {
  annotations: [Transactional],
  order: AdviceOrder.transaction,
  returns: 'promise',
  prepare(advised) {
    const method = new TransactionalMethod(advised);
    advised.beanFactory.getBean(ManagerCheck).unverified?.push(method);
    return (call) => method.invoke(call);
  },
});

/** Checks the options of the methods that startup has met against their managers, once those exist. */
@Component({ name: 'espalier.EnableTransactions', role: 'infrastructure', deps: [BeanFactory] })
class ManagerCheck {
  unverified: TransactionalMethod[] | undefined = [];

  constructor(private readonly beanFactory: BeanFactory) {}

  async afterSingletonsInstantiated(): Promise<void> {
    const { beanFactory } = this;
    // The container tells a `useValue` bean nothing, and such a manager must report to its logger too.
    for (const definition of beanFactory.getBeanDefinitions(TransactionManager)) {
      if (definition.scope !== 'singleton' || definition.lazy) continue;
      (await beanFactory.getBeanAsync<Partial<TransactionManager>>(definition)).setBeanFactory?.(beanFactory);
    }
    for (const method of this.unverified ?? []) await method.verify();
    this.unverified = undefined;
  }
}

/** Puts `@Transactional` into effect. */
export const EnableTransactions: Annotation<EnableOptions> = enabling(
  'EnableTransactions',
  [transactionAdvice],
  [ManagerCheck],
);
