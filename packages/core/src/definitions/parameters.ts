import { isUseOf } from '../metadata/annotation.js';
import { Autowired, Component } from '../metadata/decorators.js';
import type { Dependency, Descriptor } from '../metadata/dependencies.js';
import { type Class, isClass, isWrittenAsClass, superclassOf } from '../metadata/keys.js';
import type { Member } from '../metadata/members.js';
import { type AnnotationUse, declaredAnnotations, emittedType } from '../metadata/store.js';
import { NONE, peek } from '../objects.js';

type Dependencies = readonly (Dependency | undefined)[];
type Injection = { dependency: Dependency | undefined; inferred: boolean };

/** What the compiler emits for an interface, a union, a primitive and other types that identify no bean. */
const VAGUE_TYPES = new Set([
  'Object',
  'Function',
  'Array',
  'Promise',
  'String',
  'Number',
  'Boolean',
  'Symbol',
  'BigInt',
]);

export function keyFromEmitted(type: unknown): Class | undefined {
  return isClass(type) && !VAGUE_TYPES.has(type.name) ? type : undefined;
}

/** The dependencies of a constructor: the `deps` given, else those of the class that declares the constructor. */
export function constructorDependencies(type: Class, given: Dependencies | undefined): Dependencies {
  if (given) return padded(given, peek(type, 'length') as number);
  for (let owner: Class | undefined = type; owner; owner = superclassOf(owner)) {
    if (defersToWrapped(owner)) continue;
    const declared = declaredAnnotations(owner).findLast((use) => isUseOf(Component, use))?.options.deps;
    if (declared) return padded(declared, owner.length);
    const inferred = inferredDependencies(owner, undefined, owner.length);
    // A base written as a function, such as EventEmitter, cannot mark its parameters as optional.
    if (inferred.length > 0) return owner === type || isWrittenAsClass(owner) ? inferred : NONE;
    if (!superclassOf(owner) || declaresConstructor(owner)) break;
  }
  return NONE;
}

export function methodDependencies({ owner, use }: Member, arity: number, given: Dependencies | undefined) {
  return given ? padded(given, arity) : inferredDependencies(owner, use, arity);
}

export function fieldDependency({ owner, use }: Member<Injection>): Dependency | undefined {
  return dependencyOf(use.options, emittedType(owner, 'type', use));
}

/** Marks the parameters that a list of dependencies leaves uncovered. */
export function padded(deps: Dependencies, arity: number): Dependencies {
  return deps.length >= arity ? deps : [...deps, ...Array<undefined>(arity - deps.length)];
}

/** A wrapper that inherits from its class shares the annotations of that class, but not its arity or emitted types. */
function defersToWrapped(type: Class): boolean {
  const wrapped = superclassOf(type);
  return !!wrapped && wrapped.prototype === type.prototype && !emittedType(type, 'paramtypes');
}

function inferredDependencies(owner: Class, method: AnnotationUse | undefined, arity: number): Dependencies {
  const emitted = (emittedType(owner, 'paramtypes', method) ?? NONE) as readonly unknown[];
  const deps: (Dependency | undefined)[] = emitted.map(keyFromEmitted);
  let required = arity;
  for (const use of declaredAnnotations(owner)) {
    if (use.parameterIndex === undefined || use.member !== method?.member || !isUseOf(Autowired, use)) continue;
    deps[use.parameterIndex] = dependencyOf(use.options, emitted[use.parameterIndex]);
    required = Math.max(required, use.parameterIndex + 1);
  }
  // Parameters beyond the arity have defaults, which they keep unless they ask for injection.
  return Array.from({ length: required }, (_, index) => deps[index]);
}

function dependencyOf({ dependency, inferred }: Injection, emitted: unknown): Dependency | undefined {
  if (inferred) return keyFromEmitted(emitted);
  const descriptor = dependency as Descriptor | undefined;
  const takesEmittedType = descriptor?.kind === 'value' && !descriptor.type && typeof emitted === 'function';
  return takesEmittedType && emitted.name !== 'Object' ? { ...descriptor, type: emitted as Class } : dependency;
}

const COMMENTS_AND_STRINGS = /\/\/.*|\/\*[^]*?\*\/|(['"`])(?:\\[^]|(?!\1)[^\\])*\1/g;

/** Only the source tells a constructor without parameters from one that is inherited, or that a compiler made up. */
function declaresConstructor(type: Class): boolean {
  const source = Function.prototype.toString.call(type).replace(COMMENTS_AND_STRINGS, '');
  let depth = 0;
  for (const { 0: mark, index } of source.matchAll(/[{}]|(?<![.\w$])constructor\s*\(/g)) {
    if (mark === '{') depth++;
    else if (mark === '}') depth--;
    else if (depth === 1) return !/^[^}]*?\bsuper\(\.\.\.[\w$]+\)/.test(source.slice(index));
  }
  return false;
}
