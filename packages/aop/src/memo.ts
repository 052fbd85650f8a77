/** Remembers a value for a sequence of objects, for as long as they all live. */
export class Memo<Value> {
  #value: Value | undefined;
  #next: WeakMap<object, Memo<Value>> | undefined;

  get(keys: readonly object[], compute: () => Value): Value {
    const leaf = keys.reduce<Memo<Value>>((node, key) => node.#child(key), this);
    return (leaf.#value ??= compute());
  }

  #child(key: object): Memo<Value> {
    let child = (this.#next ??= new WeakMap()).get(key);
    if (!child) this.#next.set(key, (child = new Memo()));
    return child;
  }
}
