import { EspalierError } from '../errors.js';
import type { BeanNode, Wire } from '../graph/node.js';
import type { Class } from '../metadata/keys.js';
import { type Plan, planOf } from './plan.js';

/** Beyond this many beans, the rest of a tree is fetched bean by bean. */
const MAX_BEANS = 128;

/** One statement of a shortcut. Its result goes into the slot with its own index, which later steps refer to. */
type Step = { readonly path: readonly BeanNode[] } & (
  | { readonly do: 'use'; readonly subject: unknown }
  | { readonly do: 'call'; readonly subject: () => unknown }
  | { readonly do: 'new'; readonly subject: new (...args: unknown[]) => unknown; readonly args: readonly number[] }
  | { readonly do: 'set'; readonly subject: PropertyKey; readonly on: number; readonly to: number }
);

/** What a shortcut needs from the general way of making beans. */
export interface Sources {
  get(wire: Wire): unknown;
  /** The error for a failure of the last bean of a path. */
  failure(path: readonly BeanNode[], cause: unknown): Error;
  /** The error for a bean that has to wait for another. */
  notReady(node: BeanNode): Error;
}

/** Makes a plain bean, and the plain prototypes under it, by nothing more than their `new` expressions. */
export function shortcutFor(plan: Plan, sources: Sources): () => unknown {
  const steps: Step[] = [];
  const add = (step: Step) => steps.push(step) - 1;
  let begun = 0;

  function construct({ node, definition }: Plan, outer: readonly BeanNode[]): number {
    const path = [...outer, node];
    const args = node.args.map((wire) => supply(wire, path));
    const fields = node.fields.filter(({ wire }) => wire.kind !== 'absent');
    const values = fields.map(({ wire }) => supply(wire, path));
    const bean = add({ do: 'new', subject: (definition.source as { type: Class }).type as never, args, path });
    fields.forEach(({ member }, index) => add({ do: 'set', subject: member.name, on: bean, to: values[index]!, path }));
    return bean;
  }

  function supply(wire: Wire, path: readonly BeanNode[]): number {
    const needed = wire.kind === 'bean' ? planOf(wire.node) : undefined;
    if (needed?.instance) return add({ do: 'use', subject: needed.instance.bean, path });
    if (needed?.isPlain && !needed.scope && ++begun < MAX_BEANS) return construct(needed, path);
    return add({ do: 'call', subject: () => sources.get(wire), path });
  }

  const result = construct(plan, []);
  const fail: Fail = (index, cause) => {
    const step = steps[index]!;
    // A dependency that is still being made has not failed, and neither has the bean that needs it.
    const mustWait = step.do === 'call' && cause instanceof EspalierError && cause.code === 'BEAN_NOT_READY';
    return mustWait ? sources.notReady(plan.node) : sources.failure(step.path, cause);
  };
  try {
    return compile(steps, result, fail);
  } catch {
    // Code generation is forbidden, as under --disallow-code-generation-from-strings.
    return () => interpret(steps, result, fail);
  }
}

type Fail = (index: number, cause: unknown) => Error;

/**
 * Each `new` gets a call site of its own, which V8 can inline. The text holds nothing but indexes: classes, values and
 * field names are all passed in as `s0`, `s1` and so on.
 */
function compile(steps: readonly Step[], result: number, fail: Fail): () => unknown {
  const statements = steps.map((step, index) => {
    if (step.do === 'set') return `at = ${index}; v${step.on}[s${index}] = v${step.to};`;
    const args = step.do === 'new' ? step.args.map((slot) => `v${slot}`).join() : '';
    return `at = ${index}; const v${index} = ${{ use: `s${index}`, call: `s${index}()`, new: `new s${index}(${args})` }[step.do]};`;
  });
  const body = `'use strict';
    const [${steps.map((_, index) => `s${index}`).join()}] = subjects;
    return () => {
      let at = 0;
      try { ${statements.join('\n')} return v${result}; } catch (cause) { throw fail(at, cause); }
    };`;
  // oxlint-disable-next-line typescript/no-implied-eval
  const make = new Function('subjects', 'fail', body) as (subjects: unknown[], fail: Fail) => () => unknown;
  return make(
    steps.map((step) => step.subject),
    fail,
  );
}

function interpret(steps: readonly Step[], result: number, fail: Fail): unknown {
  const slots: unknown[] = [];
  try {
    for (const step of steps) {
      if (step.do === 'new') slots.push(new step.subject(...step.args.map((slot) => slots[slot])));
      else if (step.do === 'set')
        slots.push(((slots[step.on] as Record<PropertyKey, unknown>)[step.subject] = slots[step.to]));
      else slots.push(step.do === 'call' ? step.subject() : step.subject);
    }
  } catch (cause) {
    throw fail(slots.length, cause);
  }
  return slots[result];
}
