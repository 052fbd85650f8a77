/**
 * Lower is further out, and `@Async` is outside all of these. So a cache hit starts no transaction, and each attempt
 * of a retry has a fresh one.
 */
export const AdviceOrder = { cached: 10, retry: 20, transactional: 30 } as const;
