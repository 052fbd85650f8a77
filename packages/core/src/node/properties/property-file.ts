import { parseNumber } from '../../environment/conversion.js';
import { MAX_NESTING } from '../../environment/property-source.js';
import { EspalierError } from '../../errors.js';

const MAX_KEY_LENGTH = 1000;
const MAX_VALUES = 100_000;
const MAX_CHARACTERS = 16_000_000;

export interface Entry {
  readonly key: string;
  readonly value: string;
  readonly line: number;
  /** The value, if the format has types and it is a number or a boolean. */
  readonly literal: number | boolean | undefined;
  /** The value as written, if it has a default in the shell's syntax. */
  readonly shellText: string | undefined;
}

/** `cause` must not quote the file: in a line that cannot be read, any part may be a secret. */
export function unreadable(name: string, line: number | undefined, cause: string, options?: ErrorOptions) {
  const place = line === undefined ? name : `${name}:${line}`;
  return new EspalierError('PROPERTY_FILE', `Cannot read ${place}: ${cause}`, options);
}

/** The text of one file, and the entries that a reader has found in it. Positions are offsets into the text. */
export class PropertyFile {
  /** The entries of each document. */
  readonly documents: Entry[][] = [[]];
  readonly #lineStarts = [0];
  #values = 0;
  #characters = 0;

  constructor(
    readonly name: string,
    readonly text: string,
  ) {
    for (const { index } of text.matchAll(/\n/g)) this.#lineStarts.push(index + 1);
  }

  /** What is added from here on belongs to another document. */
  startDocument(): void {
    if (this.documents.at(-1)!.length > 0) this.documents.push([]);
  }

  /** `parsed` is what a format with types makes of the value. */
  add(key: string, value: string, offset: number, parsed?: unknown, shellText?: string): void {
    if (key.length > MAX_KEY_LENGTH) throw this.error(offset, 'this key is longer than 1,000 characters.');
    this.#characters += key.length + value.length;
    if (this.#characters > MAX_CHARACTERS) {
      throw this.error(offset, 'its keys and values expand to more than 16 million characters.');
    }
    this.documents
      .at(-1)!
      .push({ key, value, line: this.lineAt(offset), literal: literalOf(value, parsed), shellText });
  }

  /** Counts a scalar, list or map against the limits, before it is read. */
  admit(offset: number, depth = 1): void {
    if (depth > MAX_NESTING) throw this.tooDeep(offset);
    if (++this.#values > MAX_VALUES) throw this.error(offset, 'it expands to more than 100,000 values.');
  }

  tooDeep(offset: number): EspalierError {
    return this.error(offset, `it nests deeper than ${MAX_NESTING} levels.`);
  }

  repeatedKey(offset: number, firstOffset: number): EspalierError {
    return this.error(offset, `this key is already set on line ${this.lineAt(firstOffset)}. Remove one of the two.`);
  }

  error(offset: number, cause: string): EspalierError {
    return unreadable(this.name, this.lineAt(offset), cause);
  }

  lineAt(offset: number): number {
    let [low, high] = [0, this.#lineStarts.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (this.#lineStarts[middle]! <= offset) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}

/** `01234` and an integer too large for a number would lose digits, and so count as text. */
function literalOf(text: string, parsed: unknown): number | boolean | undefined {
  if (typeof parsed === 'boolean') return parsed;
  return typeof parsed === 'number' && !/^[+-]?0\d/.test(text) ? parseNumber(text) : undefined;
}

export function childKey(parent: string | undefined, name: string): string {
  return parent === undefined ? name : `${parent}.${name}`;
}
