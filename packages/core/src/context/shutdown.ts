import type { Listener } from '../events/subscriptions.js';
import type { Container } from './container.js';
import { Deadline } from './deadline.js';
import { drain } from './drain.js';
import { ContextClosedEvent, type Lifecycle } from './lifecycle.js';
import { inStoppingOrder } from './phases.js';

const DEFAULT_TIMEOUT_MS = 30_000;

/**
 * Takes a context down, from whatever point its startup reached, and tells whether it did so without giving anything
 * up. It never rejects: failures are logged.
 */
export async function shutDown(container: Container, startup: Promise<unknown> | undefined): Promise<boolean> {
  const { disposal, events, started, scopes } = container;
  const deadline = new Deadline(container.options.shutdownTimeoutMs ?? DEFAULT_TIMEOUT_MS, container.logger);
  const wasRunning = container.state === 'running';
  container.state = 'closing';

  if (wasRunning) {
    const closed = new ContextClosedEvent(container.beanFactory);
    const busy = new Set<Listener>();
    await deadline.step(
      () => `the ContextClosedEvent listener ${[...busy].map(({ name }) => name).join(', ')}`,
      () => events.broadcast(closed, busy),
    );
  } else {
    disposal.isHalted = true;
    container.interruptStartup();
    await finishCreations(container, deadline);
    await deadline.step(
      () => (container.starting ? `starting ${container.starting.node.name}` : 'the startup'),
      () => Promise.allSettled([startup]),
    );
  }

  container.starting = undefined;
  for (const { node, bean } of inStoppingOrder(started.splice(0))) {
    await deadline.step(
      () => `stopping ${node.name}`,
      () => (bean as Lifecycle).stop(),
    );
  }
  await drain(disposal.singletons, deadline, container.logger);

  disposal.isHalted = true;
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
      () => `destroying ${instance.node.name}`,
      () => disposal.destroyOnBehalf(instance),
    );
  }

  const wasInTime = deadline.finish();
  container.state = 'closed';
  container.release();
  if (!wasRunning) container.abandonStartup();
  return wasInTime;
}

/** A bean that is half made may already hold a connection, so it is finished in order to be destroyed. */
async function finishCreations({ runner }: Container, deadline: Deadline): Promise<void> {
  const { waiting } = runner;
  if (waiting.size === 0) return;
  const slow = () => [...waiting].filter(({ awaited }) => !awaited?.some((other) => !other.settled));
  await deadline.step(
    () =>
      `creating ${slow()
        .map(({ draft }) => draft.node.name)
        .join(', ')}`,
    async () => {
      while (waiting.size > 0) await Promise.allSettled([...waiting].map((creation) => creation.done!));
    },
  );
}
