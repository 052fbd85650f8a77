import { matchesProfiles } from '../../environment/profiles.js';
import { canonicalKey } from '../../environment/property-source.js';
import { type Entry, type PropertyFile, unreadable } from './property-file.js';

const ACTIVATION = /^(ESPALIER|SPRING)_CONFIG_ACTIVATE_/;
const ON_PROFILE = /^(ESPALIER|SPRING)_CONFIG_ACTIVATE_ON_PROFILE(_\d+)?$/;
/** How Spring Boot spelled it before 2.4. In a file of one document it is a key like any other. */
const OLD_ON_PROFILE = /^SPRING_PROFILES(_\d+)?$/;

/** A part of a file that applies as a whole, or not at all. */
export interface PropertyDocument {
  readonly fileName: string;
  readonly entries: readonly Entry[];
  /** Profile expressions, of which one must hold. Without any, the document always applies. */
  readonly onProfile: readonly string[];
}

/** Whether a key says when its document applies, in a file of several. */
export function isCondition(key: string): boolean {
  const canonical = canonicalKey(key);
  return ACTIVATION.test(canonical) || OLD_ON_PROFILE.test(canonical);
}

export function documentsOf({ name, documents }: PropertyFile): PropertyDocument[] {
  const isTaken = documents.length > 1 ? isCondition : (key: string) => ON_PROFILE.test(canonicalKey(key));
  return documents.map((entries) => ({
    fileName: name,
    entries: entries.filter(({ key }) => !isTaken(key)),
    onProfile: entries.filter(({ key }) => isTaken(key)).flatMap((entry) => expressionsOf(name, entry)),
  }));
}

/** The documents that apply under `profiles`. While those are not known, only the ones without a condition do. */
export function applying(documents: readonly PropertyDocument[], profiles?: readonly string[]): PropertyDocument[] {
  return documents.filter(
    ({ onProfile }) =>
      onProfile.length === 0 || (profiles && onProfile.some((expression) => matchesProfiles(expression, profiles))),
  );
}

/** The profiles that the conditions of documents name, each with a file that does. */
export function profilesNamedBy(documents: readonly PropertyDocument[]): Map<string, string> {
  const named = new Map<string, string>();
  for (const { fileName, onProfile } of documents) {
    for (const [name] of onProfile.join(' ').matchAll(/[^\s!&|()]+/g)) named.set(name, fileName);
  }
  return named;
}

function expressionsOf(fileName: string, { key, value, line }: Entry): string[] {
  const canonical = canonicalKey(key);
  if (!ON_PROFILE.test(canonical) && !OLD_ON_PROFILE.test(canonical)) {
    throw unreadable(fileName, line, 'this condition is unknown. Use espalier.config.activate.on-profile.');
  }
  if (/[${}]/.test(value)) throw unreadable(fileName, line, 'on-profile takes no placeholders. Name the profile.');
  if (/['"`]/.test(value)) throw unreadable(fileName, line, 'quotes would be part of the profile. Remove them.');
  const expressions = value.split(',');
  try {
    for (const expression of expressions) matchesProfiles(expression, []);
  } catch {
    throw unreadable(fileName, line, 'on-profile needs a profile, or an expression such as "prod & !eu".');
  }
  return expressions;
}
