import { EspalierError } from './errors.js';
import { setOwn } from './objects.js';

/** JSON, in which an object with a `$` key stands for a value that JSON lacks. */
export type Encoded = null | boolean | number | string | Encoded[] | { [key: string]: Encoded };

type Fields = { [key: string]: Encoded };

const MAX_DEPTH = 256;

const ERRORS = { Error, EvalError, RangeError, ReferenceError, SyntaxError, TypeError, URIError };

/** Those that are not enumerable. The last three hold what an `AggregateError` or a `SuppressedError` is about. */
const ERROR_FIELDS = ['name', 'message', 'stack', 'cause', 'errors', 'error', 'suppressed'];

// prettier-ignore
const TYPED_ARRAYS = {
  Int8Array, Uint8Array, Uint8ClampedArray, Int16Array, Uint16Array, Int32Array, Uint32Array,
  Float32Array, Float64Array, BigInt64Array, BigUint64Array, DataView,
};

/**
 * Turns a value into JSON that `decodeValue` restores, in the format of stored sessions and queued jobs.
 * It throws for what would not come back whole, such as a function or an instance of a class with methods;
 * `label` names the value in that error.
 */
export function encodeValue(value: unknown, label = 'value'): Encoded {
  return new Encoder(label).encode(value);
}

class Encoder {
  readonly #path: (string | number)[];
  readonly #open: object[] = [];

  constructor(label: string) {
    this.#path = [label];
  }

  encode(value: unknown): Encoded {
    switch (typeof value) {
      case 'string':
      case 'boolean':
        return value;
      case 'number':
        if (Object.is(value, -0)) return { $: 'number', v: '-0' };
        return Number.isFinite(value) ? value : { $: 'number', v: String(value) };
      case 'bigint':
        return { $: 'bigint', v: String(value) };
      case 'undefined':
        return { $: 'undefined' };
      case 'object':
        return value === null ? null : this.#nested(value);
      default:
        throw this.#refuse(`is a ${typeof value}`);
    }
  }

  #nested(value: object): Encoded {
    if (this.#open.includes(value)) throw this.#refuse('is a circular reference');
    if (this.#open.length >= MAX_DEPTH) throw this.#refuse(`nests deeper than ${MAX_DEPTH} levels`);
    this.#open.push(value);
    try {
      return this.#object(value);
    } finally {
      this.#open.pop();
    }
  }

  #at(step: string | number, value: unknown): Encoded {
    this.#path.push(step);
    try {
      return this.encode(value);
    } finally {
      this.#path.pop();
    }
  }

  #object(value: object): Encoded {
    if (Array.isArray(value)) return Array.from(value, (item, index) => this.#at(index, item));
    // The tag, unlike `instanceof`, also knows objects from another realm.
    const tag = Object.prototype.toString.call(value).slice(8, -1);
    if (ArrayBuffer.isView(value)) {
      if (!Object.hasOwn(TYPED_ARRAYS, tag)) throw this.#refuse(`is a ${tag}`);
      const bytes = Buffer.from(value.buffer, value.byteOffset, value.byteLength);
      return { $: Buffer.isBuffer(value) ? 'Buffer' : tag, v: bytes.toString('base64') };
    }
    if (tag === 'Error' || tag === 'DOMException' || value instanceof Error) return this.#error(value as Error);
    const isBuiltIn = value.constructor?.name === tag;
    switch (isBuiltIn && tag) {
      case 'Date':
        return { $: tag, v: (value as Date).toJSON() };
      case 'Map':
      case 'Set':
        return { $: tag, v: this.#object([...(value as Iterable<unknown>)]) };
      case 'RegExp':
        return { $: tag, v: [(value as RegExp).source, (value as RegExp).flags] };
      case 'URL':
        return { $: tag, v: (value as URL).href };
      case 'ArrayBuffer':
        return { $: tag, v: Buffer.from(value as ArrayBuffer).toString('base64') };
    }
    if (hasBehaviour(value)) throw this.#refuse(`is an instance of ${value.constructor?.name || tag}`);
    const fields: Fields = {};
    for (const [key, item] of Object.entries(value)) put(fields, key, this.#at(key, item));
    return Object.hasOwn(fields, '$') ? { $: 'Object', v: fields } : fields;
  }

  /** An error always gets through: a field that cannot is replaced by a note that says why. */
  #error(error: Error): Encoded {
    const fields: Fields = {};
    for (const key of new Set([...ERROR_FIELDS, ...Object.keys(error)])) {
      if (!(key in error)) continue;
      try {
        put(fields, key, this.#at(key, Reflect.get(error, key)));
      } catch (refusal) {
        put(fields, key, `[${(refusal as Partial<Error> | null | undefined)?.message ?? 'It could not be read.'}]`);
      }
    }
    return { $: 'Error', v: fields };
  }

  #refuse(reason: string): EspalierError {
    const steps = this.#path.map((step, index) =>
      index === 0 ? step : typeof step === 'number' ? `[${step}]` : `.${step}`,
    );
    return new EspalierError(
      'NOT_SERIALIZABLE',
      `${steps.slice(0, 12).join('')} ${reason}, which cannot be serialized.`,
    );
  }
}

