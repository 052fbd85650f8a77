import { ApplicationContext, containerOf } from '../context/application-context.js';
import type { Container } from '../context/container.js';
import type { BeanDefinition } from '../definitions/bean-definition.js';
import { Environment } from '../environment/environment.js';
import { isFault } from '../graph/resolver.js';
import { isClass, superclassOf } from '../metadata/keys.js';
import { type NestProvider, NestScope, type NestToken } from './shapes.js';

/** A provider for each class and name that leads to one bean. `onBean` hears of each object before Nest does. */
export function beanProviders(context: ApplicationContext, onBean: (bean: unknown) => void): NestProvider[] {
  const providers: NestProvider[] = [];
  for (const [definition, tokens] of tokensByBean(containerOf(context))) {
    const scope = scopeOf(definition);
    const useFactory = async () => {
      const bean = await context.getBeanAsync(definition);
      onBean(bean);
      return bean;
    };
    for (const [index, provide] of tokens.entries()) {
      // Nest looks for hooks and listeners on each provider that is no alias, and should find those of a bean once.
      const isAlias = index > 0 && scope === NestScope.DEFAULT;
      providers.push(isAlias ? { provide, useExisting: tokens[0]! } : { provide, useFactory, scope });
    }
  }
  for (const [provide, useValue] of [
    [ApplicationContext, context],
    [Environment, context.environment],
  ] as const) {
    onBean(useValue);
    providers.push({ provide, useValue });
  }
  return providers;
}

/** The context decides whose a token is, so that `primary` and the shadowing of a parent's beans hold in Nest too. */
function tokensByBean(container: Container): Map<BeanDefinition, NestToken[]> {
  const offered = new Set<NestToken>();
  for (let level: Container | undefined = container; level; level = level.parent) {
    for (const { definition } of level.graph.nodes) {
      if (definition.role === 'application') for (const token of tokensOf(definition)) offered.add(token);
    }
  }
  const tokens = new Map<BeanDefinition, NestToken[]>();
  for (const token of offered) {
    const wire = container.graph.resolver.resolve(token);
    if (isFault(wire) || wire.kind !== 'bean') continue;
    const { definition } = wire.node;
    tokens.set(definition, [...(tokens.get(definition) ?? []), token]);
  }
  return tokens;
}

function tokensOf({ name, aliases, type, provides }: BeanDefinition): NestToken[] {
  const classes = new Set([type, ...provides].filter(isClass));
  for (const each of classes) classes.add(superclassOf(each) ?? each);
  return [...classes, name, ...aliases];
}

/** Nest makes a transient provider only for those who inject it, which keeps a lazy bean lazy. */
function scopeOf({ scope, lazy }: BeanDefinition): number {
  if (scope === 'singleton') return lazy ? NestScope.TRANSIENT : NestScope.DEFAULT;
  return scope === 'prototype' ? NestScope.TRANSIENT : NestScope.REQUEST;
}
