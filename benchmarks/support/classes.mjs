// Each class is compiled from a text of its own. Classes from one expression would share their feedback in V8.
// oxlint-disable-next-line no-eval
const compile = (source) => (0, eval)(source);

/** Entries for classes whose dependencies `depsOf` gives by index. Each instance has its `id` and what it was given. */
export function defineClasses(count, depsOf, prefix = 'C', membersOf = () => '') {
  const entries = Array.from({ length: count }, (_, id) => ({
    id,
    key: `${prefix.toLowerCase()}${id}`,
    depIds: depsOf(id),
  }));
  const sources = entries.map(({ id, depIds }) => {
    // Awilix's fastest mode goes by the names of the parameters.
    const names = depIds.map((dep) => entries[dep].key);
    const fields = names.map((name, index) => `this.d${index} = ${name};`).join(' ');
    return `class ${prefix}${id} { constructor(${names.join(', ')}) { this.id = ${id}; ${fields} } ${membersOf({ id })} }`;
  });
  compile(`[${sources.join(',\n')}]`).forEach((type, id) => (entries[id].type = type));
  for (const entry of entries) entry.deps = entry.depIds.map((id) => entries[id]);
  return entries;
}

/** Up to three dependencies, each on an earlier class. */
export const someDependencies = (id) =>
  [...new Set([id >> 1, Math.floor(id / 3), Math.floor(id / 5)])].slice(0, id % 4);

/** A factory for a class with one dependency. */
export const newFactory = (type) => compile(`(Type) => (dependency) => new Type(dependency) // ${type.name}`)(type);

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

/** What the compiler would emit for a legacy decorator on a method. */
export function decorateMethod(type, name, decorator) {
  const descriptor = Object.getOwnPropertyDescriptor(type.prototype, name);
  Object.defineProperty(type.prototype, name, decorator(type.prototype, name, descriptor) ?? descriptor);
}
