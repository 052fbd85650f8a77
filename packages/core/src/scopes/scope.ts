/** Holds the instances of the beans that live in it. Add one with `registerScope`. */
export interface Scope {
  /**
   * The entry for a bean in the current instance of the scope: the one it has, or else the result of `create`,
   * which it keeps. An entry is opaque. Outside the scope, return `undefined`.
   */
  get<Entry>(name: string, create: () => Entry): Entry | undefined;
  /** Keeps a callback for when the current instance ends. Call them last to first; they never reject. */
  registerDestructionCallback?(name: string, destroy: () => Promise<void>): void;
  /** Runs a function in an instance of the scope, for `runInScope`. */
  run?<T>(fn: () => T | PromiseLike<T>, options?: ScopeOptions): Promise<T>;
  /** Called when the context closes, before any bean is destroyed. */
  close?(): void | Promise<void>;
  /** A scope that this one never outlives, so that its beans may keep beans of that one. */
  readonly within?: string | undefined;
}

/** The options of `runInScope`. */
export interface ScopeOptions {
  /** Which instance of the scope to enter. A session needs one. */
  readonly id?: string | undefined;
}
