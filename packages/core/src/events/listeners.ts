import { keyFromEmitted } from '../definitions/parameters.js';
import { EspalierError } from '../errors.js';
import type { BeanNode } from '../graph/node.js';
import type { Instantiator } from '../instances/instantiator.js';
import { type Class, nameOf } from '../metadata/keys.js';
import { type Member, readMember } from '../metadata/members.js';
import { emittedType } from '../metadata/store.js';
import { Creation, planOf, traitsOfNode } from '../plans/plan.js';
import { awaitable, type Listener } from './multicaster.js';

/** The `@EventListener` methods of beans. A bean that is lazy or scoped is fetched when its event comes. */
export function listenersOf(nodes: readonly BeanNode[], instantiator: Instantiator): readonly Listener[] {
  return nodes
    .filter((node) => traitsOfNode(node).listeners.length > 0 && !planOf(node).instance?.isAlias)
    .flatMap((node) => listenersOfBean(node, instantiator));
}

function listenersOfBean(node: BeanNode, instantiator: Instantiator): Listener[] {
  const plan = planOf(node);
  return traitsOfNode(node).listeners.map((member) => {
    const call = (bean: unknown, event: object) => {
      // A #private method is out of reach of a proxy, and so of advice.
      const receiver = member.use.private ? (plan.originals?.get(bean as object) ?? bean) : bean;
      return (readMember(receiver, member) as (event: object) => unknown).call(receiver, event);
    };
    const handle = (event: object) => {
      const bean = instantiator.attempt(node);
      if (!Creation.is(bean)) return call(bean, event);
      return instantiator.settled(bean).then((ready) => awaitable(call(ready, event)));
    };
    return {
      name: `${node.name}.${String(member.name)}`,
      event: eventOf(member, member.use.options.event),
      order: member.use.options.order ?? node.definition.order,
      handle,
    };
  });
}

function eventOf({ name, owner, use }: Member, declared: Class | undefined): Class {
  const event = declared ?? keyFromEmitted((emittedType(owner, 'paramtypes', use) as unknown[] | undefined)?.[0]);
  if (event && !use.static) return event;
  const fault = use.static ? 'cannot be static' : 'needs the class of its event, as in @EventListener(OrderPlaced)';
  throw new EspalierError('INVALID_ANNOTATION', `The listener ${nameOf(owner)}.${String(name)} ${fault}.`);
}
