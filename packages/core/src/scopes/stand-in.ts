import { type Class, isWrittenAsClass } from '../metadata/keys.js';
import { MAX_REMEMBERED } from '../objects.js';
import { ForwardedMethod, type Method, type Target } from './forwarded-method.js';

const INSPECT = Symbol.for('nodejs.util.inspect.custom');

const STAND_INS = Symbol.for('espalier.standIns');
const standIns = ((globalThis as { [STAND_INS]?: WeakSet<object> })[STAND_INS] ??= new WeakSet());

/** Whether a value is a `lazy` or scoped proxy. Almost any other question would create its bean, or need its scope. */
export function isStandIn(value: unknown): boolean {
  return standIns.has(value as object);
}

/**
 * An object that does everything to whatever `current` returns at that moment. It backs `lazy` and scoped proxies.
 * Only a proxy of a function can be called, so a `callable` one is a function to `typeof`, whatever the bean is.
 */
export function standIn(current: () => unknown, type: Class | undefined, callable: boolean): object {
  const target = current as () => Target;
  const prototype = (type?.prototype ?? Object.prototype) as object;
  const methods = new Map<PropertyKey, ForwardedMethod>();
  /** Keys that are known to be no methods of the class. */
  const others = new Set<PropertyKey>();
  /** The method that was last assigned to. */
  let spied: ForwardedMethod | undefined;

  function methodAt(key: PropertyKey): ForwardedMethod {
    let method = methods.get(key);
    if (!method) methods.set(key, (method = new ForwardedMethod(key, target, proxy)));
    return method;
  }

  const holderOf = (key: PropertyKey) => methods.get(key)?.holder() ?? target();
  const isForwarded = (key: PropertyKey) =>
    methods.has(key) || (key !== 'constructor' && (isMethodOf(prototype, key) || inheritsMethod(target(), key)));

  // A bound function can be constructed, and has no fixed `prototype` that the proxy would have to report.
  const shell: object = callable ? function () {}.bind(undefined) : type?.name === 'Array' ? [] : {};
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
      const known = methods.get(key);
      if (known) return known.value;
      if (!others.has(key)) {
        if (isMethodOf(prototype, key)) return methodAt(key).value;
        if (others.size < MAX_REMEMBERED) others.add(key);
      }

      // To restore a spy, sinon looks for a mark of its own, which no bean has.
      if (typeof key === 'symbol' && spied && !(key in spied.holder())) return undefined;
      const instance = target();
      const value = instance[key];
      if (key === 'toJSON' && value === undefined && !type) return target;
      const isInherited = typeof value === 'function' && key !== 'constructor' && !Object.hasOwn(instance, key);
      return isInherited && !isWrittenAsClass(value) ? methodAt(key).value : value;
    },
    set(_, key, value) {
      if (typeof value !== 'function' || !isForwarded(key)) return Reflect.set(target(), key, value);
      return (spied = methodAt(key)).assign(value, (instance, method) => Reflect.set(instance, key, method));
    },
    defineProperty(_, key, descriptor) {
      if (typeof descriptor.value !== 'function' || !isForwarded(key)) {
        return Reflect.defineProperty(target(), key, descriptor);
      }
      return (spied = methodAt(key)).assign(descriptor.value, (instance, value) =>
        Reflect.defineProperty(instance, key, { ...descriptor, value }),
      );
    },
    // A frozen shell could no longer report the properties of any instance.
    preventExtensions: () => false,
    has: (_, key) => key in target(),
    deleteProperty: (_, key) => Reflect.deleteProperty(holderOf(key), key),
    ownKeys: () => Reflect.ownKeys(target()),
    getOwnPropertyDescriptor(_, key) {
      const instance = holderOf(key);
      const descriptor = Reflect.getOwnPropertyDescriptor(instance, key);
      // A proxy may call a property fixed only if its own shell has it so, as an array has its length.
      if (descriptor) return { ...descriptor, configurable: !(Array.isArray(shell) && key === 'length') };
      // Spies look for a descriptor, and the declared class has none for a method that is added, overridden or advised.
      if (key in Object.prototype || !inheritsMethod(instance, key)) return undefined;
      if (isMethodOf(prototype, key) && instance[key] === (prototype as Target)[key]) return undefined;
      return { value: methodAt(key).forwarder, writable: true, enumerable: false, configurable: true };
    },
    getPrototypeOf: () => prototype,
    apply: (_, self, args) => Reflect.apply(current() as Method, self, args),
    construct(_, args, newTarget) {
      const real = current() as Method;
      return Reflect.construct(real, args, newTarget === proxy ? real : newTarget) as object;
    },
  });
  standIns.add(proxy);
  return proxy;
}

function inheritsMethod(instance: object, key: PropertyKey): boolean {
  return !Object.hasOwn(instance, key) && isMethodOf(Reflect.getPrototypeOf(instance), key);
}

function isMethodOf(prototype: object | null, key: PropertyKey): boolean {
  if (prototype === null) return false;
  const descriptor = Reflect.getOwnPropertyDescriptor(prototype, key);
  if (!descriptor) return isMethodOf(Reflect.getPrototypeOf(prototype), key);
  return typeof descriptor.value === 'function' && !isWrittenAsClass(descriptor.value);
}
