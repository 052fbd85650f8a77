import { setMaxListeners } from 'node:events';
import type { Logger } from '../logger.js';
import { findMethod } from '../objects.js';
import { CALLBACKS } from '../plans/callbacks.js';
import type { Instance } from '../plans/step.js';
import { nextTurn, startTimer, type Timer } from '../timers.js';
import type { Deadline } from './deadline.js';
import type { Drainable } from './lifecycle.js';

/** Lets the background work of all `Drainable` singletons finish. One that fails is logged, and not asked again. */
export async function drain(singletons: readonly Instance[], deadline: Deadline, logger: Logger): Promise<void> {
  const failed = new Set<Instance>();
  const draining = new Set<Instance>();
  // Read anew each time, since a task may create a lazy executor.
  const drainables = () => singletons.filter((each) => isDrainable(each) && !failed.has(each));
  const busy = () => drainables().filter((each) => draining.has(each) || unfinishedTasks(each) > 0);
  if (drainables().length === 0) return;

  async function drainOne(instance: Instance): Promise<void> {
    draining.add(instance);
    try {
      await (instance.raw as Drainable).drainTasks(deadline.signal);
    } catch (error) {
      failed.add(instance);
      logger.error(`While closing, draining ${instance.node.name} failed.`, error);
    }
    draining.delete(instance);
  }

  setMaxListeners(0, deadline.signal);
  const describeBusy = () => `draining ${busy().map(describe).join(', ')}`;
  // If an earlier step used up the time, the work is dropped at once, and there would be nothing left to name.
  const dropped = deadline.signal.aborted && busy().length > 0 ? describeBusy() : undefined;
  if (dropped) deadline.noteOverrun(dropped);
  await deadline.step(
    () => dropped ?? describeBusy(),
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

/** Resolves once a turn of the event loop has ended with no unfinished work in any `Drainable` singleton. */
export async function whenIdle(singletons: () => readonly Instance[]): Promise<void> {
  for (;;) {
    // What awaited the last task may be about to submit another.
    await nextTurn();
    const busy = singletons().filter((each) => isDrainable(each) && unfinishedTasks(each) > 0);
    if (busy.length === 0) return;
    await Promise.all(busy.map(async ({ raw }) => (raw as Drainable).whenIdle?.()));
  }
}

/** Resolves with `idle`, or else when the tasks that are unfinished after `patienceMs` are over, whatever has come since. */
export function caughtUp(
  singletons: () => readonly Instance[],
  idle: Promise<void>,
  patienceMs: number,
): Promise<void> {
  let timer: Timer;
  const overtaken = new Promise<void>((resolve) => {
    const watch = (work: NonNullable<Drainable['unfinishedWork']>) => {
      if (work.every(({ isOver }) => isOver)) resolve();
      else timer = startTimer(() => watch(work.filter(({ isOver }) => !isOver)), 10);
    };
    const current = () =>
      singletons()
        .filter(isDrainable)
        .flatMap(({ raw }) => (raw as Drainable).unfinishedWork ?? []);
    timer = startTimer(() => watch(current()), patienceMs);
  });
  return Promise.race([idle, overtaken]).finally(() => timer.close());
}

export function isDrainable({ isAlias, raw }: Instance): boolean {
  return !isAlias && !!findMethod(raw, CALLBACKS.drain);
}

function unfinishedTasks({ raw }: Instance): number {
  return (raw as Drainable).unfinishedTasks;
}

function describe(instance: Instance): string {
  const counts = new Map<string, number>();
  for (const name of (instance.raw as Drainable).unfinishedTaskNames ?? [])
    counts.set(name, (counts.get(name) ?? 0) + 1);
  const tasks = [...counts].sort(([, a], [, b]) => b - a).map(([name, count]) => `${count} × ${name}`);
  return `${instance.node.name} (${unfinishedTasks(instance)} unfinished${tasks.length > 0 ? ': ' : ''}${tasks.join(', ')})`;
}
