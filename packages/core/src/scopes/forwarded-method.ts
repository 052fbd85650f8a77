export type Method = (...args: unknown[]) => unknown;
export type Target = Record<PropertyKey, unknown>;

/** What a spy, or any other function that was assigned through the stand-in, did to the method of one instance. */
interface Replacement {
  readonly original: Method;
  readonly wasOwn: boolean;
  readonly installed: unknown;
  /** The new function as the stand-in shows it: with its properties, and called on the instance. */
  readonly shown: Method;
}

/** One method of a stand-in. It finds its instance when it is called, so that a kept one never serves a past request. */
export class ForwardedMethod {
  readonly forwarder: Method;
  #replacements: WeakMap<object, Replacement> | undefined;
  #lastReplacedOn: Target | undefined;

  constructor(
    private readonly key: PropertyKey,
    private readonly target: () => Target,
    private readonly standIn: object,
  ) {
    // A spy calls the forwarder that it has replaced, which therefore must not lead back to the spy.
    const originalOn = (instance: Target) => this.#replacementOn(instance)?.original;
    this.forwarder = function (...args) {
      const instance = target();
      const original = originalOn(instance);
      if (new.target) return Reflect.construct(original ?? (instance[key] as Method), args) as object;
      const result = original ? original.apply(instance, args) : (instance[key] as Method)(...args);
      return result === instance ? standIn : result;
    };
  }

  /** What reading the method gives. */
  get value(): Method {
    return (this.#replacements && this.#replacementOn(this.holder())?.shown) ?? this.forwarder;
  }

  /** The current instance or, since tests check and restore spies after their scope has ended, the one with the spy. */
  holder(): Target {
    try {
      return this.target();
    } catch (error) {
      if (!this.#lastReplacedOn) throw error;
      return this.#lastReplacedOn;
    }
  }

  /** Has `write` put a function in the place of the method, or put the method back. */
  assign(value: unknown, write: (instance: Target, value: unknown) => boolean): boolean {
    const { key } = this;
    const holder = this.holder();
    const earlier = this.#replacements?.get(holder);
    if (value === this.forwarder) {
      if (!earlier) return true;
      return earlier.wasOwn ? write(holder, earlier.original) : Reflect.deleteProperty(holder, key);
    }
    if (value === earlier?.original) return write(holder, value);

    const instance = this.target();
    const { original, wasOwn } = earlier ?? { original: instance[key] as Method, wasOwn: Object.hasOwn(instance, key) };
    if (!write(instance, value)) return false;
    const installed = instance[key];
    if (typeof original !== 'function' || typeof installed !== 'function' || installed === original) return true;
    const shown = this.#show(installed as Method, instance);
    (this.#replacements ??= new WeakMap()).set(instance, { original, wasOwn, installed, shown });
    this.#lastReplacedOn = instance;
    return true;
  }

  #replacementOn(instance: Target): Replacement | undefined {
    const replacement = this.#replacements?.get(instance);
    return replacement && replacement.installed === instance[this.key] ? replacement : undefined;
  }

  #show(installed: Method, owner: Target): Method {
    return new Proxy(installed, {
      apply: (_, __, args: unknown[]) => {
        const instance = this.target();
        const result = (instance === owner ? installed : (instance[this.key] as Method)).apply(instance, args);
        return result === instance ? this.standIn : result;
      },
    });
  }
}
