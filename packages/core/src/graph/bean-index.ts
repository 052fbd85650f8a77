import type { LeftOut } from '../definitions/catalog.js';
import { baseName, forEachKey } from '../definitions/matching.js';
import { identityOf, type Key } from '../metadata/keys.js';
import { append, NONE, toList } from '../objects.js';
import type { BeanNode } from './node.js';

/** Finds the beans of one context by key or by name. */
export class BeanIndex {
  /** Most keys have one bean, which needs no list. */
  readonly #byKey = new Map<unknown, BeanNode | BeanNode[]>();
  #byName: Map<string, BeanNode[]> | undefined;
  #byQualifier: Map<string | undefined, BeanNode[]> | undefined;

  constructor(
    readonly nodes: readonly BeanNode[],
    readonly leftOut: readonly LeftOut[],
    private readonly isExplicitName: (name: string) => boolean,
    readonly parent: BeanIndex | undefined,
  ) {
    const add = (key: unknown, node: BeanNode) => {
      const known = this.#byKey.get(key);
      if (!known) this.#byKey.set(key, node);
      else if (!Array.isArray(known)) this.#byKey.set(key, known === node ? node : [known, node]);
      else if (known.at(-1) !== node) known.push(node);
    };
    nodes.forEach((node) => forEachKey(node.definition, add, node));
  }

  /** The bean of a key, if this context has exactly one. */
  only(key: unknown): BeanNode | undefined {
    const found = this.#byKey.get(key);
    return Array.isArray(found) ? undefined : found;
  }

  /** The matches in this context alone, in order of registration. */
  own(key: Key | string): readonly BeanNode[] {
    if (typeof key === 'string') return (this.#byName ??= this.#indexNames()).get(key) ?? NONE;
    return toList(this.#byKey.get(key) ?? this.#byKey.get(identityOf(key)));
  }

  /** The beans of this context alone that have a qualifier, or else answer to it as a name. */
  qualifiedAs(qualifier: string): readonly BeanNode[] {
    if (!this.#byQualifier) {
      this.#byQualifier = new Map();
      for (const node of this.nodes) append(this.#byQualifier, node.definition.qualifier, node);
    }
    return [...new Set([...(this.#byQualifier.get(qualifier) ?? NONE), ...this.own(qualifier)])];
  }

  /** The matches in this context and its ancestors, without those that a nearer one of the same name shadows. */
  all(key: Key | string): readonly BeanNode[] {
    const own = this.own(key);
    const inherited = this.parent?.all(key).filter(({ name }) => !own.some((node) => node.name === name));
    return inherited?.length ? [...own, ...inherited] : own;
  }

  /** Whether a bean of this context or of an ancestor answers to a name. */
  isCalled(node: BeanNode, name: string): boolean {
    return this.own(name).includes(node) || (this.parent?.isCalled(node, name) ?? false);
  }

  #indexNames(): Map<string, BeanNode[]> {
    const byName = new Map<string, BeanNode[]>();
    for (const node of this.nodes) {
      for (const name of new Set([node.name, ...node.definition.aliases])) append(byName, name, node);
      // Classes that share a default name all answer to it, so that asking by that name is ambiguous, not arbitrary.
      const shared = baseName(node.name);
      if (shared !== node.name && !this.isExplicitName(shared)) append(byName, shared, node);
    }
    return byName;
  }
}
