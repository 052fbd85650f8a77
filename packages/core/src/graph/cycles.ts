import type { WiringProblem } from '../errors.js';
import { components, shortestPath } from './components.js';
import type { BeanNode, Edge } from './node.js';

/** Marks the cycles that field injection can resolve, and reports the others. */
export function checkCycles(nodes: readonly BeanNode[]): WiringProblem[] {
  const problems: WiringProblem[] = [];
  for (const members of components(nodes, (node) => successors(node, (edge) => edge.eager))) {
    const first = members[0]!;
    if (members.length === 1 && !first.edges.some((edge) => edge.eager && edge.to === first)) continue;

    const inside = new Set(members);
    const neededToConstruct = (node: BeanNode) =>
      successors(node, (edge) => inside.has(edge.to) && !canWait(node, edge));
    // The search found the members holders first. Reversed, they are initialised dependencies first where that can be.
    const groups = components(members.toReversed(), neededToConstruct);
    const order = groups.flat();
    for (const node of members) node.cycle = order;

    const reported = new Set<BeanNode>();
    const report = (loop: readonly BeanNode[] | undefined) => {
      if (!loop) return;
      for (const node of loop) reported.add(node);
      problems.push(cycleProblem(loop));
    };
    for (const group of groups) {
      const within = new Set(group);
      const next = (node: BeanNode) => neededToConstruct(node).filter((other) => within.has(other));
      for (const start of group.length === 1 ? group : members.filter((node) => within.has(node))) {
        if (!reported.has(start)) report(shortestPath(start, next, (node) => node === start));
      }
    }
    for (const node of members) if (!reported.has(node)) report(loopThroughDependsOn(node, inside));
  }
  return problems;
}

/** `dependsOn` asks for a bean that is ready, so a field elsewhere in the loop does not help. */
function loopThroughDependsOn(start: BeanNode, cycle: ReadonlySet<BeanNode>): BeanNode[] | undefined {
  const follows = (node: BeanNode, { to, eager, point }: Edge) =>
    eager && cycle.has(to) && (node !== start || point === 'dependsOn');
  const next = (node: BeanNode) => successors(node, (edge) => follows(node, edge));
  return shortestPath(start, next, (node) => node === start);
}

/** Leaves out the beans that no loop can pass through: those of a parent, and the grounded ones. */
function successors(node: BeanNode, accepts: (edge: Edge) => boolean): BeanNode[] {
  const result: BeanNode[] = [];
  for (const edge of node.edges) {
    if (edge.to.home === node.home && !edge.to.grounded && accepts(edge)) result.push(edge.to);
  }
  return result;
}

/** A singleton can be handed to others before its fields are filled. Nothing else can. */
function canWait(node: BeanNode, edge: Edge): boolean {
  return !edge.eager || (typeof edge.point === 'object' && node.definition.scope === 'singleton');
}

function cycleProblem(loop: readonly BeanNode[]): WiringProblem {
  const isOnlyDependsOn = loop
    .slice(1)
    .every((next, index) => loop[index]!.edges.every((edge) => edge.to !== next || edge.point === 'dependsOn'));
  return {
    kind: 'cycle',
    message: `${loop[0]!.name} cannot be created, because it needs itself.`,
    path: loop.map((node) => node.name),
    similar: [],
    fix: isOnlyDependsOn ? 'remove one `dependsOn`' : 'wrap one of these dependencies in lazy() or provider()',
  };
}
