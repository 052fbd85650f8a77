import type { BeanDefinition } from '@espalier/core';
import { storedNameOf } from '@espalier/core/toolkit';

/** What the jobs of a method call its bean. There is no such name if a bean that wanted the same has the method too. */
export function jobNameOf(bean: Readonly<BeanDefinition>, method: string | symbol): string | undefined {
  return storedNameOf(bean, ({ type }) => type !== undefined && method in type.prototype);
}

/** The beans that a job may mean, the likeliest first. Earlier releases stored a name with its `#2`. */
export function beansNamed(name: string, method: string, all: readonly BeanDefinition[]): BeanDefinition[] {
  const wanted = name.replace(/#\d+$/, '');
  const exact = all.filter((each) => each.name === name);
  return [...new Set([...exact, ...all.filter((each) => jobNameOf(each, method) === wanted)])];
}
