import type { BeanNode, FieldWire } from '../graph/node.js';
import type { Warnings } from '../warnings.js';

/**
 * In a cycle, a `@Bean` method runs before the fields of its configuration class are filled. This warns if one of them
 * is read meanwhile, and returns the function that ends the watch. A `#private` field cannot be watched, so for that
 * the text of the methods decides.
 */
export function watchUnfilledFields(owner: object, node: BeanNode, fields: readonly FieldWire[], warnings: Warnings) {
  const warn = (field: string | symbol) =>
    warnings.warn(
      'FIELD_READ_EARLY',
      `${node.name}.${String(field)} is read before it is injected, because it is part of a cycle: ` +
        `${node.cycle!.map(({ name }) => name).join(', ')}.\n` +
        '   fix: have the @Bean method take it as a parameter, or inject it with lazy()',
    );

  const endings = fields.flatMap(({ member: { name, use } }) => {
    if (!use.private) return watch(owner, name, () => warn(name));
    if (
      methodsInCycle(node).some((method) =>
        String(method)
          .split(/[^\w$#]/)
          .includes(String(name)),
      )
    )
      warn(name);
    return [];
  });
  return () => endings.forEach((end) => end());
}

function watch(object: object, key: string | symbol, onRead: () => void): () => void {
  const original = Reflect.getOwnPropertyDescriptor(object, key);
  let isWatching = Reflect.defineProperty(object, key, {
    configurable: true,
    get: () => (end(), onRead(), Reflect.get(object, key) as unknown),
    set(value) {
      end();
      Reflect.set(object, key, value);
    },
  });
  function end(): void {
    if (!isWatching) return;
    isWatching = false;
    if (original) Reflect.defineProperty(object, key, original);
    else Reflect.deleteProperty(object, key);
  }
  return end;
}

function methodsInCycle({ cycle, definition }: BeanNode): unknown[] {
  return cycle!.flatMap(({ definition: { source } }) =>
    source.kind === 'method' && source.owner === definition
      ? [Reflect.get(source.declaringClass.prototype as object, source.member)]
      : [],
  );
}
