import type { BeanDefinition } from '../definitions/bean-definition.js';
import type { WiringProblem } from '../errors.js';
import type { Class } from '../metadata/keys.js';
import type { Member } from '../metadata/members.js';
import { annotations } from '../metadata/store.js';
import { NO_TRAITS, type Traits, traitsOf } from '../metadata/traits.js';
import { NONE } from '../objects.js';

/** A dependency once it is resolved: all that is left to do at injection. */
export type Wire =
  | { readonly kind: 'bean'; readonly node: BeanNode }
  | { readonly kind: 'list'; readonly items: readonly Wire[]; readonly external?: (() => unknown[]) | undefined }
  /** An optional dependency that nothing matches. */
  | { readonly kind: 'absent' }
  /** A property, or an object from outside the graph. A property that has no type yet can be read `as` one. */
  | { readonly kind: 'computed'; readonly get: () => unknown; readonly as?: ((type: Class) => unknown) | undefined }
  | { readonly kind: 'provider'; readonly of: Wire }
  /** `lazy` looks its target up once, a scoped proxy at each use. */
  | {
      readonly kind: 'stand-in';
      readonly of: Wire;
      readonly type: Class | undefined;
      readonly callable: boolean;
      readonly once: boolean;
    };

export const ABSENT: Wire = { kind: 'absent' };

export interface FieldWire {
  readonly member: Member;
  readonly wire: Wire;
}

/** Where a dependency goes: a parameter by its index, a field, or one of the ties that inject nothing. */
export type Point = number | Member | 'dependsOn' | 'declared by';

export interface Edge {
  readonly to: BeanNode;
  readonly point: Point;
  /** Whether the target is created along with the holder, and not on demand. */
  readonly eager: boolean;
  /** Whether the holder keeps one instance of the target for its whole life. */
  readonly keeps: boolean;
}

/** A problem, without the path that only the whole graph can tell. */
export type Fault = Pick<WiringProblem, 'kind' | 'message' | 'fix'> & { readonly similar?: readonly string[] };

/** A definition in the graph, with its dependencies resolved. */
export class BeanNode {
  /** The wire that leads here. */
  readonly wire: Wire = { kind: 'bean', node: this };
  args: readonly Wire[] = NONE;
  fields: readonly FieldWire[] = NONE;
  /** What must be ready first without being injected. For a `@Bean` method, its configuration class comes first. */
  prerequisites: readonly Wire[] = NONE;
  /** The prerequisites, the arguments and the fields, in that order. */
  wires: readonly Wire[] = NONE;
  /** The cycle of fields that it is part of, in an order in which the members can be constructed. */
  cycle: readonly BeanNode[] | undefined;
  /** What `isGrounded` has found. */
  grounded: boolean | undefined;
  /** What `slotOf` keeps for it. It has no type here, since that is the stage after the graph. */
  slot: object | undefined;
  #edges: Edge[] | undefined;
  #traits = NO_TRAITS;
  #traitsRevision = -1;

  /** `home` identifies the context that defines the bean. */
  constructor(
    readonly definition: BeanDefinition,
    readonly home: object,
  ) {}

  get name(): string {
    return this.definition.name;
  }

  /** Those of its declared class. They are read again if an annotation has been applied since, as `decorate` can. */
  get traits(): Traits {
    if (this.#traitsRevision !== annotations.revision) this.traits = traitsOf(this.definition.type);
    return this.#traits;
  }

  set traits(traits: Traits) {
    this.#traits = traits;
    this.#traitsRevision = annotations.revision;
  }

  /** The beans that its wires lead to. They are worked out on demand, since most startups never ask. */
  get edges(): readonly Edge[] {
    return (this.#edges ??= this.#findEdges());
  }

  /** Forgets what an earlier graph made of it. */
  unlink(): this {
    this.args = this.fields = this.prerequisites = this.wires = NONE;
    this.cycle = this.grounded = this.#edges = undefined;
    return this;
  }

  #findEdges(): Edge[] {
    const edges: Edge[] = [];
    const { source } = this.definition;
    const hasOwner = source.kind === 'method' && source.owner !== undefined;
    this.prerequisites.forEach((wire, index) =>
      follow(wire, hasOwner && index === 0 ? 'declared by' : 'dependsOn', edges),
    );
    this.args.forEach((wire, index) => follow(wire, index, edges));
    for (const { wire, member } of this.fields) follow(wire, member, edges);
    return edges;
  }
}

function follow(wire: Wire, point: Point, edges: Edge[], eager = true, keeps = true): void {
  if (wire.kind === 'bean') edges.push({ to: wire.node, point, eager, keeps });
  else if (wire.kind === 'list') for (const item of wire.items) follow(item, point, edges, eager, keeps);
  else if (wire.kind === 'provider') follow(wire.of, point, edges, false, false);
  else if (wire.kind === 'stand-in') follow(wire.of, point, edges, false, keeps && wire.once);
}

export function describePoint({ definition }: BeanNode, point: Point): string {
  if (typeof point === 'string') return point;
  if (typeof point === 'object') return `field ${String(point.name)}`;
  return `${definition.source.kind === 'class' ? 'constructor' : 'factory'} parameter ${point + 1}`;
}
