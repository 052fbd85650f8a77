import type { BeanNode, Wire } from '../graph/node.js';
import { argumentsAmong } from './injecting.js';
import { slotOf } from './slot.js';
import { Draft, type Site, type Step } from './step.js';

/** Beyond this many beans, the rest of a tree is left to the runner. */
const MAX_BEANS = 128;

let compiled = 0;

/** Where a compiled function is: at the last bean of a path, either in its own steps or waiting for another's. */
export interface Place {
  readonly path: readonly BeanNode[];
  readonly isFetching: boolean;
}

/** What compiled code falls back on. */
export interface Fallback {
  /** Runs the steps that are left, and returns the bean. */
  readonly finish: (draft: Draft) => unknown;
  /** The error for what was thrown at a place. */
  readonly explain: (place: Place, cause: unknown) => unknown;
}

/**
 * Turns the plan of a prototype, and those of the prototypes under it, into one function. There each constructor and
 * hook has a call site of its own, which V8 can inline. The text holds nothing of the user's: all is passed in by index.
 * It gives nothing where code generation is forbidden, as under --disallow-code-generation-from-strings.
 */
export function compile(root: BeanNode, site: Site, { finish, explain }: Fallback): (() => unknown) | undefined {
  const statements: string[] = [];
  const constants: unknown[] = [];
  const places: Place[] = [];
  let beans = 0;
  const constant = (value: unknown) => `c${constants.push(value) - 1}`;
  const goTo = (path: readonly BeanNode[], isFetching: boolean) => `at = ${places.push({ path, isFetching }) - 1};`;

  /** Adds the statements that make a bean, and returns its variable. */
  function make(node: BeanNode, outer: readonly BeanNode[]): string {
    const [raw, result, block] = ['raw', 'result', 'bean'].map((name) => name + beans) as [string, string, string];
    beans++;
    const path = [...outer, node];
    const values = node.wires.map((wire) => valueOf(wire, path));

    const handOverAt = (steps: readonly Step[], position: number) => {
      const resume = constant((...state: State) => finish(draftAt(node, steps, position, ...state)));
      return `{ ${goTo(outer, true)} ${raw} = ${resume}(${raw}, ${result}, [${values.join()}]); break ${block}; }`;
    };
    const sourceOf = (steps: readonly Step[]): string => {
      let text = '';
      for (const [position, step] of steps.entries()) {
        if (!step.source) return text + handOverAt(steps, position);
        const code = { node, raw, result, values, constant, sourceOf, handOver: handOverAt(steps, position) };
        text += `${step.source(code, site)}\n`;
      }
      return text;
    };
    statements.push(`let ${raw}, ${result}; ${goTo(path, false)} ${block}: {\n${sourceOf(slotOf(node).plan!)}}`);
    return raw;
  }

  function valueOf(wire: Wire, path: readonly BeanNode[]): string {
    if (wire.kind === 'bean') {
      const { node } = wire;
      const { instance, plan } = slotOf(node);
      // A parent may close first, and its beans must then be refused.
      const isOwn = node.home === root.home;
      if (instance && isOwn) return constant(instance.bean);
      if (plan && node.definition.scope === 'prototype' && isOwn && beans < MAX_BEANS) return make(node, path);
    }
    const variable = `value${statements.length}`;
    statements.push(`${goTo(path, true)} const ${variable} = ${constant(() => site.dispenser.get(wire))}();`);
    return variable;
  }

  const bean = make(root, []);
  const fail = constant((at: number, cause: unknown) => explain(places[at]!, cause));
  const [runner, maker] = [constant(site.runner), constant(root)];
  // V8 would give functions with the same text one record of what they have seen, and so specialise none.
  const body = `'use strict'; // ${++compiled}
    const [${constants.map((_, index) => `c${index}`).join()}] = constants;
    return () => {
      let at = 0;
      ${runner}.compiled = ${maker};
      try { ${statements.join('\n')} return ${bean}; }
      catch (cause) { throw ${fail}(at, cause); }
      finally { ${runner}.compiled = undefined; }
    };`;
  try {
    // oxlint-disable-next-line typescript/no-implied-eval
    return (new Function('constants', body) as (constants: unknown[]) => () => unknown)(constants);
  } catch (error) {
    if ((error as Error).name === 'SyntaxError') throw error;
    return undefined;
  }
}

type State = [raw: unknown, result: unknown, values: unknown[]];

function draftAt(node: BeanNode, steps: readonly Step[], position: number, ...[raw, result, values]: State): Draft {
  const draft = new Draft(node, steps);
  draft.position = position;
  draft.raw = draft.bean = raw;
  draft.result = result;
  draft.args = argumentsAmong((draft.values = values), draft);
  return draft;
}
