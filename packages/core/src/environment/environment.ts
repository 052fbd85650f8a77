import { EspalierError, messageOf } from '../errors.js';
import { type Class, shareKey } from '../metadata/keys.js';
import { isPlainObject, toList } from '../objects.js';
import { BUILT_IN_CONVERTERS, type Converted, type Converter, Malformed, type ValueType } from './conversion.js';
import { Expansion } from './placeholders.js';
import { matchesProfiles } from './profiles.js';
import { canonicalKey, type Properties, type Property, PropertySource } from './property-source.js';
import { HIDDEN, showValue } from './secrets.js';

/** Where the configuration of a context comes from. */
export interface EnvironmentOptions {
  /** Of several sets, later ones win. */
  properties?: Properties | readonly Properties[] | undefined;
  /** The active profiles. Defaults to the property `espalier.profiles.active`, or else to `default`. */
  profiles?: string | readonly string[] | undefined;
  /** Environment variables, which win over `properties`. Defaults to `process.env`; `{}` shuts them out. */
  env?: Readonly<Record<string, string | undefined>> | undefined;
}

/** The properties and profiles of a context. Inject it by this class. */
export class Environment {
  readonly activeProfiles: readonly string[];
  /** The strongest first. */
  readonly #sources: readonly PropertySource[];
  readonly #converters = new Map<unknown, Converter>();
  readonly #parent: Environment | undefined;

  /** @internal */
  constructor({ properties, profiles, env }: EnvironmentOptions, parent?: Environment) {
    const own = toList(properties).map((set) => new PropertySource(checked(set), 'the properties option'));
    const variables = env || !parent ? [new PropertySource(env ?? process.env, 'the environment')] : [];
    const inherited = parent ? parent.#sources : [];
    // A parent's first source is its environment variables, which stay on top unless the child brings its own.
    this.#sources = [variables[0] ?? inherited[0]!, ...own.reverse(), ...inherited.slice(1)];
    this.#parent = parent;

    const chosen = profiles === undefined ? this.get('espalier.profiles.active', Array) : toList(profiles);
    this.activeProfiles = chosen?.length ? chosen : (parent?.activeProfiles ?? ['default']);
  }

  /** The value of a key with its placeholders filled, or `undefined` if it is not set. */
  get<V extends ValueType = StringConstructor>(key: string, type?: V): Converted<V> | undefined {
    const expansion = this.#expansion();
    const text = expansion.lookUp(key);
    return text === undefined ? undefined : (this.#convert(text, type ?? String, expansion) as Converted<V>);
  }

  /** Fills the placeholders of a template. It throws if one has neither a value nor a default. */
  resolve<V extends ValueType = StringConstructor>(template: string, type?: V): Converted<V> {
    const expansion = this.#expansion();
    return this.#convert(expansion.expand(template), type ?? String, expansion) as Converted<V>;
  }

  /** The keys that are set under a prefix, without the prefix, each as its weakest source spells it. */
  keysUnder(prefix: string): string[] {
    const start = prefix === '' ? '' : `${canonicalKey(prefix)}_`;
    const found = new Map<string, string>();
    for (const source of this.#sources) {
      for (const { key } of source.properties) {
        const canonical = canonicalKey(key);
        const rest = canonical.startsWith(start) ? withoutPrefix(key, start) : undefined;
        if (rest) found.set(canonical, rest);
      }
    }
    return [...found.values()];
  }

  /** Whether an expression such as `prod & !eu` holds for the active profiles. */
  acceptsProfiles(expression: string): boolean {
    return matchesProfiles(expression, this.activeProfiles);
  }

  /** Makes a class usable as the type of a value. Call it before the context is refreshed. */
  addConverter<T>(type: Class<T>, converter: Converter<T>): void {
    this.#converters.set(type, converter);
  }

  /** @internal Says where a key is set, and shows its value if that is safe. */
  explain(key: string): { origin: string | undefined; secret: boolean } {
    const expansion = this.#expansion();
    const text = expansion.lookUp(key) ?? '';
    return { origin: expansion.read[0]?.origin, secret: showValue(text, expansion.secret) === HIDDEN };
  }

  /** @internal */
  converterFor(type: unknown): Converter | undefined {
    if (typeof type !== 'function') return type as Converter;
    return this.#converters.get(type) ?? this.#parent?.converterFor(type) ?? BUILT_IN_CONVERTERS.get(type.name);
  }

  #find(key: string): Property | undefined {
    for (const source of this.#sources) {
      const property = source.find(key);
      if (property) return property;
    }
    return undefined;
  }

  #expansion(): Expansion {
    return new Expansion((key) => this.#find(key));
  }

  #convert(text: string, type: ValueType, expansion: Expansion): unknown {
    const itemType = 'items' in type ? type.items : (type as Class).name === 'Array' ? String : undefined;
    if (itemType) return this.#itemsOf(text, expansion).map((item) => this.#convert(item, itemType, expansion));

    const converter = this.converterFor(type);
    const name = (type as Class).name;
    if (!converter) {
      throw new EspalierError('INVALID_PROPERTY', `Nothing converts to ${name}. Add it with environment.addConverter.`);
    }
    try {
      return converter.convert(text);
    } catch (cause) {
      throw invalidValue(text, converter.description ?? `a valid ${name ?? 'value'}`, expansion, cause);
    }
  }

  #itemsOf(text: string, expansion: Expansion): readonly string[] {
    const listed = expansion.read[0]?.items?.map((item) => this.resolve(item));
    if (listed?.join(',') === text) return listed;
    return text.trim() === '' ? [] : text.split(',').map((item) => item.trim());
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

/** What follows the part of `key` that spells `canonicalPrefix`, if a dot or an underscore ends that part. */
function withoutPrefix(key: string, canonicalPrefix: string): string | undefined {
  if (canonicalPrefix === '') return key;
  for (const { index } of key.matchAll(/[._]/g)) {
    if (canonicalKey(key.slice(0, index + 1)) === canonicalPrefix) return key.slice(index + 1);
  }
  return undefined;
}

function invalidValue(text: string, wanted: string, { keys, read, secret }: Expansion, cause: unknown): EspalierError {
  const origins = [...new Set(read.map((property) => property.origin))].join(' and ') || 'its default';
  const subject = keys.length > 0 ? `Property "${keys[0]}" (from ${origins})` : 'The value';
  const shown = showValue(text, secret);
  // A converter's own error may quote the text.
  const explains = !(cause instanceof Malformed) && shown !== HIDDEN;
  const message = `${subject} is ${shown}, which is not ${wanted}${explains ? `: ${messageOf(cause)}` : '.'}`;
  return new EspalierError('INVALID_PROPERTY', message, explains ? { cause } : undefined);
}
