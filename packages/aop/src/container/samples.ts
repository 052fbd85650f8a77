import type { BeanDefinition, BeanFactory } from '@espalier/core';

/** An empty object for each bean whose class is known, to match against before the bean exists. */
export function samplesOf(beanFactory: BeanFactory): [sample: object, definition: BeanDefinition][] {
  const known = beanFactory.getBeanDefinitions().filter(({ type, source }) => type && source.kind !== 'value');
  return known.map((definition) => [Object.create(definition.type!.prototype as object) as object, definition]);
}
