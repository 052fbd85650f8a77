import type { Class } from '../metadata/keys.js';

type Method = (...args: unknown[]) => unknown;

const INSPECT = Symbol.for('nodejs.util.inspect.custom');

/** A bean may be a dictionary, whose keys have no end. */
const MAX_REMEMBERED = 256;

/** An object that does everything to whatever `current` returns at that moment. It backs `lazy` and scoped proxies. */
export function standIn(current: () => unknown, type: Class | undefined): object {
  const target = current as () => Record<PropertyKey, unknown>;
  const prototype = (type?.prototype ?? Object.prototype) as object;
  const forwarders = new Map<PropertyKey, Method>();
  /** Keys that are known to be no methods of the class. */
  const others = new Set<PropertyKey>();

  /** A method finds its instance when it is called, so that one kept as a callback never serves a past request. */
  function forwarder(key: PropertyKey): Method {
    let method = forwarders.get(key);
    if (!method) {
      method = (...args) => {
        const instance = target();
        const result = (instance[key] as Method)(...args);
        return result === instance ? proxy : result;
      };
      forwarders.set(key, method);
    }
    return method;
  }

  // Without a class the bean may be a function, and only a proxy of a function can be called.
  const shell: object = type?.name === 'Array' ? [] : type ? {} : () => {};
  Object.defineProperty(shell, INSPECT, {
    value: () => `[stand-in for ${type?.name ?? 'a bean'}]`,
    configurable: true,
  });

  const proxy: object = new Proxy(shell, {
    get(_, key) {
      // These are asked of any object, by `await` and by loggers, and must not create the bean or need its scope.
      if (key === 'then' && !(key in prototype)) return undefined;
      if (key === INSPECT) return Reflect.get(shell, key) as unknown;
      if (key === 'constructor' && type) return type;
      const known = forwarders.get(key);
      if (known) return known;
      if (!others.has(key)) {
        if (isMethodOf(prototype, key)) return forwarder(key);
        if (others.size < MAX_REMEMBERED) others.add(key);
      }

      const instance = target();
      const value = instance[key];
      if (key === 'toJSON' && value === undefined && !type) return target;
      const isMethod = typeof value === 'function' && key !== 'constructor' && !Object.hasOwn(instance, key);
      return isMethod ? forwarder(key) : value;
    },
    set: (_, key, value) => Reflect.set(target(), key, value),
    defineProperty: (_, key, descriptor) => Reflect.defineProperty(target(), key, descriptor),
    // A frozen shell could no longer report the properties of any instance.
    preventExtensions: () => false,
    has: (_, key) => key in target(),
    deleteProperty: (_, key) => Reflect.deleteProperty(target(), key),
    ownKeys: () => Reflect.ownKeys(target()),
    getOwnPropertyDescriptor(_, key) {
      const descriptor = Reflect.getOwnPropertyDescriptor(target(), key);
      // A proxy may call a property fixed only if its own shell has it so, as an array has its length.
      return descriptor && { ...descriptor, configurable: !(Array.isArray(shell) && key === 'length') };
    },
    getPrototypeOf: () => prototype,
    apply: (_, self, args) => Reflect.apply(current() as Method, self, args),
  });
  return proxy;
}

function isMethodOf(prototype: object | null, key: PropertyKey): boolean {
  if (prototype === null) return false;
  const descriptor = Reflect.getOwnPropertyDescriptor(prototype, key);
  return descriptor ? typeof descriptor.value === 'function' : isMethodOf(Reflect.getPrototypeOf(prototype), key);
}
