import { Binding } from '../environment/binding.js';
import { EspalierError } from '../errors.js';
import type { BeanNode, FieldWire, Wire } from '../graph/node.js';
import { classOf } from '../metadata/keys.js';
import { type Traits, traitsOf } from '../metadata/traits.js';
import { findMethod, hasMethod, isObject, isProxy, NONE } from '../objects.js';
import { CALLBACKS } from './callbacks.js';
import { Fork } from './fork.js';
import { callHook, destroyHooks, type Hook, initHooks } from './hooks.js';
import { gather, inject } from './injecting.js';
import { awaitResult } from './making.js';
import type { Verdict } from './post-processors.js';
import { noteFetched, slotOf } from './slot.js';
import type { Draft, Site, Step } from './step.js';
import { trackingSteps } from './tracking.js';

/** Adds the steps that take the object on to its first use. Most depend on the object, so a fork chooses those. */
export function finishingSteps({ definition }: BeanNode, steps: Step[] = []): Step[] {
  const { source, init, destroy, scope } = definition;
  if ((source.kind === 'factory' || source.kind === 'method') && !init && !destroy) steps.push(recogniseAlias);
  steps.push(scope === 'singleton' ? FORK_OF_SINGLETONS : new Fork(preparingSteps));
  return steps;
}

/** It meets each bean once, and so remembers nothing. */
const FORK_OF_SINGLETONS = new Fork(preparingSteps);

/** A factory that returns a singleton only gives it another name. */
const recogniseAlias: Step = {
  run(draft, site) {
    draft.isAlias = site.disposal.holds(draft.raw);
    if (draft.isAlias) draft.continueWith(trackingSteps(draft, site, NONE));
  },
  source: ({ raw, handOver, constant }, { disposal }) => `if (${constant(disposal)}.holds(${raw})) ${handOver}`,
};

function preparingSteps(draft: Draft, site: Site): readonly Step[] {
  const { node, raw } = draft;
  const { definition } = node;
  const traits = traitsOfObject(draft);
  if (traits.required.length > 0) site.processors.requireHandled(traits.required, definition);
  if (definition.source.kind === 'value') return trackingSteps(draft, site, NONE);

  const steps: Step[] = [];
  if (traits !== node.traits && definition.source.kind !== 'class') steps.push(...injectRevealed(node, traits, site));
  if (traits.properties) steps.push(bindProperties(traits.properties));
  if (findMethod(raw, CALLBACKS.aware)) {
    const messages = [definition.name, site.beanFactory, definition.importedBy];
    CALLBACKS.aware.forEach((name, index) => {
      if (messages[index] !== undefined && hasMethod(raw, name)) steps.push(tell(name, messages[index]));
    });
  }
  const verdict = site.processors.judge(raw, definition);
  if (verdict?.hasStageBefore) steps.push(processBefore(verdict));

  if (steps.length === 0) return initialisingSteps(draft, site, traits, verdict);
  // Any of these may give the object a hook, and a post-processor may replace it.
  return [...steps, new Fork((later) => initialisingSteps(later, site, traits, verdict))];
}

function initialisingSteps(draft: Draft, site: Site, traits: Traits, verdict: Verdict | undefined): readonly Step[] {
  const { node, raw, bean } = draft;
  const { definition } = node;
  const toDestroy = definition.scope === 'prototype' ? NONE : destroyHooks(raw, traits, definition);
  const toInitialise = initHooks(bean, bean === raw ? traits : traitsOf(classOf(bean)), definition);
  // Once initialised it may hold resources, so it is tracked even if a post-processor then refuses it.
  let steps = trackingSteps(draft, site, toDestroy);
  for (let index = toInitialise.length; index-- > 0;)
    steps = [initialise(toInitialise[index]!), awaitResult].concat(steps);
  if (verdict) steps = steps.concat(processAfter(verdict, traits));
  return node.cycle ? steps.concat(reconcile) : steps;
}

/** The traits of the class that the object really has. For a singleton, the slot keeps any that it did not expect. */
function traitsOfObject({ raw, node }: Draft): Traits {
  const { type, scope, source } = node.definition;
  const revealed = classOf(raw);
  // A constructor may return a proxy that shows no class at all.
  if (revealed === type || (!revealed && source.kind === 'class' && isProxy(raw))) return node.traits;
  const traits = traitsOf(revealed);
  if (revealed && scope === 'singleton') slotOf(node).revealedTraits = traits;
  return traits;
}

/** The graph has no edges for the fields of a class that only a factory's result revealed. */
function injectRevealed(node: BeanNode, traits: Traits, { graph }: Site): Step[] {
  const isUnfilled = ({ member }: FieldWire) => !node.fields.some((known) => known.member.name === member.name);
  const fields = graph.fieldsOf(node, traits).filter(isUnfilled);
  const note = (wire: Wire): void => {
    if (wire.kind === 'bean') noteFetched(node, wire.node);
    else if (wire.kind === 'list') wire.items.forEach(note);
    else if ('of' in wire) note(wire.of);
  };
  for (const { wire } of fields) note(wire);
  return fields.length === 0 ? [] : [{ run: (draft) => void draft.turnTo(fields) }, gather, inject];
}

function bindProperties({ prefix, schema }: NonNullable<Traits['properties']>): Step {
  return {
    run({ node, raw, args }, { environment }) {
      const given = Object.entries(raw as object).filter(
        ([, value]) => typeof value === 'object' && args.includes(value),
      );
      const injected = new Set([...node.fields.map(({ member }) => member.name), ...given.map(([field]) => field)]);
      return new Binding(environment, prefix, schema).bind(raw as object, injected);
    },
  };
}

function tell(method: string, message: unknown): Step {
  return {
    run: ({ raw }) => void (raw as Record<string, (message: unknown) => unknown>)[method]!(message),
    source: ({ raw, constant }) => `${raw}[${constant(method)}](${constant(message)});`,
  };
}

function initialise(hook: Hook): Step {
  const isPrivate = typeof hook === 'object' && hook.use.private;
  return {
    run: (draft, { runner }, creation) =>
      void (draft.result = runner.runFor(creation, () => callHook(draft.bean, hook))),
    source({ raw, result, constant }) {
      if (typeof hook === 'function') return `${result} = ${constant(hook)}(${raw});`;
      if (isPrivate) return `${result} = ${constant(callHook)}(${raw}, ${constant(hook)});`;
      return `${result} = ${raw}[${constant(typeof hook === 'object' ? hook.name : hook)}]();`;
    },
  };
}

function processBefore(verdict: Verdict): Step {
  return {
    run: (draft, { processors }) => void (draft.bean = processors.before(draft, draft.node.definition, verdict)),
  };
}

function processAfter(verdict: Verdict, { listeners }: Traits): Step {
  const needsOriginal = listeners.some(({ use }) => use.private);
  return {
    run(draft, { processors }) {
      const { node, raw } = draft;
      const bean = (draft.bean = processors.after(draft, node.definition, verdict));
      if (needsOriginal && isObject(bean)) (slotOf(node).originals ??= new WeakMap()).set(draft.early ?? bean, raw);
    },
  };
}

/** Everyone must end up with the same object as the members of a cycle, who got theirs early. */
const reconcile: Step = {
  run(draft) {
    const { raw, bean, early } = draft;
    if (early === undefined) return;
    if (bean === early || bean === raw) return void (draft.bean = early);
    throw new EspalierError(
      'INVALID_POST_PROCESSOR',
      'A post-processor replaced it after other beans in its cycle were given the original. ' +
        'Give that post-processor getEarlyBeanReference(), or break the cycle with lazy().',
    );
  },
};
