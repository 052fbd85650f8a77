import { type Key, type Token, token } from '../metadata/keys.js';

const tokens = new Map<symbol, Token>();
const symbols = new WeakMap<object, symbol>();

/** The key for a symbol that identifies a service in inversify, for `deps`, `provides` and `getBean`. */
export function inversifyKey<T>(identifier: symbol): Token<T> {
  let key = tokens.get(identifier);
  if (!key) {
    tokens.set(identifier, (key = token(identifier.description ?? 'Symbol()')));
    symbols.set(key, identifier);
  }
  return key as Token<T>;
}

/** Classes and strings mean the same on both sides. */
export function identifierOf(key: Key | string): unknown {
  return typeof key === 'string' ? key : (symbols.get(key) ?? key);
}
