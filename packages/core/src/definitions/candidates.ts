import type { Environment } from '../environment/environment.js';
import { findAnnotation, isUseOf } from '../metadata/annotation.js';
import { Import } from '../metadata/decorators.js';
import { type Class, superclassOf } from '../metadata/keys.js';
import { declaredAnnotations } from '../metadata/store.js';
import { hasMethod, toList } from '../objects.js';
import type { BeanRegistration, ImportMetadata, ImportSelector } from './bean-definition.js';
import { readBeanMethods, readClass, type Reading, readRegistration } from './reader.js';

/** A definition that is part of the context if its conditions hold. */
export interface Candidate extends Reading {
  /** It takes part if one of these does. `undefined` stands for the user, who registered it directly. */
  readonly sponsors: (Sponsor | undefined)[];
}

/** The class that declares a `@Bean` method, or that imports a class. */
export interface Sponsor {
  readonly candidate: Candidate;
  readonly imports?: ImportMetadata;
}

/** Follows what the user registered to everything that it brings along: imports and `@Bean` methods. */
export class CandidateCollector {
  readonly #byClass = new Map<Class, Candidate>();
  readonly #environment: Environment;
  #found: Candidate[] = [];

  constructor(environment: Environment) {
    this.#environment = environment;
  }

  /** Returns the candidates that are new. A class that is registered or imported twice counts once. */
  collect(entries: readonly (Class | BeanRegistration)[]): Candidate[] {
    this.#found = [];
    for (const entry of entries) this.#add(entry, undefined);
    return this.#found;
  }

  #add(entry: Class | BeanRegistration, sponsor: Sponsor | undefined): void {
    const isRegistration = typeof entry === 'object' && entry !== null;
    const known = isRegistration ? undefined : this.#byClass.get(entry);
    if (known) return void known.sponsors.push(sponsor);

    const { definition, options } = isRegistration ? readRegistration(entry) : readClass(entry);
    const candidate: Candidate = { definition, options, sponsors: [sponsor] };
    if (!isRegistration) this.#byClass.set(entry, candidate);
    this.#found.push(candidate);

    if (definition.source.kind !== 'class') return;
    const { type } = definition.source;
    for (const reading of readBeanMethods(type, definition))
      this.#found.push({ ...reading, sponsors: [{ candidate }] });
    for (let owner: Class | undefined = type; owner; owner = superclassOf(owner)) {
      for (const use of declaredAnnotations(owner)) {
        if (isUseOf(Import, use)) this.#import(use.options.classes, { candidate, imports: importMetadata(type) });
      }
    }
  }

  #import(entries: readonly (Class | BeanRegistration)[], sponsor: Required<Sponsor>): void {
    for (const entry of entries) {
      if (typeof entry !== 'function' || !hasMethod(entry.prototype, 'selectImports')) {
        this.#add(entry, sponsor);
      } else if (acceptsProfile(sponsor.candidate, this.#environment)) {
        const selector = new (entry as new () => ImportSelector)();
        this.#import(selector.selectImports(sponsor.imports, this.#environment), sponsor);
      }
    }
  }
}

export function acceptsProfile({ options }: Reading, environment: Environment): boolean {
  return options.profile === undefined || toList(options.profile).some((each) => environment.acceptsProfiles(each));
}

function importMetadata(importingClass: Class): ImportMetadata {
  return { importingClass, findAnnotation: (annotation) => findAnnotation(annotation, importingClass) };
}
