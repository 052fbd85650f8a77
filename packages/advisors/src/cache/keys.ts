import { types } from 'node:util';
import { encodeValue, EspalierError } from '@espalier/core';
import { lossesIn } from '@espalier/core/toolkit';

/** An only argument that is an array stays wrapped, or `f([1, 2])` would have the key of `f(1, 2)`. */
export function defaultKey(...args: unknown[]): unknown {
  return args.length === 1 && !Array.isArray(args[0]) ? args[0] : args;
}

/** A text that no other value has. It is part of the stored format. */
export function keyText(key: unknown, subject: string): string {
  try {
    // It finds cycles and objects with hidden state, and says where they are.
    if (typeof key === 'object') encodeValue(key, 'key');
    return textOf(key);
  } catch (cause) {
    throw new EspalierError(
      'INVALID_CACHE_KEY',
      `${subject} cannot make a key: ${(cause as Error).message}\n` +
        '   fix: make it of plain data, as with the option `key: (user) => user.id`',
      { cause },
    );
  }
}

/** The encoded value would not do: it drops symbols and the classes of plain data, which may be all that differs. */
function textOf(value: unknown): string {
  switch (typeof value) {
    case 'string':
      return JSON.stringify(value);
    case 'bigint':
      return `${value}n`;
    case 'function':
    case 'symbol':
      throw new Error(`a ${typeof value} cannot be told from another.`);
    case 'object':
      return value === null ? 'null' : objectText(value);
    default:
      return Object.is(value, -0) ? '-0' : String(value as number | boolean | undefined);
  }
}

function objectText(value: object): string {
  if (Array.isArray(value)) return `[${Array.from(value, textOf).join()}]`;
  if (types.isNativeError(value)) throw new Error('an error cannot be told from another.');
  const className = (Object.getPrototypeOf(value) as object | null)?.constructor?.name ?? 'Object';
  if (types.isMap(value) || types.isSet(value)) return className + textOf([...value]);
  if (className !== 'Object') {
    const encoded = encodeValue(value) as { $?: string };
    if (encoded.$ && encoded.$ !== 'Object') {
      const { state } = lossesIn(value);
      if (state === undefined) return `(${JSON.stringify(encoded)})`;
      throw new Error(`${state} has state under a symbol or in a hidden field, so it cannot be told from another.`);
    }
  }
  const fields = Reflect.ownKeys(value).map((name) => `${textOf(name)}:${textOf(Reflect.get(value, name))}`);
  return `${className === 'Object' ? '' : className}{${fields.join()}}`;
}
