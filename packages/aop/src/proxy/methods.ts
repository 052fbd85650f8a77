import { EspalierError } from '@espalier/core';
import type { MethodInterceptor } from '../advice.js';
import type { Body, MethodMember } from '../members.js';
import type { Shape } from '../shape.js';
import { call, type Link, ReflectiveMethodInvocation } from './invocation.js';
import { likenTo } from './likeness.js';
import { stateReaderOf } from './state-reader.js';
import { STATE } from './state.js';

/** One method of a built prototype, before it is a function. */
export interface Site {
  readonly member: MethodMember;
  /** Outermost first. */
  readonly interceptors: readonly MethodInterceptor[];
  readonly prototype: object;
  /** That of the target. */
  readonly shape: Shape;
  /** That of the first bean which had the prototype. */
  readonly beanName: string | undefined;
}

// A class or function declaration is a binding that may change. As constants, V8 can build these into the call path.
const Invocation = ReflectiveMethodInvocation;
const callBody = call;

const inherited = new WeakSet<Body>();

/** The method of a proxy. It runs the body on the target, so that `#private` members and internal slots work. */
export function proxyMethod(site: Site): Body {
  const { prototype, shape } = site;
  const { body } = site.member;
  const first = chain(site);
  const interceptor = first?.interceptor;
  const stateOf = stateReaderOf(shape);
  const { weaving } = shape;
  return named(site, (name) => ({
    [name](this: unknown, ...args) {
      const state = stateOf(this);
      if (weaving.hasBegun) state?.followWeaving();
      if (state === undefined || state.proxyPrototype !== prototype)
        return redirect(site, this, state?.proxyPrototype, args);
      const target = state.fixedTarget ?? state.target;
      const result =
        interceptor === undefined
          ? callBody(body, target, args)
          : interceptor.invoke(new Invocation(first!, this as object, target, args));
      // Only an object can be the target, and ruling the rest out first spares V8 a generic comparison.
      return typeof result === 'object' && result === target ? this : result;
    },
  }));
}

/** The method of a woven object, which is its own target. */
export function wovenMethod(site: Site): Body {
  const { prototype } = site;
  const first = chain(site)!;
  const stateOf = stateReaderOf(site.shape);
  return named(site, (name) => ({
    [name](this: unknown, ...args) {
      const state = stateOf(this);
      if (!state?.wovenPrototype) return callDetached(site, this, args);
      if (state.wovenPrototype !== prototype) return redirect(site, this, state.wovenPrototype, args);
      return first.interceptor.invoke(new Invocation(first, this as object, this as object, args));
    },
  }));
}

/** One that has no advice. It is there to keep its place among the others, and finds a spy that is put on the class. */
export function inheritedMethod(site: Site): Body {
  const inheritedFrom = site.shape.prototype as Record<string | symbol, Body>;
  const { name } = site.member.method;
  const method = named(site, (key) => ({
    [key](this: unknown, ...args) {
      return callBody(inheritedFrom[name]!, this as object, args);
    },
  }));
  inherited.add(method);
  return method;
}

/** The method of a woven prototype, if it has advice. */
export function advisedMethodOf(prototype: object, name: string | symbol): Body | undefined {
  const method = Object.getOwnPropertyDescriptor(prototype, name)?.value as Body | undefined;
  return method && !inherited.has(method) ? method : undefined;
}

/** For a woven method that is passed around. Its body gets the `this` that it was given, and advice an empty object of its class. */
function callDetached(site: Site, receiver: unknown, args: unknown[]): unknown {
  if (site.member.method.targetClass !== site.shape.type) return redirect(site, receiver, undefined, args);
  const body: Body = (...given) => site.member.body.apply(receiver, given);
  const first = chain(site, body)!;
  const state = { bean: { name: site.beanName }, bodyOf: () => body };
  const empty = Object.create(site.prototype, { [STATE]: { value: state } }) as object;
  return first.interceptor.invoke(new Invocation(first, empty, empty, args));
}

function chain({ member: { method, body, isAsync }, interceptors }: Site, ending = body): Link | undefined {
  if (interceptors.length === 0) return undefined;
  const guard = isAsync ? rejecting : undefined;
  return interceptors.reduceRight<Link | undefined>(
    (next, interceptor) => ({ interceptor: guard?.(interceptor) ?? interceptor, next, method, body: ending }),
    undefined,
  );
}

/** An async method never throws, so its caller and the outer advice expect a rejection from inner advice too. */
function rejecting(interceptor: MethodInterceptor): MethodInterceptor {
  return {
    invoke(invocation) {
      try {
        return interceptor.invoke(invocation);
      } catch (error) {
        return Promise.reject(error);
      }
    },
  };
}

/** For a method that was taken from its object: either the advisors have changed since, or it has lost the object. */
function redirect(
  { member: { method } }: Site,
  receiver: unknown,
  current: object | undefined,
  args: unknown[],
): unknown {
  if (current) return (Reflect.get(current, method.name) as Body).apply(receiver, args);
  throw new EspalierError(
    'DETACHED_METHOD',
    `${method.toString()} was called without its object. Bind it, or wrap the call in an arrow function.`,
  );
}

/** `make` gives the method under a computed key, which names it ten times faster than a change of its `name` does. */
function named({ member: { method, body } }: Site, make: (name: string) => Record<string, Body>): Body {
  const name = String(body.name || String(method.name));
  return likenTo(body, make(name)[name]!, name);
}
