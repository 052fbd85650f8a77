import {
  annotation,
  type BeanDefinition,
  EventListener,
  findAnnotation,
  lifecycleMethods,
  type Token,
  token,
} from '@espalier/core';
import { annotationOnMethod } from '../method.js';
import type { ProxyFactoryOptions, ProxyOptions } from '../proxy/options.js';
import type { Shape } from '../shape.js';

/** Chooses a class proxy or an interface proxy for one bean, on its class or on its `@Bean` method. */
export const Proxyable = annotation<{ proxyTargetClass: boolean }>('Proxyable', {
  targets: ['class', 'method'],
  id: 'espalier.Proxyable',
  knownOptions: ['proxyTargetClass'],
});

/** The interfaces of a bean are the tokens in its `provides` that list methods. Without any it gets a class proxy. */
export function proxyOptionsFor(shape: Shape, definition: BeanDefinition, defaults: ProxyOptions): ProxyFactoryOptions {
  const { source, provides } = definition;
  const onMethod =
    source.kind === 'method' ? findAnnotation(Proxyable, source.declaringClass, source.member) : undefined;
  const { proxyTargetClass } = onMethod ?? findAnnotation(Proxyable, shape.type) ?? defaults;
  const interfaces = provides.filter(
    (key): key is Token => typeof key === 'object' && 'methods' in key && !!key.methods,
  );
  if (proxyTargetClass !== false || interfaces.length === 0) return { ...defaults, proxyTargetClass: true };
  return { ...defaults, proxyTargetClass, interfaces: [...interfaces, contextInterface(shape, definition)] };
}

/** What the context calls on the proxy: listeners, and the methods of a `Lifecycle`. Hooks run on the target. */
function contextInterface(shape: Shape, definition: BeanDefinition): Token {
  const callbacks = lifecycleMethods(shape.type, definition);
  const isLifecycle = callbacks.has('start') && callbacks.has('stop');
  const methods = [...shape.methods.values()]
    .map(({ method }) => method)
    .filter(
      (method) =>
        (isLifecycle && (method.name === 'start' || method.name === 'stop')) ||
        annotationOnMethod(EventListener, method) !== undefined,
    );
  return token<Record<string | symbol, () => unknown>>('the context', { methods: methods.map(({ name }) => name) });
}
