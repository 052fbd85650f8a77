import type { BeanDefinition } from '../definitions/bean-definition.js';
import type { WiringProblem } from '../errors.js';
import type { Class } from '../metadata/keys.js';
import type { Member } from '../metadata/members.js';
import { NONE } from '../objects.js';

/** A dependency once it is resolved: all that is left to do at injection. */
export type Wire =
  | { readonly kind: 'bean'; readonly node: BeanNode }
  | { readonly kind: 'list'; readonly items: readonly Wire[]; readonly external?: (() => unknown[]) | undefined }
  /** An optional dependency that nothing matches. */
  | { readonly kind: 'absent' }
  /** A property, or an object from outside the graph. */
  | { readonly kind: 'computed'; readonly get: () => unknown }
  | { readonly kind: 'provider'; readonly of: Wire }
  /** `lazy` looks its target up once, a scoped proxy at each use. */
  | { readonly kind: 'stand-in'; readonly of: Wire; readonly type: Class | undefined; readonly once: boolean };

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
  args: readonly Wire[] = NONE;
  fields: readonly FieldWire[] = NONE;
  /** What must be ready first without being injected. For a `@Bean` method, its configuration class comes first. */
  prerequisites: readonly Wire[] = NONE;
  edges: Edge[] = [];
  /** The cycle of fields that it is part of, in an order in which the members can be constructed. */
  cycle: readonly BeanNode[] | undefined;

  /** `home` identifies the context that defines the bean. */
  constructor(
    readonly definition: BeanDefinition,
    readonly home: object,
  ) {}

  get name(): string {
    return this.definition.name;
  }
}

export function describePoint({ definition }: BeanNode, point: Point): string {
  if (typeof point === 'string') return point;
  if (typeof point === 'object') return `field ${String(point.name)}`;
  return `${definition.source.kind === 'class' ? 'constructor' : 'factory'} parameter ${point + 1}`;
}
