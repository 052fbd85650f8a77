import { EspalierError } from '@espalier/core';
import type { MethodInterceptor, MethodInvocation } from '../advice.js';
import type { Body } from '../members.js';
import type { Method } from '../method.js';
import { STATE, type Stateful } from './state.js';

/** One position in the chain of a method. */
export interface Link {
  readonly interceptor: MethodInterceptor;
  readonly next: Link | undefined;
  readonly method: Method;
  readonly body: Body;
}

/**
 * The invocation that proxies pass to advice. Each interceptor gets one of its own, fixed to its position in the
 * chain, which is why `proceed` can be called late or twice.
 */
export class ReflectiveMethodInvocation implements MethodInvocation {
  // Declared, and assigned in the constructor: field definitions would cost every call.
  declare readonly proxy: object;
  declare readonly target: object;
  declare readonly args: unknown[];
  declare private readonly link: Link;

  /** Only a proxy makes one. To test advice, put it on a `ProxyFactory`. */
  constructor(madeByAProxy: never, ...rest: never[]);
  /** @internal */
  constructor(link: Link, proxy: object, target: object, args: unknown[]);
  constructor(link: Link, proxy: object, target: object, args: unknown[]) {
    this.link = link;
    this.proxy = proxy;
    this.target = target;
    this.args = args;
  }

  get method(): Method {
    return this.link.method;
  }

  /** @internal For `@espalier/async`, which stores a call under a name that lasts. */
  get bean(): object | undefined {
    return (this.proxy as Stateful)[STATE].bean;
  }

  get beanName(): string | undefined {
    return (this.proxy as Stateful)[STATE].bean?.name;
  }

  proceed(replacement?: readonly unknown[]): unknown {
    const args = replacement === undefined ? this.args : checked(replacement, this.link);
    const { next, body } = this.link;
    if (next === undefined) return call(body, this.target, args);
    return next.interceptor.invoke(new ReflectiveMethodInvocation(next, this.proxy, this.target, args as unknown[]));
  }
}

function checked(args: readonly unknown[], { method }: Link): readonly unknown[] {
  if (Array.isArray(args)) return args;
  throw new EspalierError(
    'INVALID_ADVICE',
    `Advice on ${method.toString()} must give proceed() an array of arguments.`,
  );
}

/** A call with its arguments spelled out is several times faster than `apply`. */
export function call(body: Body, target: object, args: readonly unknown[]): unknown {
  switch (args.length) {
    case 0:
      return body.call(target);
    case 1:
      return body.call(target, args[0]);
    case 2:
      return body.call(target, args[0], args[1]);
    case 3:
      return body.call(target, args[0], args[1], args[2]);
    default:
      return body.apply(target, args as unknown[]);
  }
}
