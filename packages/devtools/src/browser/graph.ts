import type * as Dagre from '@dagrejs/dagre';
import type { Child } from './element.js';
import type { Model } from './model.js';

declare const dagre: typeof Dagre;

/** The beans around one: those that need it on the left, and those that it needs on the right. */
export function drawGraph({ h, beans, needs, neededBy, hrefOf }: Model, chosen: string): Child {
  const [MOST_IN_A_COLUMN, HEIGHT, LONGEST] = [8, 38, 28];
  const graph = new dagre.graphlib.Graph().setGraph({
    rankdir: 'LR',
    nodesep: 10,
    ranksep: 44,
    marginx: 12,
    marginy: 12,
  });
  const boxes = new Map<string, { id: string; label: string; note: string; isBean: boolean }>();

  /** dagre keeps its nodes in plain objects, where a name such as `constructor` would not be safe. */
  function place(key: string, text = key): string {
    if (boxes.has(key)) return boxes.get(key)!.id;
    const bean = beans.get(key);
    const label = text.length > LONGEST ? `${text.slice(0, LONGEST - 1)}…` : text;
    const note = bean ? (bean.scope === 'singleton' ? '' : bean.scope) : key === text ? 'of a parent' : '';
    const id = `n${boxes.size}`;
    boxes.set(key, { id, label, note, isBean: bean !== undefined });
    graph.setNode(id, { width: Math.max(label.length, note.length) * 7.9 + 22, height: HEIGHT });
    return id;
  }

  const middle = place(chosen);
  for (const [edgesOf, far] of [
    [needs, 'to'],
    [neededBy, 'from'],
  ] as const) {
    const farEnds = (names: string[]) => [...new Set(names.flatMap((name) => edgesOf(name).map((edge) => edge[far])))];
    const connect = (names: string[], shown: string[]) => {
      for (const edge of names.flatMap(edgesOf).filter((each) => shown.includes(each[far]))) {
        graph.setEdge(place(edge.from), place(edge.to), { deferred: edge.deferred });
      }
    };
    const near = farEnds([chosen]);
    const second = farEnds(near);
    const hidden = near.length > MOST_IN_A_COLUMN ? near.splice(MOST_IN_A_COLUMN - 1) : [];
    connect([chosen], near);
    if (hidden.length > 0) {
      const more = place(`\0${far}`, `${hidden.length} more, below`);
      graph.setEdge(far === 'to' ? middle : more, far === 'to' ? more : middle, {});
    } else if (second.length <= MOST_IN_A_COLUMN) connect(near, second);
  }
  if (graph.edgeCount() === 0) return undefined;
  dagre.layout(graph);

  const arrows = (graph.edges() as Dagre.Edge[]).map((edge) => {
    const { points, deferred } = graph.edge(edge) as { points: { x: number; y: number }[]; deferred?: boolean };
    const [from, to] = [graph.node(edge.v), graph.node(edge.w)];
    // An arrow that runs forward goes from side to side, and so keeps clear of its neighbours.
    const stops =
      from.x < to.x
        ? [{ x: from.x + from.width / 2, y: from.y }, ...points.slice(2, -2), { x: to.x - to.width / 2, y: to.y }]
        : points;
    const curves = stops
      .slice(1)
      .map(({ x, y }, at) => `C${(stops[at]!.x + x) / 2},${stops[at]!.y} ${(stops[at]!.x + x) / 2},${y} ${x},${y}`);
    return h(deferred ? 'svg:path.edge.deferred' : 'svg:path.edge', {
      d: `M${stops[0]!.x},${stops[0]!.y}${curves.join('')}`,
      'marker-end': 'url(#tip)',
    });
  });
  const nodes = [...boxes].map(([name, { id, label, note, isBean }]) => {
    const { x, y, width } = graph.node(id);
    const content = [
      isBean && h('svg:title', {}, name),
      h('svg:rect', { x: x - width / 2, y: y - HEIGHT / 2, width, height: HEIGHT, rx: 6 }),
      h('svg:text', { x, y: y + (note ? -2 : 4) }, label),
      note && h('svg:text.note', { x, y: y + 12 }, note),
    ];
    if (name === chosen) return h('svg:g.chosen', {}, content);
    return isBean ? h('svg:a', { href: hrefOf(name) }, content) : h('svg:g.other', {}, content);
  });
  const tip = h(
    'svg:marker',
    { id: 'tip', viewBox: '0 0 8 8', refX: 8, refY: 4, markerWidth: 6, markerHeight: 6, orient: 'auto' },
    h('svg:path', { d: 'M0,0L8,4L0,8z' }),
  );
  const { width = 0, height = 0 } = graph.graph();
  const picture = h(
    'svg:svg',
    { width, height, role: 'group', 'aria-label': `The beans around ${chosen}` },
    tip,
    arrows,
    nodes,
  );
  return [
    h('div.graph', {}, picture),
    h('p.quiet', {}, 'An arrow points to what a bean needs. A dashed one is looked up on use.'),
  ];
}
