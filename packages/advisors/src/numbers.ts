import { inspect } from 'node:util';
import { Duration, type Environment } from '@espalier/core';
import { invalidOption } from './option-rules.js';

/** Milliseconds, or a text such as `'30s'` or `'${mail.delay:1s}'`. */
export type DurationOption = number | string;

/** For a whole number, or a text such as `'${pdf.limit:4}'`. */
export function countOf(option: number | string, least: number, environment: Environment, subject: string): number {
  const count = typeof option === 'string' ? resolveAs(Number, option, environment, subject) : option;
  if (count === Infinity || (Number.isInteger(count) && count >= least)) return count;
  throw invalidOption(`${subject} is wrong. It must be a whole number from ${least}, but is ${inspect(count)}.`);
}

/** `subject` names the option and its place, as in `The timeout of @Transactional on Bank.pay`. */
export function millisecondsOf(option: DurationOption, environment: Environment, subject: string): number {
  if (typeof option === 'number' && option >= 0) return option;
  return resolveAs(Duration, option, environment, subject);
}

function resolveAs(type: typeof Duration | typeof Number, option: unknown, environment: Environment, subject: string) {
  try {
    return environment.resolve(String(option), type) as number;
  } catch (cause) {
    throw invalidOption(`${subject} is wrong. ${(cause as Error).message}`, { cause });
  }
}
