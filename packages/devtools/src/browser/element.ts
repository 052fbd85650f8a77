/// <reference lib="dom" />

export type Child = Node | string | false | undefined | readonly Child[];

/** Makes an element from a tag such as `a.chip` or `svg:rect`. Strings become text, and never markup. */
export function element(tag: string, attributes: Record<string, string | number> = {}, ...children: Child[]): Element {
  const [name = '', ...classes] = tag.replace('svg:', '').split('.');
  const made = tag.startsWith('svg:')
    ? document.createElementNS('http://www.w3.org/2000/svg', name)
    : document.createElement(name);
  if (classes.length > 0) made.classList.add(...classes);
  for (const [key, value] of Object.entries(attributes)) made.setAttribute(key, String(value));
  for (const child of (children as unknown[]).flat(Infinity)) if (child) made.append(child as Node | string);
  return made;
}
