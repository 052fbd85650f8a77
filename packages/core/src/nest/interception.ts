// Nest shows an instrument only what its main injector makes. GraphQL, BullMQ, @OnEvent and the testing module of Nest 11
// have injectors of their own, and all of them keep what they make in the provider's wrapper. So the advice goes on there.
import { hasMethod, setOwn } from '../objects.js';
import { COLLECTIONS, type InstanceHost, type InstanceWrapper, type ModulesContainer, NestScope } from './shapes.js';

type Advise = (instance: unknown) => unknown;

const hooked = new WeakSet<object>();

/** Has each object that this application makes passed through `advise`, which must give the same for its own result. */
export function intercept(modules: ModulesContainer, advise: Advise): void {
  eachNowAndLater(modules, (module) => {
    // Among its providers is the request itself.
    if ((module.metatype as { name?: string }).name === 'InternalCoreModule') return;
    for (const kind of COLLECTIONS) eachNowAndLater(module[kind], (wrapper) => hookWrapper(wrapper, advise));
  });
}

function eachNowAndLater<T>(map: ReadonlyMap<unknown, T>, visit: (value: T) => void): void {
  map.forEach((value) => visit(value));
  around(map as Map<unknown, T>, 'set', (result, [, value]) => (visit(value as T), result));
}

function hookWrapper(wrapper: InstanceWrapper, advise: Advise): void {
  if (hooked.has(wrapper)) return;
  hooked.add(wrapper);
  if (wrapper.name === 'ModuleRef' && hasMethod(wrapper.instance, 'create')) {
    return around(wrapper.instance, 'create', (made) => (made as Promise<unknown>).then(advise));
  }
  around(wrapper, 'getInstanceByContextId', (host) => hookHost(host as InstanceHost, wrapper, advise));
  // Nest is at work on the singletons already, and has their places in hand.
  if (wrapper.scope !== NestScope.TRANSIENT) Reflect.get(wrapper, 'instance');
}

function hookHost(host: InstanceHost, wrapper: InstanceWrapper, advise: Advise): InstanceHost {
  if (hooked.has(host)) return host;
  hooked.add(host);
  let instance = host.isResolved ? advise(host.instance) : host.instance;
  return Object.defineProperty(host, 'instance', {
    configurable: true,
    enumerable: true,
    // In a cycle, Nest hands out an empty object and fills it later.
    get: () => (wrapper.forwardRef ? (instance = advise(instance)) : instance),
    set(made) {
      instance = advise(made);
    },
  });
}

/** Changes the result of a method of one object. It is not enumerable, since Nest copies wrappers by spreading. */
function around<Name extends string>(
  object: Record<Name, unknown>,
  name: Name,
  change: (result: unknown, args: unknown[]) => unknown,
): void {
  const original = object[name] as (...args: unknown[]) => unknown;
  setOwn(object, name, (...args: unknown[]) => change(original.apply(object, args), args));
  Object.defineProperty(object, name, { enumerable: false });
}
