import { isUseOf } from '../metadata/annotation.js';
import type { BeanOptions } from '../metadata/bean-options.js';
import { Component } from '../metadata/decorators.js';
import { type Class, classOf, isClass, isWrittenAsClass, nameOf } from '../metadata/keys.js';
import type { Member } from '../metadata/members.js';
import { type AnnotationUse, declaredAnnotations, emittedType } from '../metadata/store.js';
import { NO_TRAITS, traitsOf } from '../metadata/traits.js';
import { NONE, peek, toList } from '../objects.js';
import type { BeanDefinition, BeanRegistration, BeanSource } from './bean-definition.js';
import { type Candidate, THE_USER } from './candidate.js';
import { checkClass, checkOptions, invalid, SOURCES } from './checks.js';
import { constructorDependencies, keyFromEmitted, methodDependencies, padded } from './parameters.js';

export function readClass(type: Class, given?: BeanOptions): Candidate {
  checkClass(type, 'to register');
  const uses = declaredAnnotations(type);
  const declared = optionsAmong(uses);
  const options = given ? merge(declared, given) : declared;
  const name = defaultName(peek(type, 'name') as string);
  const deps = constructorDependencies(type, options.deps);
  return read({ kind: 'class', type }, name, type, deps, options, traitsOf(type, uses));
}

export function readRegistration(registration: BeanRegistration): Candidate {
  const sources = SOURCES.filter((source) => source in registration);
  if (sources.length !== 1) throw invalid('A bean needs exactly one of useClass, useFactory and useValue.');
  if ('useClass' in registration) return readClass(registration.useClass, registration);

  const [firstKey] = toList(registration.provides);
  if ('useValue' in registration) {
    const { useValue: value } = registration;
    const type = classOf(value);
    const name = registration.name ?? defaultName((firstKey ?? type)?.name);
    if (value === undefined) throw invalid(`The useValue of bean ${name} is undefined. For "nothing", use null.`);
    if (registration.deps?.length) throw invalid(`Bean ${name} is a ready value, so nothing would take its deps.`);
    return read({ kind: 'value', value }, name, type, NONE, registration);
  }
  const { useFactory: factory, deps = NONE } = registration;
  if (typeof factory !== 'function') throw invalid(`useFactory must be a function, but is ${typeof factory}.`);
  if (isWrittenAsClass(factory)) throw invalid(`useFactory is the class ${factory.name}. Pass it as useClass.`);
  return read(
    { kind: 'factory', factory },
    defaultName(firstKey?.name),
    undefined,
    padded(deps, factory.length),
    registration,
  );
}

/** `owner` is the bean of the class that has the method. */
export function readBeanMethod(type: Class, member: Member<BeanOptions>, owner: BeanDefinition): Candidate {
  const { name, use } = member;
  if (use.private) throw invalid(`@Bean cannot stand on the private method ${nameOf(type)}.${String(name)}.`);
  const method = Reflect.get(use.static ? type : (type.prototype as object), name) as () => unknown;
  return read(
    { kind: 'method', declaringClass: type, member: name, owner: use.static ? undefined : owner },
    typeof name === 'string' ? name : defaultName(name.description),
    keyFromEmitted(emittedType(member.owner, 'returntype', use)),
    methodDependencies(member, method.length, use.options.deps),
    use.options,
  );
}

function read(
  source: BeanSource,
  fallbackName: string,
  type: Class | undefined,
  deps: BeanDefinition['deps'],
  options: BeanOptions,
  traits = NO_TRAITS,
): Candidate {
  const name = options.name ?? fallbackName;
  checkOptions(name || fallbackName, options);
  const provides = toList(options.provides);
  const definition: BeanDefinition = {
    name,
    source,
    type: type ?? provides.find(isClass),
    aliases: toList(options.aliases),
    provides,
    deps,
    scope: options.scope ?? 'singleton',
    scopedProxy: options.scopedProxy ?? false,
    injectableInto: toList(options.injectableInto),
    lazy: options.lazy ?? false,
    primary: options.primary ?? false,
    fallback: options.fallback ?? false,
    qualifier: options.qualifier,
    order: options.order,
    dependsOn: toList(options.dependsOn),
    init: options.init,
    destroy: options.destroy,
    role: options.role ?? 'application',
    importedBy: undefined,
  };
  const isCertain = options.profile === undefined && options.when === undefined;
  return { definition, options, traits, sponsors: THE_USER, verdict: isCertain || undefined };
}

const NO_OPTIONS: BeanOptions = {};

/** What `@Component` and its kin say, among the annotations of one class. */
export function optionsAmong(uses: readonly AnnotationUse[]): BeanOptions {
  return uses.reduce(withOptionsOf, NO_OPTIONS);
}

function withOptionsOf(earlier: BeanOptions, use: AnnotationUse): BeanOptions {
  return isUseOf(Component, use) ? merge(earlier, use.options) : earlier;
}

function merge(earlier: BeanOptions, later: BeanOptions): BeanOptions {
  return earlier === NO_OPTIONS ? later : { ...earlier, ...later };
}

function defaultName(name: string | undefined): string {
  return name ? name[0]!.toLowerCase() + name.slice(1) : 'bean';
}
