import type { Class, Environment } from '@espalier/core';
import { countOf, millisecondsOf } from '../numbers.js';
import {
  checkOptions,
  FUNCTION,
  invalidOption,
  numberOrText,
  type OptionRule,
  type OptionRules,
} from '../option-rules.js';
import { isCommitUnknown } from '../transactions/errors.js';
import type { RetryableOptions } from './retryable.js';

const DURATION = numberOrText('a duration');

const CLASSES: OptionRule = {
  wanted: 'a class or a list of classes',
  holds: (value) => [value].flat().every((each) => typeof each === 'function' && each.prototype !== undefined),
};

const RULES: OptionRules = {
  maxRetries: numberOrText('a whole number'),
  delay: { wanted: 'a duration or a function', holds: (value) => DURATION.holds(value) || FUNCTION.holds(value) },
  multiplier: { wanted: 'a number from 1', holds: (value) => Number.isFinite(value) && (value as number) >= 1 },
  maxDelay: DURATION,
  jitter: DURATION,
  timeout: DURATION,
  includes: CLASSES,
  excludes: CLASSES,
  predicate: FUNCTION,
};

/** The checked options of one `@Retryable`: which errors deserve another attempt, and when. */
export class RetryPolicy {
  readonly maxRetries: number;
  readonly timeoutMs: number;
  readonly #delayMs: number;
  readonly #delayFor: Extract<RetryableOptions['delay'], Function> | undefined;
  readonly #multiplier: number;
  readonly #maxDelayMs: number;
  readonly #jitterMs: number;
  readonly #includes: readonly Class[];
  readonly #excludes: readonly Class[];
  readonly #predicate: RetryableOptions['predicate'];

  constructor(options: RetryableOptions, environment: Environment, subject: string) {
    checkOptions(options, RULES, subject);
    this.#delayFor = typeof options.delay === 'function' ? options.delay : undefined;
    const duration = (name: 'delay' | 'maxDelay' | 'jitter' | 'timeout', fallback: number) =>
      millisecondsOf(
        typeof options[name] === 'function' ? fallback : (options[name] ?? fallback),
        environment,
        `The ${name} of ${subject}`,
      );
    this.maxRetries = countOf(options.maxRetries ?? 3, 0, environment, `The maxRetries of ${subject}`);
    this.timeoutMs = duration('timeout', Infinity);
    if (this.timeoutMs === 0) throw invalidOption(`The timeout of ${subject} is 0. For no timeout, leave it out.`);
    this.#maxDelayMs = duration('maxDelay', Number.MAX_SAFE_INTEGER);
    this.#delayMs = Math.min(duration('delay', 1000), this.#maxDelayMs);
    this.#jitterMs = duration('jitter', 0);
    this.#multiplier = options.multiplier ?? 1;
    this.#includes = [options.includes ?? []].flat();
    this.#excludes = [options.excludes ?? []].flat();
    this.#predicate = options.predicate;
  }

  async accepts(error: unknown): Promise<boolean> {
    const chain = withCauses(error);
    // The work may have been done.
    if (chain.some(isCommitUnknown)) return false;
    const occurs = (type: Class) => chain.some((each) => each instanceof type);
    if (this.#excludes.some(occurs)) return false;
    if (this.#includes.length > 0 && !this.#includes.some(occurs)) return false;
    return this.#predicate ? this.#predicate(error) : true;
  }

  /** A header that is missing tends to come out as `NaN`, which counts as no answer. */
  delayAskedBy(error: unknown, attempts: number): number | undefined {
    const asked = this.#delayFor?.(error, attempts) ?? NaN;
    if (typeof asked !== 'number') throw new TypeError('It must return milliseconds as a number, or undefined.');
    return Number.isNaN(asked) ? undefined : Math.min(Math.max(asked, 0), this.#maxDelayMs);
  }

  delayAfter(attempts: number): number {
    // The power overflows in the end, and 0 × Infinity is NaN.
    const grown = this.#delayMs && Math.min(this.#delayMs * this.#multiplier ** (attempts - 1), this.#maxDelayMs);
    const least = Math.max(grown - this.#jitterMs, this.#delayMs);
    const most = Math.min(grown + this.#jitterMs, this.#maxDelayMs);
    return Math.round(least + Math.random() * (most - least));
  }
}

/** A set visits what is added while it is read, and takes nothing twice, which ends a cycle. */
function withCauses(error: unknown): unknown[] {
  const chain = new Set([error]);
  for (const each of chain) chain.add((each as Error | undefined)?.cause);
  return [...chain];
}
