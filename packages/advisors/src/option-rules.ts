import { inspect } from 'node:util';
import { EspalierError } from '@espalier/core';

export interface OptionRule {
  /** Completes "The option … must be". */
  readonly wanted: string;
  holds(value: unknown): boolean;
}

/** A rule for each option that there is. */
export type OptionRules = Readonly<Record<string, OptionRule>>;

export const BOOLEAN: OptionRule = { wanted: 'true or false', holds: (value) => typeof value === 'boolean' };

export const FUNCTION: OptionRule = { wanted: 'a function', holds: (value) => typeof value === 'function' };

/** For an option that may come from a property, and so is checked further once it is resolved. */
export function numberOrText(wanted: string): OptionRule {
  return { wanted, holds: (value) => typeof value === 'number' || typeof value === 'string' };
}

export function oneOf(values: readonly string[]): OptionRule {
  return { wanted: `one of ${values.join(', ')}`, holds: (value) => values.includes(value as string) };
}

export function invalidOption(message: string, options?: ErrorOptions): EspalierError {
  return new EspalierError('INVALID_OPTION', message, options);
}

/** `subject` says whose options they are. One that is `undefined` counts as left out. */
export function checkOptions(options: unknown, rules: OptionRules, subject: string): void {
  const known = () => Object.keys(rules).join(', ');
  if (typeof options !== 'object' || options === null) {
    throw invalidOption(`${subject} takes an object of options (${known()}), but got ${inspect(options)}.`);
  }
  for (const [name, value] of Object.entries(options)) {
    if (!Object.hasOwn(rules, name)) throw invalidOption(`${subject} has no option "${name}". It takes ${known()}.`);
    if (value === undefined || rules[name]!.holds(value)) continue;
    throw invalidOption(`The option "${name}" of ${subject} must be ${rules[name]!.wanted}, but is ${inspect(value)}.`);
  }
}
