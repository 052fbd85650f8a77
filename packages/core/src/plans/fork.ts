import { classOf } from '../metadata/keys.js';
import { getPrototypeOf, isObject, isProxy, peek } from '../objects.js';
import { CALLBACKS } from './callbacks.js';
import type { Code, Draft, Site, Step } from './step.js';

const NAMES = [...CALLBACKS.aware, ...CALLBACKS.init, ...CALLBACKS.dispose];
const NAMES_AFTER_FACTORY = [...NAMES, ...CALLBACKS.close];

/** All that the choice of steps depends on, so that it holds for any other object which looks the same. */
interface Looks {
  readonly prototype: object | null;
  readonly callbacks: readonly (readonly [name: PropertyKey, isMethod: boolean])[];
  /** Post-processors judge an object without a class by its own members. */
  readonly keys: readonly PropertyKey[] | undefined;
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
      this.#last = { looks: looksOf(draft, site), steps };
    }
    draft.continueWith(steps);
  }

  source({ raw, handOver, constant, sourceOf }: Code): string {
    if (!this.#last) return handOver;
    const { prototype, callbacks, keys } = this.#last.looks;
    const tests = [
      `${raw} !== null`,
      ...callbacks.map(([name, isMethod]) => `typeof ${raw}[${constant(name)}] ${isMethod ? '===' : '!=='} 'function'`),
      `Object.getPrototypeOf(${raw}) === ${constant(prototype)}`,
      ...(keys ? [`${constant(hasKeys)}(${raw}, ${constant(keys)})`] : []),
    ];
    return `if (!(${tests.join(' && ')})) ${handOver}\n${sourceOf(this.#last.steps)}`;
  }
}

/** A proxy may say anything, and what has replaced the object is another matter. */
function isLegible({ raw, bean }: Draft): boolean {
  return raw !== null && bean === raw && !isProxy(raw);
}

function looksOf({ raw, node }: Draft, { processors }: Site): Looks {
  const object = Object(raw) as object;
  const { source, scope } = node.definition;
  const names = source.kind === 'class' || scope === 'prototype' ? NAMES : NAMES_AFTER_FACTORY;
  return {
    prototype: getPrototypeOf(object),
    callbacks: names.map((name) => [name, typeof peek(object, name) === 'function']),
    keys: isObject(raw) && !classOf(raw) && processors.all.length > 0 ? Reflect.ownKeys(object) : undefined,
  };
}

function fits(raw: unknown, { prototype, callbacks, keys }: Looks): boolean {
  const object = Object(raw) as Record<PropertyKey, unknown>;
  return (
    getPrototypeOf(object) === prototype &&
    callbacks.every(([name, isMethod]) => (typeof object[name] === 'function') === isMethod) &&
    (!keys || hasKeys(object, keys))
  );
}

function hasKeys(object: object, keys: readonly PropertyKey[]): boolean {
  const own = Reflect.ownKeys(object);
  return own.length === keys.length && own.every((key, index) => key === keys[index]);
}
