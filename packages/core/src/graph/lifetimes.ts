import type { WiringProblem } from '../errors.js';
import { nameOf } from '../metadata/keys.js';
import { shortestPath } from './components.js';
import type { BeanNode } from './node.js';

/** How long the scopes live, compared with each other. */
export interface Lifetimes {
  /** Larger for a scope that lives longer, and `undefined` for one that is not registered. */
  lifetimeOf(scope: string): number | undefined;
}

/** Reports unknown scopes, and beans that would keep a shorter-lived one, directly or through prototypes. */
export function checkLifetimes(nodes: readonly BeanNode[], scopes: Lifetimes, strict: boolean): WiringProblem[] {
  const problems: WiringProblem[] = [];
  const harmless = new Map<string, Set<BeanNode>>();

  for (const holder of nodes) {
    const { scope } = holder.definition;
    if (scope === 'prototype') continue;
    const lifetime = scopes.lifetimeOf(scope);
    if (lifetime === undefined) {
      problems.push(unknownScope(holder));
      continue;
    }
    if (holder.edges.every(({ to }) => to.definition.scope === 'singleton')) continue;

    const isCaptive = ({ definition }: BeanNode) =>
      !definition.injectableInto.includes(scope) &&
      (isPrototype(definition) ? strict : (scopes.lifetimeOf(definition.scope) ?? Infinity) < lifetime);

    // Prototypes that hold nothing captive for one bean of a scope hold nothing for the next.
    const cleared = harmless.get(scope) ?? harmless.set(scope, new Set()).get(scope)!;
    const reached = new Set([holder]);
    const kept = (node: BeanNode) =>
      node === holder || (isPrototype(node.definition) && !isCaptive(node) && !cleared.has(node))
        ? node.edges.filter((edge) => edge.keeps).map((edge) => edge.to)
        : [];
    for (const node of reached) for (const next of kept(node)) reached.add(next);

    const captives = [...reached].filter(isCaptive);
    for (const captive of captives) problems.push(capture(shortestPath(holder, kept, (node) => node === captive)!));
    if (captives.length === 0) for (const node of reached) cleared.add(node);
  }
  return problems;
}

function isPrototype({ scope }: { scope: string }): boolean {
  return scope === 'prototype';
}

function capture(path: readonly BeanNode[]): WiringProblem {
  const holder = path[0]!.definition;
  const { name, scope, type, provides } = path.at(-1)!.definition;
  const subject =
    holder.scope === 'singleton' ? `Singleton ${holder.name}` : `The ${holder.scope}-scoped ${holder.name}`;
  const key = type ?? provides[0];
  const viaProvider = `depend on provider(${key ? nameOf(key) : `'${name}'`})`;
  const [message, fix] =
    scope === 'prototype'
      ? [
          `${subject} would keep one instance of prototype ${name}, which strictScopes forbids.`,
          `give ${name} \`injectableInto: ['${holder.scope}']\`, or ${viaProvider}`,
        ]
      : [
          `${subject} would keep ${scope}-scoped ${name} after its ${scope} ends.`,
          `give ${name} \`scopedProxy: true\`, or ${viaProvider}`,
        ];
  return { kind: 'scope', message, path: path.map((node) => node.name), similar: [], fix };
}

function unknownScope({ name, definition: { scope } }: BeanNode): WiringProblem {
  return {
    kind: 'scope',
    message: `${name} has the scope "${scope}", which is not registered.`,
    path: [name],
    similar: [],
    fix: `correct the name, or call registerScope('${scope}') before refresh()`,
  };
}
