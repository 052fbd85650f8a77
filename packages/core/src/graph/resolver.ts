import { matches } from '../definitions/matching.js';
import type { ValueType } from '../environment/conversion.js';
import type { Environment } from '../environment/environment.js';
import { UnresolvedPlaceholderError } from '../environment/placeholders.js';
import { canonicalKey } from '../environment/property-source.js';
import { messageOf } from '../errors.js';
import type { Dependency, Descriptor } from '../metadata/dependencies.js';
import { type Class, isClass, isKey, type Key } from '../metadata/keys.js';
import { isObject, sortByOrder } from '../objects.js';
import type { BeanIndex } from './bean-index.js';
import { absence } from './near-matches.js';
import { ABSENT, type BeanNode, type Fault, type Wire } from './node.js';
import { ambiguity, isQualifiedAs, type Query, select } from './selection.js';

/** Supplies objects that are no beans, such as those of another container. Beans come first. */
export interface ExternalSource {
  /** A function that gets the object for a key, if it has one. It must not create the object yet. */
  find(key: Key | string, qualifier: string | undefined): (() => unknown) | undefined;
  /** The same for `all(key)`. `chained` asks a source that has parents for their objects too. */
  findAll?(key: Key | string, qualifier: string | undefined, chained?: boolean): (() => readonly unknown[]) | undefined;
}

/** Who asks. A lookup through the context has neither a bean nor a field. */
interface Asker {
  readonly node: BeanNode | undefined;
  readonly field: string | symbol | undefined;
}

/** Stands for a dependency that is `undefined`. The graph explains it, since the likely cause depends on the place. */
export const UNKNOWN_TYPE: Fault = {
  kind: 'unknown-type',
  message: 'The key is undefined.',
  fix: 'look for an import cycle, which leaves a class undefined until its file has run',
};

export function isFault(outcome: Wire | Fault): outcome is Fault {
  return 'fix' in outcome;
}

/** Turns a dependency into a wire, or into the reason why there is none. It creates nothing. */
export class Resolver {
  constructor(
    private readonly index: BeanIndex,
    private readonly environment: Environment,
    private readonly externalSources: readonly ExternalSource[],
  ) {}

  resolve(dependency: Dependency | undefined, node?: BeanNode, field?: string | symbol): Wire | Fault {
    return this.direct(dependency, node) ?? this.#resolve(dependency, { node, field });
  }

  /** Resolves only the most common case by far: a key with one bean, which is handed over as it is. */
  direct(dependency: Dependency | undefined, asker: BeanNode | undefined): Wire | undefined {
    const only = this.index.only(dependency);
    return only && only !== asker && !only.definition.scopedProxy ? only.wire : undefined;
  }

  #resolve(dependency: Dependency | undefined, asker: Asker): Wire | Fault {
    const query = queryOf(dependency);
    if (query) return this.#one(query, asker);

    const descriptor = dependency as Descriptor | undefined;
    switch (descriptor?.kind) {
      case 'forward':
        return this.#resolve(descriptor.get(), asker);
      case 'value':
        return this.#value(descriptor);
      case 'all': {
        const each = queryOf(descriptor.of);
        return each ? this.#all(each, asker, descriptor.chained) : notAKey(descriptor.of);
      }
      case 'optional': {
        const outcome = this.#resolve(descriptor.of, asker);
        return outcome.kind === 'missing' ? ABSENT : outcome;
      }
      case 'provider': {
        const outcome = this.#resolve(descriptor.of, asker);
        return isFault(outcome) ? outcome : { kind: 'provider', of: outcome };
      }
      case 'lazy':
        return lazily(this.#resolve(descriptor.of, asker));
      case 'named':
        return notAKey(descriptor.of);
      default:
        return notAKey(dependency);
    }
  }

  /** The beans that answer a query, by `order` and then by registration. */
  matches(query: Query): BeanNode[] {
    const { key, qualifier } = query;
    let found = key === undefined ? everyNode(this.index) : this.index.all(key);
    if (qualifier !== undefined) found = found.filter((node) => isQualifiedAs(node, qualifier, this.index));
    return sortByOrder(found, (node) => node.definition.order);
  }

