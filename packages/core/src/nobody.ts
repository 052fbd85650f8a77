import { AsyncResource } from 'node:async_hooks';
import { withoutAmbientValues } from './ambient.js';

/** Node has no way to leave every `AsyncLocalStorage`, so this keeps the context in which the library was loaded. */
const atLoad = new AsyncResource('EspalierNobody');

/**
 * Runs `fn` outside the caller's request, transaction and trace. A timer or a connection keeps the async context in which
 * it was made, so make those that serve many callers in here.
 */
export function forNobody<T>(fn: () => T): T {
  return atLoad.runInAsyncScope(withoutAmbientValues<T>, undefined, fn);
}
