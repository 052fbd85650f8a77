import { types } from 'node:util';
import { type BeanDefinition, type Class, EspalierError, type Token } from '@espalier/core';
import type { Advice } from '../advice.js';
import { type Advisor, assertAdvisor, type IntroductionAdvisor, isPointcutAdvisor } from '../advisor.js';
import type { Body } from '../members.js';
import { type Shape, shapeOf, shapeOfClass } from '../shape.js';
import { type Advised, advisorFor } from './advised.js';
import { isEnumerable, mirrorField, ownKeysOf } from './forwarding.js';
import { likenTo } from './likeness.js';
import { type Lineup, NO_ADVISORS } from './lineup.js';
import { advisedMethodOf } from './methods.js';
import type { ProxyFactoryOptions } from './options.js';
import { type Blueprint, prototypeFor } from './prototypes.js';
import { type ProxyState, STATE } from './state.js';
import { isDormant, isTargetSource, type TargetSource } from './target-source.js';

type Key = string | symbol;

export function supportOf(object: unknown): AdvisedSupport | undefined {
  const isCandidate = typeof object === 'object' && object !== null && Object.hasOwn(object, STATE);
  const state: unknown = isCandidate ? Reflect.get(object, STATE) : undefined;
  // An object that answers to any name has an answer to this one too.
  return typeof state === 'object' && state !== null && !types.isProxy(state) ? (state as AdvisedSupport) : undefined;
}

/** The shape of an object, or of the target behind it. */
export function targetShapeOf(object: object, bean?: Readonly<BeanDefinition>): Shape {
  return supportOf(object)?.shape ?? shapeOf(object, bean);
}

/**
 * The advice on one target. It puts a built prototype under a proxy, under the target, or under both where the two
 * modes meet, and exchanges them when the advisors change.
 */
export class AdvisedSupport implements Advised, ProxyState {
  readonly fixedTarget: object | undefined;
  proxyPrototype: object | undefined;
  wovenPrototype: object | undefined;
  proxy: object | undefined;
  readonly shape: Shape;
  frozen = false;
  opaque = false;
  interfaces: readonly Token[] | undefined;
  lineup = NO_ADVISORS;
  #exposeProxy = false;
  /** Not `#private`, since a runner that does clone it goes on to ask the clone for its target. */
  private readonly source: TargetSource | undefined;
  #lateBound: boolean;
  /** Methods that a woven target had as own properties, as after `this.save = this.save.bind(this)`. */
  #ownBodies: Map<Key, Body> | undefined;
  #mixins: Map<IntroductionAdvisor, object> | undefined;

  constructor(
    target: object,
    public bean: Readonly<BeanDefinition> | undefined,
    shape = targetShapeOf(target, bean),
  ) {
    this.source = isTargetSource(target) ? target : undefined;
    this.fixedTarget = this.source ? undefined : target;
    const inner = supportOf(target);
    this.shape = this.source ? shapeOfClass(this.source.targetClass) : shape;
    if (inner?.proxy === target) this.interfaces = inner.interfaces;
    this.#lateBound = !!this.source || !!inner || types.isProxy(target);
  }

  /** A test runner that clones a proxy to print it leaves alone what is no plain object. */
  get [Symbol.toStringTag](): string {
    return 'Advised';
  }

  get target(): object {
    return this.fixedTarget ?? this.source!.getTarget();
  }

  get isDormant(): boolean {
    return this.source !== undefined && isDormant(this.source);
  }

