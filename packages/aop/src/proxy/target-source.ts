import { type Class, EspalierError } from '@espalier/core';

/** Supplies the target of a proxy anew for each call. Pass one to `ProxyFactory` in place of a target. */
export abstract class TargetSource<T extends object = object> {
  /** The class whose methods the proxy has. Every target is an instance of it. */
  abstract readonly targetClass: Class<T>;
  abstract getTarget(): T;
}

/** Makes its target when the proxy is first used. */
export class LazyTargetSource<T extends object> extends TargetSource<T> {
  readonly #create: () => T;
  #target: T | undefined;

  constructor(
    readonly targetClass: Class<T>,
    create: () => T,
  ) {
    super();
    this.#create = create;
  }

  /** Whether the target has been made. */
  get initialized(): boolean {
    return this.#target !== undefined;
  }

  getTarget(): T {
    return (this.#target ??= checked(this.#create(), this.targetClass));
  }
}

/** A target that can be replaced while the proxy is in use. Calls under way finish on the old one. */
export class HotSwappableTargetSource<T extends object> extends TargetSource<T> {
  #target: T;

  /** `targetClass` defaults to the class of the first target. Name a base class to swap between its subclasses. */
  constructor(
    target: T,
    readonly targetClass = target.constructor as Class<T>,
  ) {
    super();
    this.#target = checked(target, targetClass);
  }

  getTarget(): T {
    return this.#target;
  }

  /** Returns the old target. */
  swap(target: T): T {
    const old = this.#target;
    this.#target = checked(target, this.targetClass);
    return old;
  }
}

/** Marks the classes in place of `instanceof`, which would miss those of another copy of the library. */
const KIND = Symbol.for('espalier.targetSource');
Object.defineProperty(TargetSource.prototype, KIND, { value: 'custom' });
Object.defineProperty(LazyTargetSource.prototype, KIND, { value: 'lazy' });
Object.defineProperty(HotSwappableTargetSource.prototype, KIND, { value: 'swappable' });

export function isTargetSource(value: object): value is TargetSource {
  return KIND in value && typeof value[KIND] === 'string';
}

/** Whether asking a source for its target may create one. */
export function isDormant(source: TargetSource): boolean {
  const kind: unknown = Reflect.get(source, KIND);
  return kind === 'lazy' ? !(source as LazyTargetSource<object>).initialized : kind !== 'swappable';
}

function checked<T>(target: T, type: Class): T {
  if (target instanceof type) return target;
  throw new EspalierError('INVALID_PROXY', `The target must be an instance of ${type.name}.`);
}
