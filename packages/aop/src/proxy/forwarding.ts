import { types } from 'node:util';
import { callbackNames } from '@espalier/core/toolkit';
import type { Body } from '../members.js';
import { likenTo } from './likeness.js';
import { STATE, type Stateful } from './state.js';

type Fields = Record<string | symbol, unknown>;

const accessors = new Map<string | symbol, PropertyDescriptor>();
/** Objects that are used as dictionaries would otherwise make the table grow without end. */
const MOST_SHARED = 10_000;

/** What `await` asks of any object and a context of any bean. Neither is a use that should create a lazy target. */
const PROBES = new Set([...callbackNames, 'then']);

/** An accessor that stands for a property of the target. Sharing it lets proxies of one class share a hidden class. */
function forwardingAccessor(key: string | symbol): PropertyDescriptor {
  const known = accessors.get(key);
  if (known) return known;
  const accessor = {
    enumerable: true,
    configurable: true,
    get(this: Partial<Stateful>) {
      const target = this[STATE]?.target as Fields | undefined;
      const value = target?.[key];
      return value === target && target ? this : value;
    },
    set(this: Stateful, value: unknown) {
      (this[STATE].target as Fields)[key] = value;
    },
  };
  if (accessors.size < MOST_SHARED) accessors.set(key, accessor);
  return accessor;
}

/** As `Reflect.ownKeys`, in half the time. */
export function ownKeysOf(object: object): (string | symbol)[] {
  const [names, symbols] = [Object.getOwnPropertyNames(object), Object.getOwnPropertySymbols(object)];
  return symbols.length === 0 ? names : [...names, ...symbols];
}

export function isEnumerable(object: object, key: string | symbol): boolean {
  return Object.prototype.propertyIsEnumerable.call(object, key);
}

/** Mirrors an own field of the target on the proxy, so that `Object.keys` and spreading see it. */
export function mirrorField(proxy: object, key: string | symbol, enumerable: boolean): void {
  Reflect.defineProperty(proxy, key, enumerable ? forwardingAccessor(key) : { ...forwardingAccessor(key), enumerable });
}

/**
 * The far end of a proxy's prototype chain. It catches what the built prototype lacks, such as a field that the target
 * got later, and leads on to the class for `instanceof`. Method calls never come this far.
 */
export function catchAll(classPrototype: object | null): object {
  return new Proxy(Object.create(classPrototype) as object, {
    get(base, key, proxy: Partial<Stateful>) {
      const state = key === STATE ? undefined : proxy[STATE];
      if (!state || (state.isDormant && PROBES.has(key))) return Reflect.get(base, key, proxy) as unknown;
      const target = state.target as Fields;
      const value = target[key];
      if (Object.hasOwn(target, key)) {
        if (Object.hasOwn(proxy, STATE)) mirrorField(proxy, key, isEnumerable(target, key));
        return value === target ? proxy : value;
      }
      // `JSON.stringify` would miss the fields that have not been mirrored yet.
      if (key === 'toJSON' && value === undefined) return () => target;
      if (typeof value !== 'function') return value;
      const forwarder = (...args: unknown[]) => {
        const result: unknown = Reflect.apply(value, target, args);
        return result === target ? proxy : result;
      };
      // The members of an RPC client are ES proxies, which have further members that cannot be listed.
      if (types.isProxy(value)) return new Proxy(value, { apply: (_, __, args: unknown[]) => forwarder(...args) });
      return likenTo(value as Body, forwarder);
    },
    set(base, key, value, proxy: Partial<Stateful>) {
      const target = proxy[STATE]?.target;
      if (!target) return Reflect.set(base, key, value, proxy);
      const isSet = Reflect.set(target, key, value);
      if (Object.hasOwn(target, key)) mirrorField(proxy, key, isEnumerable(target, key));
      return isSet;
    },
  });
}
