import { EspalierError, messageOf } from '../errors.js';
import { consoleLogger, type Logger } from '../logger.js';
import { type Strictness, Warnings } from '../warnings.js';
import { type Class, shareKey } from '../metadata/keys.js';
import { hasMethod, isObject, isPlainObject, MAX_REMEMBERED, toList } from '../objects.js';
import {
  BUILT_IN_CONVERTERS,
  type Converted,
  type Converter,
  Malformed,
  splitList,
  type ValueType,
} from './conversion.js';
import { Expansion } from './placeholders.js';
import { byProfileOf, profileWarnings } from './profiled-properties.js';
import { matchesProfiles } from './profiles.js';
import { keysUnder, type Properties, type Property, PropertySource } from './property-source.js';

const PROFILE_KEYS = ['espalier.profiles.active'];
/** Spring's spelling counts beside files that depend on profiles. Elsewhere it may be meant for another program. */
const PROFILE_KEYS_OF_FILES = [...PROFILE_KEYS, 'spring.profiles.active'];

type Reading = [text: string | undefined, expansion: Expansion];

/** Where the configuration of a context comes from. */
export interface EnvironmentOptions {
  /** Of several sets, later ones win. */
  properties?: Properties | readonly Properties[] | undefined;
  /** The active profiles. Defaults to the property `espalier.profiles.active`, or else to `default`. */
  profiles?: string | readonly string[] | undefined;
  /** Environment variables, which win over `properties`. Defaults to `process.env`; `{}` shuts them out. */
  env?: Readonly<Record<string, string | undefined>> | undefined;
}

type Reporting = { logger?: Logger | undefined; strict?: Strictness | undefined };

/** The properties and profiles of a context. Inject it by this class. */
export class Environment {
  /** The profiles that are active, or `default` alone. */
  readonly activeProfiles: readonly string[];
  /** @internal The profiles whose documents apply: the active ones, after `default` if one of its own chose them. */
  readonly appliedProfiles: readonly string[];
  /** The strongest first. */
  #sources: readonly PropertySource[] = [];
  readonly #converters = new Map<unknown, Converter>();
  readonly #parent: Environment | undefined;
  /** @internal Those of its context, which begin with its profiles. */
  readonly warnings: Warnings;
  readonly #keys = new Map<string, Reading>();
  readonly #templates = new Map<string, Reading>();

