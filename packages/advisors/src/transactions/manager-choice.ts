import {
  type BeanDefinition,
  type BeanFactory,
  type EspalierError,
  named,
  WiringError,
  type WiringProblem,
} from '@espalier/core';
import { hasMethod } from '@espalier/core/toolkit';
import { TransactionManager } from './transaction-manager.js';
import type { TransactionalOptions } from './transactional.js';

/** Who asks for a manager, for the error if there is none. */
export type ManagerUser = Pick<WiringProblem, 'path' | 'point'>;

/** Finds the bean that the option `manager` means. It goes by definitions, and so creates nothing. */
export function chooseManager(
  beanFactory: BeanFactory,
  option: TransactionalOptions['manager'],
  user: ManagerUser,
): Readonly<BeanDefinition> {
  const name = typeof option === 'string' ? nameIn(option, beanFactory, user) : undefined;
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
    throw missing(option ? message : 'No bean provides TransactionManager.', beanFactory, user);
  }
}

export function requireManager(bean: unknown, name: string, beanFactory: BeanFactory, user: ManagerUser) {
  // By shape, since it may come from another copy of this package.
  if (hasMethod(bean, 'afterCommit')) return bean as unknown as TransactionManager;
  throw missing(`${name} is no TransactionManager.`, beanFactory, user);
}

function nameIn(template: string, { environment }: BeanFactory, user: ManagerUser): string {
  try {
    return environment.resolve(template);
  } catch (error) {
    const fix = 'set it, or give the placeholder a default';
    throw new WiringError([{ kind: 'property', message: (error as Error).message, ...user, similar: [], fix }]);
  }
}

function ambiguous(rivals: readonly Readonly<BeanDefinition>[], user: ManagerUser): WiringError {
  const message = `${rivals.length} beans could be the TransactionManager: ${namesOf(rivals)}.`;
  const fix = 'name one in the option `manager`, or give one `primary: true`';
  return new WiringError([{ kind: 'ambiguous', message, ...user, similar: [], fix }]);
}

function missing(message: string, beanFactory: BeanFactory, user: ManagerUser): WiringError {
  const managers = beanFactory.getBeanDefinitions(TransactionManager);
  const [similar, fix] =
    managers.length > 0
      ? [[`the managers are ${namesOf(managers)}`], 'correct the option `manager`']
      : [[], 'return a TransactionManager from a method with @Bean({ provides: TransactionManager })'];
  return new WiringError([{ kind: 'missing', message, ...user, similar, fix }]);
}

function namesOf(definitions: readonly Readonly<BeanDefinition>[]): string {
  return definitions.map(({ name }) => name).join(', ');
}