/** Whether a copy of the fields would lose methods or accessors. An instance of a class without any is mere data. */
function hasBehaviour(value: object): boolean {
  for (let prototype = Reflect.getPrototypeOf(value), next; prototype; prototype = next) {
    next = Reflect.getPrototypeOf(prototype);
    if (next && Reflect.ownKeys(prototype).some((key) => key !== 'constructor')) return true;
  }
  return false;
}

/** Restores what `encodeValue` made. */
export function decodeValue(encoded: Encoded): unknown {
  if (typeof encoded !== 'object' || encoded === null) return encoded;
  if (Array.isArray(encoded)) return encoded.map(decodeValue);
  if (!Object.hasOwn(encoded, '$')) return decodeFields(encoded);

  const { $: tag, v } = encoded as { $: string; v: Encoded };
  try {
    return decodeTagged(tag, v);
  } catch (cause) {
    if (cause instanceof EspalierError) throw cause;
    throw new EspalierError('NOT_SERIALIZABLE', `A serialized ${tag} is damaged.`, { cause });
  }
}

function decodeTagged(tag: string, v: Encoded): unknown {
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
      return new Map(decodeValue(v) as [unknown, unknown][]);
    case 'Set':
      return new Set(decodeValue(v) as unknown[]);
    case 'RegExp':
      return new RegExp(...(v as [string, string]));
    case 'URL':
      return new URL(v as string);
    case 'Object':
      return decodeFields(v as Fields);
    case 'Error':
      return decodeError(decodeFields(v as Fields));
    case 'Buffer':
      return Buffer.from(v as string, 'base64');
  }
  if (tag !== 'ArrayBuffer' && !Object.hasOwn(TYPED_ARRAYS, tag)) {
    throw new EspalierError('NOT_SERIALIZABLE', `A serialized value has the unknown type "${tag}".`);
  }
  const { buffer } = new Uint8Array(Buffer.from(v as string, 'base64'));
  return tag === 'ArrayBuffer' ? buffer : new TYPED_ARRAYS[tag as 'DataView'](buffer);
}

function decodeFields(fields: Fields): Record<string, unknown> {
  const result = {};
  for (const [key, item] of Object.entries(fields)) put(result, key, decodeValue(item));
  return result;
}

function decodeError(fields: Record<string, unknown>): Error {
  const name = String(fields.name);
  const error =
    name === 'AggregateError'
      ? new AggregateError([])
      : new ERRORS[Object.hasOwn(ERRORS, name) ? (name as 'Error') : 'Error']();
  for (const [key, value] of Object.entries(fields)) {
    const enumerable = !['name', 'message', 'stack', 'cause'].includes(key);
    Object.defineProperty(error, key, { value, enumerable, writable: true, configurable: true });
  }
  return error;
}

function put(target: Record<string, unknown>, key: string, value: unknown): void {
  if (key === '__proto__') setOwn(target, key, value);
  else target[key] = value;
}
