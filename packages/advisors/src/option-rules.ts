import { inspect } from 'node:util';
import { Duration, type Environment, EspalierError } from '@espalier/core';

/** Milliseconds, or a text such as `'30s'` or `'${mail.delay:1s}'`. */
export type DurationOption = number | string;

export interface OptionRule {
  /** Completes "The option … must be". */
  readonly wanted: string;
  holds(value: unknown): boolean;
  /** For an option that may come from a property. `subject` is as in `The timeout of @Transactional on Bank.pay`. */
  resolve?(option: unknown, environment: Environment, subject: string): unknown;
}

/** A rule for each option that there is. */
export type OptionRules = Readonly<Record<string, OptionRule>>;

/** With a number in the place of each text that stands for one. */
type Resolved<T> = {
  [Name in keyof T]?: Exclude<T[Name], DurationOption extends T[Name] ? string | undefined : undefined>;
};

const isNumberOrText = (value: unknown) => typeof value === 'number' || typeof value === 'string';

export const BOOLEAN: OptionRule = { wanted: 'true or false', holds: (value) => typeof value === 'boolean' };

export const FUNCTION: OptionRule = { wanted: 'a function', holds: (value) => typeof value === 'function' };

export const DURATION = {
  wanted: 'a duration',
  holds: isNumberOrText,
  resolve: (option, ...rest) => (typeof option === 'number' && option >= 0 ? option : read(Duration, option, ...rest)),
} satisfies OptionRule;

export function countFrom(least: number) {
  const resolve = (option: unknown, environment: Environment, subject: string) => {
    const count = typeof option === 'string' ? read(Number, option, environment, subject) : (option as number);
    if (count === Infinity || (Number.isInteger(count) && count >= least)) return count;
    throw invalidOption(`${subject} is wrong. It must be a whole number from ${least}, but is ${inspect(count)}.`);
  };
  return { wanted: 'a whole number', holds: isNumberOrText, resolve };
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

/** Checks options, and gives those that are set, with their placeholders resolved. */
export function resolveOptions<T>(options: T, rules: OptionRules, subject: string, environment: Environment) {
  checkOptions(options, rules, subject);
  const resolved: Record<string, unknown> = {};
  for (const name in rules) {
    const option = options[name as keyof T];
    if (option === undefined) continue;
    resolved[name] = rules[name]!.resolve?.(option, environment, `The ${name} of ${subject}`) ?? option;
  }
  return resolved as Resolved<T>;
}

function read(type: typeof Duration | typeof Number, option: unknown, environment: Environment, subject: string) {
  try {
    return environment.resolve(String(option), type) as number;
  } catch (cause) {
    throw invalidOption(`${subject} is wrong. ${(cause as Error).message}`, { cause });
  }
}
