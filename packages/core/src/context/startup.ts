import { warnOfIdleParts } from '../diagnostics/idle-parts.js';
import { BeanCreationError, EspalierError } from '../errors.js';
import { listenersOf } from '../events/listeners.js';
import type { BeanGraph } from '../graph/bean-graph.js';
import type { BeanNode } from '../graph/node.js';
import { Failure } from '../instances/failure.js';
import { BeanPostProcessor, PROCESSING_METHODS } from '../instances/post-processors.js';
import { hasMethod } from '../objects.js';
import { Creation, type Instance } from '../plans/plan.js';
import type { Container } from './container.js';
import { hookBeans, processDefinitions } from './factory-processing.js';
import { ContextRefreshedEvent, Lifecycle } from './lifecycle.js';

/** Takes a context from its registrations to running. If it throws, the caller shuts down what was started. */
export async function startUp(container: Container): Promise<void> {
  const { instances, events } = container;
  const { instantiator, processors, disposal } = instances;
  const proceed = () => {
    if (container.state !== 'starting')
      throw new EspalierError('CONTEXT_STATE', 'The context was closed during startup.');
  };

  const graph = await processDefinitions(container);
  graph.assertValid();

  for (const node of hookBeans(graph, BeanPostProcessor, PROCESSING_METHODS)) {
    processors.add((await instantiator.getAsync({ kind: 'bean', node })) as BeanPostProcessor, node.definition);
  }
  processors.seal();
  for (const processor of processors.all) await processor.beforeSingletonsInstantiated?.();

  proceed();
  await createSingletons(container, graph);
  for (const instance of disposal.singletons) {
    const { raw } = instance;
    if (hasMethod(raw, 'afterSingletonsInstantiated'))
      await onBehalfOf(instance, graph, () => raw.afterSingletonsInstantiated());
  }
  warnOfIdleParts(graph, instances, container.logger);

  proceed();
  await events.start(graph.nodes.flatMap((node) => listenersOf(node, instantiator)));
  for (const instance of lifecycleBeans(disposal.singletons, graph)) {
    proceed();
    await onBehalfOf(instance, graph, () => (instance.bean as Lifecycle).start());
    container.started.push(instance);
  }

  proceed();
  container.state = 'running';
  await events.publish(new ContextRefreshedEvent(container.beanFactory));
}

/** Starts every creation before it waits for any, so that beans which do not need each other overlap. */
async function createSingletons({ instances }: Container, graph: BeanGraph): Promise<void> {
  const lifecycles = graph.index.own(Lifecycle);
  const isEager = (node: BeanNode) =>
    node.definition.scope === 'singleton' && (!node.definition.lazy || lifecycles.includes(node));
  try {
    const pending: Promise<void>[] = [];
    for (const node of graph.nodes) {
      const outcome = isEager(node) && instances.instantiator.obtain(node);
      if (Creation.is(outcome)) pending.push(outcome.done!);
    }
    await Promise.all(pending);
  } catch (error) {
    throw error instanceof Failure ? error.toError(graph.pathTo(error.node).slice(0, -1)) : error;
  }
}

/** By phase, and within a phase each after its dependencies. */
function lifecycleBeans(singletons: readonly Instance[], graph: BeanGraph): Instance[] {
  const declared = new Set(graph.index.own(Lifecycle));
  const byBean = new Map<unknown, Instance>();
  for (const instance of singletons) {
    const isLifecycle = declared.has(instance.plan.node) || instance.raw instanceof Lifecycle;
    if (isLifecycle && !byBean.has(instance.bean)) byBean.set(instance.bean, instance);
  }
  const phaseOf = ({ raw }: Instance) => (raw as Lifecycle).phase ?? 0;
  return [...byBean.values()].sort((a, b) => phaseOf(a) - phaseOf(b) || 0);
}

async function onBehalfOf({ plan }: Instance, graph: BeanGraph, step: () => unknown): Promise<void> {
  try {
    await step();
  } catch (cause) {
    throw new BeanCreationError(graph.pathTo(plan.node), cause);
  }
}