  /** Whether the target is an ES proxy that hides its class. It may list the methods of that class as its own. */
  get #isDisguised(): boolean {
    const { fixedTarget, shape } = this;
    return !shape.isLiteral && Reflect.getPrototypeOf(fixedTarget!) !== shape.prototype && types.isProxy(fixedTarget);
  }

  /** Whether there is one target, with no advice of another's on it. */
  get canWeave(): boolean {
    return this.fixedTarget !== undefined && (supportOf(this.fixedTarget) ?? this) === this;
  }

  get targetClass(): Class {
    return this.shape.type;
  }

  get advisors(): readonly Advisor[] {
    return [...this.lineup.advisors];
  }

  /** Whether calls meet this advisor, here or in a proxy that this one wraps. */
  has(advisor: Advisor, { advisors } = this.lineup): boolean {
    const inner = supportOf(this.fixedTarget);
    return advisors.includes(advisor) || (inner !== this && !!inner?.has(advisor));
  }

  /** Takes a lineup with more advisors of one mode, and returns the object to hand out: the proxy if there is one. */
  advise(lineup: Lineup, woven: boolean, options: ProxyFactoryOptions): object {
    this.#exposeProxy ||= options.exposeProxy ?? false;
    if (!woven && !this.proxy && options.proxyTargetClass === false) this.interfaces = options.interfaces;
    this.#update(lineup, woven || !!this.wovenPrototype, !woven || !!this.proxy);
    this.frozen ||= options.frozen ?? false;
    this.opaque ||= options.opaque ?? false;
    return this.proxy ?? this.target;
  }

  addAdvisor(advisor: Advisor): void {
    assertAdvisor(advisor);
    this.#update(this.lineup.with([advisor], !this.proxy));
  }

  addAdvice(advice: Advice): void {
    this.addAdvisor(advisorFor(advice));
  }

  removeAdvisor(advisor: Advisor): boolean {
    return this.#remove((other) => other === advisor);
  }

  removeAdvice(advice: Advice): boolean {
    return this.#remove((advisor) => isPointcutAdvisor(advisor) && advisor.advice === advice);
  }

  bodyOf(target: object, name: Key): Body {
    if (!this.wovenPrototype) return Reflect.get(target, name) as Body;
    return this.#ownBodies?.get(name) ?? this.shape.methods.get(name)!.body;
  }

  followWeaving(): void {
    if (this.#lateBound || this.wovenPrototype || !supportOf(this.fixedTarget)) return;
    this.#lateBound = true;
    this.#putUnderProxy(prototypeFor(this.#blueprint(this.lineup, false)));
  }

  mixinOf(advisor: IntroductionAdvisor): object {
    let mixin = (this.#mixins ??= new Map()).get(advisor) as object | undefined;
    if (!mixin) this.#mixins.set(advisor, (mixin = advisor.create(this.target)));
    return mixin;
  }

  #remove(isUnwanted: (advisor: Advisor) => boolean): boolean {
    const before = this.lineup;
    this.#update(before.only(({ advisor }) => !isUnwanted(advisor)));
    return this.lineup !== before;
  }

  /** Builds before it changes anything, so that a refused advisor leaves the object as it was. */
  #update(lineup: Lineup, weaves = !!this.wovenPrototype, proxies = !!this.proxy): void {
    if (this.frozen) {
      throw new EspalierError(
        'PROXY_FROZEN',
        `The advisors of this ${this.shape.type.name} are frozen. Wrap it in another proxy, or leave out \`frozen\`.`,
      );
    }
    // Listing them is dear, and is needed only where the proxy is made or the target is first woven.
    const isFirst = (weaves && !this.wovenPrototype) || (proxies && !this.proxy);
    const ownKeys = isFirst && this.fixedTarget ? ownKeysOf(this.fixedTarget) : [];
    const ownMethods = ownKeys.filter((key) => this.#isMethod(key));
    this.#lateBound ||= ownMethods.length > 0;
    const underTarget = weaves ? prototypeFor(this.#blueprint(lineup, true)) : undefined;
    const underProxy = proxies ? prototypeFor(this.#blueprint(lineup, false)) : undefined;

    if (underTarget && underTarget !== this.wovenPrototype) this.#weave(underTarget, ownMethods);
    if (underProxy && this.proxy) this.#putUnderProxy(underProxy);
    else if (underProxy) this.#makeProxy(underProxy, ownKeys, ownMethods);
    this.lineup = lineup;
  }

  #putUnderProxy(prototype: object): void {
    Object.setPrototypeOf(this.proxy, prototype);
    this.proxyPrototype = prototype;
  }

  #blueprint(lineup: Lineup, woven: boolean): Blueprint {
    return {
      shape: this.shape,
      lineup: woven ? lineup.only((entry) => entry.woven) : lineup,
      bean: this.bean,
      woven,
      exposeProxy: this.#exposeProxy,
      lateBound: this.#lateBound,
      interfaces: woven ? undefined : this.interfaces,
    };
  }

  #makeProxy(prototype: object, ownKeys: readonly Key[], ownMethods: readonly Key[]): void {
    const proxy = Object.defineProperty(Object.create(prototype) as object, STATE, { value: this });
    this.proxy = proxy;
    this.proxyPrototype = prototype;
    const target = this.fixedTarget;
    if (!target || this.interfaces) return;
    // One question about all keys is cheaper than one about each.
    const areEnumerable = Object.keys(target).length === ownKeys.length;
    for (const key of ownKeys) {
      if (key === STATE) continue;
      if (!ownMethods.includes(key)) mirrorField(proxy, key, areEnumerable || isEnumerable(target, key));
      else if (!this.#isInherited(key))
        bindMethod(proxy, key, target, () => Reflect.get(this.proxyPrototype!, key) as Body);
    }
  }

  #weave(prototype: object, ownMethods: readonly Key[]): void {
    if (!this.canWeave) {
      throw new EspalierError(
        'INVALID_PROXY',
        `This proxy of ${this.shape.type.name} has a TargetSource or an advised object behind it, and cannot be woven. Use mode 'proxy'.`,
      );
    }
    const { target } = this;
    if (!Object.isExtensible(target)) {
      throw new EspalierError(
        'INVALID_PROXY',
        `A frozen or sealed ${this.shape.type.name} cannot be woven. Use mode 'proxy'.`,
      );
    }
    if (!this.wovenPrototype) {
      Object.defineProperty(target, STATE, { value: this });
      // An own method would hide the woven one, so it is set aside and called at the end of the chain.
      for (const name of ownMethods) {
        const body = Reflect.get(target, name) as Body;
        (this.#ownBodies ??= new Map()).set(name, body);
        const current = () => advisedMethodOf(this.wovenPrototype!, name) ?? body;
        bindMethod(target, name, target, current, this.#isInherited(name));
      }
    }
    Object.setPrototypeOf(target, prototype);
    this.wovenPrototype = prototype;
    this.shape.weaving.hasBegun = true;
  }

  /** Whether a method is the class's, and only passes for an own one. */
  #isInherited(name: Key): boolean {
    return this.#isDisguised && Reflect.get(this.fixedTarget!, name) === this.shape.methods.get(name)!.body;
  }

  #isMethod(key: Key): boolean {
    return this.shape.methods.has(key) && typeof Reflect.get(this.fixedTarget!, key) === 'function';
  }
}

/**
 * Gives `object` an own method that works detached, as the own method of `original` presumably did. One that
 * `followsReceiver` runs on an object derived from it, such as Prisma's client for a transaction, if called on that.
 */
function bindMethod(object: object, name: Key, original: object, current: () => Body, followsReceiver = false): void {
  const enumerable = isEnumerable(original, name);
  const value = likenTo(Reflect.get(original, name) as Body, function (...args) {
    return current().apply(followsReceiver ? (this ?? object) : object, args);
  });
  Object.defineProperty(object, name, { value, enumerable, writable: true, configurable: true });
}
