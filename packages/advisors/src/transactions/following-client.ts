type Members = Record<PropertyKey, unknown>;
type Method = (...args: unknown[]) => unknown;

/**
 * A client that does everything to whatever `current` gives at that moment. Its methods and delegates look that up when
 * they are called, so one that a repository keeps still follows the transaction.
 */
export function followingClient<Client>(
  plain: Client,
  current: () => unknown,
  isDelegate?: (key: string) => boolean,
): Client {
  const outside = plain as Members;
  const now = current as () => Members;
  const followers = new Map<PropertyKey, unknown>();

  function follow(key: string): unknown {
    const value = outside[key];
    if (typeof value === 'function') {
      return new Proxy(value, { apply: (_, __, args: unknown[]) => (now()[key] as Method)(...args) });
    }
    return isDelegate?.(key) ? followingClient(value, () => now()[key]) : undefined;
  }

  // On an empty shell, since a proxy may not differ from its target in a fixed property.
  return new Proxy(typeof plain === 'function' ? () => {} : {}, {
    get(_, key) {
      if (followers.has(key)) return followers.get(key);
      // These are asked of any object, also by code that has nothing to do with the database.
      if (typeof key === 'symbol' || key === 'constructor' || key === 'then') return outside[key];
      const follower = follow(key);
      if (follower === undefined) return now()[key];
      followers.set(key, follower);
      return follower;
    },
    apply: (_, __, args: unknown[]) => (current() as Method)(...args),
    set: (_, key, value) => (followers.delete(key), Reflect.set(outside, key, value)),
    has: (_, key) => key in outside,
    getPrototypeOf: () => Reflect.getPrototypeOf(outside),
  }) as Client;
}
