import { EspalierError } from '@espalier/core';

export function invalidOption(message: string): EspalierError {
  return new EspalierError('INVALID_OPTION', message);
}

/** Returns a size or limit, if it is a whole number of at least `least`, or `Infinity`. */
export function count(name: string, value: number, least: number): number {
  if (value >= least && (Number.isInteger(value) || value === Infinity)) return value;
  const shown = typeof value === 'string' ? JSON.stringify(value) : String(value);
  throw invalidOption(`${name} must be a whole number of at least ${least}, but is ${shown}.`);
}

/** Catches misspelt options, which in plain JavaScript would silently leave a limit at its default. */
export function refuseUnknown(owner: string, options: object, known: readonly string[]): void {
  const unknown = Object.keys(options).find((option) => !known.includes(option));
  if (unknown) throw invalidOption(`${owner} has no option "${unknown}". Its options are ${known.join(', ')}.`);
}
