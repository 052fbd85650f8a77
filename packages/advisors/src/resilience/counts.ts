import { type Environment, EspalierError } from '@espalier/core';
import { checkOptions, type OptionRule } from '../option-rules.js';

/** For an option that may come from a property, and so is checked further once it is resolved. */
export function numberOrText(wanted: string): OptionRule {
  return { wanted, holds: (value) => typeof value === 'number' || typeof value === 'string' };
}

/** Reads the options of one annotation that are whole numbers, or texts such as `'${pdf.limit:4}'`. */
export function countReader(environment: Environment, subject: string) {
  return (name: string, option: number | string, least: number): number => {
    let count: unknown;
    try {
      count = typeof option === 'string' ? environment.resolve(option, Number) : option;
    } catch (cause) {
      const message = `The ${name} of ${subject} is wrong. ${(cause as Error).message}`;
      throw new EspalierError('INVALID_OPTION', message, { cause });
    }
    const holds = (value: unknown) => value === Infinity || (Number.isInteger(value) && (value as number) >= least);
    checkOptions({ [name]: count ?? null }, { [name]: { wanted: `a whole number from ${least}`, holds } }, subject);
    return count as number;
  };
}
