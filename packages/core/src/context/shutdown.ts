import type { Listener } from '../events/subscriptions.js';
import type { Container } from './container.js';
import { Deadline } from './deadline.js';
import { drain } from './drain.js';
import { ContextClosedEvent } from './lifecycle.js';
import { callLifecycle, inStoppingOrder } from './phases.js';
import { DEFAULT_SLOW_MS, describeCreations, watchSlow } from './slow-watch.js';

const DEFAULT_TIMEOUT_MS = 30_000;

/**
 * Takes a context down, from whatever point its startup reached, and tells whether it did so without giving anything
 * up. It never rejects: failures are logged.
 */
export async function shutDown(container: Container, startup: Promise<unknown> | undefined): Promise<boolean> {
  const { disposal, events, started, scopes } = container;
  const { shutdownTimeoutMs = DEFAULT_TIMEOUT_MS, slowStartMs = DEFAULT_SLOW_MS } = container.options;
  const deadline = new Deadline(shutdownTimeoutMs, container.logger);
  const slowMs = Math.min(slowStartMs, Math.max(Math.round(shutdownTimeoutMs / 2), 1000));
  const endWatch = watchSlow('close', slowMs, container.logger, () => deadline.describeStep?.());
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
  for (const instance of inStoppingOrder(started.splice(0))) {
    await deadline.step(
      () => `stopping ${instance.node.name}`,
      () => callLifecycle(instance, 'stop'),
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

  endWatch();
  const wasInTime = deadline.finish();
  container.state = 'closed';
  container.release();
  if (!wasRunning) container.abandonStartup();
  return wasInTime;
}

/** A bean that is half made may already hold a connection, so it is finished in order to be destroyed. */
async function finishCreations(container: Container, deadline: Deadline): Promise<void> {
  const { waiting } = container.runner;
  if (waiting.size === 0) return;
  await deadline.step(
    () => describeCreations(container) ?? 'creating beans',
    async () => {
      while (waiting.size > 0) await Promise.allSettled([...waiting].map((creation) => creation.done!));
    },
  );
}
