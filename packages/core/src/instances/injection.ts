import type { FieldWire, Wire } from '../graph/node.js';
import { readMember, writeMember } from '../metadata/members.js';
import { Creation, type Plan, planOf, type Steps } from '../plans/plan.js';

/** What getting the values of wires needs from the rest of the container. */
export interface Supplies {
  /** The value of a wire that creates no bean now. */
  supply(wire: Wire): unknown;
  /** Fails, rather than hangs, if the two wait for each other. */
  waitFor(creation: Creation, waiter: Creation): Promise<void>;
}

/** The values of wires that all lead to singletons which exist, as most do. */
export function atHand(wires: readonly Wire[]): readonly unknown[] | undefined {
  const values: unknown[] = wires.slice();
  for (let index = 0; index < wires.length; index++) {
    const wire = wires[index]!;
    const instance = wire.kind === 'bean' && planOf(wire.node).instance;
    if (!instance) return undefined;
    values[index] = instance.bean;
  }
  return values;
}

/** `values` are those of the prerequisites, the arguments and any fields, in that order. */
export function argumentsAmong(
  values: readonly unknown[],
  { node: { prerequisites, args } }: Plan,
): readonly unknown[] {
  return values.length === args.length
    ? values
    : values.slice(prerequisites.length, prerequisites.length + args.length);
}

/** The values of any wires. It starts all their creations before it waits for one. */
export function* gather(creation: Creation, wires: readonly Wire[], supplies: Supplies): Steps<unknown[]> {
  const values: unknown[] = [];
  const waiting: [list: unknown[], index: number, creation: Creation][] = [];
  for (const wire of wires) {
    const list = wire.kind === 'list' ? [] : values;
    if (list !== values) values.push(list);
    for (const item of wire.kind === 'list' ? wire.items : [wire]) {
      const value = item.kind === 'bean' ? yield item.node : supplies.supply(item);
      if (Creation.is(value)) waiting.push([list, list.length, value]);
      list.push(value);
    }
    if (wire.kind === 'list' && wire.external) list.push(...wire.external());
  }
  if (waiting.length === 0) return values;

  if (creation.done) {
    // It has paused before, so one of these may be waiting for it by now.
    yield Promise.all(waiting.map(([, , pending]) => supplies.waitFor(pending, creation)));
  } else {
    creation.awaited = waiting.map(([, , pending]) => pending);
    yield Promise.all(creation.awaited.map((pending) => pending.done!));
  }
  for (const [list, index, pending] of waiting) list[index] = pending.value;
  return values;
}

/** Takes the last of `values`. A field whose optional dependency is absent keeps its initial value. */
export function fill(raw: unknown, fields: readonly FieldWire[], values: readonly unknown[]): void {
  fields.forEach((field, index) => {
    if (field.wire.kind === 'absent') return;
    writeMember(raw, field.member, likeDefault(raw, field) ?? values[values.length - fields.length + index]);
  });
}

/** A property without a type takes that of the field's default, so that `false` never arrives as truthy text. */
export function likeDefault(raw: unknown, { member, wire }: FieldWire): unknown {
  if (wire.kind !== 'computed' || !wire.as) return undefined;
  const initial = member.use.private
    ? readMember(raw, member)
    : Object.getOwnPropertyDescriptor(raw, member.name)?.value;
  return ['number', 'boolean', 'bigint'].includes(typeof initial) ? wire.as(Object(initial).constructor) : undefined;
}
