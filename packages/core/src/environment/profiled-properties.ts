import type { Properties } from './property-source.js';

/** Under this symbol, a set of properties from files says what it is under other profiles. */
export const BY_PROFILE = Symbol.for('espalier.byProfile');

export interface ByProfile {
  /** The set that this was made for. Any other that has it is a copy, which may have been changed. */
  readonly owner: Properties;
  /** The profiles that its files and documents are for, each with a place that names it. */
  readonly named: ReadonlyMap<string, string>;
  /** The properties under these profiles, or those that depend on none. */
  select(profiles?: readonly string[]): Properties;
}

export function byProfileOf(properties: Properties): ByProfile | undefined {
  const found = Reflect.get(properties, BY_PROFILE) as ByProfile | undefined;
  return found?.owner === properties ? found : undefined;
}

/** Why values of a set that were probably meant to apply under the `active` profiles do not. */
export function profileWarnings(properties: Properties, active: readonly string[]): string[] {
  if (!(BY_PROFILE in properties)) return [];
  const named = byProfileOf(properties)?.named;
  if (!named) {
    return [
      'The properties option has a copy of what loadProperties() returned, so its documents with on-profile are ignored.\n' +
        '   fix: pass that object itself, and your own keys after it: properties: [loaded, { … }]',
    ];
  }
  return [...named].flatMap(([name, origin]) => {
    const similar = !active.includes(name) && active.find((each) => looseName(each) === looseName(name));
    if (!similar) return [];
    return `${origin} names the profile "${name}", which is not the active profile "${similar}".\n   fix: spell them alike`;
  });
}

function looseName(profile: string): string {
  return profile.normalize('NFKC').toLowerCase().replace(/[.;]$/, '');
}
