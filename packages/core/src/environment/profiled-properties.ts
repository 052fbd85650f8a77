import type { Properties } from './property-source.js';

/** Under this symbol, a set of properties from files says what it is under other profiles. */
export const BY_PROFILE = Symbol.for('espalier.byProfile');

export interface ByProfile {
  /** The set that this was made for. Any other that has it is a copy, which may have been changed. */
  readonly owner: Properties;
  /** The properties under these profiles, or those that depend on none. */
  select(profiles?: readonly string[]): Properties;
}

export function byProfileOf(properties: Properties): ByProfile | undefined {
  const found = Reflect.get(properties, BY_PROFILE) as ByProfile | undefined;
  return found?.owner === properties ? found : undefined;
}

export function hasLostProfiles(properties: Properties): boolean {
  return BY_PROFILE in properties && !byProfileOf(properties);
}
