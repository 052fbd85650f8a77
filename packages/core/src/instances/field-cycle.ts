import type { BeanNode, FieldWire, Wire } from '../graph/node.js';
import { NONE } from '../objects.js';
import { finishingSteps } from '../plans/finishing.js';
import { gather, inject } from '../plans/injecting.js';
import { makingSteps } from '../plans/making.js';
import { slotOf } from '../plans/slot.js';
import { type Cell, Creation, Draft, type Site } from '../plans/step.js';
import { watchUnfilledFields } from './unfilled-fields.js';

/**
 * Shares one creation among the singletons of a cycle: it makes them all, fills the fields that tie them, and then
 * finishes each. Only they get each other early. Everyone else waits until all are ready.
 */
export function* draftsOfCycle(creation: Creation, { processors, environment }: Site): Generator<Draft, void> {
  const requested = creation.draft.node;
  const cycle = requested.cycle!;
  const members = cycle.filter(({ definition }) => definition.scope === 'singleton');
  const drafts = new Map(members.map((node) => [node, new Draft(node, makingSteps(node))]));
  const slots = members.map(slotOf);
  const watches: (() => void)[] = [];

  const leadsBack = (wire: Wire): boolean =>
    wire.kind === 'list' ? wire.items.some(leadsBack) : wire.kind === 'bean' && wire.node.cycle === cycle;
  const isTie = ({ wire }: FieldWire) => leadsBack(wire);
  creation.early = (node) => {
    const draft = drafts.get(node)!;
    return (draft.early ??= processors.early(draft.raw, node.definition));
  };

  for (const slot of slots) slot.creation = creation;
  try {
    for (const [node, draft] of drafts) {
      yield draft.turnTo(
        node.fields.filter((field) => !isTie(field)),
        [...node.prerequisites, ...node.args],
      );
      if (node.traits.beanMethods.length === 0) continue;
      watches.push(watchUnfilledFields(draft.raw as object, node, node.fields.filter(isTie), environment.warnings));
    }
    for (const endWatch of watches) endWatch();
    for (const [node, draft] of drafts) yield draft.turnTo(node.fields.filter(isTie)).continueWith([gather, inject]);
    for (const [node, draft] of drafts) yield draft.continueWith(finishingSteps(node));
  } finally {
    for (const slot of slots) slot.creation = undefined;
  }
  for (const [node, draft] of drafts) slotOf(node).instance = draft;
  yield drafts.get(requested)!;
}

/** A wait for one member of a cycle, whose shared creation yields another. */
export function waitForMember(shared: Creation, node: BeanNode, cell: Cell): Creation {
  const member = new Creation(new Draft(node, NONE), cell);
  member.awaited = [shared];
  member.done = shared.done!.then(() => void (member.draft.bean = cell.instance!.bean));
  member.done.catch(() => {}).finally(() => (member.settled = true));
  return member;
}
