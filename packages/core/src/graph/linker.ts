import { originOf } from '../definitions/catalog.js';
import { fieldDependency, keyFromEmitted } from '../definitions/parameters.js';
import type { Dependency } from '../metadata/dependencies.js';
import type { Class } from '../metadata/keys.js';
import { emittedType } from '../metadata/store.js';
import { type Traits, traitsOf } from '../metadata/traits.js';
import { toList } from '../objects.js';
import { ABSENT, type BeanNode, describePoint, type Fault, type FieldWire, type Point, type Wire } from './node.js';
import { isFault, type Resolver, UNKNOWN_TYPE } from './resolver.js';

export type FaultHandler = (fault: Fault, node: BeanNode, point?: Point) => void;

/** Resolves every dependency of a bean. */
export class Linker {
  constructor(
    private readonly resolver: Resolver,
    private readonly report: FaultHandler,
  ) {}

  /** `owner` leads to the bean whose `@Bean` method makes this one. */
  link(node: BeanNode, { fields }: Traits, owner: Wire | undefined): void {
    const { deps, dependsOn, source } = node.definition;
    if (source.kind === 'value') return;
    if (owner || dependsOn.length > 0 || fields.length > 0) this.#linkAll(node, fields, owner);
    else if (deps.length > 0) node.wires = node.args = this.#wireArguments(node);
  }

  wireFields(node: BeanNode, fields: Traits['fields']): FieldWire[] {
    return fields.map((member) => {
      if (member.use.static) this.report(STATIC_FIELD, node, member);
      return { member, wire: this.#wire(node, fieldDependency(member), member) };
    });
  }

  #linkAll(node: BeanNode, fields: Traits['fields'], owner: Wire | undefined): void {
    const awaited = node.definition.dependsOn.map((each) => this.#wire(node, each, 'dependsOn'));
    node.prerequisites = [...toList(owner), ...awaited];
    node.args = this.#wireArguments(node);
    node.fields = this.wireFields(node, fields);
    node.wires = [...node.prerequisites, ...node.args, ...node.fields.map((field) => field.wire)];
  }

  #wireArguments(node: BeanNode): Wire[] {
    const { deps } = node.definition;
    const wires = Array<Wire>(deps.length);
    for (let index = 0; index < deps.length; index++) {
      wires[index] = this.resolver.direct(deps[index], node) ?? this.#wire(node, deps[index], index);
    }
    return wires;
  }

  #wire(node: BeanNode, dependency: Dependency | undefined, point: Point): Wire {
    const outcome = this.resolver.resolve(dependency, node, typeof point === 'object' ? point.name : undefined);
    if (!isFault(outcome)) return outcome;
    this.report(outcome === UNKNOWN_TYPE ? unknownType(node, point) : outcome, node, point);
    return ABSENT;
  }
}

const STATIC_FIELD: Fault = { kind: 'definition', message: 'A static field cannot be injected.', fix: 'drop `static`' };

function unknownType(node: BeanNode, point: Point): Fault {
  const subject = `The type of ${describePoint(node, point)} of ${originOf(node.definition)} is unknown`;
  const where = typeof point === 'object' ? 'pass a key to @Autowired' : 'list a key for each parameter in `deps`';
  const emitted = emittedFor(node, point);
  const cause =
    emitted && !keyFromEmitted(emitted)
      ? `The compiler recorded only ${emitted.name}, as it does for an interface, a union, a primitive, a type-only import or a class in an import cycle`
      : 'Either it is not declared (no `deps` or too few, and no emitted metadata to go by), or an import cycle left the class undefined';
  const fix = `${where}: a token() for an interface, optional() if it may be absent, forward(() => TheClass) in an import cycle`;
  return { kind: 'unknown-type', message: `${subject}. ${cause}.`, fix };
}

function emittedFor({ definition: { source } }: BeanNode, point: Point): Class | undefined {
  if (typeof point === 'object') return emittedType(point.owner, 'type', point.use) as Class | undefined;
  if (typeof point !== 'number') return undefined;
  let emitted: unknown;
  if (source.kind === 'class') {
    emitted = Reflect.getMetadata('design:paramtypes', source.type);
  } else if (source.kind === 'method') {
    const method = traitsOf(source.declaringClass).beanMethods.find(({ name }) => name === source.member);
    emitted = method && emittedType(method.owner, 'paramtypes', method.use);
  }
  return (emitted as Class[] | undefined)?.[point];
}
