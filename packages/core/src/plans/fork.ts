import { getPrototypeOf, isProxy, peek } from '../objects.js';
import { CALLBACKS } from './callbacks.js';
import type { Code, Draft, Site, Step } from './step.js';

const NAMES = [...CALLBACKS.aware, ...CALLBACKS.init, ...CALLBACKS.dispose];
const NAMES_AFTER_FACTORY = [...NAMES, ...CALLBACKS.close];

/** All that the choice of steps depends on, so that it holds for any other object which looks the same. */
interface Looks {
  readonly prototype: object | null;
  readonly callbacks: readonly (readonly [name: PropertyKey, isMethod: boolean])[];
}

/** The step that looks at the object, and goes on with the steps that it calls for. It chooses once for objects alike. */
export class Fork implements Step {
  #last: { readonly looks: Looks; readonly steps: readonly Step[] } | undefined;

  constructor(private readonly choose: (draft: Draft, site: Site) => readonly Step[]) {}

  run(draft: Draft, site: Site): void {
    if (this.#last && isLegible(draft) && fits(draft.raw, this.#last.looks))
      return void draft.continueWith(this.#last.steps);
    const steps = this.choose(draft, site);
    if (draft.node.definition.scope !== 'singleton' && site.processors.areReady && isLegible(draft)) {
      this.#last = { looks: looksOf(draft), steps };
    }
    draft.continueWith(steps);
  }

  source({ raw, handOver, constant, sourceOf }: Code): string {
    if (!this.#last) return handOver;
    const { prototype, callbacks } = this.#last.looks;
    const tests = [
      `${raw} !== null`,
      ...callbacks.map(([name, isMethod]) => `typeof ${raw}[${constant(name)}] ${isMethod ? '===' : '!=='} 'function'`),
      `Object.getPrototypeOf(${raw}) === ${constant(prototype)}`,
    ];
    return `if (!(${tests.join(' && ')})) ${handOver}\n${sourceOf(this.#last.steps)}`;
  }
}

/** A proxy may say anything, and what has replaced the object is another matter. */
function isLegible({ raw, bean }: Draft): boolean {
  return raw !== null && bean === raw && !isProxy(raw);
}

function looksOf({ raw, node }: Draft): Looks {
  const object = Object(raw) as object;
  const { source, scope } = node.definition;
  const names = source.kind === 'class' || scope === 'prototype' ? NAMES : NAMES_AFTER_FACTORY;
  return {
    prototype: getPrototypeOf(object),
    callbacks: names.map((name) => [name, typeof peek(object, name) === 'function']),
  };
}

function fits(raw: unknown, { prototype, callbacks }: Looks): boolean {
  const object = Object(raw) as Record<PropertyKey, unknown>;
  return (
    getPrototypeOf(object) === prototype &&
    callbacks.every(([name, isMethod]) => (typeof object[name] === 'function') === isMethod)
  );
}
