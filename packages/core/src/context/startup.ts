import { warnOfIdleParts } from '../diagnostics/idle-parts.js';
import { warnOfUnknownOptions } from '../diagnostics/unknown-options.js';
import { warnOfUnstarted } from '../diagnostics/unstarted.js';
import { BeanCreationError, EspalierError } from '../errors.js';
import { listenersOf } from '../events/listeners.js';
import type { BeanGraph } from '../graph/bean-graph.js';
import { Failure, rootCause } from '../instances/failure.js';
import type { BeanPostProcessor } from '../plans/post-processors.js';
import { NO_TRAITS } from '../metadata/traits.js';
import { findMethod } from '../objects.js';
import { CALLBACKS } from '../plans/callbacks.js';
import { traitsOfNode } from '../plans/slot.js';
import { Creation, type Instance } from '../plans/step.js';
import type { Container } from './container.js';
import { processDefinitions } from './factory-processing.js';
import { HealthIndicator } from './health.js';
import { ContextRefreshedEvent, Lifecycle } from './lifecycle.js';
import { callLifecycle, inStartingOrder, lifecycleBeans } from './phases.js';
import { DEFAULT_SLOW_MS, describeCreations, watchSlow } from './slow-watch.js';

interface AfterSingletons {
  afterSingletonsInstantiated(): unknown;
}

/** Takes a context from its registrations to running. If it throws, the caller shuts down what was started. */
export function startUp(container: Container): Promise<void> {
  const awaited = () =>
    container.state === 'closing' ? undefined : (describeCreations(container) ?? container.awaited());
  const endWatch = watchSlow('startup', container.options.slowStartMs ?? DEFAULT_SLOW_MS, container.logger, awaited);
  return new Promise<void>((resolve, reject) => {
    container.abandonStartup = () => reject(closedDuringStartup());
    runStages(container).then(resolve, (error: unknown) =>
      reject(container.disposal.isHalted && isRefusal(rootCause(error)) ? closedDuringStartup() : error),
    );
  }).finally(endWatch);
}

async function runStages(container: Container): Promise<void> {
  const { dispenser, processors, disposal, events } = container;
  const { warnings } = container.environment;
  const proceed = () => {
    if (container.state !== 'starting') throw closedDuringStartup();
  };

  const { graph, hooks } = await processDefinitions(container);
  graph.assertValid();

  for (const node of hooks.beanPostProcessors()) {
    processors.add((await dispenser.getAsync(node.wire)) as BeanPostProcessor, node.definition);
  }
  processors.seal();
  for (const processor of processors.all) await processor.beforeSingletonsInstantiated?.();
  processors.areReady = true;

  proceed();
  await createSingletons(container, graph);
  for (const instance of toNotify(disposal.singletons)) {
    proceed();
    container.awaited = () => `afterSingletonsInstantiated() of ${instance.node.name}`;
    await onBehalfOf(instance, graph, () => (instance.raw as AfterSingletons).afterSingletonsInstantiated());
  }

  proceed();
  container.awaited = () => 'an event listener';
  warnOfIdleParts(graph.nodes, processors.all, warnings);
  const annotated = graph.nodes.filter((node) => traitsOfNode(node) !== NO_TRAITS);
  warnOfUnknownOptions(annotated, warnings);
  await events.start(listenersOf(annotated, dispenser, container.beanFactory));
  const lifecycles = lifecycleBeans(disposal.singletons, graph.index.own(Lifecycle));
  warnOfUnstarted(graph.nodes, lifecycles, warnings);
  warnings.raise();
  for (const instance of inStartingOrder(lifecycles)) {
    proceed();
    await start(instance, container, graph);
  }

  proceed();
  warnings.finishStartup();
  container.state = 'running';
  container.awaited = () => 'a listener for ContextRefreshedEvent';
  await events.publish(new ContextRefreshedEvent(container.beanFactory));
}

/** Starts every creation before it waits for any, so that beans which do not need each other overlap. */
async function createSingletons({ dispenser, logger }: Container, graph: BeanGraph): Promise<void> {
  const neverLazy = [...graph.index.own(Lifecycle), ...graph.index.own(HealthIndicator)];
  const explain = (error: unknown) =>
    error instanceof Failure ? error.toError(graph.pathTo(error.node).slice(0, -1)) : error;
  const pending: Promise<void>[] = [];
  try {
    graph.nodes.forEach((node) => {
      const { scope, lazy } = node.definition;
      if (scope !== 'singleton' || (lazy && !neverLazy.includes(node))) return;
      const outcome = dispenser.obtain(node);
      if (Creation.is(outcome)) pending.push(outcome.done!);
    });
    await Promise.all(pending);
  } catch (error) {
    // The caller gets the first failure. Those of beans that were under way beside it would otherwise be lost.
    const reported = new Set([rootCause(error)]);
    const report = (other: unknown) => {
      const cause = rootCause(other);
      if (reported.has(cause) || isRefusal(cause)) return;
      reported.add(cause);
      logger.error('A further bean failed during startup.', explain(other));
    };
    for (const creation of pending) creation.catch(report);
    throw explain(error);
  }
}

/** Those with `afterSingletonsInstantiated`. The list is read as it grows, since such a call may create a lazy bean. */
function* toNotify(singletons: readonly Instance[]): Iterable<Instance> {
  for (let index = 0; index < singletons.length; index++) {
    const instance = singletons[index]!;
    if (!instance.isAlias && findMethod(instance.raw, CALLBACKS.afterStartup)) yield instance;
  }
}

async function start(instance: Instance, container: Container, graph: BeanGraph): Promise<void> {
  container.starting = instance;
  container.awaited = () => `starting ${instance.node.name}`;
  await onBehalfOf(instance, graph, () => callLifecycle(instance, 'start'));
  if (container.starting === instance) {
    container.starting = undefined;
    container.started.push(instance);
    return;
  }
  // A close gave up waiting for it, so nothing else will stop it.
  try {
    await callLifecycle(instance, 'stop');
  } catch (error) {
    container.logger.error(`While closing, stopping ${instance.node.name} failed.`, error);
  }
}

/** Whether a bean failed only because its context is closing. */
function isRefusal(cause: unknown): boolean {
  return cause instanceof EspalierError && cause.code === 'CONTEXT_STATE';
}

function closedDuringStartup(): EspalierError {
  return new EspalierError('CONTEXT_STATE', 'The context was closed during startup.');
}

async function onBehalfOf({ node }: Instance, graph: BeanGraph, step: () => unknown): Promise<void> {
  try {
    await step();
  } catch (cause) {
    throw new BeanCreationError(graph.pathTo(node), cause);
  }
}
