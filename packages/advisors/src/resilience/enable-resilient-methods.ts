import type { Annotation } from '@espalier/core';
import { type EnableOptions, enabling } from '../enabling.js';
import { limitAdvice, Limits } from './limit-advice.js';
import { Retries, retryAdvice } from './retry-advice.js';

/** Puts `@Retryable` and `@ConcurrencyLimit` into effect. */
export const EnableResilientMethods: Annotation<EnableOptions> = enabling(
  'EnableResilientMethods',
  [retryAdvice, limitAdvice],
  [Retries, Limits],
);
