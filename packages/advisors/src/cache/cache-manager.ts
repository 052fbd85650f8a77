import { inspect } from 'node:util';
import { AopInfrastructure } from '@espalier/aop';
import { type BeanFactory, EspalierError } from '@espalier/core';
import { hasMethod, shareKey } from '@espalier/core/toolkit';
import {
  checkOptions,
  countFrom,
  DURATION,
  type DurationOption,
  invalidOption,
  type OptionRule,
  type OptionRules,
} from '../option-rules.js';
import { Cache } from './cache.js';
import { MemoryEntries } from './entries.js';
import { keyText } from './keys.js';
import { type CacheStore, StoredEntries } from './stored-entries.js';

/** The settings of a cache. A text may hold placeholders, as in `'${users.size:500}'`. */
export interface CacheSettings {
  /** In memory, the least recently used entry goes when there are more. The default is 10,000. */
  maxEntries?: number | string | undefined;
  /** How long an entry lives, unless its annotation says. The default is for ever. */
  ttl?: DurationOption | undefined;
  /** A Keyv, or anything of its shape. The default is `'memory'`. */
  store?: CacheStore | 'memory' | undefined;
  /** How long to wait for the store before it counts as failed. The default is 1 s. */
  timeout?: DurationOption | undefined;
}

/** The settings of all caches, and the exceptions. */
export interface CacheManagerOptions extends CacheSettings {
  /** The settings of single caches, by name. */
  caches?: Readonly<Record<string, CacheSettings>> | undefined;
}

/** Zero is refused, since some libraries mean "never" by it and others "for ever". */
export const SOME_TIME = {
  wanted: 'a duration above 0',
  holds: (value) => typeof value === 'string' || (typeof value === 'number' && value > 0),
  resolve(option, environment, subject) {
    const milliseconds = DURATION.resolve(option, environment, subject);
    if (milliseconds > 0) return milliseconds;
    throw invalidOption(`${subject} must be above 0, but ${inspect(option)} is not.`);
  },
} satisfies OptionRule;

const isCount = (value: unknown) => Number.isSafeInteger(value) && (value as number) > 0;

const RULES: OptionRules = {
  maxEntries: { wanted: 'a whole number above 0', holds: (value) => typeof value === 'string' || isCount(value) },
  ttl: SOME_TIME,
  store: {
    wanted: "'memory' or an object with get, set and delete, such as a Keyv",
    holds: (value) => value === 'memory' || ['get', 'set', 'delete'].every((name) => hasMethod(value, name)),
  },
  timeout: SOME_TIME,
};

const MANAGER_RULES: OptionRules = {
  ...RULES,
  caches: { wanted: 'settings by the name of each cache', holds: (value) => typeof value === 'object' && !!value },
};

/** Holds the caches of a context. `@EnableCaching` registers one unless a bean provides it. */
@AopInfrastructure()
export class CacheManager {
  readonly #options: CacheManagerOptions;
  readonly #caches = new Map<string, Cache>();
  #beanFactory: BeanFactory | undefined;

  constructor(options: CacheManagerOptions = {}) {
    checkOptions(options, MANAGER_RULES, 'CacheManager');
    for (const [name, own] of Object.entries(options.caches ?? {})) checkOptions(own, RULES, `the cache "${name}"`);
    this.#options = options;
  }

  /** Removes an entry, as `@CacheEvict` does. `key` is what the option `key` would return. */
  async evict(name: string, key: unknown): Promise<void> {
    await this.cache(name).evict(keyText(key, `The eviction from the cache "${name}"`));
  }

  /** Removes all the entries of a cache. */
  async clear(name: string): Promise<void> {
    await this.cache(name).evict(undefined);
  }

  /** @internal */
  setBeanFactory(beanFactory: BeanFactory): void {
    this.#beanFactory ??= beanFactory;
    for (const name of Object.keys(this.#options.caches ?? {})) this.cache(name);
  }

  /** @internal The names that methods evict from, and that no method fills and no setting mentions. */
  get unfilled(): string[] {
    const isUnfilled = ({ name, uses }: Cache) => uses.size === 1 && uses.has('evict') && !this.#options.caches?.[name];
    return [...this.#caches.values()].filter(isUnfilled).map(({ name }) => name);
  }

  /** @internal Ends what goes on in the background. */
  rest(): void {
    for (const { entries } of this.#caches.values()) if (entries instanceof StoredEntries) entries.rest();
  }

  /** @internal */
  cache(name: string): Cache {
    let cache = this.#caches.get(name);
    if (!cache) this.#caches.set(name, (cache = this.#create(name)));
    return cache;
  }

  #create(name: string): Cache {
    if (!this.#beanFactory) {
      throw new EspalierError('CONTEXT_STATE', 'This CacheManager is in no context yet. Register it as a bean.');
    }
    const { environment, logger } = this.#beanFactory;
    const setting = <Name extends keyof CacheSettings>(option: Name): CacheSettings[Name] =>
      this.#options.caches?.[name]?.[option] ?? this.#options[option];
    const numberOf = (option: keyof CacheSettings, rule: Pick<typeof SOME_TIME, 'resolve'>, fallback: number) =>
      rule.resolve(setting(option) ?? fallback, environment, `The ${option} of the cache "${name}"`);
    const [store, timeout] = [setting('store') ?? 'memory', numberOf('timeout', SOME_TIME, 1000)];
    const entries =
      store === 'memory'
        ? new MemoryEntries(numberOf('maxEntries', countFrom(1), 10_000))
        : new StoredEntries(name, store, timeout, logger);
    return new Cache(name, entries, numberOf('ttl', SOME_TIME, Infinity));
  }
}
shareKey(CacheManager, 'CacheManager');
