import { EspalierError } from '../errors.js';
import { isPlainObject } from '../objects.js';

/** Properties by dotted key, or nested. Arrays become lists. */
export type Properties = Readonly<Record<string, unknown>>;

/** The value of one key. */
export interface Property {
  readonly key: string;
  readonly text: string;
  /** Where it was set, such as `app.yaml:12`. */
  readonly origin: string;
  /** Present for a list, whose items may contain commas. */
  readonly items?: readonly string[];
  /** What the key was given as, if that was not text. It shows the type for a field that has no default. */
  readonly literal?: unknown;
  /** What to expand in place of `text`, with `${NAME:-default}` read as a shell does. */
  readonly shellText?: string | undefined;
}

/** Under this symbol `loadProperties` notes the file and line of each key. */
export const ORIGINS = Symbol.for('espalier.origins');

/** Under this one it notes, by canonical key, the last number or boolean that a file gave. */
export const LITERALS = Symbol.for('espalier.literals');

/** Under this one it notes the `shellText` of each key. */
export const SHELL_TEXTS = Symbol.for('espalier.shellTexts');

/** The start of `${NAME:-default}`. Its group is the start of an ordinary placeholder. */
export const SHELL_DEFAULT = /(?<!\\)(\$\{[A-Za-z_]\w*:)-/g;

export const MAX_NESTING = 64;

/** The spelling that `db.pool-size`, `db.poolSize` and `DB_POOL_SIZE` share, which is the last of these. */
export function canonicalKey(key: string): string {
  return key
    .replace(/([a-z\d])([A-Z])/g, '$1_$2')
    .replace(/[.\-[]/g, '_')
    .replaceAll(']', '')
    .toUpperCase();
}

/** One set of properties, flat, which answers to any spelling of a key. */
export class PropertySource {
  readonly #properties: Property[] = [];
  /** Made on first use, since many a context reads none of its environment variables. */
  #exact: Map<string, Property> | undefined;
  #canonical: Map<string, Property> | undefined;

  constructor(properties: Properties, defaultOrigin: string) {
    const origins = Reflect.get(properties, ORIGINS) as ReadonlyMap<string, string> | undefined;
    const literals = Reflect.get(properties, LITERALS) as ReadonlyMap<string, unknown> | undefined;
    const shellTexts = Reflect.get(properties, SHELL_TEXTS) as ReadonlyMap<string, string | undefined> | undefined;
    const add = (key: string, value: unknown, depth: number): void => {
      if (depth > MAX_NESTING) {
        throw new EspalierError('INVALID_PROPERTY', `Properties nest deeper than ${MAX_NESTING} levels.`);
      }
      const origin = origins?.get(key) ?? defaultOrigin;
      if (typeof value === 'string') {
        const written = shellTexts?.get(key);
        // The value may have been replaced since it was loaded.
        const shellText = written?.replace(SHELL_DEFAULT, '$1') === value ? written : undefined;
        this.#properties.push({ key, text: value, origin, literal: literals?.get(canonicalKey(key)), shellText });
      } else if (Array.isArray(value)) {
        if (value.length === 0) this.#properties.push({ key, text: '', origin, items: [] });
        value.forEach((item, index) => add(`${key}[${index}]`, item, depth + 1));
      } else if (isPlainObject(value)) {
        for (const [name, item] of Object.entries(value)) add(`${key}.${name}`, item, depth + 1);
      } else if (value !== undefined) {
        if (isOpaque(value)) {
          const message = `Property "${key}" (from ${origin}) has no text. Use a primitive, an array or a plain object.`;
          throw new EspalierError('INVALID_PROPERTY', message);
        }
        this.#properties.push({ key, text: textOf(value), origin, literal: value ?? undefined });
      }
    };
    for (const key of Object.keys(properties)) add(key, properties[key], 1);
  }

  get byCanonicalKey(): ReadonlyMap<string, Property> {
    return (this.#canonical ??= new Map(this.#properties.map((property) => [canonicalKey(property.key), property])));
  }

  find(key: string): Property | undefined {
    return this.#findOne(key) ?? this.#findList(key);
  }

  /** Whether a key of lower-case words is set. It builds no index unless some key has the first of them. */
  has(key: string): boolean {
    const word = key.split('.')[0]!.toUpperCase();
    return this.#properties.some((property) => property.key.toUpperCase().includes(word)) && !!this.find(key);
  }

  #findOne(key: string): Property | undefined {
    this.#exact ??= new Map(this.#properties.map((property) => [property.key, property]));
    return this.#exact.get(key) ?? this.byCanonicalKey.get(canonicalKey(key));
  }

  #findList(key: string): Property | undefined {
    const found: Property[] = [];
    for (let item; (item = this.#findOne(`${key}[${found.length}]`));) found.push(item);
    const items = found.map((item) => item.text);
    return found[0] && { key, text: items.join(','), origin: found[0].origin, items };
  }
}

/** The keys that are set under a prefix, without the prefix, each as the last source that has it spells it. */
export function keysUnder(prefix: string, sources: readonly PropertySource[]): string[] {
  const start = prefix === '' ? '' : `${canonicalKey(prefix)}_`;
  const found = new Map<string, string>();
  for (const source of sources) {
    for (const [canonical, { key }] of source.byCanonicalKey) {
      const rest = canonical.startsWith(start) ? withoutPrefix(key, start) : undefined;
      if (rest) found.set(canonical, rest);
    }
  }
  return [...found.values()];
}

/** What follows the part of `key` that spells `canonicalPrefix`, if a dot or an underscore ends that part. */
function withoutPrefix(key: string, canonicalPrefix: string): string | undefined {
  if (canonicalPrefix === '') return key;
  for (const { index } of key.matchAll(/[._]/g)) {
    if (canonicalKey(key.slice(0, index + 1)) === canonicalPrefix) return key.slice(index + 1);
  }
  return undefined;
}

function isOpaque(value: unknown): boolean {
  return typeof value === 'function' || (typeof value === 'object' && /^\[object \w+]$/.test(textOf(value)));
}

export function textOf(value: unknown): string {
  if (value === null) return '';
  const isDate = Object.prototype.toString.call(value) === '[object Date]';
  return isDate ? (value as Date).toISOString() : String(value as string | number);
}
