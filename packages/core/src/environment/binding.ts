import { isObject, isPlainObject, setOwn } from '../objects.js';
import { listOf, type ValueType } from './conversion.js';
import type { Environment } from './environment.js';
import { canonicalKey, keysUnder, type PropertySource, textOf } from './property-source.js';
import { SchemaCheck } from './schema-check.js';
import type { StandardSchema } from './standard-schema.js';

type Fields = Record<string, unknown>;

/** Told of a key, without its prefix, that no field of `holder` takes. */
type OnStray = (prefix: string, key: string, holder: Fields) => void;

/** Fills an object from the properties under a prefix. The default of a field gives its type. */
export class Binding {
  constructor(
    private readonly environment: Environment,
    private readonly prefix: string,
    private readonly schema: StandardSchema | undefined,
  ) {}

  /** Leaves the fields in `injected` alone. Returns a promise if the schema is asynchronous. */
  bind(target: object, injected: ReadonlySet<PropertyKey>): void | Promise<void> {
    const { environment, prefix, schema } = this;
    const onStray: OnStray = (under, key, holder) => this.#warnOfStray(target, under, key, holder);
    const reader = new Reader(environment, environment.sources, schema ? undefined : onStray);
    const defaults = Object.fromEntries(Object.entries(target).filter(([field]) => !injected.has(field)));
    const values = reader.fields(prefix, defaults, fieldName, mayHideFields(target));
    const accept = (result: unknown) => assign(target, result as Fields, injected);
    if (!schema) return accept(values);
    return new SchemaCheck(schema, environment, prefix, (key) => reader.value(key, undefined)).run(values, accept);
  }

  /** Variables and groups of keys are often meant for others, so they do not count. */
  #warnOfStray(target: object, under: string, key: string, holder: Fields): void {
    const { environment } = this;
    if (under === this.prefix && fieldName(key) in target) return;
    const whole = under ? `${under}.${key}` : key;
    const property = environment.sources
      .slice(1)
      .map((source) => source.find(whole))
      .find(Boolean);
    if (!property || isVariable(key) || key[entryName(key).length] === '.') return;
    environment.warnings.warn(
      'UNBOUND_PROPERTY',
      `Property "${property.key}" (from ${property.origin}) is not bound, because ${target.constructor.name} has no field for it.\n` +
        `   fields: ${Object.keys(holder).join(', ')}\n` +
        '   fix: correct the key, or declare the field',
    );
  }
}

/** Whether a class looks compiled without `useDefineForClassFields`, which leaves no trace of a field without a default. */
function mayHideFields(target: object): boolean {
  const source = Function.prototype.toString.call(target.constructor);
  return Object.keys(target).every((field) => source.includes(`this.${field} =`) || source.includes(`this.${field}=`));
}

/** Reads properties in the shape of the defaults that it is given. */
class Reader {
  constructor(
    private readonly environment: Environment,
    private readonly sources: readonly PropertySource[],
    /** Absent if a schema follows, which then decides on the fields and on the types of text. */
    private readonly onStray: OnStray | undefined,
  ) {}

  /** The defaults with what is set in their place. Other keys become fields if `isOpen`, or if it declares none. */
  fields(prefix: string, defaults: Fields, nameOf = fieldName, isOpen = false): Fields {
    const fields = new Map(Object.entries(defaults));
    const mentioned = new Set<string>();
    const onStray = !isOpen && fields.size > 0 && nameOf === fieldName ? this.onStray : undefined;
    for (const key of keysUnder(prefix, this.sources)) {
      const field = ownerOf(key, defaults) ?? nameOf(key);
      if (onStray && !fields.has(field)) {
        onStray(prefix, key, defaults);
        continue;
      }
      if (!fields.has(field)) fields.set(field, undefined);
      mentioned.add(field);
    }
    const values: Fields = {};
    for (const [field, fallback] of fields) {
      const key = prefix ? `${prefix}.${field}` : field;
      // `MAIL_PORT_RANGE` belongs to `portRange`, and must not make an object of an unset `port`.
      const isUnset = fallback === undefined && !mentioned.has(field) && !this.#has(key);
      const value = isUnset ? undefined : this.value(key, fallback);
      if (value !== undefined) setOwn(values, field, value);
    }
    return values;
  }

