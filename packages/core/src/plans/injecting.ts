import type { FieldWire, Wire } from '../graph/node.js';
import { readMember, writeMember } from '../metadata/members.js';
import { Creation, type Draft, type Site, type Step } from './step.js';

/** Gets the values of the wires. It starts all their creations before it waits for one, so that they overlap. */
export const gather: Step = {
  run(draft, site, creation) {
    const { wires, values } = draft;
    // It comes back here after each bean that it has had made, which may be in the middle of a list.
    for (let index = Math.max(values.length - 1, 0); index < wires.length; index++) {
      const wire = wires[index]!;
      if (index === values.length) {
        const needed = wire.kind === 'list' ? void values.push([]) : fetch(wire, values, site, creation);
        if (needed) return needed;
      }
      if (wire.kind !== 'list') continue;
      const list = values[index] as unknown[];
      while (list.length < wire.items.length) {
        const needed = fetch(wire.items[list.length]!, list, site, creation);
        if (needed) return needed;
      }
      if (wire.external) list.push(...wire.external());
    }
    return draft.pending && fillIn(draft, site, creation);
  },
  // The compiler has gathered them.
  source: () => '',
};

/** Adds the value of a wire to a list, and returns its creation if that is yet to be run. */
function fetch(wire: Wire, list: unknown[], { dispenser }: Site, creation: Creation): Creation | undefined {
  const value = wire.kind === 'bean' ? dispenser.request(wire.node, creation) : dispenser.get(wire);
  list.push(value);
  if (!Creation.is(value)) return undefined;
  (creation.draft.pending ??= []).push([list, list.length - 1, value]);
  return value.done ? undefined : value;
}

/** Puts the beans in the places of their creations, once those are done. */
function fillIn(draft: Draft, { runner }: Site, creation: Creation): Promise<void> | undefined {
  const pending = draft.pending!;
  draft.pending = undefined;
  const fill = (): undefined => {
    for (const [list, index, made] of pending) list[index] = made.draft.bean;
  };
  const slow = pending.map(([, , made]) => made).filter(({ done }) => done !== undefined);
  if (slow.length === 0) return fill();
  // If it has paused before, one of these may be waiting for it by now.
  if (creation.done) return Promise.all(slow.map((made) => runner.waitFor(made, creation))).then(fill);
  creation.awaited = slow;
  return Promise.all(slow.map(({ done }) => done!)).then(fill);
}

/** The fields take the last of the values. One whose optional dependency is absent keeps its initial value. */
export const inject: Step = {
  run({ raw, fields, values }) {
    fields.forEach((field, index) => write(raw, field, values[values.length - fields.length + index]));
  },
  source({ node: { fields }, raw, values, constant }) {
    const statements = fields.map((field, index) => {
      const { member, wire } = field;
      const value = values[values.length - fields.length + index]!;
      const isAssignment = !member.use.private && wire.kind !== 'absent' && !('as' in wire && wire.as);
      return isAssignment
        ? `${raw}[${constant(member.name)}] = ${value};`
        : `${constant(write)}(${raw}, ${constant(field)}, ${value});`;
    });
    return statements.join('\n');
  },
};

function write(raw: unknown, field: FieldWire, value: unknown): void {
  if (field.wire.kind !== 'absent') writeMember(raw, field.member, likeDefault(raw, field) ?? value);
}

/** A property without a type takes that of the field's default, so that `false` never arrives as truthy text. */
function likeDefault(raw: unknown, { member, wire }: FieldWire): unknown {
  if (wire.kind !== 'computed' || !wire.as) return undefined;
  const initial = member.use.private
    ? readMember(raw, member)
    : Object.getOwnPropertyDescriptor(raw, member.name)?.value;
  return ['number', 'boolean', 'bigint'].includes(typeof initial) ? wire.as(Object(initial).constructor) : undefined;
}

/** What a constructor or factory takes of the values, or of the variables that stand for them. */
export function argumentsAmong<T>(
  values: readonly T[],
  { node, fields }: Pick<Draft, 'node' | 'fields'>,
): readonly T[] {
  const first = node.prerequisites.length;
  return first + fields.length === 0 ? values : values.slice(first, values.length - fields.length);
}
