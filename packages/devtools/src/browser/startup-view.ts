import type { Child } from './element.js';
import type { Model } from './model.js';

/** When each singleton was made, and the chain of dependencies that took longest. */
export function startupView({ h, beans, needs, linkTo, milliseconds }: Model): Child {
  const MOST = 20;
  const spans = [...beans.values()].flatMap(({ name, startedAtMs: start, startupMs: took }) =>
    start === undefined || took === undefined ? [] : [{ name, start, took, end: start + took }],
  );
  type Span = (typeof spans)[number];
  if (spans.length === 0) return [h('h1', {}, 'Startup'), h('p.quiet', {}, 'No singleton has been made.')];

  // A bean ends after those that it waits for, so each chain is known by the time that it is extended.
  const chains = new Map<string, { span: Span; took: number; before: string | undefined }>();
  const longest = (names: string[]) =>
    names.filter((name) => chains.has(name)).sort((a, b) => chains.get(b)!.took - chains.get(a)!.took)[0];
  for (const span of spans.sort((a, b) => a.end - b.end)) {
    const before = longest(needs(span.name).flatMap(({ to, deferred }) => (deferred ? [] : to)));
    chains.set(span.name, { span, before, took: span.took + (before === undefined ? 0 : chains.get(before)!.took) });
  }
  const chain = new Set<Span>();
  for (let name = longest([...chains.keys()]); name !== undefined; name = chains.get(name)!.before)
    chain.add(chains.get(name)!.span);

  const total = spans.at(-1)!.end;
  const slowest = spans.toSorted((a, b) => b.took - a.took);
  const notable = slowest.slice(0, MOST).filter(({ took }) => took >= total / 1000);
  const shown = [...new Set([...chain, ...notable])].sort((a, b) => a.start - b.start);
  const percent = (ms: number) => `${(100 * ms) / (total || 1)}%`;

  const rows = shown.map((span) => {
    const bar = h(chain.has(span) ? 'div.bar.waited' : 'div.bar', {
      style: `margin-left:${percent(span.start)};width:${percent(span.took)}`,
      title: `From ${milliseconds(span.start)}`,
    });
    return h(
      'tr',
      {},
      h('th', { scope: 'row' }, linkTo(span.name)),
      h('td', {}, milliseconds(span.took)),
      h('td', {}, bar),
    );
  });
  return [
    h('h1', {}, 'Startup'),
    h(
      'p',
      {},
      `${spans.length} singletons were made in ${milliseconds(total)}. The slowest was `,
      linkTo(slowest[0]!.name),
      `, with ${milliseconds(slowest[0]!.took)}.`,
    ),
    h('h2', {}, 'The chain that it waited for'),
    h(
      'ol.chain',
      { 'aria-label': 'The chain that it waited for' },
      [...chain]
        .reverse()
        .map(({ name, took }) => h('li', {}, h('span', {}, linkTo(name), h('small', {}, milliseconds(took))))),
    ),
    h('h2', {}, 'Timeline'),
    h(
      'p.quiet',
      {},
      `The green bars are that chain.${shown.length < spans.length ? ` The ${spans.length - shown.length} quickest of the others are not shown.` : ''}`,
    ),
    h('table', {}, rows),
  ];
}
