import type { BeanGraph } from '../graph/bean-graph.js';
import type { BeanNode } from '../graph/node.js';
import type { Key } from '../metadata/keys.js';
import { findMethod, isObject, peek, sortByOrder } from '../objects.js';
import { CALLBACKS, POST_PROCESSING } from '../plans/callbacks.js';
import { BeanPostProcessor } from '../plans/post-processors.js';
import { BeanFactoryPostProcessor } from './bean-factory.js';

/** The post-processors in a graph, known by their key or by their methods. One pass finds both kinds. */
export class HookBeans {
  readonly #graph: BeanGraph;
  readonly #withMethods: readonly BeanNode[];

  constructor(graph: BeanGraph) {
    this.#graph = graph;
    this.#withMethods = graph.nodes.filter((node) => findMethod(sampleOf(node), POST_PROCESSING));
  }

  factoryPostProcessors(): BeanNode[] {
    return this.#enlist(BeanFactoryPostProcessor, CALLBACKS.factoryProcessing);
  }

  beanPostProcessors(): BeanNode[] {
    return this.#enlist(BeanPostProcessor, CALLBACKS.processing);
  }

  /** Makes the beans of one kind infrastructure, and returns them by `order` and then by registration. */
  #enlist(key: Key, methods: readonly string[]): BeanNode[] {
    const { index, nodes } = this.#graph;
    const byMethod = this.#withMethods.filter((node) => findMethod(sampleOf(node), methods));
    const declared = index.own(key);
    const found =
      declared.length === 0 ? byMethod : nodes.filter((node) => declared.includes(node) || byMethod.includes(node));
    for (const { definition } of found) definition.role = 'infrastructure';
    return sortByOrder(found, (node) => node.definition.order);
  }
}

/** What shows the methods of a bean before it is made. */
function sampleOf({ definition: { source, type } }: BeanNode): object | undefined {
  const sample = source.kind === 'value' ? source.value : type && peek(type, 'prototype');
  return isObject(sample) ? sample : undefined;
}
