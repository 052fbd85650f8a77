import type { Class } from '@espalier/core';
import { BOOLEAN, oneOf, type OptionRules } from '../option-rules.js';
import type { Isolation } from './settings.js';

const PROPAGATIONS = ['required', 'requires-new', 'nested', 'supports', 'not-supported', 'mandatory', 'never'] as const;
const ISOLATIONS: readonly Isolation[] = ['read-uncommitted', 'read-committed', 'repeatable-read', 'serializable'];

/** What a call does about the transaction of its caller. */
export type Propagation = (typeof PROPAGATIONS)[number];

/** The options of `TransactionManager.run`. `isolation`, `readOnly` and `timeout` count for a call that begins a transaction. */
export interface TransactionOptions {
  /** The default is `'required'`: join the caller's transaction, or else begin one. */
  propagation?: Propagation | undefined;
  isolation?: Isolation | undefined;
  readOnly?: boolean | undefined;
  /** Milliseconds, after which the transaction is rolled back. */
  timeout?: number | undefined;
  /** The errors that reach the caller without a rollback: by their classes, or by a test. */
  noRollbackFor?: Class | readonly Class[] | ((error: unknown) => boolean) | undefined;
}

export const TRANSACTION_RULES: OptionRules = {
  propagation: oneOf(PROPAGATIONS),
  isolation: oneOf(ISOLATIONS),
  readOnly: BOOLEAN,
  timeout: { wanted: 'a positive number', holds: (value) => typeof value === 'number' && value > 0 },
  noRollbackFor: {
    wanted: 'a class, a list of classes or a function',
    holds: (value) => [value].flat().every((each) => typeof each === 'function'),
  },
};

/** Only a plain yes keeps the work: a test that throws, or answers with a promise, does not. */
export function rollsBack({ noRollbackFor }: TransactionOptions, error: unknown): boolean {
  if (!noRollbackFor) return true;
  const isClass = (test: object) => Object.getOwnPropertyDescriptor(test, 'prototype')?.writable === false;
  const takes = (test: Class | ((error: unknown) => boolean)) =>
    isClass(test) || test.prototype instanceof Error
      ? error instanceof test
      : (test as (error: unknown) => unknown)(error) === true;
  try {
    return ![noRollbackFor].flat().some(takes);
  } catch {
    return true;
  }
}
