import type { BeanDescription } from '@espalier/core';
import type { Child } from './element.js';
import type { Edge, Model } from './model.js';

/** One bean: its neighbours, and what a call of each of its methods goes through. */
export function beanView(
  { h, needs, neededBy, linkTo, milliseconds }: Model,
  bean: BeanDescription,
  graph: Child,
): Child {
  const { name, type, scope, role, startupMs, methods, schedules = [] } = bean;
  const facts = [
    type,
    scope,
    role !== 'application' && role,
    startupMs !== undefined && `made in ${milliseconds(startupMs)}`,
  ];

  function method(methodName: string): Element {
    const { advisors = [], executor } = methods.find((each) => each.name === methodName) ?? {};
    const steps = advisors.map((advisor) => (advisor === '@Async' && executor ? `${advisor} on ${executor}` : advisor));
    const times = schedules
      .filter((each) => each.method === methodName)
      .map(({ options, nextRun }) => {
        const settings = Object.entries(options).map(([key, value]) => `${key} ${String(value)}`);
        return h(
          'p.quiet',
          {},
          `Scheduled with ${settings.join(', ')}. ${nextRun ? `Next at ${nextRun}.` : 'No run is due.'}`,
        );
      });
    const chain = h(
      'ol.chain',
      { 'aria-label': `Advice of ${methodName}` },
      steps.map((step) => h('li', {}, h('span', {}, step))),
      h('li', {}, h('code', {}, `${methodName}()`)),
    );
    return h('div.method', {}, chain, times);
  }

  function neighbours(title: string, edges: readonly Edge[], end: 'from' | 'to'): Element {
    const items = edges.map((edge) =>
      h('li', {}, linkTo(edge[end]), h('small', {}, edge.point, edge.deferred && ', deferred')),
    );
    return h('section', {}, h('h2', {}, `${title} (${edges.length})`), h('ul', {}, items));
  }

  const names = new Set([...methods.map((each) => each.name), ...schedules.map((each) => each.method)]);
  return [
    h('h1', {}, name),
    h('p.quiet', {}, facts.filter(Boolean).join(' · ')),
    graph,
    h('h2', {}, 'Advice, from the outside in'),
    names.size > 0 ? [...names].map(method) : h('p.quiet', {}, 'No method has advice or a schedule.'),
    h('div.columns', {}, neighbours('Needed by', neededBy(name), 'from'), neighbours('Needs', needs(name), 'to')),
  ];
}
