import { storedNameOf } from '../definitions/stored-names.js';
import type { BeanNode } from '../graph/node.js';
import { classOf } from '../metadata/keys.js';
import { findMethod, isObject, NONE } from '../objects.js';
import { Sessions } from '../scopes/sessions.js';
import { Visit } from '../scopes/visit.js';
import { CALLBACKS } from './callbacks.js';
import type { Hook } from './hooks.js';
import { millisecondsUp } from './making.js';
import { slotOf } from './slot.js';
import type { Draft, Site, Step } from './step.js';

/** The steps that put a bean in the care of its context or its scope. A prototype is in nobody's. */
export function trackingSteps({ node, raw }: Draft, site: Site, hooks: readonly Hook[]): readonly Step[] {
  const { scope: name } = node.definition;
  if (name === 'prototype') return NONE;
  if (name === 'singleton') return hooks.length === 0 ? TRACK_SINGLETON : [noteHooks(hooks), ...TRACK_SINGLETON];

  const [scope, key] = [site.scopes.find(name)!, site.dispenser.scopeKey(node)];
  const track = (draft: Draft) => {
    const destroy = site.disposal.trackScoped(draft, scope instanceof Sessions ? undefined : Visit.to(scope));
    scope.registerDestructionCallback?.(key, destroy);
  };
  const steps: Step[] = hooks.length > 0 ? [noteHooks(hooks), { run: track }] : [];
  if (scope instanceof Sessions && isObject(raw)) steps.push(attachTo(scope, node, site, hidesState(raw)));
  return steps;
}

const noteHooks = (hooks: readonly Hook[]): Step => ({ run: (draft) => void (draft.destroyHooks = hooks) });

const TRACK_SINGLETON: readonly Step[] = [{ run: trackSingleton }];

function trackSingleton(draft: Draft, { disposal }: Site): void {
  const slot = slotOf(draft.node);
  slot.startedAt = draft.startedAt;
  slot.startupMs = millisecondsUp() - draft.startedAt;
  disposal.trackSingleton(draft);
}

function attachTo(session: Sessions, { definition }: BeanNode, { dispenser }: Site, isIncomplete: boolean): Step {
  const lasting = storedNameOf(definition, ({ scope }) => scope === definition.scope);
  const storedName = { text: dispenser.storedName(lasting ?? definition.name), isUnrivalled: lasting !== undefined };
  return {
    run({ node, raw, args }, { environment }) {
      const { stored } = session;
      if (stored && isIncomplete) environment.warnings.warn('PRIVATE_SESSION_STATE', privateStateWarning(node));
      if (stored && !lasting) environment.warnings.warn('UNSTABLE_NAME', unstableNameWarning(node));
      stored?.attach(
        storedName,
        raw as object,
        node.fields.map(({ member }) => member.name),
        args,
      );
    },
  };
}

function hidesState(bean: unknown): boolean {
  return !findMethod(bean, CALLBACKS.session) && /\bthis\.#/.test(String(classOf(bean)));
}

function privateStateWarning({ name }: BeanNode): string {
  return `The session bean ${name} has #private members, which its store cannot see.\n   fix: give it getSessionState() and setSessionState()`;
}

function unstableNameWarning({ name }: BeanNode): string {
  return `The session bean ${name} shares its default name with another, so the order of registration decides whose state it gets.\n   fix: give each a \`name\``;
}
