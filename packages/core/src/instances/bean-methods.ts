import { NoSuchBeanDefinitionError } from '../errors.js';
import type { BeanGraph } from '../graph/bean-graph.js';
import type { BeanNode } from '../graph/node.js';
import { isAsyncFunction } from '../objects.js';
import { Creation, planOf } from '../plans/plan.js';
import { type Instantiator, notReady } from './instantiator.js';

/** Makes each `@Bean` method of a new instance answer with the container's bean, so that `this.dataSource()` makes no second one. */
export function routeBeanMethods(
  bean: object,
  { definition: owner, traits }: BeanNode,
  graph: BeanGraph,
  instantiator: Instantiator,
): void {
  for (const { name, use } of traits.beanMethods) {
    if (use.static) continue;
    const isAsync = isAsyncFunction(Reflect.get(bean, name));
    const value = (...args: unknown[]) => {
      const node = graph.nodeOfMethod(owner, name);
      if (!node) throw new NoSuchBeanDefinitionError(`The bean of ${owner.name}.${String(name)}() is not active.`);
      const { scope, source } = node.definition;
      const passed = scope === 'prototype' && source.kind === 'method' && args.length > 0 ? args : undefined;
      if (isAsync || planOf(node).returnsPromise) return instantiator.getAsync(node.wire, passed);

      // A plain method may return a promise too, which shows only once it has run.
      const outcome = instantiator.attempt(node, passed);
      if (!Creation.is(outcome)) return outcome;
      if (planOf(node).returnsPromise) return instantiator.settled(outcome);
      throw notReady(node);
    };
    Object.defineProperty(bean, name, { value, configurable: true, writable: true });
  }
}
