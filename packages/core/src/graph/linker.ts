import { originOf } from '../definitions/catalog.js';
import { fieldDependency, keyFromEmitted } from '../definitions/parameters.js';
import { Autowired, Bean } from '../metadata/decorators.js';
import type { Dependency } from '../metadata/dependencies.js';
import type { Class } from '../metadata/keys.js';
import { annotatedMembers } from '../metadata/members.js';
import { emittedType } from '../metadata/store.js';
import { NONE } from '../objects.js';
import { type BeanNode, describePoint, type Fault, type FieldWire, type Point, type Wire } from './node.js';
import { isFault, type Resolver, UNKNOWN_TYPE } from './resolver.js';

export type FaultHandler = (fault: Fault, node: BeanNode, point?: Point) => void;

/** Resolves every dependency of a bean, and records the edges that result. */
export class Linker {
  constructor(
    private readonly resolver: Resolver,
    private readonly report: FaultHandler,
  ) {}

  /** `owner` is the bean whose `@Bean` method makes this one. */
  link(node: BeanNode, owner: BeanNode | undefined): void {
    const { deps, dependsOn, source, type } = node.definition;
    node.edges = [];
    node.cycle = undefined;
    if (source.kind === 'value') {
      node.args = node.prerequisites = node.fields = NONE;
      return;
    }
    const required = dependsOn.map((dependency) => this.#wire(node, dependency, 'dependsOn'));
    if (owner) required.unshift(connect(node, { kind: 'bean', node: owner }, 'declared by'));
    node.prerequisites = required.length > 0 ? required : NONE;
    node.args = deps.map((dependency, index) => this.#wire(node, dependency, index));
    node.fields = type ? this.fieldsOf(node, type) : NONE;
  }

  fieldsOf(node: BeanNode, type: Class): readonly FieldWire[] {
    const members = annotatedMembers(Autowired, type);
    if (members.length === 0) return NONE;
    return members.map((member) => {
      if (member.use.static) {
        this.report(
          { kind: 'definition', message: 'A static field cannot be injected.', fix: 'drop `static`' },
          node,
          member,
        );
      }
      return { member, wire: this.#wire(node, fieldDependency(member), member) };
    });
  }

  #wire(node: BeanNode, dependency: Dependency | undefined, point: Point): Wire {
    const outcome = this.resolver.resolve(dependency, {
      node,
      field: typeof point === 'object' ? point.name : undefined,
    });
    if (!isFault(outcome)) return connect(node, outcome, point);
    this.report(outcome === UNKNOWN_TYPE ? unknownType(node, point) : outcome, node, point);
    return { kind: 'absent' };
  }
}

function connect(node: BeanNode, wire: Wire, point: Point, eager = true, keeps = true): Wire {
  if (wire.kind === 'bean') node.edges.push({ to: wire.node, point, eager, keeps });
  else if (wire.kind === 'list') for (const item of wire.items) connect(node, item, point, eager, keeps);
  else if (wire.kind === 'provider') connect(node, wire.of, point, false, false);
  else if (wire.kind === 'stand-in') connect(node, wire.of, point, false, keeps && wire.once);
  return wire;
}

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
    const method = annotatedMembers(Bean, source.declaringClass).find(({ name }) => name === source.member);
    emitted = method && emittedType(method.owner, 'paramtypes', method.use);
  }
  return (emitted as Class[] | undefined)?.[point];
}
