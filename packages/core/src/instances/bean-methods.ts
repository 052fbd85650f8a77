import type { BeanDefinition } from '../definitions/bean-definition.js';
import { NoSuchBeanDefinitionError } from '../errors.js';
import type { BeanGraph } from '../graph/bean-graph.js';
import type { Wire } from '../graph/node.js';
import { Bean } from '../metadata/decorators.js';
import { annotatedMembers } from '../metadata/members.js';
import { isAsyncFunction } from '../objects.js';
import { Creation } from '../plans/plan.js';
import { type Instantiator, notReady } from './instantiator.js';

/** Makes each `@Bean` method of a new instance answer with the container's bean, so that `this.dataSource()` makes no second one. */
export function routeBeanMethods(
  bean: object,
  owner: BeanDefinition,
  graph: BeanGraph,
  instantiator: Instantiator,
): void {
  for (const { name, use } of annotatedMembers(Bean, owner.type!)) {
    if (use.static) continue;
    const isAsync = isAsyncFunction(Reflect.get(bean, name));
    const value = () => {
      const node = graph.nodeOfMethod(owner, name);
      if (!node) throw new NoSuchBeanDefinitionError(`The bean of ${owner.name}.${String(name)}() is not active.`);
      const wire: Wire = { kind: 'bean', node };
      if (isAsync || instantiator.planOf(node).returnsPromise) return instantiator.getAsync(wire);

      // A plain method may return a promise too, which shows only once it has run.
      const outcome = instantiator.attempt(node);
      if (!Creation.is(outcome)) return outcome;
      if (instantiator.planOf(node).returnsPromise) return instantiator.settled(outcome);
      throw notReady(node);
    };
    Object.defineProperty(bean, name, { value, configurable: true, writable: true });
  }
}
