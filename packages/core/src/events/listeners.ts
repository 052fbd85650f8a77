import type { BeanFactory } from '../context/bean-factory.js';
import { keyFromEmitted } from '../definitions/parameters.js';
import { EspalierError } from '../errors.js';
import type { BeanNode } from '../graph/node.js';
import type { Dispenser } from '../instances/dispenser.js';
import { type Class, nameOf } from '../metadata/keys.js';
import { type Member, readMember } from '../metadata/members.js';
import { emittedType } from '../metadata/store.js';
import { slotOf, traitsOfNode } from '../plans/slot.js';
import { Creation } from '../plans/step.js';
import { awaitable } from './multicaster.js';
import type { Listener } from './subscriptions.js';

/** The `@EventListener` methods of beans. A bean that is lazy or scoped is fetched when its event comes. */
export function listenersOf(
  nodes: readonly BeanNode[],
  dispenser: Dispenser,
  beanFactory: BeanFactory,
): readonly Listener[] {
  return nodes
    .filter((node) => traitsOfNode(node).listeners.length > 0 && !slotOf(node).instance?.isAlias)
    .flatMap((node) => listenersOfBean(node, dispenser, beanFactory));
}

function listenersOfBean(node: BeanNode, dispenser: Dispenser, beanFactory: BeanFactory): Listener[] {
  const { definition } = node;
  const slot = slotOf(node);
  return traitsOfNode(node).listeners.map((member) => {
    const call = (bean: unknown, event: object) => {
      // A #private method is out of reach of a proxy, and so of advice.
      const receiver = member.use.private ? (slot.originals?.get(bean as object) ?? bean) : bean;
      return (readMember(receiver, member) as (event: object) => unknown).call(receiver, event);
    };
    const handle = (event: object) => {
      const bean = dispenser.attempt(node);
      if (!Creation.is(bean)) return call(bean, event);
      return dispenser.settled(bean).then((ready) => awaitable(call(ready, event)));
    };
    const { event, order, intercept } = member.use.options;
    return {
      name: `${node.name}.${String(member.name)}`,
      event: eventOf(member, event),
      order: order ?? definition.order,
      handle: intercept?.({ beanFactory, definition, name: member.name, call: handle }) ?? handle,
    };
  });
}

function eventOf({ name, owner, use }: Member, declared: Class | undefined): Class {
  const event = declared ?? keyFromEmitted((emittedType(owner, 'paramtypes', use) as unknown[] | undefined)?.[0]);
  if (event && !use.static) return event;
  const fault = use.static ? 'cannot be static' : 'needs the class of its event, as in @EventListener(OrderPlaced)';
  throw new EspalierError('INVALID_ANNOTATION', `The listener ${nameOf(owner)}.${String(name)} ${fault}.`);
}
