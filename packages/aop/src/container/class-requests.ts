import { Autowired, type BeanDefinition, type BeanFactory, type Class, type Dependency } from '@espalier/core';
import { lineageOf } from '@espalier/core/toolkit';
import { Memo } from '../memo.js';
import { annotationsIn } from '../method.js';

type Definition = Readonly<BeanDefinition>;
type Metadata = { getMetadata(key: string, target: unknown, member: string | symbol): Class | undefined };

const warnings = new Memo<Map<Definition, string[]>>();

/** A warning for each bean that asks by a class for one that has an interface proxy. */
export function interfaceProxyWarnings(context: BeanFactory, bean: Definition): string[] {
  return warnings.get([context], () => warningsByBean(context)).get(bean) ?? [];
}

function warningsByBean(context: BeanFactory): Map<Definition, string[]> {
  const found = new Map<Definition, string[]>();
  for (const holder of context.getBeanDefinitions()) {
    const classes = [...holder.deps, ...fieldDependencies(holder.type)].flatMap((each) => classIn(each) ?? []);
    if (classes.length === 0) continue;
    const injected = context.getDependencies(holder.name);
    for (const asked of classes) {
      for (const bean of context.getBeanDefinitions(asked).filter((each) => injected.includes(each))) {
        const warning =
          `${holder.name} asks for the class ${asked.name}, but gets a proxy with only the interfaces of ${bean.name}.\n` +
          `   fix: inject it by its token, or give ${bean.name} @Proxyable({ proxyTargetClass: true })`;
        found.set(bean, [...(found.get(bean) ?? []), warning]);
      }
    }
  }
  return found;
}

function fieldDependencies(type: Class | undefined): (Dependency | undefined)[] {
  return annotationsIn(type ? lineageOf(type) : [])
    .filter((use) => use.annotation.id === Autowired.id && use.target === 'field')
    .map(
      ({ options, member }) =>
        (options as { dependency?: Dependency }).dependency ??
        (Reflect as unknown as Metadata).getMetadata('design:type', type!.prototype, member!),
    );
}

function classIn(dependency: Dependency | undefined): Class | undefined {
  if (typeof dependency === 'function') return dependency as Class;
  if (typeof dependency !== 'object' || !('kind' in dependency)) return undefined;
  if (dependency.kind === 'forward') return classIn(dependency.get());
  return 'of' in dependency ? classIn(dependency.of) : undefined;
}
