import { EspalierError } from '../errors.js';
import { canonicalKey, MAX_NESTING, type Property } from './property-source.js';
import { embedsSecret, looksSecret } from './secrets.js';

const MAX_LENGTH = 1024 * 1024;
const MAX_KEY_LENGTH = 1024;
const MAX_PLACEHOLDERS = 10_000;

/** A placeholder that has neither a value nor a default. */
export class UnresolvedPlaceholderError extends EspalierError {
  constructor(
    readonly key: string,
    within: readonly string[],
  ) {
    const route = within.length > 0 ? ` It is used by ${within.join(' → ')}.` : '';
    super('UNRESOLVED_PLACEHOLDER', `Property "${key}" is not set.${route}`);
  }
}

/** The expansion of one template. It notes what it read, for the errors that may follow. */
export class Expansion {
  /** The properties that were read, outermost first. */
  readonly read: Property[] = [];
  /** The key that an error about the result should name. */
  subject: string | undefined;
  #subjectIsSet = false;
  #lookups = 0;
  #secretsRead = 0;
  #result = '';
  /** How many of the placeholders being expanded are part of the key of another. */
  #naming = 0;
  /** Keys that are spelled with the value of a secret, and so cannot be printed. */
  readonly #secretKeys = new Set<string>();
  readonly #find: (key: string) => Property | undefined;
  readonly #open: string[] = [];

  constructor(find: (key: string) => Property | undefined) {
    this.#find = find;
  }

  /** Whether the result may contain a secret. */
  get secret(): boolean {
    return this.#secretsRead > 0 || embedsSecret(this.#result);
  }

  /** Fills each `${key}` and `${key:default}`. `\${` stands for itself, as does a `${` that is never closed. */
  expand(template: string, depth = 0, isShell = false): string {
    if (depth > MAX_NESTING) throw limit(`nest deeper than ${MAX_NESTING} levels`);
    let result = '';
    let position = 0;
    for (let start; (start = template.indexOf('${', position)) !== -1;) {
      if (template[start - 1] === '\\') {
        result += template.slice(position, start - 1) + '${';
        position = start + 2;
        continue;
      }
      const { end, separator } = measure(template, start + 2);
      if (end === -1) break;
      const key = this.#keyOf(template.slice(start + 2, separator ?? end), depth);
      const fallback = separator === undefined ? undefined : template.slice(separator + 1, end);
      const value =
        isShell && fallback?.startsWith('-') && /^[A-Za-z_]\w*$/.test(key)
          ? this.#shellValueOf(key, fallback.slice(1), depth)
          : this.#valueOf(key, fallback, depth, isShell);
      result += template.slice(position, start) + value;
      position = end + 1;
      if (result.length > MAX_LENGTH) throw limit(`expand to more than ${MAX_LENGTH} characters`);
    }
    return (this.#result = result + template.slice(position));
  }

  /** The expanded value of a key, if it is set. */
  lookUp(key: string, depth = 0): string | undefined {
    if (++this.#lookups > MAX_PLACEHOLDERS) throw limit(`need more than ${MAX_PLACEHOLDERS} lookups`);
    if (this.#open.includes(key)) {
      const loop = [...this.#open.slice(this.#open.indexOf(key)), key].map((each) => this.#shown(each)).join(' → ');
      throw new EspalierError('CIRCULAR_PLACEHOLDER', `Placeholders are circular: ${loop}.`);
    }
    if (looksSecret(canonicalKey(key))) this.#secretsRead++;
    const property = this.#find(key);
    if (this.#naming === 0 && !this.#subjectIsSet && (property || this.subject === undefined)) {
      this.subject = this.#shown(key);
      this.#subjectIsSet = property !== undefined;
    }
    if (!property) return undefined;
    this.read.push(property);
    this.#open.push(key);
    const value = this.expand(property.shellText ?? property.text, depth + 1, property.shellText !== undefined);
    this.#open.pop();
    return value;
  }

  #keyOf(template: string, depth: number): string {
    const secretsBefore = this.#secretsRead;
    this.#naming++;
    const key = this.expand(template, depth + 1).trim();
    this.#naming--;
    if (key.length > MAX_KEY_LENGTH) throw limit(`name a key of more than ${MAX_KEY_LENGTH} characters`);
    if (this.#secretsRead > secretsBefore || embedsSecret(key)) this.#secretKeys.add(key);
    return key;
  }

  #shown(key: string): string {
    return this.#secretKeys.has(key) ? '(hidden)' : key;
  }

  /** The default also stands in for an empty value, and for the one being defined, as in `PORT=${PORT:-80}`. */
  #shellValueOf(key: string, fallback: string, depth: number): string {
    const isBeingDefined = this.#open.some((open) => canonicalKey(open) === canonicalKey(key));
    return (!isBeingDefined && this.lookUp(key, depth)) || this.expand(fallback, depth + 1, true);
  }

  #valueOf(key: string, fallback: string | undefined, depth: number, isShell: boolean): string {
    const value =
      this.lookUp(key, depth) ?? (fallback === undefined ? undefined : this.expand(fallback, depth + 1, isShell));
    if (value !== undefined) return value;
    // What looks like a placeholder inside a password is a piece of that password.
    const holder = this.#open.find((open) => looksSecret(canonicalKey(open)));
    const route = this.#open.map((open) => this.#shown(open));
    if (holder === undefined) throw new UnresolvedPlaceholderError(this.#shown(key), route);
    const message = `Property "${this.#shown(holder)}" has a placeholder that is not set. For a literal \${, write \\\${.`;
    throw new EspalierError('UNRESOLVED_PLACEHOLDER', message);
  }
}

/** Finds the closing brace of a placeholder, and the colon before its default. */
function measure(template: string, from: number): { end: number; separator?: number | undefined } {
  let separator: number | undefined;
  for (let index = from, depth = 0; index < template.length; index++) {
    const character = template[index];
    if (character === '{') depth++;
    else if (character === '}' && depth-- === 0) return { end: index, separator };
    else if (character === ':' && depth === 0) separator ??= index;
  }
  return { end: -1 };
}

function limit(what: string): EspalierError {
  return new EspalierError('PLACEHOLDER_LIMIT', `Placeholders ${what}.`);
}
