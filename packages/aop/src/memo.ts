/** Remembers a value for a sequence of objects, for as long as they all live. */
export class Memo<Value> {
  #value: Value | undefined;
  #next: WeakMap<object, Memo<Value>> | undefined;

  get(keys: readonly object[], compute: () => Value): Value {
    let leaf = this.#child(keys[0]!);
    for (let index = 1; index < keys.length; index++) leaf = leaf.#child(keys[index]!);
    return (leaf.#value ??= compute());
  }

  #child(key: object): Memo<Value> {
    let child = (this.#next ??= new WeakMap()).get(key);
    if (!child) this.#next.set(key, (child = new Memo()));
    return child;
  }
}
