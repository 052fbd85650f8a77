import type { BeanDefinition, BeanRegistration } from '../definitions/bean-definition.js';
import type { Catalog } from '../definitions/catalog.js';
import { matches } from '../definitions/matching.js';
import { NoSuchBeanDefinitionError, NoUniqueBeanDefinitionError } from '../errors.js';
import type { BeanGraph } from '../graph/bean-graph.js';
import type { BeanNode } from '../graph/node.js';
import { type Key, nameOf } from '../metadata/keys.js';
import { sortByOrder } from '../objects.js';
import type { BeanDefinitionRegistry, BeanFactoryPostProcessor } from './bean-factory.js';
import type { Container } from './container.js';
import { HookBeans } from './hook-beans.js';

/** Reads the definitions, lets the factory post-processors change them, and returns what results. */
export async function processDefinitions(container: Container): Promise<{ graph: BeanGraph; hooks: HookBeans }> {
  const catalog = container.readDefinitions();
  const registry = registryOf(catalog, container);
  const done = new Set<BeanNode>();
  for (;;) {
    // One post-processor may register another.
    const graph = container.link(catalog);
    const hooks = new HookBeans(graph);
    const nodes = hooks.factoryPostProcessors().filter((node) => !done.has(node));
    if (nodes.length === 0) return { graph, hooks };

    // Other problems may be ones that a post-processor is about to mend.
    graph.assertValid(nodes);
    const processors: [BeanNode, BeanFactoryPostProcessor][] = [];
    for (const node of nodes) {
      done.add(node);
      processors.push([node, (await container.dispenser.getAsync(node.wire)) as BeanFactoryPostProcessor]);
    }
    for (const [, processor] of sortByOrder(processors, ([node, { order }]) => node.definition.order ?? order)) {
      await processor.postProcessBeanFactory(registry);
    }
  }
}

function registryOf(catalog: Catalog, { environment }: Container): BeanDefinitionRegistry {
  const getBeanDefinitions = (key?: Key | string) =>
    catalog.definitions.filter((definition) => key === undefined || matches(definition, key));

  function getBeanDefinition(key: Key | string): BeanDefinition {
    const [first, ...others] = getBeanDefinitions(key);
    if (!first) throw new NoSuchBeanDefinitionError(`No bean definition matches ${nameOf(key)}.`);
    if (others.length === 0) return first;
    const names = [first, ...others].map(({ name }) => name).join(', ');
    throw new NoUniqueBeanDefinitionError(`Several bean definitions match ${nameOf(key)}: ${names}.`);
  }

  return {
    environment,
    getBeanDefinition,
    getBeanDefinitions,
    register: (...classes) => catalog.add(classes),
    registerBean: (registration) => catalog.add([registration as BeanRegistration]),
    removeBeanDefinition: (name) => catalog.remove(getBeanDefinition(name)),
  };
}
