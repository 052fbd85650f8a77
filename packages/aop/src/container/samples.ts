import type { BeanDefinition, BeanFactory } from '@espalier/core';

/** The beans whose class is known before they exist. */
export function foreseeable(beanFactory: BeanFactory): BeanDefinition[] {
  return beanFactory.getBeanDefinitions().filter(({ type, source }) => type && source.kind !== 'value');
}

/** An empty object of the class of such a bean, to match against. */
export function sampleOf({ type }: BeanDefinition): object {
  return Object.create(type!.prototype as object) as object;
}
