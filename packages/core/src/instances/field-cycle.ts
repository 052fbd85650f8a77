import type { BeanNode, FieldWire, Wire } from '../graph/node.js';
import { Creation, type Instance, planOf, type Steps } from '../plans/plan.js';
import { type Assembler, completed, type Draft, type Workshop } from './assembler.js';
import { watchUnfilledFields } from './unfilled-fields.js';

/**
 * Creates the singletons of a cycle together: constructs them all, fills the fields that tie them, and then
 * initialises each. Only they get each other early. Everyone else waits until all are ready.
 */
export function* assembleCycle(creation: Creation, assembler: Assembler, workshop: Workshop): Steps<Instance> {
  const requested = creation.plan;
  const cycle = requested.node.cycle!;
  const plans = cycle.filter(({ definition }) => definition.scope === 'singleton').map(planOf);
  const drafts = new Map<BeanNode, Draft>();
  const instances = new Map<BeanNode, Instance>();

  creation.early = (node) => {
    const draft = drafts.get(node)!;
    return (draft.early ??= workshop.processors.apply('getEarlyBeanReference', draft.raw, node.definition));
  };
  const leadsBack = (wire: Wire): boolean =>
    wire.kind === 'list' ? wire.items.some(leadsBack) : wire.kind === 'bean' && wire.node.cycle === cycle;
  const isTie = ({ wire }: FieldWire) => leadsBack(wire);

  const watches: (() => void)[] = [];

  for (const plan of plans) plan.creation = creation;
  try {
    for (const plan of plans) {
      creation.plan = plan;
      const { node } = plan;
      const draft = yield* assembler.construct(
        creation,
        node.fields.filter((field) => !isTie(field)),
      );
      drafts.set(node, draft);
      if (draft.traits.beanMethods.length === 0) continue;
      watches.push(watchUnfilledFields(draft.raw as object, node, node.fields.filter(isTie), workshop.logger));
    }
    for (const endWatch of watches) endWatch();
    for (const { plan, raw } of drafts.values()) {
      creation.plan = plan;
      yield* assembler.inject(creation, raw, plan.node.fields.filter(isTie));
    }
    for (const draft of drafts.values()) {
      creation.plan = draft.plan;
      instances.set(draft.plan.node, yield* completed(assembler.initialise(creation, draft)));
    }
  } finally {
    for (const plan of plans) plan.creation = undefined;
  }
  for (const plan of plans) plan.instance = instances.get(plan.node);
  return requested.instance!;
}

/** A wait for one member of a cycle, whose shared creation yields another. */
export function waitForMember(shared: Creation, member: Creation): Creation {
  member.awaited = [shared];
  member.done = shared.done!.then(() => void (member.value = member.cell!.instance!.bean));
  member.done.catch(() => {}).finally(() => (member.settled = true));
  return member;
}
