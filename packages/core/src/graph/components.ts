interface Visit<T> {
  readonly item: T;
  readonly index: number;
  readonly successors: readonly T[];
  next: number;
  /** The earliest open visit that this one reaches. */
  low: number;
  open: boolean;
}

/**
 * The strongly connected components of a graph, each after those it points to (Tarjan's algorithm).
 * It keeps its own stack, so that the depth of the graph is not limited by the call stack.
 */
export function components<T>(roots: Iterable<T>, successorsOf: (item: T) => readonly T[]): T[][] {
  const result: T[][] = [];
  const visits = new Map<T, Visit<T>>();
  const path: Visit<T>[] = [];
  const open: Visit<T>[] = [];

  function enter(item: T): void {
    const visit = { item, index: visits.size, successors: successorsOf(item), next: 0, low: visits.size, open: true };
    visits.set(item, visit);
    path.push(visit);
    open.push(visit);
  }

  function leave(visit: Visit<T>): void {
    path.pop();
    const caller = path.at(-1);
    if (caller) caller.low = Math.min(caller.low, visit.low);
    if (visit.low < visit.index) return;
    const members = open.splice(open.lastIndexOf(visit));
    for (const member of members) member.open = false;
    result.push(members.map((member) => member.item));
  }

  for (const root of roots) {
    if (!visits.has(root)) enter(root);
    for (let visit; (visit = path.at(-1));) {
      if (visit.next === visit.successors.length) {
        leave(visit);
        continue;
      }
      const successor = visit.successors[visit.next++]!;
      const known = visits.get(successor);
      if (!known) enter(successor);
      else if (known.open) visit.low = Math.min(visit.low, known.index);
    }
  }
  return result;
}

/** The shortest way from `start` to an item that satisfies `isGoal`, in one step or more, with both ends. */
export function shortestPath<T>(
  start: T,
  successorsOf: (item: T) => Iterable<T>,
  isGoal: (item: T) => boolean,
): T[] | undefined {
  const cameFrom = new Map<T, T | undefined>([[start, undefined]]);
  for (const item of cameFrom.keys()) {
    for (const successor of successorsOf(item)) {
      if (isGoal(successor)) {
        const path = [successor];
        for (let step: T | undefined = item; step !== undefined; step = cameFrom.get(step)) path.push(step);
        return path.reverse();
      }
      if (!cameFrom.has(successor)) cameFrom.set(successor, item);
    }
  }
  return undefined;
}
