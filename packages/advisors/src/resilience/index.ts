export {
  ConcurrencyLimit,
  type ConcurrencyLimitAnnotation,
  type ConcurrencyLimitOptions,
} from './concurrency-limit.js';
export { EnableResilientMethods } from './enable-resilient-methods.js';
export type { LimitEvent, RetryEvent } from './events.js';
export { Retryable, type RetryableAnnotation, type RetryableOptions } from './retryable.js';
