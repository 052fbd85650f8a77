import { annotation, type BeanDefinition, type Class, findAnnotation, type Token } from '@espalier/core';
import type { ProxyFactoryOptions, ProxyOptions } from '../proxy/options.js';

/** Chooses a class proxy or an interface proxy for one bean, on its class or on its `@Bean` method. */
export const Proxyable = annotation<{ proxyTargetClass: boolean }>('Proxyable', {
  targets: ['class', 'method'],
  id: 'espalier.Proxyable',
});

/** The interfaces of a bean are the tokens in its `provides` that list methods. Without any it gets a class proxy. */
export function proxyOptionsFor(
  type: Class,
  { source, provides }: BeanDefinition,
  defaults: ProxyOptions,
): ProxyFactoryOptions {
  const onMethod =
    source.kind === 'method' ? findAnnotation(Proxyable, source.declaringClass, source.member) : undefined;
  const { proxyTargetClass } = onMethod ?? findAnnotation(Proxyable, type) ?? defaults;
  const interfaces = provides.filter((key): key is Token => typeof key === 'object' && 'methods' in key);
  return { ...defaults, interfaces, proxyTargetClass: proxyTargetClass !== false || interfaces.length === 0 };
}
