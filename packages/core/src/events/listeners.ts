import { keyFromEmitted } from '../definitions/parameters.js';
import { EspalierError } from '../errors.js';
import type { BeanNode } from '../graph/node.js';
import type { Instantiator } from '../instances/instantiator.js';
import { EventListener } from '../metadata/decorators.js';
import { type Class, classOf, nameOf } from '../metadata/keys.js';
import { annotatedMembers, type Member, readMember } from '../metadata/members.js';
import { emittedType } from '../metadata/store.js';
import { NONE } from '../objects.js';
import { Creation } from '../plans/plan.js';
import { awaitable, type Listener } from './multicaster.js';

/** The `@EventListener` methods of a bean. A bean that is lazy or scoped is fetched when its event comes. */
export function listenersOf(node: BeanNode, instantiator: Instantiator): readonly Listener[] {
  const plan = instantiator.planOf(node);
  const { singleton, definition } = plan;
  const type = classOf(singleton.instance?.raw) ?? definition.type;
  const members = type ? annotatedMembers(EventListener, type) : NONE;
  if (members.length === 0 || singleton.instance?.isAlias) return NONE;

  return members.map((member) => {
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
      order: member.use.options.order ?? definition.order,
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
