import { EspalierError } from '@espalier/core';
import type { MethodMatcher, Pointcut } from '../pointcut.js';
import { wildcard } from './wildcard.js';

/** Matches methods by name, in any class. `*` stands for any run of characters, and a symbol for itself. */
export class NameMatchMethodPointcut implements Pointcut {
  readonly methodMatcher: MethodMatcher;

  constructor(...names: (string | symbol | readonly (string | symbol)[])[]) {
    const patterns = names.flat();
    if (patterns.length === 0 || patterns.some((name) => typeof name !== 'string' && typeof name !== 'symbol')) {
      throw new EspalierError('INVALID_ADVICE', "A NameMatchMethodPointcut takes method names, such as 'find*'.");
    }
    const tests = patterns.filter((name) => typeof name === 'string').map(wildcard);
    this.methodMatcher = {
      matches: ({ name }) => (typeof name === 'symbol' ? patterns.includes(name) : tests.some((test) => test(name))),
    };
  }
}
