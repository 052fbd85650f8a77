/** Remembers a value for a sequence of objects, for as long as they all live. */
export class Memo<Value> {
  /** Most have only one last key, which then needs no map. */
  #lastKey: object | undefined;
  #value: Value | undefined;
  #next: WeakMap<object, Memo<Value>> | undefined;

  get(keys: readonly object[], compute: () => Value, index = 0): Value {
    const key = keys[index]!;
    const isLast = index === keys.length - 1;
    if (isLast && (this.#lastKey ??= key) === key) return (this.#value ??= compute());
    let child = (this.#next ??= new WeakMap()).get(key);
    if (!child) this.#next.set(key, (child = new Memo()));
    return child.get(keys, compute, isLast ? index : index + 1);
  }
}
