// Each class is compiled from a text of its own. Classes from one expression would share their feedback in V8.
// oxlint-disable-next-line no-eval
const compile = (source) => (0, eval)(source);

/** Entries for classes whose dependencies `depsOf` gives by index. Each instance has its `id` and what it was given. */
export function defineClasses(count, depsOf, prefix = 'C') {
  const entries = Array.from({ length: count }, (_, id) => ({
    id,
    key: `${prefix.toLowerCase()}${id}`,
    depIds: depsOf(id),
  }));
  const sources = entries.map(({ id, depIds }) => {
    // Awilix's fastest mode goes by the names of the parameters.
    const names = depIds.map((dep) => entries[dep].key);
    const fields = names.map((name, index) => `this.d${index} = ${name};`).join(' ');
    return `class ${prefix}${id} { constructor(${names.join(', ')}) { this.id = ${id}; ${fields} } }`;
  });
  compile(`[${sources.join(',\n')}]`).forEach((type, id) => (entries[id].type = type));
  for (const entry of entries) entry.deps = entry.depIds.map((id) => entries[id]);
  return entries;
}

/** Services with the methods `add`, which the scenarios advise, and `plain`, which they do not. */
export function defineServices(count) {
  const source = (id) =>
    `class S${id} { base = 1; add(a, b) { return a + b + this.base; } plain(a, b) { return a + b + this.base; } }`;
  return Array.from({ length: count }, (_, id) => compile(`(${source(id)})`));
}

/** A loop with a call site of its own, as each caller in an application has. It returns the sum of the results. */
export function newCaller(method) {
  return compile(
    `(service, n) => { let sum = 0; for (let i = 0; i < n; i++) sum += service.${method}(i & 1, 1); return sum; } // ${Math.random()}`,
  );
}
