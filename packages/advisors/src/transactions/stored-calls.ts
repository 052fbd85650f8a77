import type { ListenerMethod } from '@espalier/core';

/** What an outbox tells the after-commit listeners of its manager. */
export interface CallStore {
  /**
   * Whether a call of this method, made in a transaction, is stored in that. It is then made in the before-commit
   * phase. Nobody waits for the promise of an `@Async` call, so the store itself must hold the commit until it has written.
   */
  stores(method: ListenerMethod): boolean | Promise<boolean>;
}

const byManager = new WeakMap<object, readonly CallStore[]>();

export function callStoresOf(manager: object): readonly CallStore[] {
  return byManager.get(manager) ?? [];
}

/** Gives the function that takes it away again. */
export function addCallStore(manager: object, store: CallStore): () => void {
  byManager.set(manager, [...callStoresOf(manager), store]);
  return () => {
    const others = callStoresOf(manager).filter((each) => each !== store);
    byManager.set(manager, others);
  };
}
