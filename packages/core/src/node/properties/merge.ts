import { canonicalKey, LITERALS, ORIGINS, SHELL_TEXTS } from '../../environment/property-source.js';
import type { PropertyDocument } from './documents.js';
import type { Entry } from './property-file.js';

/** One flat object, in which a later document wins. `aliases` maps a canonical key to one that means the same. */
export function merge(documents: readonly PropertyDocument[], aliases?: Aliases): Record<string, string> {
  const values = new Map<string, string>();
  const origins = new Map<string, string>();
  const shellTexts = new Map<string, string | undefined>();
  for (const [{ fileName }, entries] of winningEntries(documents, aliases)) {
    for (const { key, value, line, shellText } of entries) {
      values.set(key, value);
      origins.set(key, `${fileName}:${line}`);
      shellTexts.set(key, shellText);
    }
  }
  const literals = new Map<string, unknown>();
  for (const { key, literal } of documents.flatMap(({ entries }) => entries)) {
    if (literal !== undefined) literals.set(canonicalKey(key), literal);
  }
  // Unlike assignment, `fromEntries` makes `__proto__` a key like any other.
  return Object.defineProperties(Object.fromEntries(values), {
    [ORIGINS]: { value: origins },
    [LITERALS]: { value: literals },
    [SHELL_TEXTS]: { value: shellTexts },
  });
}

/** As `merge`, where the two spellings of the active profiles are one setting. */
export function mergeProfiled(documents: readonly PropertyDocument[]): Record<string, string> {
  return merge(documents, (canonical) => canonical.replace(/^SPRING(?=_PROFILES_ACTIVE(_\d+)?$)/, 'ESPALIER'));
}

type Aliases = (canonical: string) => string;

/** For each document, the entries of the settings that no later one has. A whole list is one setting. */
function winningEntries(
  documents: readonly PropertyDocument[],
  aliases: Aliases = (canonical) => canonical,
): [PropertyDocument, Entry[]][] {
  const lists = new Set<string>();
  for (const { key } of documents.flatMap(({ entries }) => entries)) {
    const index = key.search(/\[\d+\]/);
    if (index > 0) lists.add(aliases(canonicalKey(key.slice(0, index))));
  }
  const settingOf = (key: string): string => {
    const canonical = aliases(canonicalKey(key));
    for (const { index } of canonical.matchAll(/_\d+(?=_|$)/g)) {
      if (lists.has(canonical.slice(0, index))) return canonical.slice(0, index);
    }
    return canonical;
  };

  const owners = new Map<string, PropertyDocument>();
  for (const document of documents) for (const { key } of document.entries) owners.set(settingOf(key), document);
  return documents.map((each) => [each, each.entries.filter(({ key }) => owners.get(settingOf(key)) === each)]);
}
