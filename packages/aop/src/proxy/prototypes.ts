import { type BeanDefinition, EspalierError, type Token } from '@espalier/core';
import { interceptorsOf, type MethodInterceptor } from '../advice.js';
import { type IntroductionAdvisor, isPointcutAdvisor } from '../advisor.js';
import { appliesToShape, matchesOf } from '../matching.js';
import type { Body, MethodMember } from '../members.js';
import { Memo } from '../memo.js';
import type { Method } from '../method.js';
import { type Shape, shapeOfClass } from '../shape.js';
import { mayResolveToThis, resolvingToProxy, selfResolvingInterceptor } from './async-self.js';
import { exposingInterceptor } from './current-proxy.js';
import { catchAll, mirrorField } from './forwarding.js';
import type { Lineup } from './lineup.js';
import { inheritedMethod, proxyMethod, wovenMethod } from './methods.js';
import { STATE, type Stateful } from './state.js';

/** All that a built prototype depends on. */
export interface Blueprint {
  readonly shape: Shape;
  readonly lineup: Lineup;
  readonly bean: Readonly<BeanDefinition> | undefined;
  /** Whether the prototype goes under the target itself. */
  readonly woven: boolean;
  readonly exposeProxy: boolean;
  /** Whether the body of a method has to be looked up at each call, because it may not be the one in the class. */
  readonly lateBound: boolean;
  /** If present, the proxy has these methods and nothing else. */
  readonly interfaces: readonly Token[] | undefined;
}

/** An advisor that has an interceptor of its own for each method, which a call then need not look for. */
type PerMethod = { interceptorFor?(method: Method, bean: Readonly<BeanDefinition>): MethodInterceptor };

/** Built once for each class and set of advisors. */
export function prototypeFor(blueprint: Blueprint): object {
  const { shape, lineup, bean, woven, exposeProxy, lateBound, interfaces } = blueprint;
  const memo = (lineup.prototypes[(woven ? 1 : 0) + (exposeProxy ? 2 : 0) + (lateBound ? 4 : 0)] ??= new Memo());
  const keys: object[] = lineup.isPerBean && bean ? [bean, shape] : [shape];
  return memo.get(interfaces ? [...interfaces, ...keys] : keys, () => build(blueprint));
}

const callLateBound: MethodInterceptor = {
  invoke: ({ proxy, target, method, args }) =>
    (proxy as Stateful)[STATE].bodyOf(target, method.name).apply(target, args),
};

function build(blueprint: Blueprint): object {
  const { shape, lineup, bean, woven, interfaces, lateBound } = blueprint;
  // An object without a prototype is a dictionary to V8, which takes new members without a new hidden class for each.
  const prototype = Object.create(null) as object;

  if (!interfaces && !(woven && shape.isLiteral)) define(prototype, 'constructor', shape.type);
  if (!woven && !interfaces) {
    define(prototype, Symbol.for('nodejs.util.inspect.custom'), inspectTarget);
    const { accessors, enumerable, methods } = shape.members;
    for (const name of accessors.keys()) mirrorField(prototype, name, enumerable.has(name));
    // `for…in` does not look past the catch-all.
    for (const name of shape.isLiteral ? [] : enumerable) if (!methods.has(name)) mirrorField(prototype, name, true);
  }
  const names = interfaces ? exposedBy(interfaces, shape) : shape.methods.keys();
  addMethods(prototype, blueprint, shape, names, (member) => {
    const ending = lateBound ? [callLateBound] : [];
    return !woven && mayResolveToThis(member) ? [selfResolvingInterceptor, ...ending] : ending;
  });

  // Innermost first, so that the outermost wins a name that two of them introduce.
  for (const advisor of lineup.introductions.toReversed()) {
    if (appliesToShape(advisor, shape, bean)) introduce(prototype, blueprint, advisor);
  }
  return Object.setPrototypeOf(prototype, baseOf(blueprint)) as object;
}

