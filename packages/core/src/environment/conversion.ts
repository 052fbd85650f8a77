import type { Class } from '../metadata/keys.js';

/** Turns the text of a property into a value. It throws if the text is not valid. */
export interface Converter<T = unknown> {
  /** Completes "is not …" in an error, such as `an amount like 12.50 EUR`. */
  readonly description?: string | undefined;
  convert(text: string): T;
}

/** A list, as made by `listOf`. */
export interface ListType<T = unknown> {
  readonly items: ValueType<T>;
}

/** What a property can be converted to: a built-in type, a converter, a list, or a class that has a converter. */
export type ValueType<T = unknown> = Class<T> | Converter<T> | ListType<T> | BigIntConstructor;

/** The value that a conversion to `V` gives. */
export type Converted<V> = V extends StringConstructor
  ? string
  : V extends NumberConstructor
    ? number
    : V extends BooleanConstructor
      ? boolean
      : V extends BigIntConstructor
        ? bigint
        : V extends ArrayConstructor
          ? string[]
          : V extends Converter<infer T>
            ? T
            : V extends { readonly items: infer Item }
              ? Converted<Item>[]
              : V extends Class<infer T>
                ? T
                : never;

/** A comma-separated or indexed list, with each item converted. `Array` is short for `listOf(String)`. */
export function listOf<V extends ValueType>(items: V): { readonly items: V } {
  return { items };
}

export function splitList(text: string): string[] {
  return text.trim() === '' ? [] : text.split(',').map((item) => item.trim());
}

/** A converter from a parser that answers `undefined` for bad text. */
function parser<T>(description: string, parse: (text: string) => T | undefined): Converter<T> {
  return {
    description,
    convert(text) {
      const value = parse(text.trim());
      if (value === undefined) throw new Malformed();
      return value;
    },
  };
}

/** Thrown by the built-in converters, whose description says all there is to say. */
export class Malformed extends Error {
  override message = 'the text is malformed';
}

const UNITS: Record<string, number> = { ms: 1, s: 1000, m: 60_000, h: 3_600_000, d: 86_400_000 };

/** Milliseconds, from `250ms`, `1h 30m`, ISO 8601 (`PT15M`) or a bare number of milliseconds. */
export const Duration: Converter<number> = parser('a duration such as 500ms, 30s, 5m, 2h or 1d', (text) => {
  if (/^\d+$/.test(text)) return parseNumber(text);
  const iso = /^p(\d+d)?(?:t([\d.hms]+))?$/i.exec(text);
  const parts = (iso ? (iso[1] ?? '') + (iso[2] ?? '') : text).toLowerCase();
  let total = 0;
  let read = 0;
  for (const [part, amount, unit] of parts.matchAll(/(\d+(?:\.\d+)?) *(ms|[smhd]) */gy)) {
    total += Number(amount) * UNITS[unit!]!;
    read += part.length;
  }
  const isValid = read > 0 && read === parts.length && total <= Number.MAX_SAFE_INTEGER;
  // In binary, 1.1 times 1000 is not quite 1100.
  return isValid ? Number(total.toFixed(6)) : undefined;
});

export function parseNumber(text: string): number | undefined {
  if (!/^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$|^0x[\da-f]+$/i.test(text)) return undefined;
  const number = Number(text);
  const losesDigits = /^[+-]?\d+$|^0x/i.test(text) && !Number.isSafeInteger(number);
  return Number.isFinite(number) && !losesDigits ? number : undefined;
}

function parseBoolean(text: string): boolean | undefined {
  if (/^(true|yes|on|1)$/i.test(text)) return true;
  return /^(false|no|off|0)$/i.test(text) ? false : undefined;
}

/** A time without an offset is UTC, as a date alone is, so that a file means the same on every machine. */
function parseDate(text: string): Date | undefined {
  const [, day, time = '00:00', offset = 'Z'] =
    /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?) ?(Z|[+-]\d\d:\d\d)?)?$/.exec(text) ?? [];
  const date = new Date(`${day}T${time}${offset}`);
  // `Date` would roll 30 February over into March.
  return !Number.isNaN(date.getTime()) && new Date(day!).toISOString().startsWith(day!) ? date : undefined;
}

/** By class name, so that the built-in classes of another realm, such as a test sandbox, are found too. */
export const BUILT_IN_CONVERTERS: ReadonlyMap<string, Converter> = new Map<string, Converter>([
  ['String', { convert: (text) => text }],
  ['Number', parser('a number', parseNumber)],
  ['Boolean', parser('a boolean (true, false, yes, no, on, off, 1 or 0)', parseBoolean)],
  ['BigInt', parser('an integer', (text) => (/^[+-]?\d+$/.test(text) ? BigInt(text) : undefined))],
  ['URL', parser('an absolute URL', (text) => (URL.canParse(text) ? new URL(text) : undefined))],
  ['Date', parser('an ISO 8601 date such as 2030-01-31', parseDate)],
]);
