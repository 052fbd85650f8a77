import type { BeanDefinition } from '../definitions/bean-definition.js';
import { hasName, matches } from '../definitions/matching.js';
import { isClass, type Key, nameOf } from '../metadata/keys.js';
import type { BeanIndex } from './bean-index.js';
import type { Fault } from './node.js';
import { describeQuery, type Query } from './selection.js';

const MOST_SHOWN = 5;

/** The fault of a query that nothing answers, with the beans that the user may have meant. */
export function absence(query: Query, index: BeanIndex): Fault {
  const { key, qualifier } = query;
  const byName = key === undefined || typeof key === 'string';
  const message = `No bean ${byName ? 'is named' : 'provides'} ${describeQuery(query)}.`;
  let fix = 'correct the name, or register a bean under it';
  if (!byName && qualifier === undefined) {
    fix = `register ${isClass(key) ? `${nameOf(key)}, or ` : ''}a bean with \`provides: ${nameOf(key)}\``;
  }
  let similar: string[] | undefined;
  return {
    kind: 'missing',
    message,
    fix,
    // The search reads every bean, and `optional` or `containsBean` would never look at it.
    get similar() {
      return (similar ??= nearMatches(query, index).slice(0, MOST_SHOWN));
    },
  };
}

function nearMatches(query: Query, first: BeanIndex): string[] {
  const found: string[] = [];
  for (let index: BeanIndex | undefined = first; index; index = index.parent) {
    for (const { definition, reason } of index.leftOut) {
      if (answers(definition, query)) found.push(`${definition.name} is left out, because ${reason}`);
    }
    for (const { definition } of index.nodes) {
      const reason = resemblance(definition, query);
      if (reason !== undefined) found.push(`${definition.name}${reason}`);
    }
  }
  return found;
}

function answers(definition: BeanDefinition, { key, qualifier }: Query): boolean {
  const isQualified = qualifier === undefined || definition.qualifier === qualifier || hasName(definition, qualifier);
  return isQualified && (key === undefined || matches(definition, key));
}

function resemblance(definition: BeanDefinition, { key, qualifier }: Query): string | undefined {
  if (key === undefined || typeof key === 'string') {
    const names = [definition.name, ...definition.aliases, definition.qualifier];
    return names.some((name) => name && isSpelledLike(name, (qualifier ?? key)!)) ? '' : undefined;
  }
  if (qualifier === undefined) return resemblanceToKey(definition, key);
  if (matches(definition, key)) return ` provides ${nameOf(key)} under another name`;
  return answers(definition, { qualifier }) ? ` has that name, but does not provide ${nameOf(key)}` : undefined;
}

function resemblanceToKey({ name, type, provides }: BeanDefinition, key: Key): string | undefined {
  if ([type, ...provides].some((other) => other?.name === key.name)) {
    return ` provides another ${isClass(key) ? 'class' : 'key'} that is also called ${nameOf(key)}`;
  }
  if (type && isClass(key) && key.prototype instanceof type) return ` is only a ${type.name}, the superclass`;
  const isNamedAlike = isSpelledLike(name, key.name) || (key.name.length > 3 && name.endsWith(key.name));
  if (!isNamedAlike) return undefined;
  return type || provides.length > 0
    ? ` does not list ${nameOf(key)} in \`provides\``
    : ' does not say what it `provides`';
}

function isSpelledLike(a: string, b: string): boolean {
  const tolerance = Math.min(2, Math.floor(b.length / 4));
  return Math.abs(a.length - b.length) <= tolerance && isWithin(a.toLowerCase(), b.toLowerCase(), tolerance);
}

/** Whether at most `edits` insertions, deletions, replacements and swaps turn `a` into `b`. */
function isWithin(a: string, b: string, edits: number): boolean {
  if (a === b) return true;
  if (edits === 0) return false;
  let same = 0;
  while (a[same] === b[same]) same++;
  const after = (skipA: number, skipB: number) => isWithin(a.slice(same + skipA), b.slice(same + skipB), edits - 1);
  const isSwap = a[same] === b[same + 1] && a[same + 1] === b[same];
  return after(1, 1) || after(1, 0) || after(0, 1) || (isSwap && after(2, 2));
}
