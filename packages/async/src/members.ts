/** No real object has this. */
const MADE_UP_NAME = 'espalierHasNoSuchMethod';

/** Whether a bean of unknown class has a method. An RPC client, which answers to any name, has only those it declares. */
export function hasMethod(bean: unknown, name: string): boolean {
  if (typeof read(bean, name) !== 'function') return false;
  return declares(bean as object, name) || typeof read(bean, MADE_UP_NAME) !== 'function';
}

/** Whether a member is defined on an object or its prototypes, whatever a `get` or `has` trap would say. */
export function declares(object: object | null, key: PropertyKey): boolean {
  return object !== null && (Object.hasOwn(object, key) || declares(Reflect.getPrototypeOf(object), key));
}

function read(bean: unknown, name: string): unknown {
  try {
    return (bean as Record<string, unknown> | undefined)?.[name];
  } catch {
    // A strict proxy, such as a validated environment, throws for a name that it does not have.
    return undefined;
  }
}
