// The `#2` of a default name depends on the order of registration, so it must stay out of what outlives the process.
import type { BeanDefinition } from './bean-definition.js';

type Definition = Readonly<BeanDefinition>;

/** The beans that wanted one name, the first of which has it. */
const namesakes = new WeakMap<Definition, Definition[]>();

export function noteNamesakes(holder: Definition, later: Definition): void {
  const all = namesakes.get(holder) ?? [holder];
  all.push(later);
  namesakes.set(holder, all).set(later, all);
}

/**
 * The name under which the jobs or the state of a bean are stored: the one that it wanted. There is none if a bean that
 * wanted the same is a rival, in that it stores the same kind of thing.
 */
export function storedNameOf(definition: Definition, isRival: (other: Definition) => boolean): string | undefined {
  const all = namesakes.get(definition);
  if (!all) return definition.name;
  return all.some((other) => other !== definition && isRival(other)) ? undefined : all[0]!.name;
}
