import type { AdvisedMethod } from '@espalier/aop';
import { type BeanDefinition, type EspalierError, named, WiringError, type WiringProblem } from '@espalier/core';
import { hasMethod } from '@espalier/core/toolkit';
import { TransactionManager } from './transaction-manager.js';
import type { TransactionalOptions } from './transactional.js';

type User = AdvisedMethod<TransactionalOptions>;

/** Finds the bean that the option `manager` means. It goes by definitions, and so creates nothing. */
export function chooseManager(user: User): Readonly<BeanDefinition> {
  const [{ beanFactory }, option] = [user, user.options.manager];
  const name = typeof option === 'string' ? nameIn(option, user) : undefined;
  const typed = name === undefined ? (option ?? TransactionManager) : named(name, TransactionManager);
  // What a factory makes may be unknown until it has run, and is checked then.
  const wanted = name === undefined || beanFactory.containsBean(typed) ? typed : named(name);
  try {
    return beanFactory.getBeanDefinition(wanted);
  } catch (error) {
    const { code } = error as EspalierError;
    if (code === 'NO_UNIQUE_BEAN') throw ambiguous(beanFactory.getBeanDefinitions(wanted), user);
    if (code !== 'NO_SUCH_BEAN') throw error;
    const message = name === undefined ? (error as Error).message : `No TransactionManager is named "${name}".`;
    throw missing(option ? message : 'No bean provides TransactionManager.', user);
  }
}

export async function fetchManager(definition: Readonly<BeanDefinition>, user: User): Promise<TransactionManager> {
  const bean: unknown = await user.beanFactory.getBeanAsync(definition);
  // By shape, since it may come from another copy of this package.
  if (hasMethod(bean, 'afterCommit')) return bean as unknown as TransactionManager;
  throw missing(`${definition.name} is no TransactionManager.`, user);
}

function nameIn(template: string, user: User): string {
  try {
    return user.beanFactory.environment.resolve(template);
  } catch (error) {
    throw problem(user, 'property', (error as Error).message, 'set it, or give the placeholder a default');
  }
}

function ambiguous(rivals: readonly Readonly<BeanDefinition>[], user: User): WiringError {
  const message = `${rivals.length} beans could be the TransactionManager: ${rivals.map(({ name }) => name).join(', ')}.`;
  return problem(user, 'ambiguous', message, 'name one in the option `manager`, or give one `primary: true`');
}

function missing(message: string, user: User): WiringError {
  const names = user.beanFactory.getBeanDefinitions(TransactionManager).map(({ name }) => name);
  const fix = 'return a TransactionManager from a method with @Bean({ provides: TransactionManager })';
  if (names.length === 0) return problem(user, 'missing', message, fix);
  return problem(user, 'missing', message, 'correct the option `manager`', `the managers are ${names.join(', ')}`);
}

function problem(user: User, kind: WiringProblem['kind'], message: string, fix: string, ...similar: string[]) {
  return new WiringError([{ kind, message, path: [user.definition.name], point: user.subject, similar, fix }]);
}
