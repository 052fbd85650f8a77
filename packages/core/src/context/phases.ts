import { isDouble } from '../definitions/overrides.js';
import { components } from '../graph/components.js';
import type { BeanNode } from '../graph/node.js';
import { classOf, isSubclass } from '../metadata/keys.js';
import { append, hasMethod, NONE } from '../objects.js';
import { slotOf } from '../plans/slot.js';
import type { Instance } from '../plans/step.js';
import { Lifecycle } from './lifecycle.js';

/** The `Lifecycle` beans among the singletons. `declared` are those whose definitions say that they are. */
export function lifecycleBeans(singletons: readonly Instance[], declared: readonly BeanNode[]): Instance[] {
  const isLifecycle = ({ node, raw }: Instance) => declared.includes(node) || isSubclass(classOf(raw), Lifecycle);
  const byBean = new Map<unknown, Instance>();
  for (const instance of singletons.filter(isLifecycle)) {
    if (!byBean.has(instance.bean)) byBean.set(instance.bean, instance);
  }
  return [...byBean.values()];
}

export function callLifecycle({ node, bean }: Instance, method: 'start' | 'stop'): unknown {
  return isDouble(node.definition) && !hasMethod(bean, method) ? undefined : (bean as Lifecycle)[method]();
}

/** By ascending phase, but each after those that it depends on. */
export function inStartingOrder(beans: readonly Instance[]): Instance[] {
  const ranked = beans.toSorted((a, b) => phaseOf(a) - phaseOf(b) || 0);
  return putAfter(ranked, dependenciesAmong(ranked));
}

/** By descending phase, but each before those that it depends on. `started` is in the order of their start. */
export function inStoppingOrder(started: readonly Instance[]): Instance[] {
  const ranked = started.toSorted((a, b) => phaseOf(a) - phaseOf(b) || 0).reverse();
  const dependents = new Map<Instance, Instance[]>();
  for (const [bean, needed] of dependenciesAmong(ranked)) for (const each of needed) append(dependents, each, bean);
  return putAfter(ranked, dependents);
}

function phaseOf({ raw }: Instance): number {
  const { phase } = raw as Lifecycle;
  return typeof phase === 'number' ? phase : 0;
}

/** Keeps the order of `ranked`, except that each bean's predecessors move in front of it. */
function putAfter(ranked: readonly Instance[], predecessors: Map<Instance, Instance[]>): Instance[] {
  const groups = components(ranked, (bean) => predecessors.get(bean) ?? NONE);
  return groups.flatMap((group) => (group.length === 1 ? group : ranked.filter((bean) => group.includes(bean))));
}

/** Also through other beans. What a bean may look up later, by `lazy` or `provider`, does not count. */
function dependenciesAmong(beans: readonly Instance[]): Map<Instance, Instance[]> {
  const dependenciesOf = (bean: Instance) => {
    const reached = new Set([bean.node]);
    for (const node of reached) {
      for (const { to, eager } of node.edges) if (eager) reached.add(to);
      for (const fetched of slotOf(node).fetched ?? NONE) reached.add(fetched);
    }
    return beans.filter((other) => other !== bean && reached.has(other.node));
  };
  return new Map(beans.length > 1 ? beans.map((bean) => [bean, dependenciesOf(bean)]) : NONE);
}
