import type { BeanDefinition } from '../definitions/bean-definition.js';
import type { Catalog } from '../definitions/catalog.js';
import type { Environment } from '../environment/environment.js';
import { WiringError, type WiringProblem } from '../errors.js';
import type { Traits } from '../metadata/traits.js';
import { append } from '../objects.js';
import { BeanIndex } from './bean-index.js';
import { checkCycles } from './cycles.js';
import { isGrounded } from './grounding.js';
import { checkLifetimes, type Lifetimes } from './lifetimes.js';
import { Linker } from './linker.js';
import { ABSENT, BeanNode, describePoint, type Fault, type FieldWire, type Point } from './node.js';
import { type ExternalSource, Resolver } from './resolver.js';

export interface GraphSettings {
  /** Identifies the context. */
  readonly home: object;
  readonly environment: Environment;
  readonly scopes: Lifetimes;
  readonly strictScopes: boolean;
  readonly externalSources: readonly ExternalSource[];
  readonly parent: BeanGraph | undefined;
}

type PlacedFault = readonly [fault: Fault, node: BeanNode, point?: Point | undefined];

/** The beans of a context with every dependency resolved, and what is wrong with them. Building it creates no bean. */
export class BeanGraph {
  readonly nodes: readonly BeanNode[];
  readonly index: BeanIndex;
  readonly resolver: Resolver;
  readonly problems: readonly WiringProblem[];
  readonly #catalog: Catalog;
  #byDefinition: Map<BeanDefinition, BeanNode> | undefined;
  #dependents: Map<BeanNode, BeanNode[]> | undefined;

  /** The nodes of a `previous` graph are linked anew and kept, along with any instances that hang on them. */
  constructor(catalog: Catalog, settings: GraphSettings, previous?: BeanGraph) {
    this.#catalog = catalog;
    this.nodes = catalog.definitions.map(
      (definition) => previous?.nodeOf(definition)?.unlink() ?? new BeanNode(definition, settings.home),
    );
    this.index = new BeanIndex(this.nodes, catalog.leftOut, (name) => catalog.isExplicit(name), settings.parent?.index);
    this.resolver = new Resolver(this.index, settings.environment, settings.externalSources);

    const faults: PlacedFault[] = [];
    const linker = new Linker(this.resolver, (...fault) => faults.push(fault));
    this.nodes.forEach((node) => {
      const { source } = node.definition;
      const declaredBy = source.kind === 'method' ? source.owner : undefined;
      const owner = declaredBy && this.nodeOf(declaredBy);
      if (declaredBy && !owner) faults.push([removedOwner(declaredBy), node]);
      const traits = (node.traits = catalog.traitsOf(node.definition));
      linker.link(node, traits, declaredBy && (owner?.wire ?? ABSENT));
    });

    const doubtful = this.nodes.filter((node) => !isGrounded(node));
    this.problems = [
      ...catalog.problems,
      ...faults.map((fault) => this.#problem(fault)),
      ...checkCycles(doubtful),
      ...checkLifetimes(doubtful, settings.scopes, settings.strictScopes),
    ];
  }

  nodeOf(definition: BeanDefinition): BeanNode | undefined {
    return (this.#byDefinition ??= new Map(this.nodes.map((node) => [node.definition, node]))).get(definition);
  }

  /** The bean that a `@Bean` method defines, or the override that took its place. */
  nodeOfMethod(owner: BeanDefinition, member: string | symbol): BeanNode | undefined {
    const definition = this.#catalog.definitionOfMethod(owner, member);
    return definition && this.nodeOf(definition);
  }

  /** Throws all the problems, or none. Given `roots`, only if one of them concerns those beans or what they need. */
  assertValid(roots?: readonly BeanNode[]): void {
    if (this.problems.length === 0) return;
    const needed = new Set(roots);
    for (const node of needed) for (const { to } of node.edges) needed.add(to);
    const names = new Set([...needed].map((node) => node.name));
    if (!roots || this.problems.some(({ path }) => names.has(path.at(-1)!))) throw new WiringError(this.problems);
  }

  /** Resolves the fields of a class that a factory turned out to make. */
  fieldsOf(node: BeanNode, traits: Traits): readonly FieldWire[] {
    const faults: PlacedFault[] = [];
    const fields = new Linker(this.resolver, (...fault) => faults.push(fault)).wireFields(node, traits.fields);
    if (faults.length > 0) throw new WiringError(faults.map((fault) => this.#problem(fault)));
    return fields;
  }

  /** The names along one way to a bean, from a bean that nothing depends on. */
  pathTo(target: BeanNode): string[] {
    if (!this.#dependents) {
      this.#dependents = new Map();
      for (const node of this.nodes) {
        for (const { to, point } of node.edges) if (point !== 'declared by') append(this.#dependents, to, node);
      }
    }
    const path = new Set([target]);
    for (const node of path) {
      const dependent = this.#dependents.get(node)?.find((other) => !path.has(other));
      if (dependent) path.add(dependent);
    }
    return [...path].reverse().map((node) => node.name);
  }

  #problem([{ kind, message, similar = [], fix }, node, point]: PlacedFault): WiringProblem {
    const place = point === undefined ? {} : { point: describePoint(node, point) };
    return { kind, message, path: this.pathTo(node), ...place, similar, fix };
  }
}

function removedOwner({ name }: BeanDefinition): Fault {
  return { kind: 'missing', message: `${name} was removed, but one of its @Bean methods was not.`, fix: 'remove both' };
}
