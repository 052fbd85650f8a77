import { setMaxListeners } from 'node:events';
import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Logger } from '../logger.js';
import { hasMethod } from '../objects.js';
import type { Instance } from '../plans/plan.js';
import type { Deadline } from './deadline.js';
import type { Drainable } from './lifecycle.js';

/** Lets the background work of all `Drainable` singletons finish. One that fails is logged, and not asked again. */
export async function drain(singletons: readonly Instance[], deadline: Deadline, logger: Logger): Promise<void> {
  const failed = new Set<Instance>();
  const draining = new Set<Instance>();
  // Read anew each time, since a task may create a lazy executor.
  const drainables = () =>
    singletons.filter((each) => !each.isAlias && !failed.has(each) && hasMethod(each.raw, 'drainTasks'));
  const busy = () => drainables().filter((each) => draining.has(each) || unfinishedTasks(each) > 0);
  if (drainables().length === 0) return;

  async function drainOne(instance: Instance): Promise<void> {
    draining.add(instance);
    try {
      await (instance.raw as Drainable).drainTasks(deadline.signal);
    } catch (error) {
      failed.add(instance);
      logger.error(`While closing, draining ${instance.plan.node.name} failed.`, error);
    }
    draining.delete(instance);
  }

  setMaxListeners(0, deadline.signal);
  await deadline.step(
    () => `draining ${busy().map(describe).join(', ')}`,
    async () => {
      do {
        await Promise.all(drainables().map(drainOne));
        if (!deadline.signal.aborted) await nextTurn();
      } while (busy().length > 0 && !deadline.signal.aborted);
    },
  );
  // Tasks that were just aborted get a turn to react while their beans are still there.
  if (deadline.signal.aborted) await nextTurn();
}

function unfinishedTasks({ raw }: Instance): number {
  return (raw as Drainable).unfinishedTasks;
}

function describe(instance: Instance): string {
  return `${instance.plan.node.name} (${unfinishedTasks(instance)} unfinished)`;
}
