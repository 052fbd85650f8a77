import type { BeanNode } from '../graph/node.js';
import { classOf } from '../metadata/keys.js';
import { findMethod, isObject, NONE } from '../objects.js';
import { stateOf } from '../scopes/session-record.js';
import { SessionScope } from '../scopes/session-scope.js';
import { CALLBACKS } from './callbacks.js';
import type { Hook } from './hooks.js';
import { millisecondsUp } from './making.js';
import { slotOf } from './slot.js';
import type { Draft, Site, Step } from './step.js';

/** The steps that put a bean in the care of its context or its scope. A prototype is in nobody's. */
export function trackingSteps({ node, raw }: Draft, site: Site, hooks: readonly Hook[]): readonly Step[] {
  const { scope: name } = node.definition;
  if (name === 'prototype') return NONE;
  const steps: Step[] = hooks.length > 0 ? [{ run: (draft) => void (draft.destroyHooks = hooks) }] : [];
  if (name === 'singleton') return (steps.push(trackSingleton), steps);

  const scope = site.scopes.find(name)!;
  const key = site.dispenser.scopeKey(node);
  if (hooks.length > 0) {
    steps.push({
      run(draft, { disposal }) {
        const destroy = disposal.trackScoped(draft);
        scope.registerDestructionCallback?.(key, destroy);
      },
    });
  }
  if (scope instanceof SessionScope && isObject(raw))
    steps.push(attachTo(scope, site.dispenser.storedName(node), hidesState(raw)));
  return steps;
}

const trackSingleton: Step = {
  run(draft, { disposal }) {
    slotOf(draft.node).startupMs = millisecondsUp() - draft.startedAt;
    disposal.trackSingleton(draft);
  },
};

/** Gives a session bean its stored state, and has that saved from now on. */
function attachTo(session: SessionScope, storedName: string, isIncomplete: boolean): Step {
  return {
    run: ({ node, raw, args }, { environment }) =>
      session.attach(storedName, () => {
        if (isIncomplete) environment.warnOnce(privateStateWarning(node));
        return stateOf(
          raw as object,
          node.fields.map(({ member }) => member.name),
          args,
        );
      }),
  };
}

function hidesState(bean: unknown): boolean {
  return !findMethod(bean, CALLBACKS.session) && /\bthis\.#/.test(String(classOf(bean)));
}

function privateStateWarning({ name }: BeanNode): string {
  return `The session bean ${name} has #private members, which its store cannot see.\n   fix: give it getSessionState() and setSessionState()`;
}
