import { EspalierError } from '../errors.js';
import {
  chainOf,
  type Encoded,
  type EncodedError,
  ERRORS,
  type Fields,
  isBuiltInError,
  noteOf,
  put,
  registry,
  TYPED_ARRAYS,
} from './format.js';

/** Restores what `encodeValue` made. */
export function decodeValue(encoded: Encoded): unknown {
  return decode(encoded, false);
}

function decode(encoded: Encoded, isInError: boolean): unknown {
  if (typeof encoded !== 'object' || encoded === null) return encoded;
  if (Array.isArray(encoded)) return encoded.map((item) => decode(item, isInError));
  if (!Object.hasOwn(encoded, '$')) return decodeFields(encoded, isInError);

  try {
    return decodeTagged(encoded, isInError);
  } catch (cause) {
    if (isInError) return noteOf(cause);
    if (cause instanceof EspalierError) throw cause;
    const { $: tag, is = tag } = encoded as { $: string; is?: string };
    throw new EspalierError('NOT_SERIALIZABLE', `A serialized ${is} is damaged.`, { cause });
  }
}

function decodeTagged(encoded: Fields, isInError: boolean): unknown {
  const { $: tag, v, is } = encoded as { $: string; v: Encoded; is: string };
  switch (tag) {
    case 'undefined':
      return undefined;
    case 'number':
      if (!['NaN', 'Infinity', '-Infinity', '-0'].includes(v as string)) throw new TypeError('Not a special number.');
      return Number(v);
    case 'bigint':
      return BigInt(v as string);
    case 'Date':
      return new Date((v as string | null) ?? NaN);
    case 'Map':
      return new Map(decode(v, isInError) as [unknown, unknown][]);
    case 'Set':
      return new Set(decode(v, isInError) as unknown[]);
    case 'RegExp':
      return new RegExp(...(v as [string, string]));
    case 'URL':
      return new URL(v as string);
    case 'Object':
      return decodeFields(v as Fields, isInError);
    case 'Error':
      return decodeError(encoded as EncodedError);
    case 'Instance':
      return decodeInstance(is, v);
    case 'Buffer':
      return Buffer.from(v as string, 'base64');
  }
  if (tag !== 'ArrayBuffer' && !Object.hasOwn(TYPED_ARRAYS, tag)) {
    throw new EspalierError('NOT_SERIALIZABLE', `A serialized value has the unknown type "${tag}".`);
  }
  const { buffer } = new Uint8Array(Buffer.from(v as string, 'base64'));
  return tag === 'ArrayBuffer' ? buffer : new TYPED_ARRAYS[tag as 'DataView'](buffer);
}

function decodeFields(fields: Fields, isInError: boolean): Record<string, unknown> {
  const result = {};
  for (const [key, item] of Object.entries(fields)) put(result, key, decode(item, isInError));
  return result;
}

function decodeInstance(name: string, state: Encoded): object {
  const conversion = registry.get(name)?.conversion;
  if (conversion) return conversion.decode(decodeValue(state));
  throw new EspalierError(
    'UNREGISTERED_CLASS',
    `No class is registered as "${name}" here. Call registerSerializable() in each thread and process that reads one.`,
  );
}

function decodeError(encoded: EncodedError): Error {
  const fields = decodeFields(encoded.v, true);
  const revived = reviveError(encoded);
  const error = revived ?? builtInError(encoded);
  if (encoded.class && !(revived && encoded.is)) {
    const standIn = class extends (error.constructor as ErrorConstructor) {};
    Object.setPrototypeOf(error, Object.defineProperty(standIn, 'name', { value: encoded.class }).prototype);
  }
  const hidden = ['name', 'message', 'stack', 'cause', ...(encoded.hidden ?? [])];
  // Once a conversion has restored the state, the getters of the class work, and a value must not mask them.
  const owners = revived && 'state' in encoded ? chainOf(Reflect.getPrototypeOf(error)) : [];
  for (const [key, value] of Object.entries(fields)) {
    if (owners.some((owner) => Reflect.getOwnPropertyDescriptor(owner, key)?.get)) continue;
    Reflect.defineProperty(error, key, {
      value,
      enumerable: !hidden.includes(key),
      writable: true,
      configurable: true,
    });
  }
  return error;
}

/** An instance of the registered class, if one can be made here. The error gets through in any case. */
function reviveError(encoded: EncodedError): Error | undefined {
  const { prototype, conversion } = registry.get(encoded.is ?? encoded.extends) ?? {};
  if (!prototype) return undefined;
  try {
    if (!conversion) return Object.setPrototypeOf(builtInError(encoded), prototype) as Error;
    return encoded.state === undefined ? undefined : (conversion.decode(decodeValue(encoded.state)) as Error);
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