  value(key: string, fallback: unknown): unknown {
    if (isPlainObject(fallback))
      return this.fields(key, fallback, Object.keys(fallback).length > 0 ? fieldName : entryName);
    if (Array.isArray(fallback)) return this.#list(key, fallback[0]) ?? [...(fallback as unknown[])];
    if (fallback === undefined || fallback === null) return this.#untyped(key) ?? fallback;
    if (typeof fallback === 'function') return fallback;

    const type = fallback.constructor as ValueType;
    if (this.#has(key)) return this.environment.get(key, type);
    if (isObject(fallback) && !this.environment.converterFor(type) && this.#hasKeysUnder(key))
      this.#fill(key, fallback);
    return fallback;
  }

  #fill(key: string, instance: object): void {
    if (instance instanceof Map) {
      const entries = this.fields(key, Object.fromEntries(instance) as Fields, entryName);
      for (const [name, value] of Object.entries(entries)) instance.set(name, value);
    } else {
      assign(instance, this.fields(key, { ...instance }));
    }
  }

  #untyped(key: string): unknown {
    if (this.#has(`${key}[0]`) || this.#hasKeysUnder(`${key}[0]`)) return this.#list(key, undefined);
    if (this.#has(key)) return this.#asGiven(key, this.environment.get(key)!);
    return this.#hasKeysUnder(key) ? this.fields(key, {}) : undefined;
  }

  /** A value keeps the type that it was given in. Text takes the type of a number or boolean that it overrides. */
  #asGiven(key: string, text: string): unknown {
    const literal = this.sources.map((source) => source.find(key)?.literal).find((each) => each !== undefined);
    if (literal === undefined) return text;
    if (textOf(literal) === text) return literal;
    const type = (literal as object).constructor as ValueType;
    return this.onStray && this.environment.converterFor(type) ? this.environment.get(key, type) : text;
  }

  /** A list comes whole from the strongest source that has it. Environment variables may change fields of its items. */
  #list(key: string, sample: unknown): unknown[] | undefined {
    const [variables, ...others] = this.sources;
    const owner = others.find((source) => source.find(key) ?? keysUnder(`${key}[0]`, [source]).length > 0);
    const reader = new Reader(this.environment, owner ? [variables!, owner] : [variables!], this.onStray);
    const isObjects = !variables!.find(key) && reader.#hasKeysUnder(`${key}[0]`);
    if (!isObjects) {
      const type = sample?.constructor as ValueType | undefined;
      const itemType = type && !isPlainObject(sample) ? type : String;
      const items = reader.#has(key) ? this.environment.get(key, listOf(itemType)) : undefined;
      // The items of a comma-separated list have no keys of their own, and stay text.
      if (type || !this.sources.map((source) => source.find(key)).find(Boolean)?.items) return items;
      return items?.map((text, index) => reader.#asGiven(`${key}[${index}]`, text as string));
    }
    const items: Fields[] = [];
    for (let item; reader.#hasKeysUnder((item = `${key}[${items.length}]`));) {
      items.push(reader.fields(item, isPlainObject(sample) ? sample : {}));
    }
    return items;
  }

  #has(key: string): boolean {
    return this.sources.some((source) => source.find(key));
  }

  #hasKeysUnder(key: string): boolean {
    return keysUnder(key, this.sources).length > 0;
  }
}

function assign(target: object, values: Fields, injected?: ReadonlySet<PropertyKey>): void {
  for (const [field, value] of Object.entries(values)) {
    // A property must not replace a method, an accessor or the prototype.
    const isField = Object.hasOwn(target, field) || !(field in target);
    if (isField && !injected?.has(field)) setOwn(target, field, value);
  }
}

/** The declared field that a key sets: the one that it spells, else one that it reaches into. */
function ownerOf(key: string, defaults: Fields): string | undefined {
  const fields = Object.keys(defaults);
  const [whole, head] = [canonicalKey(key), canonicalKey(entryName(key))];
  const reachesInto = (field: string) =>
    isVariable(key) && typeof (defaults[field] ?? {}) === 'object' && whole.startsWith(`${canonicalKey(field)}_`);
  return (
    fields.find((field) => canonicalKey(field) === whole) ??
    fields.find((field) => canonicalKey(field) === head) ??
    fields.find(reachesInto)
  );
}

function isVariable(key: string): boolean {
  return key === key.toUpperCase();
}

/** The first segment of a key, as it is spelled: `content-type` for `content-type.default`. */
function entryName(key: string): string {
  return /^.[^.[]*/s.exec(key)![0];
}

/** The field that the start of a key names: `poolSize` for `pool-size.max`, `POOL_SIZE` and `POOL_SIZE_0`. */
function fieldName(key: string): string {
  const first = entryName(key);
  const words = isVariable(first)
    ? first
        .replace(/_\d+(_.*)?$/, '')
        .toLowerCase()
        .replaceAll('_', '-')
    : first;
  return words.replace(/(?<=\w)-([a-z])/g, (_, letter: string) => letter.toUpperCase());
}
