import { EspalierError } from '../errors.js';
import { isObject, isPlainObject, isThenable, setOwn } from '../objects.js';
import { BUILT_IN_CONVERTERS, listOf, type ValueType } from './conversion.js';
import type { Environment } from './environment.js';
import { canonicalKey } from './property-source.js';
import type { SchemaIssue, SchemaResult, StandardSchema } from './standard-schema.js';

type Tree = Record<PropertyKey, unknown>;

/** Fills an object from the properties under a prefix. The default of a field gives its type. */
export class Binding {
  constructor(
    private readonly environment: Environment,
    private readonly prefix: string,
    private readonly schema: StandardSchema | undefined,
  ) {}

  /** Leaves the fields in `injected` alone. Returns a promise if the schema is asynchronous. */
  bind(target: object, injected: ReadonlySet<PropertyKey>): void | Promise<void> {
    const defaults = Object.fromEntries(Object.entries(target).filter(([field]) => !injected.has(field)));
    const values = this.#readObject(this.prefix, defaults);
    const assign = (result: unknown) => {
      for (const [field, value] of Object.entries(result as Tree)) {
        // A property must not replace a method, an accessor or the prototype.
        const isOwnable = Object.hasOwn(target, field) || !(field in target);
        if (isOwnable && !injected.has(field)) setOwn(target, field, value);
      }
    };
    return this.schema ? this.#validate(this.schema, values, assign) : assign(values);
  }

  #read(key: string, fallback: unknown): unknown {
    if (isPlainObject(fallback)) return this.#readObject(key, fallback);
    const [sample] = Array.isArray(fallback) ? (fallback as unknown[]) : [];
    const items = this.#readObjects(key, isPlainObject(sample) ? sample : {});
    if (items.length > 0) return items;

    const isList = Array.isArray(fallback) || this.environment.get(`${key}[0]`) !== undefined;
    const type = isList ? listOf(this.#typeOf(sample) ?? String) : this.#typeOf(fallback);
    if (!type && isObject(fallback)) return typeof fallback === 'object' ? this.#readInto(key, fallback) : fallback;
    const value = this.environment.get(key, type);
    if (value !== undefined) return value;
    return fallback === undefined && this.environment.keysUnder(key).length > 0 ? this.#readObject(key, {}) : fallback;
  }

  #readObject(prefix: string, defaults: Tree): Tree {
    const fields = Object.keys(defaults);
    for (const rest of this.environment.keysUnder(prefix)) {
      const canonical = `${canonicalKey(rest)}_`;
      const claims = (field: string) =>
        canonical === `${canonicalKey(field)}_` ||
        (typeof (defaults[field] ?? {}) === 'object' && canonical.startsWith(`${canonicalKey(field)}_`));
      if (!fields.some(claims)) fields.push(fieldNameOf(rest));
    }
    const values: Tree = {};
    for (const field of fields) {
      const fallback = Object.hasOwn(defaults, field) ? defaults[field] : undefined;
      const value = this.#read(prefix ? `${prefix}.${field}` : field, fallback);
      if (value !== undefined) setOwn(values, field, value);
    }
    return values;
  }

  /** Fills a default that is an instance of some class, in place. */
  #readInto(prefix: string, instance: object): object {
    if (this.environment.keysUnder(prefix).length === 0) return instance;
    void new Binding(this.environment, prefix, undefined).bind(instance, new Set());
    return instance;
  }

  #readObjects(key: string, defaults: Tree): Tree[] {
    const items: Tree[] = [];
    for (let prefix; this.environment.keysUnder((prefix = `${key}[${items.length}]`)).length > 0;) {
      items.push(this.#readObject(prefix, defaults));
    }
    return items;
  }

  #typeOf(sample: unknown): ValueType | undefined {
    const type = (sample as object | undefined)?.constructor as ValueType | undefined;
    return type && this.environment.converterFor(type) ? type : undefined;
  }

  /**
   * A field without a default has no known type, so it is read as text. Where the schema refuses such text, the
   * value is offered again as each type that it can be read as, and the first refusal is reported if none helps.
   */
  #validate(
    schema: StandardSchema,
    values: Tree,
    assign: (result: unknown) => void,
    guesses = ['Number', 'Boolean', 'Array'],
  ): void | Promise<void> {
    const settle = (result: SchemaResult<unknown>) => {
      if (!result.issues) return assign(result.value);
      const [guess, ...rest] = guesses;
      if (guess === undefined) throw this.#invalid(this.#firstIssues(result.issues));
      for (const issue of result.issues) this.#reread(values, issue, guess);
      return this.#validate(schema, values, assign, rest);
    };
    const result = schema['~standard'].validate(values);
    return isThenable(result) ? Promise.resolve(result).then(settle) : settle(result);
  }

  /** For each refused path: its text, and the most telling issue so far. */
  readonly #refused = new Map<string, { text: unknown; issue: SchemaIssue }>();

  #reread(values: Tree, issue: SchemaIssue, guess: string): void {
    const path = pathOf(issue);
    const field = path.at(-1);
    const holder = path.slice(0, -1).reduce<unknown>((tree, key) => (tree as Tree | undefined)?.[key], values);
    if (field === undefined || !isObject(holder)) return;
    const current = (holder as Tree)[field];
    const id = path.map(String).join('.');
    const text = this.#refused.get(id)?.text ?? current;
    // "Too large" for the number says more than "not a number" for its text.
    if (!this.#refused.has(id) || typeof current === 'number') this.#refused.set(id, { text, issue });
    if (typeof text !== 'string') return;
    try {
      const list = text.split(',').map((item) => item.trim());
      setOwn(holder, field, guess === 'Array' ? list : BUILT_IN_CONVERTERS.get(guess)!.convert(text));
    } catch {
      setOwn(holder, field, text);
    }
  }

  #firstIssues(issues: readonly SchemaIssue[]): SchemaIssue[] {
    const telling = issues.map((issue) => this.#refused.get(pathOf(issue).map(String).join('.'))?.issue ?? issue);
    return [...new Set(telling)];
  }

  #invalid(issues: readonly SchemaIssue[]): EspalierError {
    const lines = issues.map((issue) => {
      const key = [this.prefix, ...pathOf(issue).map(String)].filter(Boolean).join('.');
      const { origin, secret } = this.environment.explain(key);
      // Some schema libraries quote the value that they refuse.
      const reason = secret && origin ? 'the schema refuses its value' : issue.message;
      return `   ${key} (${origin ? `from ${origin}` : 'not set'}): ${reason}`;
    });
    return new EspalierError(
      'INVALID_PROPERTY',
      [`The properties under "${this.prefix}" are invalid.`, ...lines].join('\n'),
    );
  }
}

function pathOf(issue: SchemaIssue): PropertyKey[] {
  return (issue.path ?? []).map((segment) => (typeof segment === 'object' ? segment.key : segment));
}

/** The field that the start of a key names: `poolSize` for `pool-size.max` and for `POOL_SIZE`. */
function fieldNameOf(key: string): string {
  const [first] = /^.[^.[]*/s.exec(key)!;
  const words = first === first.toUpperCase() ? first.toLowerCase().replaceAll('_', '-') : first;
  return words.replace(/(?<=\w)-([a-z])/g, (_, letter: string) => letter.toUpperCase());
}
