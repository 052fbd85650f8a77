import { inspect } from 'node:util';
import { EspalierError } from '@espalier/core';

export function invalidOption(message: string): EspalierError {
  return new EspalierError('INVALID_OPTION', message);
}

/** Returns a size or limit, if it is a whole number of at least `least`, or `Infinity`. */
export function count(name: string, value: number, least: number): number {
  if (value >= least && (Number.isInteger(value) || value === Infinity)) return value;
  throw invalidOption(`${name} must be a whole number of at least ${least}, but is ${show(value)}.`);
}

/** Returns an option, if it is missing or of the given type. */
export function optional<T>(name: string, value: T, type: 'string' | 'function'): T {
  if (value === undefined || typeof value === type) return value;
  throw invalidOption(`${name} must be a ${type}, but is ${show(value)}.`);
}

/** Catches misspelt options, which in plain JavaScript would silently leave a limit at its default. */
export function refuseUnknown(owner: string, options: object, known: readonly string[]): void {
  if (typeof options !== 'object' || options === null)
    throw invalidOption(`${owner} takes an object of options (${known.join(', ')}), but got ${show(options)}.`);
  const unknown = Object.keys(options).find((option) => !known.includes(option));
  if (unknown) throw invalidOption(`${owner} has no option "${unknown}". Its options are ${known.join(', ')}.`);
}

/** A bad value, as a message quotes it. */
export function show(value: unknown): string {
  return typeof value === 'string' ? JSON.stringify(value) : inspect(value, { depth: 0, breakLength: Infinity });
}

/** How long a close may take, where nobody has said otherwise. */
export const CLOSE_TIMEOUT_MS = 30_000;
