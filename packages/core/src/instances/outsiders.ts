import type { BeanDefinition } from '../definitions/bean-definition.js';
import { readClass } from '../definitions/reader.js';
import { type Class, classOf } from '../metadata/keys.js';
import { isObject } from '../objects.js';
import type { PostProcessors } from '../plans/post-processors.js';

/** Post-processes objects that the context did not make, and does not hold. */
export class Outsiders {
  /** Post-processors expect a definition, and keep what they work out under it. */
  readonly #definitions = new WeakMap<Class, BeanDefinition>();
  readonly #results = new WeakMap<object, unknown>();

  constructor(private readonly processors: PostProcessors) {}

  process(object: object): unknown {
    const type = classOf(object);
    if (!type) return object;
    if (this.#results.has(object)) return this.#results.get(object);

    const definition = this.definitionOf(type);
    const prepared = this.processors.before({ raw: object, bean: object }, definition);
    const result = this.processors.after({ raw: object, bean: prepared }, definition);
    this.#results.set(object, result);
    if (isObject(result)) this.#results.set(result, result);
    return result;
  }

  definitionOf(type: Class): BeanDefinition {
    const known = this.#definitions.get(type);
    if (known) return known;
    const { definition, traits } = readClass(type, { scope: 'prototype' });
    this.processors.requireHandled(traits.required, definition);
    this.#definitions.set(type, definition);
    return definition;
  }
}
