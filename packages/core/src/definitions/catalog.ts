import type { Environment } from '../environment/environment.js';
import type { WiringProblem } from '../errors.js';
import { type Class, type Key, nameOf } from '../metadata/keys.js';
import type { Traits } from '../metadata/traits.js';
import { append } from '../objects.js';
import { Activation, isActive } from './activation.js';
import type { BeanDefinition, BeanRegistration, ImportMetadata } from './bean-definition.js';
import type { Candidate, Sponsor } from './candidate.js';
import { CandidateCollector } from './collector.js';
import { mergeImports } from './import-metadata.js';
import { matches } from './matching.js';
import { replace, targetsOf } from './overrides.js';
import { noteNamesakes } from './stored-names.js';
import { readRegistration } from './reader.js';

/** A bean that a profile or a condition keeps out of the context. */
export interface LeftOut {
  readonly definition: BeanDefinition;
  readonly reason: string;
}

/** The definitions of one context: those that take part, each under a unique name, and those that are left out. */
export class Catalog {
  definitions: BeanDefinition[] = [];
  readonly leftOut: LeftOut[] = [];
  readonly problems: WiringProblem[] = [];
  readonly #collector: CandidateCollector;
  readonly #names = new Map<string, BeanDefinition>();
  readonly #explicitNames = new Set<string>();
  /** How many beans have asked for each default name. */
  readonly #claims = new Map<string, number>();
  /** The `@Bean` methods of each bean. An override changes the source of a definition, but not this. */
  readonly #methods = new Map<BeanDefinition, [member: string | symbol, definition: BeanDefinition][]>();
  readonly #overrides: Candidate[];
  readonly #unusedOverrides: Set<Candidate>;

  constructor(
    private readonly environment: Environment,
    overrides: readonly BeanRegistration[],
    private readonly parentContains: (key: Key | string) => boolean,
  ) {
    this.#collector = new CandidateCollector(environment);
    this.#overrides = overrides.map(readRegistration);
    this.#unusedOverrides = new Set(this.#overrides);
  }

  add(entries: readonly (Class | BeanRegistration)[]): void {
    const active = this.#activate(this.#collector.collect(entries));
    // Explicit names first, so that a default name never takes one away.
    const named = active.filter(({ options }) => options.name !== undefined || options.aliases !== undefined);
    for (const { definition, options } of named) if (options.name !== undefined) this.#claim(options.name, definition);
    for (const { definition } of named) for (const alias of definition.aliases) this.#claim(alias, definition);
    active.forEach(({ definition, options }) => {
      if (options.name === undefined) this.#nameByDefault(definition);
      const { source } = definition;
      if (source.kind === 'method' && source.owner) append(this.#methods, source.owner, [source.member, definition]);
      this.definitions.push(definition);
    });
    for (const override of this.#overrides) this.#apply(override);
  }

  remove(definition: BeanDefinition): void {
    this.definitions = this.definitions.filter((other) => other !== definition);
    for (const name of [definition.name, ...definition.aliases]) this.#names.delete(name);
    this.#claims.delete(definition.name);
  }

  traitsOf({ type }: BeanDefinition): Traits {
    return this.#collector.traitsOf(type);
  }

  definitionOfMethod(owner: BeanDefinition, member: string | symbol): BeanDefinition | undefined {
    return this.#methods.get(owner)?.find(([name]) => name === member)?.[1];
  }

  /** Whether a bean asked for this name or alias, as opposed to getting it by default. */
  isExplicit(name: string): boolean {
    return this.#explicitNames.has(name);
  }

  #activate(candidates: readonly Candidate[]): readonly Candidate[] {
    // Nothing is left to decide or to merge if the user registered each once, with no profile or condition.
    if (candidates.every(({ verdict, sponsors }) => verdict && sponsors.length === 1)) return candidates;
    const isSettled = (key: Key | string) =>
      this.definitions.some((definition) => matches(definition, key)) || this.parentContains(key);
    this.problems.push(...new Activation(candidates, this.environment, isSettled).problems);
    return candidates.filter(({ definition, sponsors, verdict }) => {
      if (verdict !== true) this.leftOut.push({ definition, reason: verdict! });
      else if (sponsors.some(Boolean)) definition.importedBy = mergeImports(sponsors.flatMap(activeImport));
      return verdict === true;
    });
  }

  #name({ definition, options }: Candidate): void {
    if (options.name === undefined) this.#nameByDefault(definition);
    else this.#claim(options.name, definition);
  }

  #nameByDefault(definition: BeanDefinition): void {
    const wanted = definition.name;
    let name = wanted;
    if (this.#names.has(name)) {
      let count = this.#claims.get(wanted) ?? 1;
      while (this.#names.has(name)) name = `${wanted}#${++count}`;
      this.#claims.set(wanted, count);
      noteNamesakes(this.#names.get(wanted)!, definition);
      Object.assign(definition, { name });
    }
    this.#names.set(name, definition);
  }

  #claim(name: string, definition: BeanDefinition): void {
    const holder = this.#names.get(name);
    this.#explicitNames.add(name);
    if (!holder) return void this.#names.set(name, definition);
    if (holder === definition) return;
    this.#report(
      `Two beans are named "${name}": ${originOf(holder)} and ${originOf(definition)}.`,
      'rename one of them',
    );
  }

  #apply(override: Candidate): void {
    const { definition, options } = override;
    const targets = targetsOf(override, this.definitions);
    const isFirstUse = this.#unusedOverrides.delete(override);
    if (targets.length > 0) {
      if (!isFirstUse && targets.length === 1 && targets[0]!.source === definition.source) return;
      replace(targets, override);
      this.definitions = this.definitions.filter((other) => !targets.includes(other, 1));
    } else if (isFirstUse && (definition.provides.length > 0 || this.parentContains(definition.name))) {
      // It shadows a bean of the parent, or stands in for one that a test did not register.
      this.#name(override);
      this.definitions.push(definition);
    } else if (isFirstUse) {
      this.#report(`The override for "${options.name}" replaces no bean.`, 'correct its name, or give it `provides`');
    }
  }

  #report(message: string, fix: string): void {
    this.problems.push({ kind: 'definition', message, path: [], similar: [], fix });
  }
}

function activeImport(sponsor: Sponsor | undefined): ImportMetadata | [] {
  return sponsor?.imports && isActive(sponsor.candidate) ? sponsor.imports : [];
}

/** Where a bean comes from, in words. */
export function originOf({ source }: BeanDefinition): string {
  if (source.kind === 'class') return `class ${nameOf(source.type)}`;
  if (source.kind === 'method') return `${nameOf(source.declaringClass)}.${String(source.member)}()`;
  return `a ${source.kind}`;
}
