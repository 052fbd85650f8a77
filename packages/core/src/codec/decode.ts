import { EspalierError } from '../errors.js';
import {
  chainOf,
  type Encoded,
  type EncodedError,
  ERRORS,
  type Fields,
  isBuiltInError,
  MAX_DEPTH,
  noteOf,
  put,
  registry,
  TYPED_ARRAYS,
} from './format.js';

/** Restores what `encodeValue` made. It throws `NOT_SERIALIZABLE` for anything that `encodeValue` could not have made. */
export function decodeValue(encoded: Encoded): unknown {
  return decode(encoded, 0, false);
}

function decode(encoded: Encoded, depth: number, isInError: boolean): unknown {
  if (typeof encoded !== 'object' || encoded === null) return encoded;
  // The entries of a Map are one level more here than where they were written.
  if (depth > 2 * MAX_DEPTH) throw new EspalierError('NOT_SERIALIZABLE', 'A serialized value nests too deep.');
  if (Array.isArray(encoded)) return encoded.map((item) => decode(item, depth + 1, isInError));
  if (!Object.hasOwn(encoded, '$')) return decodeFields(encoded, depth, isInError);

  try {
    return decodeTagged(encoded, depth, isInError);
  } catch (cause) {
    if (isInError) return noteOf(cause);
    if (cause instanceof EspalierError) throw cause;
    const name = [encoded.is, encoded.$].find(isText) ?? 'value';
    throw new EspalierError('NOT_SERIALIZABLE', `A serialized ${name} is damaged.`, { cause });
  }
}

function decodeTagged(encoded: Fields, depth: number, isInError: boolean): unknown {
  const { v } = encoded;
  const tag = sound(encoded.$, isText);
  switch (tag) {
    case 'undefined':
      return sound(v, (none) => none === undefined);
    case 'number':
      return Number(textLike(v, /^(?:NaN|-?Infinity|-0)$/));
    case 'bigint':
      return BigInt(textLike(v, /^(?:0|-?[1-9]\d*)$/));
    case 'Date':
      return sound(new Date(isText(v) ? v : NaN), (date) => date.toJSON() === v);
    case 'Map':
      return new Map(decode(listOf(v, isPair), depth, isInError) as [unknown, unknown][]);
    case 'Set':
      return new Set(decode(listOf(v), depth, isInError) as unknown[]);
    case 'RegExp':
      return new RegExp(...(sound(listOf(v, isText), isPair) as [string, string]));
    case 'URL':
      return sound(new URL(sound(v, isText)), (url) => url.href === v);
    case 'Object':
      return decodeFields(sound(v, isFields), depth, isInError);
    case 'Error':
      return decodeError(sound(encoded, isError), depth);
    case 'Instance':
      return decodeInstance(
        sound(encoded.is, isText),
        sound(v, (state) => state !== undefined)!,
        depth,
      );
    case 'Buffer':
      return bytesOf(v);
  }
  if (tag !== 'ArrayBuffer' && !Object.hasOwn(TYPED_ARRAYS, tag)) {
    throw new EspalierError('NOT_SERIALIZABLE', `A serialized value has the unknown type "${tag}".`);
  }
  const { buffer } = new Uint8Array(bytesOf(v));
  return tag === 'ArrayBuffer' ? buffer : new TYPED_ARRAYS[tag as 'DataView'](buffer);
}

/** The constructors of the built-in types make something of almost anything, so each part is checked first. */
function sound<T, Sound extends T>(part: T, holds: (part: T) => part is Sound): Sound;
function sound<T>(part: T, holds: (part: T) => boolean): T;
function sound<T>(part: T, holds: (part: T) => boolean): T {
  if (holds(part)) return part;
  throw new TypeError('It is not as it was written.');
}

const isText = (part: unknown) => typeof part === 'string';
const isPair = (part: unknown) => Array.isArray(part) && part.length === 2;
const isFields = (part: unknown): part is Fields => typeof part === 'object' && part !== null && !Array.isArray(part);

function isError(encoded: Fields): encoded is EncodedError {
  const { v, hidden = [], class: type = '', base = '', is = '', extends: parent = '' } = encoded;
  return isFields(v) && Array.isArray(hidden) && [...hidden, type, base, is, parent].every(isText);
}

function textLike(part: unknown, pattern: RegExp): string {
  return sound(sound(part, isText), (text) => pattern.test(text));
}

function listOf(part: unknown, holds: (item: unknown) => boolean = () => true): Encoded[] {
  return sound(part, (list) => Array.isArray(list) && list.every(holds)) as Encoded[];
}

function bytesOf(part: unknown): Buffer {
  return sound(Buffer.from(sound(part, isText), 'base64'), (bytes) => bytes.toString('base64') === part);
}

function decodeFields(fields: Fields, depth: number, isInError: boolean): Record<string, unknown> {
  const result = {};
  for (const [key, item] of Object.entries(fields)) put(result, key, decode(item, depth + 1, isInError));
  return result;
}

function decodeInstance(name: string, state: Encoded, depth: number): object {
  const conversion = registry.get(name)?.conversion;
  if (conversion) return conversion.decode(decode(state, depth + 1, false));
  throw new EspalierError(
    'UNREGISTERED_CLASS',
    `No class is registered as "${name}" here. Call registerSerializable() in each thread and process that reads one.`,
  );
}

function decodeError(encoded: EncodedError, depth: number): Error {
  const fields = decodeFields(encoded.v, depth, true);
  const revived = reviveError(encoded, depth);
  const error = revived ?? builtInError(encoded);
  if (encoded.class && !(revived && encoded.is)) {
    const standIn = class extends (error.constructor as ErrorConstructor) {};
    Object.setPrototypeOf(error, Object.defineProperty(standIn, 'name', { value: encoded.class }).prototype);
  }
  const hidden = new Set(['name', 'message', 'stack', 'cause', ...(encoded.hidden ?? [])]);
  // Once a conversion has restored the state, the getters of the class work, and a value must not mask them.
  const owners = revived && 'state' in encoded ? chainOf(Reflect.getPrototypeOf(error)) : [];
  for (const [key, value] of Object.entries(fields)) {
    if (owners.some((owner) => Reflect.getOwnPropertyDescriptor(owner, key)?.get)) continue;
    Reflect.defineProperty(error, key, {
      value,
      enumerable: !hidden.has(key),
      writable: true,
      configurable: true,
    });
  }
  return error;
}

/** An instance of the registered class, if one can be made here. The error gets through in any case. */
function reviveError(encoded: EncodedError, depth: number): Error | undefined {
  const { prototype, conversion } = registry.get(encoded.is ?? encoded.extends) ?? {};
  if (!prototype) return undefined;
  try {
    if (!conversion) return Object.setPrototypeOf(builtInError(encoded), prototype) as Error;
    return encoded.state === undefined
      ? undefined
      : (conversion.decode(decode(encoded.state, depth + 1, false)) as Error);
  } catch {
    return undefined;
  }
}

function builtInError({ base, v }: EncodedError): Error {
  const { message, name } = v as { message: string; name: string };
  const type = base ?? name;
  if (type === 'DOMException') return new DOMException(message, name);
  if (type === 'AggregateError') return new AggregateError([]);
  return new ERRORS[isBuiltInError(type) ? (type as 'Error') : 'Error']();
}
