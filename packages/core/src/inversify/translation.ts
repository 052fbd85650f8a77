import { constructorDependencies } from '../definitions/parameters.js';
import { optionsAmong } from '../definitions/reader.js';
import { EspalierError } from '../errors.js';
import { decorate, isUseOf } from '../metadata/annotation.js';
import { Autowired, Component, Import, PostConstruct, PreDestroy } from '../metadata/decorators.js';
import { type Dependency, named, optional } from '../metadata/dependencies.js';
import { type Class, isClass, type Key } from '../metadata/keys.js';
import { declaredAnnotations } from '../metadata/store.js';
import { hasMethod } from '../objects.js';
import { inversifyKey } from './identifiers.js';

/** What inversify 7 and 8 record for a parameter or property. */
interface Element {
  readonly kind: number;
  readonly value: unknown;
  readonly name?: PropertyKey;
  readonly optional: boolean;
  readonly chained?: boolean;
  readonly tags?: ReadonlyMap<unknown, unknown>;
}

interface ClassMetadata {
  readonly constructorArguments: readonly (Element | undefined)[];
  readonly properties: ReadonlyMap<string | symbol, Element>;
  readonly lifecycle: Record<'postConstructMethodNames' | 'preDestroyMethodNames', ReadonlySet<string | symbol>>;
  readonly scope?: string;
}

// Read directly, since `getClassMetadata` is in a package that users do not install, and in version 8 only as ESM.
const METADATA = '@inversifyjs/core/classMetadataReflectKey';
const [MULTIPLE, SINGLE, UNMANAGED] = [0, 1, 2];

const seen = new WeakSet<Class>();

export function hasInversifyDecorators(type: Class): boolean {
  return Reflect.hasOwnMetadata(METADATA, type);
}

/** Gives a class with inversify's decorators, and those that it imports, the annotations that say the same. */
export function translate(type: Class): void {
  if (seen.has(type)) return;
  const metadata = Reflect.getOwnMetadata(METADATA, type) as ClassMetadata | undefined;
  if (metadata) annotate(type, metadata);
  seen.add(type);
  for (const use of declaredAnnotations(type)) {
    if (isUseOf(Import, use)) use.options.classes.filter(isClass).forEach(translate);
  }
}

function annotate(type: Class, { constructorArguments, properties, lifecycle, scope }: ClassMetadata): void {
  // What the class already says in Espalier's own terms wins, and then needs no counterpart.
  const uses = declaredAnnotations(type);
  const own = optionsAmong(uses);
  const isAutowired = (member: string | symbol | undefined, index?: number) =>
    uses.some((use) => isUseOf(Autowired, use) && use.member === member && use.parameterIndex === index);

  if (scope === 'Request' && !own.scope) {
    throw unmappable(type, 'its scope', "inversify's request scope lasts for one get(), and has no counterpart");
  }
  const native = constructorDependencies(type, undefined);
  const deps =
    own.deps ??
    Array.from(
      {
        length: Math.max(
          constructorArguments.length,
          native.findLastIndex((_, index) => isAutowired(undefined, index)) + 1,
        ),
      },
      (_, index) =>
        (isAutowired(undefined, index) && native[index]) ||
        dependencyOf(constructorArguments[index], type, `constructor parameter ${index + 1}`),
    );
  const fields = [...properties]
    .filter(([field]) => !isAutowired(field))
    .map(([field, element]) => [field, dependencyOf(element, type, `field ${String(field)}`)] as const);

  decorate(type, Component({ ...(scope === 'Transient' && { scope: 'prototype' }), ...own, deps }));
  for (const [field, dependency] of fields) decorate(type, field, Autowired(dependency));
  for (const method of lifecycle.postConstructMethodNames) decorate(type, method, PostConstruct());
  for (const method of lifecycle.preDestroyMethodNames) decorate(type, method, PreDestroy());
}

function dependencyOf(element: Element | undefined, type: Class, place: string): Dependency {
  const refuse = (reason: string) => unmappable(type, place, reason);
  if (element?.kind === UNMANAGED) throw refuse('it is @unmanaged, and a context fills every parameter');
  if (element?.kind !== SINGLE && element?.kind !== MULTIPLE) throw refuse('it needs @inject or @multiInject');
  if (element.tags?.size) throw refuse('@tagged has no counterpart. Use @named');
  if (element.name !== undefined && typeof element.name !== 'string')
    throw refuse('the name in @named must be a string');

  const identifier =
    !isClass(element.value) && hasMethod(element.value, 'unwrap') ? element.value.unwrap() : element.value;
  const key = (typeof identifier === 'symbol' ? inversifyKey(identifier) : identifier) as Key;
  const one = element.name === undefined ? key : named(element.name, key);
  if (element.kind === MULTIPLE) return { kind: 'all', of: one, chained: element.chained };
  return element.optional ? optional(one) : one;
}

function unmappable(type: Class, place: string, reason: string): EspalierError {
  const fix = 'Change that, or leave the class bound in the inversify container.';
  return new EspalierError(
    'INVALID_DEFINITION',
    `${type.name} cannot be registered, because of ${place}: ${reason}. ${fix}`,
  );
}
