import { inspect } from 'node:util';
import { type Class, EspalierError } from '@espalier/core';
import type { Advice } from '../advice.js';
import { type Advisor, assertAdvisor } from '../advisor.js';
import { AdvisedSupport, supportOf, targetShapeOf } from './advised-support.js';
import { type Advised, advisorFor } from './advised.js';
import { checkMode, type ProxyFactoryOptions } from './options.js';
import { isTargetSource, type TargetSource } from './target-source.js';

/** Advises one object, with or without a context. */
export class ProxyFactory<T extends object> {
  readonly #target: object;
  readonly #options: ProxyFactoryOptions;
  readonly #advisors: Advisor[] = [];
  readonly #made: AdvisedSupport[] = [];

  constructor(target: T | TargetSource<T>, options: ProxyFactoryOptions = {}) {
    check(target, options);
    this.#target = target;
    this.#options = options;
  }

  /** Adds an advisor, also to the proxies that this factory has made. */
  addAdvisor(advisor: Advisor): this {
    assertAdvisor(advisor);
    for (const support of this.#made) this.#advise(support, [advisor]);
    this.#advisors.push(advisor);
    return this;
  }

  /** Adds advice for every method. */
  addAdvice(advice: Advice): this {
    return this.addAdvisor(advisorFor(advice));
  }

  /** Makes a proxy. In `weave` mode it advises the target, once, and returns that. */
  getProxy(): T {
    const isWeaving = this.#options.mode === 'weave';
    if (isWeaving && this.#made.length > 0) return this.#target as T;
    const support = (isWeaving && supportOf(this.#target)) || new AdvisedSupport(this.#target, undefined);
    const proxy = this.#advise(support, this.#advisors);
    this.#made.push(support);
    return (isWeaving ? this.#target : proxy) as T;
  }

  #advise(support: AdvisedSupport, advisors: readonly Advisor[]): object {
    const woven = this.#options.mode === 'weave';
    return support.advise(support.lineup.with(advisors, woven), woven, this.#options);
  }
}

function check(target: object, options: ProxyFactoryOptions): void {
  const { mode, proxyTargetClass, interfaces = [] } = options;
  const refuse = (message: string) => new EspalierError('INVALID_PROXY', message);
  checkMode(options);
  if (typeof target !== 'object' || target === null)
    throw refuse(`A target must be an object, but is ${inspect(target)}.`);
  if (mode === 'weave' && (isTargetSource(target) || proxyTargetClass === false)) {
    throw refuse("A TargetSource or an interface proxy needs a separate object. Use mode 'proxy'.");
  }
  if (isTargetSource(target) && target.targetClass === Object) {
    throw refuse('A TargetSource needs a class to take the methods from. Make the target an instance of one.');
  }
  if (proxyTargetClass === false && !(interfaces.length > 0 && interfaces.every((each) => each?.methods))) {
    throw refuse(
      "`proxyTargetClass: false` needs `interfaces`: tokens such as token('Mailer', { methods: ['send'] }).",
    );
  }
}

/** The advisors of a proxy or a woven object. It is `undefined` for an opaque one, and for any other value. */
export function getAdvised(proxy: unknown): Advised | undefined {
  const support = supportOf(proxy);
  return support?.opaque ? undefined : support;
}

/** Whether a value is a proxy or a woven object. */
export function isAopProxy(value: unknown): boolean {
  return supportOf(value) !== undefined;
}

/** The class of the target behind any number of proxies, or of the object itself. */
export function getTargetClass(object: object): Class {
  return targetShapeOf(object).type;
}
