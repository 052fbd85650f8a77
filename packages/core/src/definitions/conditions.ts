import type { Condition } from '../metadata/bean-options.js';
import { type Key, nameOf } from '../metadata/keys.js';

function condition(unmet: string, holds: Condition): Condition {
  return Object.assign(holds, { unmet });
}

/** Holds if the property has the expected value, ignoring case. With none given, if it is set and is not false. */
export function onProperty(key: string, expected?: string | number | boolean): Condition {
  const wanted = expected === undefined ? undefined : String(expected).toLowerCase();
  return condition(`property "${key}" does not have the value it asks for`, ({ environment }) => {
    if (typeof expected === 'boolean') return environment.get(key, Boolean) === expected;
    const actual = environment.get(key)?.trim().toLowerCase();
    return wanted === undefined ? actual !== undefined && !/^(false|no|off|0)$/.test(actual) : actual === wanted;
  });
}

/** Holds if another bean has this key or name. */
export function onBean(key: Key | string): Condition {
  return condition(`there is no bean for ${nameOf(key)}`, (context) => context.containsBean(key));
}

/** Holds if no other bean has this key or name, which makes a default that users can replace. */
export function onMissingBean(key: Key | string): Condition {
  return condition(`there is another bean for ${nameOf(key)}`, (context) => !context.containsBean(key));
}
