/**
 * The `order` of each advice, from the outside in. `@Async` is outside them all. So a cache hit takes no slot and no
 * connection, and each retry gets a transaction of its own. An aspect without an `order` is inside them all.
 */
export const AdviceOrder = Object.freeze({
  tracing: 1000,
  cache: 2000,
  concurrencyLimit: 3000,
  retry: 4000,
  transaction: 5000,
});
