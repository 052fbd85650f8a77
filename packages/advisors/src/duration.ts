import { Duration, type Environment, EspalierError } from '@espalier/core';

/** Milliseconds, or a text such as `'30s'` or `'${mail.delay:1s}'`. */
export type DurationOption = number | string;

/** `subject` names the option and its place, as in `The timeout of @Transactional on Bank.pay`. */
export function millisecondsOf(option: DurationOption, environment: Environment, subject: string): number {
  if (typeof option === 'number' && option >= 0) return option;
  try {
    return environment.resolve(String(option), Duration);
  } catch (cause) {
    throw new EspalierError('INVALID_OPTION', `${subject} is wrong. ${(cause as Error).message}`, { cause });
  }
}
