import type { beanView } from './bean-view.js';
import type { Child, element } from './element.js';
import type { drawGraph } from './graph.js';
import type { Data, Edge, Model } from './model.js';
import type { startupView } from './startup-view.js';

export interface Parts {
  readonly element: typeof element;
  readonly drawGraph: typeof drawGraph;
  readonly beanView: typeof beanView;
  readonly startupView: typeof startupView;
}

/** The frame of the page: the search, the list, and the view that the address names. */
export function showPage({ beans, leftOut, warnings }: Data, parts: Parts): void {
  const h = parts.element;
  const edges = beans.flatMap(({ name, dependencies }) =>
    dependencies.map(({ name: to, point, deferred }): Edge => ({ from: name, to, point, deferred })),
  );
  const byEnd = (end: 'from' | 'to') => {
    const lists = new Map<string, Edge[]>();
    for (const edge of edges) {
      if (!lists.has(edge[end])) lists.set(edge[end], []);
      lists.get(edge[end])!.push(edge);
    }
    return (name: string) => lists.get(name) ?? [];
  };
  const model: Model = {
    h,
    beans: new Map(beans.map((bean) => [bean.name, bean])),
    needs: byEnd('from'),
    neededBy: byEnd('to'),
    hrefOf: (name) => `#bean/${encodeURIComponent(name)}`,
    linkTo: (name) => (model.beans.has(name) ? h('a', { href: model.hrefOf(name) }, name) : h('span', {}, name)),
    milliseconds: (ms) =>
      ms < 0.1 ? '< 0.1 ms' : `${ms.toLocaleString('en', { maximumFractionDigits: ms < 10 ? 1 : 0 })} ms`,
  };

  const search = h('input', {
    type: 'search',
    placeholder: 'Search  ( / )',
    'aria-label': 'Search beans, methods and advice',
  }) as HTMLInputElement;
  const showsAll = h('input', { type: 'checkbox' }) as HTMLInputElement;
  const [list, count, main] = [
    h('ul', { 'aria-label': 'Beans' }),
    h('span', { role: 'status' }),
    h('main', { tabindex: -1 }) as HTMLElement,
  ];
  const rows = [
    ...beans.map(({ name, type, role, scope, methods }) => ({
      isOwn: role === 'application',
      name,
      words: [name, type, ...methods.flatMap((method) => [method.name, ...method.advisors])],
      link: h('a', { href: model.hrefOf(name) }, name, scope !== 'singleton' && h('small', {}, scope)),
    })),
    ...leftOut.map(({ name }) => ({
      isOwn: false,
      name,
      words: [name],
      link: h('a', { href: '#left-out' }, name, h('small', {}, 'left out')),
    })),
  ].map((row) => ({ ...row, text: row.words.join(' ').toLowerCase(), item: h('li', {}, row.link) }));
  const collator = new Intl.Collator('en', { numeric: true });
  rows.sort((a, b) => collator.compare(a.name, b.name));
  const tabs = [
    h('a', { href: '#startup' }, 'Startup'),
    h('a', { href: '#left-out' }, `Left out (${leftOut.length})`),
    h(warnings.length > 0 ? 'a.alert' : 'a', { href: '#warnings' }, `Warnings (${warnings.length})`),
  ];

  function filter(): void {
    const wanted = search.value.trim().toLowerCase();
    const found = rows.filter(({ isOwn, text }) => (wanted ? text.includes(wanted) : isOwn || showsAll.checked));
    const rank = ({ name }: { name: string }) =>
      Number(name.toLowerCase() !== wanted) + Number(!name.toLowerCase().includes(wanted));
    list.replaceChildren(...found.sort((a, b) => rank(a) - rank(b)).map(({ item }) => item));
    count.textContent = `${found.length} of ${rows.length}`;
  }

  function notes(title: string, none: string, entries: readonly (readonly [string, string])[]): Child {
    const items = entries.map(([term, text]) => [h('dt', {}, term), h('dd', {}, text)]);
    return [h('h1', {}, title), items.length > 0 ? h('dl', {}, items) : h('p.quiet', {}, none)];
  }

  function viewAt(hash: string): Child {
    const bean = beans.find(({ name }) => model.hrefOf(name) === hash);
    if (bean) return parts.beanView(model, bean, parts.drawGraph(model, bean.name));
    if (hash === '#left-out')
      return notes(
        'Left out',
        'No profile or condition keeps a bean out.',
        leftOut.map(({ name, reason }) => [name, `Because ${reason}.`]),
      );
    if (hash === '#warnings')
      return notes(
        'Warnings',
        'There have been none.',
        warnings.map(({ code, message }) => [code, message]),
      );
    return parts.startupView(model);
  }

  function route(): void {
    const hash = location.hash || '#startup';
    main.replaceChildren(h('div', {}, viewAt(hash)));
    main.scrollTop = 0;
    for (const link of [...tabs, ...rows.map((row) => row.link)])
      link.setAttribute('aria-current', String(link.getAttribute('href') === hash));
    const chosen = main.querySelector('.chosen');
    const frame = chosen?.closest('.graph');
    if (chosen && frame)
      frame.scrollLeft += chosen.getBoundingClientRect().x - frame.getBoundingClientRect().x - frame.clientWidth / 3;
  }

  function onKey(event: KeyboardEvent): void {
    const links = Array.from(list.querySelectorAll('a'));
    const stops = [search, ...links];
    const at = stops.indexOf(event.target as HTMLInputElement);
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (event.key === '/' && at !== 0) search.select();
    else if (event.key === 'Enter' && at === 0) links[0]?.click();
    else if (step && at >= 0) stops[at + step]?.focus();
    else return;
    event.preventDefault();
  }

  const options = h('p.quiet', {}, h('label', {}, showsAll, ' Show all'), count);
  document.body.append(
    h('header', {}, h('strong', {}, 'Espalier'), h('nav', {}, tabs)),
    h('aside', {}, search, options, list),
    main,
  );
  for (const input of [search, showsAll]) input.addEventListener('input', filter);
  addEventListener('keydown', onKey);
  addEventListener('hashchange', () => (route(), main.focus()));
  filter();
  route();
}
