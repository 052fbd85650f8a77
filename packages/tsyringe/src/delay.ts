import type { constructor, DelayedConstructor } from './types.js';

type Operation = (target: object, ...rest: unknown[]) => unknown;

// prettier-ignore
const TRAPS = [
  'get', 'set', 'has', 'ownKeys', 'deleteProperty', 'defineProperty', 'getOwnPropertyDescriptor', 'getPrototypeOf', 'setPrototypeOf',
] as const;

export class Delayed<T> implements DelayedConstructor<T> {
  constructor(private readonly getClass: () => constructor<T>) {}

  createProxy(createObject: (ctor: constructor<T>) => T): T {
    let made: { object: T } | undefined;
    const real = () => (made ??= { object: createObject(this.getClass()) }).object as object;
    const traps = TRAPS.map((trap) => [
      trap,
      (_: object, ...rest: unknown[]) => (Reflect[trap] as Operation)(real(), ...rest),
    ]);
    return new Proxy({}, Object.fromEntries(traps) as ProxyHandler<object>) as T;
  }
}

/** A token for a class in a cycle. It resolves to a stand-in, which makes the instance on first use. */
export function delay<T>(getClass: () => constructor<T>): DelayedConstructor<T> {
  if (getClass === undefined)
    throw new Error('Attempt to `delay` undefined. Constructor must be wrapped in a callback');
  return new Delayed(getClass);
}