  #one(query: Query, asker: Asker): Wire | Fault {
    let self: BeanNode | undefined;
    for (let index: BeanIndex | undefined = this.index; index; index = index.parent) {
      let found = ownMatches(index, query);
      if (asker.node && found.includes(asker.node)) {
        // A bean gets itself only as a last resort, so that it can decorate another of its kind.
        self = asker.node;
        found = found.filter((node) => node !== self);
      }
      if (found.length === 0) continue;
      const chosen = found.length === 1 ? found[0] : select(found, asker.field, index);
      return chosen ? wireTo(chosen, asker.node) : ambiguity(query, found);
    }
    if (self) return wireTo(self, self);
    for (const source of this.externalSources) {
      const get = query.key && source.find(query.key, query.qualifier);
      if (get) return { kind: 'computed', get };
    }
    return absence(query, this.index);
  }

  #all(query: Query, asker: Asker, chained: boolean | undefined): Wire {
    const beans = this.matches(query).filter((node) => node !== asker.node);
    const { key, qualifier } = query;
    const getters = this.externalSources.flatMap((source) => (key && source.findAll?.(key, qualifier, chained)) || []);
    const external = getters.length > 0 ? () => getters.flatMap((get) => get()) : undefined;
    return { kind: 'list', items: beans.map((node) => wireTo(node, asker.node)), external };
  }

  #value({ template, type }: Descriptor & { kind: 'value' }): Wire | Fault {
    const readAs = (wanted: ValueType | undefined) => this.environment.resolve(template, wanted);
    const read = () => readAs(type);
    try {
      const value: unknown = read();
      if (/^[\w-]+(\.[\w-]+)+$/.test(template) && this.environment.sources.some((source) => source.find(template))) {
        this.environment.warnings.warn(
          'LITERAL_VALUE',
          `"${template}" is injected as it stands.\n   fix: for the property, write \${${template}}`,
        );
      }
      // A list or a date is made anew for each bean, which may change it.
      return { kind: 'computed', get: isObject(value) ? read : () => value, as: type ? undefined : readAs };
    } catch (error) {
      if (!(error instanceof UnresolvedPlaceholderError)) {
        return { kind: 'property', message: messageOf(error), fix: 'correct the property' };
      }
      const { message, key } = error;
      const fix = `set it, or the environment variable ${canonicalKey(key)}, or give it a default: \${${key}:…}`;
      return { kind: 'missing', message, fix };
    }
  }
}

/** The query behind a key, a name, `named` or a `forward` to one of them. */
export function queryOf(dependency: Dependency | undefined): Query | undefined {
  if (typeof dependency === 'string' || isKey(dependency)) return { key: dependency };
  if (dependency?.kind === 'forward') return queryOf(dependency.get());
  if (dependency?.kind !== 'named') return undefined;
  if (!('of' in dependency)) return { qualifier: dependency.name };
  const inner = queryOf(dependency.of);
  return inner && { key: inner.key, qualifier: dependency.name };
}

function ownMatches(index: BeanIndex, { key, qualifier }: Query): readonly BeanNode[] {
  if (qualifier === undefined) return index.own(key!);
  return index.qualifiedAs(qualifier).filter((node) => {
    if (typeof key === 'string') return index.isCalled(node, key);
    return key === undefined || matches(node.definition, key);
  });
}

function wireTo({ wire, definition }: BeanNode, holder: BeanNode | undefined): Wire {
  const isProxied = definition.scopedProxy && holder && definition.scope !== 'singleton';
  return isProxied ? standInFor(wire, definition.type, definition.provides, false) : wire;
}

function lazily(outcome: Wire | Fault): Wire | Fault {
  if (outcome.kind === 'list') return { kind: 'stand-in', of: outcome, type: Array, callable: false, once: true };
  if (outcome.kind !== 'bean') return outcome;
  const { scope, type, provides } = outcome.node.definition;
  const once = scope === 'singleton' || scope === 'prototype';
  return standInFor(outcome, type ?? provides.find(isClass), provides, once);
}

/** Without a class the bean may be a function, unless one of its tokens says that it is not. */
function standInFor(of: Wire, type: Class | undefined, keys: readonly Key[], once: boolean): Wire {
  const callable = type
    ? type === Function || type.prototype instanceof Function
    : !keys.some((key) => 'callable' in key && key.callable === false);
  return { kind: 'stand-in', of, type, callable, once };
}

function everyNode(index: BeanIndex | undefined): readonly BeanNode[] {
  return index ? [...index.nodes, ...everyNode(index.parent)] : [];
}

function notAKey(given: Dependency | Key | undefined): Fault {
  if (given === undefined || (isObject(given) && 'kind' in given && given.kind === 'forward')) return UNKNOWN_TYPE;
  const what = isObject(given) && 'kind' in given ? `${given.kind}(…)` : `a value of type ${typeof given}`;
  return {
    kind: 'unknown-type',
    message: `Expected a class, a token or a bean name, but got ${what}.`,
    fix: 'make a key with token(), or wrap an arrow function in forward()',
  };
}
