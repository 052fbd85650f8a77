import { originOf } from '../definitions/catalog.js';
import { baseName } from '../definitions/matching.js';
import { type Key, nameOf } from '../metadata/keys.js';
import type { BeanIndex } from './bean-index.js';
import type { BeanNode, Fault } from './node.js';

/** What a dependency asks for: a key, a bean name, or a qualifier with or without a key. */
export interface Query {
  readonly key?: Key | string | undefined;
  readonly qualifier?: string | undefined;
}

export function describeQuery({ key, qualifier }: Query): string {
  if (qualifier === undefined) return nameOf(key!);
  return key === undefined ? `"${qualifier}"` : `${nameOf(key)} as "${qualifier}"`;
}

export function isQualifiedAs(node: BeanNode, qualifier: string, index: BeanIndex): boolean {
  return node.definition.qualifier === qualifier || index.isCalled(node, qualifier);
}

/** Picks one of several matches: the primary, else the only one that is no fallback, else the one named like the field. */
export function select(
  matches: readonly BeanNode[],
  field: string | symbol | undefined,
  index: BeanIndex,
): BeanNode | undefined {
  const primaries = matches.filter(({ definition }) => definition.primary);
  if (primaries.length > 0) return only(primaries);
  const regular = only(matches.filter(({ definition }) => !definition.fallback));
  if (regular || typeof field !== 'string') return regular;
  const name = field.replace(/^#/, '');
  return only(matches.filter((node) => index.isCalled(node, name)));
}

export function ambiguity(query: Query, matches: readonly BeanNode[]): Fault {
  const primaries = matches.filter(({ definition }) => definition.primary);
  const rivals = primaries.length > 1 ? primaries : matches;
  const list = rivals.map(({ name, definition }) => `${name} (${originOf(definition)})`).join(', ');
  if (primaries.length > 1) {
    const message = `${rivals.length} primary beans provide ${describeQuery(query)}: ${list}.`;
    return { kind: 'ambiguous', message, fix: 'leave `primary: true` on one of them' };
  }
  const { key } = query;
  const example = rivals.find((node) => rivals.every((other) => other === node || baseName(other.name) !== node.name));
  const fix =
    key === undefined || typeof key === 'string'
      ? 'ask by class, or give each of them a `name` of its own'
      : `give one of them \`primary: true\`, or ask for named('${(example ?? rivals[0]!).name}', ${nameOf(key)})`;
  return { kind: 'ambiguous', message: `${rivals.length} beans provide ${describeQuery(query)}: ${list}.`, fix };
}

function only<T>(items: readonly T[]): T | undefined {
  return items.length === 1 ? items[0] : undefined;
}
