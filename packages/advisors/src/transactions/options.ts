import { type Class, EspalierError } from '@espalier/core';
import type { Isolation } from './adapter.js';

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

const oneOf = (values: readonly string[]) => ({
  wanted: `one of ${values.join(', ')}`,
  holds: (value: unknown) => values.includes(value as string),
});

const RULES = new Map(
  Object.entries({
    propagation: oneOf(PROPAGATIONS),
    isolation: oneOf(ISOLATIONS),
    readOnly: { wanted: 'true or false', holds: (value: unknown) => typeof value === 'boolean' },
    timeout: { wanted: 'a positive number', holds: (value: unknown) => typeof value === 'number' && value > 0 },
    noRollbackFor: {
      wanted: 'a class, a list of classes or a function',
      holds: (value: unknown) => [value].flat().every((each) => typeof each === 'function'),
    },
  }),
);

/** `subject` says whose options they are. */
export function checkOptions(options: TransactionOptions, subject: string): void {
  for (const [name, value] of Object.entries(options)) {
    const rule = RULES.get(name);
    if (!rule) throw invalidOption(`${subject} has no option "${name}". It takes ${[...RULES.keys()].join(', ')}.`);
    if (value === undefined || rule.holds(value)) continue;
    throw invalidOption(`The option "${name}" of ${subject} must be ${rule.wanted}, but is ${String(value)}.`);
  }
}

export function rollsBack({ noRollbackFor }: TransactionOptions, error: unknown): boolean {
  if (!noRollbackFor) return true;
  const isClass = (test: object) => Object.getOwnPropertyDescriptor(test, 'prototype')?.writable === false;
  const takes = (test: Class | ((error: unknown) => boolean)) =>
    isClass(test) || test.prototype instanceof Error
      ? error instanceof test
      : (test as (error: unknown) => boolean)(error);
  return ![noRollbackFor].flat().some(takes);
}

export function invalidOption(message: string): EspalierError {
  return new EspalierError('INVALID_OPTION', message);
}