/** What a built prototype inherits from. */
function baseOf({ shape, woven, interfaces }: Blueprint): object | null {
  if (woven) return shape.prototype;
  return interfaces ? Object.prototype : (shape.catchAll ??= catchAll(shape.prototype));
}

/** `endingOf` gives what comes after the advice of a method, which may take the place of its body. */
function addMethods(
  prototype: object,
  { lineup, bean, woven, exposeProxy, shape: own }: Blueprint,
  shape: Shape,
  names: Iterable<string | symbol>,
  endingOf: (member: MethodMember) => MethodInterceptor[],
): void {
  const advice = lineup.advisors.filter(isPointcutAdvisor).map((advisor) => ({
    matches: matchesOf(advisor.pointcut, shape, bean).verdicts,
    interceptors: interceptorsOf(advisor.advice),
    advisor: advisor as PerMethod,
  }));
  for (const name of names) {
    const member = shape.methods.get(name)!;
    const { method } = member;
    const interceptors = exposeProxy ? [exposingInterceptor] : [];
    advice.forEach(({ matches, interceptors: matched, advisor }) => {
      const verdict = matches.get(name);
      if (verdict && bean && advisor.interceptorFor) interceptors.push(advisor.interceptorFor(method, bean));
      else if (verdict)
        interceptors.push(...(verdict === true ? matched : matched.map((each) => onlyIf(verdict, each))));
    });
    const isBare = woven && shape === own && interceptors.length === 0;
    if (isBare && own.isLiteral) continue;
    interceptors.push(...endingOf(member));
    const site = { member, interceptors, prototype, shape: own, beanName: bean?.name };
    const make = isBare ? inheritedMethod : woven ? wovenMethod : proxyMethod;
    define(prototype, name, make(site), !own.isLiteral && shape.members.enumerable.has(name));
  }
}

function introduce(prototype: object, blueprint: Blueprint, advisor: IntroductionAdvisor): void {
  const shape = shapeOfClass(advisor.mixin);
  const mixinOf = (proxy: object) => (proxy as Stateful)[STATE].mixinOf(advisor) as Record<string | symbol, unknown>;
  const callMixin = (resolvesToThis: boolean): MethodInterceptor => ({
    invoke({ proxy, method, args }) {
      const mixin = mixinOf(proxy);
      const result = (mixin[method.name] as Body)(...args);
      if (resolvesToThis) return resolvingToProxy(result, mixin, proxy);
      return result === mixin ? proxy : result;
    },
  });
  addMethods(prototype, blueprint, shape, shape.methods.keys(), (member) => [callMixin(mayResolveToThis(member))]);
  for (const name of shape.members.accessors.keys()) {
    Object.defineProperty(prototype, name, {
      configurable: true,
      get(this: object) {
        return mixinOf(this)[name];
      },
      set(this: object, value: unknown) {
        mixinOf(this)[name] = value;
      },
    });
  }
}

function onlyIf(accepts: (args: readonly unknown[]) => boolean, interceptor: MethodInterceptor): MethodInterceptor {
  return { invoke: (invocation) => (accepts(invocation.args) ? interceptor.invoke(invocation) : invocation.proceed()) };
}

function exposedBy(interfaces: readonly Token[], shape: Shape): (string | symbol)[] {
  return interfaces.flatMap(({ name, methods = [] }) => {
    const missing = methods.find((method) => !shape.methods.has(method));
    if (missing === undefined) return methods;
    throw new EspalierError('INVALID_PROXY', `${shape.type.name} lacks the method ${String(missing)} of ${name}.`);
  });
}

function inspectTarget(this: Partial<Stateful>): unknown {
  return this[STATE]?.fixedTarget ?? `[proxy of ${this.constructor.name}]`;
}

function define(prototype: object, name: string | symbol, value: unknown, enumerable = false): void {
  Reflect.defineProperty(prototype, name, { value, enumerable, writable: true, configurable: true });
}