  /** Only a context makes one. Use `context.environment`, or inject it. */
  constructor(madeByAContext: never);
  /** @internal */
  constructor(options: EnvironmentOptions & Reporting, parent: Environment | undefined);
  constructor(options: EnvironmentOptions & Reporting, parent?: Environment) {
    const { properties, profiles, env, logger, strict } = options;
    const sets = toList(properties).map(checked);
    const variables = env || !parent ? [new PropertySource(env ?? process.env, 'the environment')] : [];
    const inherited = parent ? parent.#sources : [];
    this.#parent = parent;
    this.warnings = new Warnings(logger ?? parent?.warnings.logger ?? consoleLogger, strict ?? parent?.warnings.strict);
    const dependsOnProfiles = sets.some(byProfileOf);

    /** Takes the sources as they are under some profiles, and returns the profiles that are then asked for. */
    const apply = (applied?: readonly string[]): string[] => {
      const own = sets
        .map((set) => new PropertySource(byProfileOf(set)?.select(applied) ?? set, 'the properties option'))
        .reverse();
      // A parent's first source is its environment variables, which stay on top unless the child brings its own.
      this.#sources = [variables[0] ?? inherited[0]!, ...own, ...inherited.slice(1)];
      this.#keys.clear();
      const keys = dependsOnProfiles ? PROFILE_KEYS_OF_FILES : PROFILE_KEYS;
      const chosen = toList(profiles ?? this.#namedProfiles(keys, [...variables, ...own]));
      return chosen.flatMap((list) => list.match(/[^\s,]+/g) ?? []);
    };

    const named = apply();
    const applied = named.length > 0 ? [...named] : [...(parent?.activeProfiles ?? ['default'])];
    // A profile's own documents may name further profiles.
    for (let added; dependsOnProfiles && (added = apply(applied).filter((name) => !applied.includes(name))).length;) {
      applied.push(...added);
    }
    const hasLeftDefault = named.length === 0 && applied.length > 1 && applied[0] === 'default';
    this.appliedProfiles = applied;
    this.activeProfiles = hasLeftDefault ? applied.slice(1) : applied;
    for (const set of sets)
      for (const warning of profileWarnings(set, applied)) this.warnings.warn('UNUSED_PROFILE', warning);
  }

  /** The value of a key with its placeholders filled, or `undefined` if it is not set. */
  get<V extends ValueType = StringConstructor>(key: string, type?: V): Converted<V> | undefined {
    const [text, expansion] = this.#read(this.#keys, key, 'lookUp');
    return text === undefined ? undefined : (this.#convert(text, type ?? String, expansion) as Converted<V>);
  }

  /** Fills the placeholders of a template. It throws if one has neither a value nor a default. */
  resolve<V extends ValueType = StringConstructor>(template: string, type?: V): Converted<V> {
    const [text, expansion] = this.#read(this.#templates, template, 'expand');
    return this.#convert(text!, type ?? String, expansion) as Converted<V>;
  }

  /** The keys that are set under a prefix, without the prefix, each as its weakest source spells it. */
  keysUnder(prefix: string): string[] {
    return keysUnder(prefix, this.#sources);
  }

  /** Whether an expression such as `prod & !eu` holds for the active profiles. */
  acceptsProfiles(expression: string): boolean {
    return matchesProfiles(expression, this.activeProfiles);
  }

  /** Makes a class usable as the type of a value. Call it before the context is refreshed. */
  addConverter<T>(type: Class<T>, converter: Converter<T>): void {
    this.#converters.set(type, converter);
  }

  /** @internal The environment variables, and then the other sources, the strongest first. */
  get sources(): readonly PropertySource[] {
    return this.#sources;
  }

  /** @internal Says where a key is set, if it is, and whether its value must stay out of errors. */
  explain(key: string): { origin: string; text: string; secret: boolean } | undefined {
    const [text, expansion] = this.#read(this.#keys, key, 'lookUp');
    return text === undefined ? undefined : { origin: expansion.read[0]!.origin, text, secret: expansion.secret };
  }

  /** @internal */
  converterFor(type: unknown): Converter | undefined {
    const known = this.#converters.get(type) ?? this.#parent?.converterFor(type);
    if (known) return known;
    if (hasMethod(type, 'convert')) return type;
    return typeof type === 'function' ? BUILT_IN_CONVERTERS.get(type.name) : undefined;
  }

  /** The strongest value of any of `keys`, provided that this context has one of its own. */
  #namedProfiles(keys: readonly string[], own: readonly PropertySource[]): string | undefined {
    const keyIn = (source: PropertySource) => keys.find((key) => source.has(key));
    return own.some(keyIn) ? this.get(this.#sources.map(keyIn).find(Boolean)!) : undefined;
  }

  #find(key: string): Property | undefined {
    for (const source of this.#sources) {
      const property = source.find(key);
      if (property) return property;
    }
    return undefined;
  }

  /** The sources never change, so a text is worked out once. */
  #read(known: Map<string, Reading>, input: string, how: 'lookUp' | 'expand'): Reading {
    let reading = known.get(input);
    if (reading) return reading;
    const expansion = new Expansion((key) => this.#find(key));
    reading = [expansion[how](input), expansion];
    if (known.size < MAX_REMEMBERED) known.set(input, reading);
    return reading;
  }

  #convert(text: string, type: ValueType, expansion: Expansion): unknown {
    if (!isObject(type) || !(typeof type === 'function' || 'items' in type || 'convert' in type)) {
      const message = 'The type of a value must be a class such as Number, a converter, or listOf(…).';
      throw new EspalierError('INVALID_PROPERTY', message);
    }
    const itemType =
      typeof type === 'object' && 'items' in type ? type.items : (type as Class).name === 'Array' ? String : undefined;
    if (itemType) return this.#itemsOf(text, expansion).map((item) => this.#convert(item, itemType, expansion));

    const converter = this.converterFor(type);
    const name = (type as Class).name;
    if (!converter) {
      const message = `${subjectOf(expansion)} cannot be converted to ${name}. Add a converter with environment.addConverter.`;
      throw new EspalierError('INVALID_PROPERTY', message);
    }
    try {
      return converter.convert(text);
    } catch (cause) {
      throw invalidValue(text, converter.description ?? `a valid ${name ?? 'value'}`, expansion, cause);
    }
  }

  #itemsOf(text: string, expansion: Expansion): readonly string[] {
    const listed = expansion.read.find(({ items }) => items)?.items?.map((item) => this.resolve(item));
    return listed?.join(',') === text ? listed : splitList(text);
  }

  static {
    shareKey(this, 'Environment');
  }
}

function checked(properties: Properties): Properties {
  if (isPlainObject(properties) || properties === process.env) return properties;
  const message = 'The properties option takes plain objects. If this one comes from loadProperties(), await it.';
  throw new EspalierError('INVALID_OPTION', message);
}

function subjectOf({ subject, read }: Expansion): string {
  const origins = [...new Set(read.map((property) => property.origin))].join(' and ') || 'its default';
  return subject === undefined ? 'The value' : `Property "${subject}" (from ${origins})`;
}

function invalidValue(text: string, wanted: string, expansion: Expansion, cause: unknown): EspalierError {
  const { secret } = expansion;
  const shown = secret ? '(hidden)' : JSON.stringify(text.length > 80 ? `${text.slice(0, 80)}…` : text);
  // A converter's own error may quote the text.
  const explains = !(cause instanceof Malformed) && !secret;
  const message = `${subjectOf(expansion)} is ${shown}, which is not ${wanted}${explains ? `: ${messageOf(cause)}` : '.'}`;
  return new EspalierError('INVALID_PROPERTY', message, explains ? { cause } : undefined);
}
