import { types } from 'node:util';
import { EspalierError } from '../errors.js';
import { getPrototypeOf, ignore, peek } from '../objects.js';
import {
  chainOf,
  type Encoded,
  type EncodedError,
  type Fields,
  isBuiltInError,
  lostMember,
  MAX_DEPTH,
  noteOf,
  put,
  type Registration,
  registry,
  TYPED_ARRAYS,
} from './format.js';

/** For one field of an error. Without a limit, going on past each cycle would walk every path of a dense graph. */
const MAX_NOTES = 1000;

/** Those that are not enumerable. The last three hold what an `AggregateError` or a `SuppressedError` is about. */
const ERROR_FIELDS = ['name', 'message', 'stack', 'cause', 'errors', 'error', 'suppressed'];

/** The names of what a class keeps to itself, and of constants such as those of `DOMException`. */
const NOT_STATE = /^_|^[A-Z\d_]+$/;

/**
 * Turns a value into JSON that `decodeValue` restores, in the format of stored sessions and queued jobs.
 * It throws for what would not come back whole, such as a function or an instance of an unregistered class with methods;
 * `label` names the value in that error.
 */
export function encodeValue(value: unknown, label = 'value'): Encoded {
  return new Encoder(label).encode(value);
}

/** What the copy of a value that can be encoded would lack: the classes of plain data, and state that is not listed. */
export function lossesIn(value: unknown, label = 'value'): Losses {
  const losses: Losses = {};
  new Encoder(label, losses).encode(value);
  return losses;
}

/** Each is the name of the first class that is affected. */
interface Losses {
  class?: string;
  state?: string;
}

class Encoder {
  readonly #path: (string | number)[];
  readonly #open: object[] = [];
  /** Inside an error, what cannot travel is replaced by a note. */
  #takesNotes = false;
  #notes = 0;
  #openErrors = 0;

  constructor(
    label: string,
    private readonly losses?: Losses,
  ) {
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
    if (this.#openErrors > 0 && this.#notes > MAX_NOTES) throw this.#refuse('follows too many refused values');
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
    } catch (refusal) {
      if (!this.#takesNotes) throw refusal;
      this.#notes++;
      return noteOf(refusal);
    } finally {
      this.#path.pop();
    }
  }

  #object(value: object): Encoded {
    const prototype = getPrototypeOf(value);
    const registered = registry.get(prototype);
    if (!registered && Array.isArray(value)) return Array.from(value, (item, index) => this.#at(index, item));
    // The tag, unlike `instanceof`, also knows objects from another realm.
    const tag = Object.prototype.toString.call(value).slice(8, -1);
    if (tag === 'Error' || tag === 'DOMException' || value instanceof Error) return this.#error(value as Error);
    if (this.losses && registered?.copiesFields && hasUnlisted(value)) this.losses.state ??= classNameOf(value);
    if (registered) return { $: 'Instance', is: registered.name, v: this.#state(registered, value) };
    if (ArrayBuffer.isView(value)) {
      if (!Object.hasOwn(TYPED_ARRAYS, tag)) throw this.#refuse(`is a ${tag}`);
      const bytes = Buffer.from(value.buffer, value.byteOffset, value.byteLength);
      return { $: Buffer.isBuffer(value) ? 'Buffer' : tag, v: bytes.toString('base64') };
    }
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
    const member = lostMember(prototype);
    if (member !== undefined) {
      const detail = ` A copy would lose its member ${member}: use plain data, or registerSerializable().`;
      throw this.#refuse(`is an instance of ${classNameOf(value) || tag}`, detail);
    }
    if (this.losses && chainOf(prototype).length > 0) this.losses.class ??= classNameOf(value);
    if (this.losses && hasUnlisted(value)) this.losses.state ??= classNameOf(value);
    const fields: Fields = {};
    for (const [key, item] of Object.entries(value)) put(fields, key, this.#at(key, item));
    return Object.hasOwn(fields, '$') ? { $: 'Object', v: fields } : fields;
  }

  /** A conversion gets back all that it gave or nothing, so no part of its state becomes a note. */
  #state({ conversion }: Registration, value: object): Encoded {
    const takesNotes = this.#takesNotes;
    this.#takesNotes = false;
    try {
      return this.encode(conversion!.encode(value));
    } finally {
      this.#takesNotes = takesNotes;
    }
  }

  /** An error always gets through: a part that cannot is replaced by a note that says why. */
  #error(error: Error): Encoded {
    const chain = chainOf(error);
    const encoded: EncodedError = { $: 'Error', v: {} };
    const base = chain.map(classNameOf).find(isBuiltInError) ?? 'Error';
    if (classNameOf(error) !== base) encoded.class = classNameOf(error);

    const takesNotes = this.#takesNotes;
    const plain = new Set([...ERROR_FIELDS, ...Object.keys(error)]);
    this.#takesNotes = true;
    this.#openErrors++;
    for (const key of new Set([...plain, ...chain.flatMap(Object.getOwnPropertyNames)])) {
      const isHidden = !plain.has(key);
      if (!(key in error) || (isHidden && NOT_STATE.test(key))) continue;
      if (this.#openErrors === 1) this.#notes = 0;
      try {
        const value = peek(error, key);
        if (isHidden && typeof value === 'function') continue;
        // A getter may have begun work for this read alone, whose failure must not end the process.
        if (isHidden && types.isPromise(value)) value.catch(ignore);
        put(encoded.v, key, this.#at(key, value));
      } catch (failure) {
        put(encoded.v, key, noteOf(failure));
      }
      if (isHidden) (encoded.hidden ??= []).push(key);
    }
    this.#takesNotes = takesNotes;
    this.#openErrors--;
    if (base !== 'Error' && base !== encoded.v.name) encoded.base = base;

    const registered = registry.get(chain.find((owner) => registry.has(owner)));
    try {
      if (registered?.conversion) encoded.state = this.#state(registered, error);
      if (registered) encoded[registry.has(chain[1]) ? 'is' : 'extends'] = registered.name;
    } catch {
      // Without its state it travels as an error of any other class does.
    }
    return encoded;
  }

  #refuse(reason: string, detail = ''): EspalierError {
    const steps = this.#path.map((step, index) =>
      index === 0 ? step : typeof step === 'number' ? `[${step}]` : `.${step}`,
    );
    if (steps.length > 12) steps.splice(6, steps.length - 12, '…');
    return new EspalierError('NOT_SERIALIZABLE', `${steps.join('')} ${reason}, which cannot be serialized.${detail}`);
  }
}

function hasUnlisted(value: object): boolean {
  return Reflect.ownKeys(value).length > Object.keys(value).length;
}

function classNameOf(value: object): string {
  return String(value.constructor?.name ?? '');
}
