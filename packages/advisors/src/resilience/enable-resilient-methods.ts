import type { Annotation } from '@espalier/core';
import { type EnableOptions, enabling } from '../enabling.js';
import { LimitPostProcessor } from './limit-post-processor.js';
import { RetryPostProcessor } from './retry-post-processor.js';

/** Puts `@Retryable` and `@ConcurrencyLimit` into effect. */
export const EnableResilientMethods: Annotation<EnableOptions> = enabling('EnableResilientMethods', {
  retry: RetryPostProcessor,
  concurrencyLimit: LimitPostProcessor,
});
