import type { PromisingDecorator } from '@espalier/aop';
import { annotation, type AnnotationKey, type Key } from '@espalier/core';
import type { DurationOption } from '../option-rules.js';
import type { TransactionOptions } from './options.js';
import type { TransactionManager } from './transaction-manager.js';

/** The options of `@Transactional`. */
export interface TransactionalOptions extends Omit<TransactionOptions, 'timeout'> {
  /** The time after which the transaction is rolled back: milliseconds, or a text such as `'${db.timeout:5s}'`. */
  timeout?: DurationOption | undefined;
  /** The name, qualifier or key of a `TransactionManager` bean. The default is the only or the primary one. */
  manager?: string | Key<TransactionManager> | undefined;
}

/** The signature of `@Transactional`. */
export interface TransactionalAnnotation extends AnnotationKey<TransactionalOptions> {
  (options?: TransactionalOptions): PromisingDecorator;
}

/** Runs a method, or every method of a class, in a transaction. That commits when its promise fulfils. */
export const Transactional: TransactionalAnnotation = annotation<TransactionalOptions>('Transactional', {
  id: 'espalier.Transactional',
  targets: ['class', 'method'],
  enabledBy: '@EnableTransactions()',
});
