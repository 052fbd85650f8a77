import { AsyncLocalStorage, AsyncResource } from 'node:async_hooks';

type Resource = Record<symbol, unknown>;

/**
 * Makes an `AsyncLocalStorage` that leaves alone the promises which are made outside it.
 *
 * Before Node 24, each storage writes its value, or `undefined`, on every promise in the process. A second one makes
 * them all outgrow their room for properties, and makes the code that the two share too general for V8 to speed up.
 * Avoiding that takes a method that Node does not document, so where it fails a trial, the storage is an ordinary one.
 */
export function sparseStorage<T>(): AsyncLocalStorage<T> {
  const storage = new SparseStorage<unknown>();
  const trial = storage.run(true, () => new AsyncResource('EspalierTrial'));
  if (trial.runInAsyncScope(() => storage.getStore())) return storage as AsyncLocalStorage<T>;
  storage.disable();
  return new AsyncLocalStorage();
}

class SparseStorage<T> extends AsyncLocalStorage<T> {
  declare private readonly kResourceStore: symbol;

  // oxlint-disable-next-line no-underscore-dangle -- the name is Node's
  _propagate(resource: Resource, cause: Resource, type?: string): void {
    const value = cause[this.kResourceStore];
    // Other resources can be used again, as a timer is by `refresh`, and must then lose the value that they had.
    if (value !== undefined || type !== 'PROMISE') resource[this.kResourceStore] = value;
  }
}
