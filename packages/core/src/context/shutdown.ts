import { setMaxListeners } from 'node:events';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { hasMethod } from '../objects.js';
import type { Instance } from '../plans/plan.js';
import type { Container } from './container.js';
import { Deadline } from './deadline.js';
import { ContextClosedEvent, type Drainable, type Lifecycle } from './lifecycle.js';

const DEFAULT_TIMEOUT_MS = 30_000;

/** Takes a context down, from whatever point its startup reached. It never rejects: failures are logged. */
export async function shutDown(container: Container, startup: Promise<unknown> | undefined): Promise<void> {
  const { instances, events, started, scopes } = container;
  const { disposal } = instances;
  const deadline = new Deadline(container.options.shutdownTimeoutMs ?? DEFAULT_TIMEOUT_MS, container.logger);
  const wasRunning = container.state === 'running';
  container.state = 'closing';

  if (wasRunning) {
    const closed = new ContextClosedEvent(container.beanFactory);
    await deadline.step(
      () => 'the listeners of ContextClosedEvent',
      () => events.broadcast(closed),
    );
  } else {
    instances.halted = true;
    await finishCreations(container, deadline);
    await deadline.step(
      () => 'the startup',
      () => Promise.allSettled([startup]),
    );
  }

  for (const { plan, bean } of started.splice(0).reverse()) {
    await deadline.step(
      () => `stopping ${plan.node.name}`,
      () => (bean as Lifecycle).stop(),
    );
  }
  await drain(disposal.singletons, deadline);

  instances.halted = true;
  await finishCreations(container, deadline);
  for (const [name, scope] of scopes.own) {
    if (scope.close)
      await deadline.step(
        () => `closing the ${name} scope`,
        () => scope.close!(),
      );
  }
  for (const instance of disposal.remaining()) {
    await deadline.step(
      () => `destroying ${instance.plan.node.name}`,
      () => disposal.destroy(instance),
    );
  }

  deadline.finish();
  container.state = 'closed';
  instances.release();
}

/** A bean that is half made may already hold a connection, so it is finished in order to be destroyed. */
async function finishCreations({ instances }: Container, deadline: Deadline): Promise<void> {
  const { waiting } = instances.instantiator.driver;
  if (waiting.size === 0) return;
  const slow = () => [...waiting].filter(({ awaited }) => !awaited?.some((other) => !other.settled));
  await deadline.step(
    () =>
      `creating ${slow()
        .map(({ plan }) => plan.node.name)
        .join(', ')}`,
    async () => {
      while (waiting.size > 0) await Promise.allSettled([...waiting].map((creation) => creation.done!));
    },
  );
}

async function drain(singletons: readonly Instance[], deadline: Deadline): Promise<void> {
  // Read anew each time, since a task may create a lazy executor.
  const drainables = () => singletons.filter(({ raw }) => hasMethod(raw, 'drainTasks'));
  const busy = () => drainables().filter(({ raw }) => (raw as Drainable).unfinishedTasks > 0);
  const describe = ({ plan, raw }: Instance) => `${plan.node.name} (${(raw as Drainable).unfinishedTasks} unfinished)`;
  if (drainables().length === 0) return;

  setMaxListeners(0, deadline.signal);
  await deadline.step(
    () => `draining ${busy().map(describe).join(', ')}`,
    async () => {
      do {
        await Promise.all(drainables().map(({ raw }) => (raw as Drainable).drainTasks(deadline.signal)));
        await nextTurn();
      } while (busy().length > 0 && !deadline.signal.aborted);
    },
  );
  // Tasks that were just aborted get a turn to react while their beans are still there.
  if (deadline.signal.aborted) await nextTurn();
}
