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
}

/** Under this symbol `loadProperties` notes the file and line of each key. */
export const ORIGINS = Symbol.for('espalier.origins');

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
  readonly #exact = new Map<string, Property>();
  readonly #canonical = new Map<string, Property>();

  constructor(properties: Properties, defaultOrigin: string) {
    const origins = Reflect.get(properties, ORIGINS) as ReadonlyMap<string, string> | undefined;
    const add = (key: string, value: unknown, depth: number): void => {
      if (depth > MAX_NESTING) {
        throw new EspalierError('INVALID_PROPERTY', `Properties nest deeper than ${MAX_NESTING} levels.`);
      }
      const origin = origins?.get(key) ?? defaultOrigin;
      if (Array.isArray(value)) {
        if (value.length === 0) this.#add({ key, text: '', origin, items: [] });
        value.forEach((item, index) => add(`${key}[${index}]`, item, depth + 1));
      } else if (isPlainObject(value)) {
        for (const [name, item] of Object.entries(value)) add(`${key}.${name}`, item, depth + 1);
      } else if (value !== undefined) {
        this.#add({ key, text: textOf(value), origin });
      }
    };
    for (const [key, value] of Object.entries(properties)) add(key, value, 1);
  }

  get properties(): Iterable<Property> {
    return this.#exact.values();
  }

  find(key: string): Property | undefined {
    return this.#findOne(key) ?? this.#findList(key);
  }

  #add(property: Property): void {
    this.#exact.set(property.key, property);
    this.#canonical.set(canonicalKey(property.key), property);
  }

  #findOne(key: string): Property | undefined {
    return this.#exact.get(key) ?? this.#canonical.get(canonicalKey(key));
  }

  #findList(key: string): Property | undefined {
    const found: Property[] = [];
    for (let item; (item = this.#findOne(`${key}[${found.length}]`));) found.push(item);
    const items = found.map((item) => item.text);
    return found[0] && { key, text: items.join(','), origin: found[0].origin, items };
  }
}

export function textOf(value: unknown): string {
  if (value === null) return '';
  const isDate = Object.prototype.toString.call(value) === '[object Date]';
  return isDate ? (value as Date).toISOString() : String(value as string | number);
}
