import { callbackNames } from '@espalier/core/toolkit';
import type { Following, TransactionAdapter } from './adapter.js';

type Members = Record<PropertyKey, unknown>;
type Method = (...args: unknown[]) => unknown;
type Source<Client> = Pick<Following<Client>, 'current' | 'isInTransaction' | 'nest'>;

/** The bridge to Nest tells such a client from a plain one by this. */
const FOLLOWS = Symbol.for('espalier.followsTransaction');

/**
 * A client that does everything to whatever `current` gives at that moment. Its methods look that up when they are
 * called, so one that a repository keeps still follows the transaction.
 */
export function followingClient<Client>(
  adapter: TransactionAdapter<Client>,
  { current, nest }: Omit<Source<Client>, 'isInTransaction'>,
): Client {
  const isInTransaction = () => current() !== adapter.client;
  return follower(adapter.client, { current, nest, isInTransaction }, adapter.standIn?.bind(adapter));
}

function follower<Client>(
  plain: Client,
  source: Source<Client>,
  standIn: TransactionAdapter<Client>['standIn'],
): Client {
  const outside = plain as Members;
  const now = source.current as () => Members;
  const members = new Map<PropertyKey, unknown>();

  function method(key: string): unknown {
    const value = outside[key];
    if (typeof value !== 'function') return undefined;
    return new Proxy(value, { apply: (_, __, args: unknown[]) => (now()[key] as Method)(...args) });
  }

  // On an empty shell, since a proxy may not differ from its target in a fixed property.
  const client = new Proxy(typeof plain === 'function' ? () => {} : {}, {
    get(_, key) {
      if (key === FOLLOWS) return true;
      if (members.has(key)) return members.get(key);
      // It does not own the connections, so a container that holds it as a bean must not dispose of them.
      // Where there is no disposer it would call `close`.
      if (key === Symbol.dispose && 'close' in outside) return () => {};
      if (typeof key === 'symbol' && callbackNames.includes(key)) return undefined;
      // These are asked of any object, also by code that has nothing to do with the database.
      if (typeof key === 'symbol' || key === 'constructor' || !(key in outside)) return outside[key];
      const member = standIn?.(key, following) ?? method(key);
      if (member === undefined) return now()[key];
      members.set(key, member);
      return member;
    },
    apply: (_, __, args: unknown[]) => (source.current() as Method)(...args),
    set(_, key, value) {
      // A spy calls the method that it replaces, which would find that spy again on the plain client.
      if (typeof value === 'function') return Boolean(members.set(key, value));
      members.delete(key);
      return Reflect.set(outside, key, value);
    },
    deleteProperty: (_, key) => members.delete(key) || Reflect.deleteProperty(outside, key),
    has: (_, key) => key in outside || (key === Symbol.dispose && 'close' in outside),
    getPrototypeOf: () => Reflect.getPrototypeOf(outside),
  }) as Client;

  const following: Following<Client> = {
    ...source,
    client,
    follow: (pick, standInOfPart) =>
      follower(pick(plain), { ...source, current: () => pick(source.current()) }, standInOfPart),
  };
  return client;
}
