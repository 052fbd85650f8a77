import type { AdvisedMethod } from '@espalier/aop';
import type { Class } from '@espalier/core';
import { countFrom, DURATION, FUNCTION, invalidOption, type OptionRule, resolveOptions } from '../option-rules.js';
import { isCommitUnknown } from '../transactions/errors.js';
import type { RetryableOptions } from './retryable.js';

const CLASSES: OptionRule = {
  wanted: 'a class or a list of classes',
  holds: (value) => [value].flat().every((each) => typeof each === 'function' && each.prototype !== undefined),
};

const DELAY: OptionRule = {
  wanted: 'a duration or a function',
  holds: (value) => DURATION.holds(value) || FUNCTION.holds(value),
  resolve: (option, ...rest) => (typeof option === 'function' ? option : DURATION.resolve(option, ...rest)),
};

const RULES = {
  maxRetries: countFrom(0),
  delay: DELAY,
  multiplier: {
    wanted: 'a number from 1',
    holds: (value: unknown) => Number.isFinite(value) && (value as number) >= 1,
  },
  maxDelay: DURATION,
  jitter: DURATION,
  timeout: DURATION,
  includes: CLASSES,
  excludes: CLASSES,
  predicate: FUNCTION,
};

const DEFAULTS = { maxRetries: 3, multiplier: 1, maxDelay: Number.MAX_SAFE_INTEGER, jitter: 0, timeout: Infinity };

/** The checked options of one `@Retryable`: which errors deserve another attempt, and when. */
export class RetryPolicy {
  readonly options;
  /** A fault in a function of the options is only logged, since it must not hide the error that it was asked about. */
  readonly #log: (option: string, outcome: string, fault: unknown) => void;

  constructor({ options, subject, beanFactory: { environment, logger } }: AdvisedMethod<RetryableOptions>) {
    this.options = { ...DEFAULTS, ...resolveOptions(options, RULES, subject, environment) };
    if (!this.options.timeout) throw invalidOption(`The timeout of ${subject} is 0. For no timeout, leave it out.`);
    this.#log = (option, outcome, fault) => logger.error(`The ${option} of ${subject} ${outcome}.`, fault);
  }

  async accepts(error: unknown): Promise<boolean> {
    const { excludes = [], includes = [], predicate = () => true } = this.options;
    const [unwanted, wanted] = [[excludes].flat(), [includes].flat()];
    try {
      const chain = withCauses(error);
      const occurs = (type: Class) => chain.some((each) => each instanceof type);
      // After a commit whose outcome is unknown, the work may have been done.
      if (chain.some(isCommitUnknown) || unwanted.some(occurs)) return false;
      return (wanted.length === 0 || wanted.some(occurs)) && (await predicate(error));
    } catch (fault) {
      this.#log('predicate', 'failed', fault);
      return false;
    }
  }

  delayAfter(error: unknown, attempts: number): number {
    const { delay, multiplier, maxDelay, jitter } = this.options;
    try {
      // A header that is missing tends to come out as `NaN`, which counts as no answer.
      const asked = typeof delay === 'function' ? (delay(error, attempts) ?? NaN) : NaN;
      if (typeof asked !== 'number') throw new TypeError('It must return milliseconds as a number, or undefined.');
      if (!Number.isNaN(asked)) return Math.min(Math.max(asked, 0), maxDelay);
    } catch (fault) {
      this.#log('delay', 'failed, so the default holds', fault);
    }
    const first = Math.min(typeof delay === 'number' ? delay : 1000, maxDelay);
    // The power overflows in the end, and 0 × Infinity is NaN.
    const grown = first && Math.min(first * multiplier ** (attempts - 1), maxDelay);
    const [least, most] = [Math.max(grown - jitter, first), Math.min(grown + jitter, maxDelay)];
    return Math.round(least + Math.random() * (most - least));
  }
}

/** A set visits what is added while it is read, and takes nothing twice, which ends a cycle. */
function withCauses(error: unknown): unknown[] {
  const chain = new Set([error]);
  for (const each of chain) chain.add((each as Error | undefined)?.cause);
  return [...chain];
}
