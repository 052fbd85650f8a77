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
  if (scope instanceof Sessions && isObject(raw))
    steps.push(attachTo(scope, site.dispenser.storedName(node), hidesState(raw)));
  return steps;
}

const noteHooks = (hooks: readonly Hook[]): Step => ({ run: (draft) => void (draft.destroyHooks = hooks) });

const TRACK_SINGLETON: readonly Step[] = [{ run: trackSingleton }];

function trackSingleton(draft: Draft, { disposal }: Site): void {
  slotOf(draft.node).startupMs = millisecondsUp() - draft.startedAt;
  disposal.trackSingleton(draft);
}

function attachTo(session: Sessions, storedName: string, isIncomplete: boolean): Step {
  return {
    run({ node, raw, args }, { environment }) {
      const { stored } = session;
      if (stored && isIncomplete) environment.warnings.warn('PRIVATE_SESSION_STATE', privateStateWarning(node));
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
