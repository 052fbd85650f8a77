import type { PromisingDecorator } from '@espalier/aop';
import { annotation, type AnnotationKey, type Class } from '@espalier/core';
import type { DurationOption } from '../option-rules.js';

/** The options of `@Retryable`. A duration is milliseconds, or a text such as `'30s'` or `'${mail.delay:1s}'`. */
export interface RetryableOptions {
  /** How many calls may follow the first: a number, or a text such as `'${mail.retries}'`. The default is 3. */
  maxRetries?: number | string | undefined;
  /** The first wait, by default a second. A function gives each wait in milliseconds, or `undefined` for the default. */
  delay?: DurationOption | ((error: unknown, attempt: number) => number | undefined) | undefined;
  /** Each wait is this many times the one before. The default is 1. */
  multiplier?: number | undefined;
  /** No wait is longer than this. */
  maxDelay?: DurationOption | undefined;
  /** Moves each wait at random by up to this long, within `delay` and `maxDelay`. */
  jitter?: DurationOption | undefined;
  /** The budget for all attempts and waits. No attempt starts after it, and one that is running is not cut short. */
  timeout?: DurationOption | undefined;
  /** Retries only an error that is, or was caused by, one of these. */
  includes?: Class | readonly Class[] | undefined;
  /** Never retries an error that is, or was caused by, one of these. */
  excludes?: Class | readonly Class[] | undefined;
  /** Has the last word on an error that `includes` and `excludes` let through. */
  predicate?: ((error: unknown) => boolean | Promise<boolean>) | undefined;
}

/** The signature of `@Retryable`. */
export interface RetryableAnnotation extends AnnotationKey<RetryableOptions> {
  (options?: RetryableOptions): PromisingDecorator;
}

/** Calls a method, or every method of a class, again when it fails. In the end the caller gets the last error. */
export const Retryable: RetryableAnnotation = annotation<RetryableOptions>('Retryable', {
  id: 'espalier.Retryable',
  targets: ['class', 'method'],
  enabledBy: '@EnableResilientMethods()',
});
