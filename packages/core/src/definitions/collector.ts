import type { Environment } from '../environment/environment.js';
import { findAnnotation } from '../metadata/annotation.js';
import { type Class, nameOf } from '../metadata/keys.js';
import { annotations } from '../metadata/store.js';
import { NO_TRAITS, type Traits, traitsOf } from '../metadata/traits.js';
import { hasMethod, toList } from '../objects.js';
import type { BeanRegistration, ImportMetadata, ImportSelector } from './bean-definition.js';
import type { Candidate, Sponsor } from './candidate.js';
import { checkClass, invalid } from './checks.js';
import { readBeanMethod, readClass, readRegistration } from './reader.js';

/** Follows what the user registered to everything that it brings along: imports and `@Bean` methods. */
export class CandidateCollector {
  readonly #byClass = new Map<Class, Candidate>();
  readonly #environment: Environment;
  #found: Candidate[] = [];
  /** The revision of the annotations when the first class was read. */
  #revision: number | undefined;

  constructor(environment: Environment) {
    this.#environment = environment;
  }

  /** Returns the candidates that are new. A class that is registered or imported twice counts once. */
  collect(entries: readonly (Class | BeanRegistration)[]): Candidate[] {
    this.#found = [];
    this.#revision ??= annotations.revision;
    entries.forEach((entry) => this.#add(entry, undefined));
    return this.#found;
  }

  /** The traits of any class, without reading those of a registered one again unless they may have changed. */
  traitsOf(type: Class | undefined): Traits {
    const known = type && this.#revision === annotations.revision ? this.#byClass.get(type) : undefined;
    return known?.traits ?? traitsOf(type);
  }

  #add(entry: Class | BeanRegistration, sponsor: Sponsor | undefined): void {
    const isRegistration = isBeanRegistration(entry);
    const known = isRegistration ? undefined : this.#byClass.get(entry);
    if (known) return void (known.sponsors = [...known.sponsors, sponsor]);

    const candidate = this.#nominate(isRegistration ? readRegistration(entry) : readClass(entry), sponsor);
    if (!isRegistration) this.#byClass.set(entry, candidate);
    if (candidate.traits !== NO_TRAITS) this.#addFollowers(candidate);
  }

  #addFollowers(candidate: Candidate): void {
    const type = candidate.definition.type!;
    const { beanMethods, imports } = candidate.traits;
    for (const method of beanMethods) this.#nominate(readBeanMethod(type, method, candidate.definition), { candidate });
    if (imports.length > 0) this.#import(imports, { candidate, imports: importMetadata(type) });
  }

  #nominate(candidate: Candidate, sponsor: Sponsor | undefined): Candidate {
    if (sponsor) {
      candidate.sponsors = [sponsor];
      candidate.verdict = undefined;
    }
    this.#found.push(candidate);
    const { type, source } = candidate.definition;
    // The class that a factory is known to make counts too.
    for (const { imports } of (source.kind === 'class' ? candidate.traits : traitsOf(type)).required) {
      this.#import(imports!, { candidate, imports: importMetadata(type!) });
    }
    return candidate;
  }

  /** `selectors` are those that chose `entries`. One that comes up again has nothing to add. */
  #import(entries: readonly (Class | BeanRegistration)[], sponsor: Required<Sponsor>, selectors: Class[] = []): void {
    for (const entry of entries) {
      if (!isBeanRegistration(entry))
        checkClass(entry, `among the imports of ${nameOf(sponsor.imports.importingClass)}`);
      if (typeof entry !== 'function' || !hasMethod(entry.prototype, 'selectImports')) {
        this.#add(entry, sponsor);
      } else if (!selectors.includes(entry) && acceptsProfile(sponsor.candidate, this.#environment)) {
        const selected = new (entry as new () => ImportSelector)().selectImports(sponsor.imports, this.#environment);
        if (!Array.isArray(selected)) throw invalid(`${nameOf(entry)}.selectImports() must return an array, at once.`);
        this.#import(selected, sponsor, [...selectors, entry]);
      }
    }
  }
}

function isBeanRegistration(entry: Class | BeanRegistration): entry is BeanRegistration {
  return typeof entry === 'object' && entry !== null && !Array.isArray(entry);
}

export function acceptsProfile({ options }: Candidate, environment: Environment): boolean {
  return options.profile === undefined || toList(options.profile).some((each) => environment.acceptsProfiles(each));
}

function importMetadata(importingClass: Class): ImportMetadata {
  return { importingClass, findAnnotation: (annotation) => findAnnotation(annotation, importingClass) };
}
