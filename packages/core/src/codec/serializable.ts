import { EspalierError } from '../errors.js';
import type { Class } from '../metadata/keys.js';
import { hasMethod, setOwn } from '../objects.js';
import { chainOf, isBuiltInError, lostMember, type Registration, registry } from './format.js';

/** How the instances of a class become data that can travel, and come back from it. */
export interface SerialForm<T, State = unknown> {
  encode(value: T): State;
  decode(state: State): T;
}

/** Private members as they are written and as TypeScript, esbuild, Babel and SWC lower them, and built-in classes. */
const HIDDEN_STATE = /\bthis\.#|(?:classPrivateField|__private|class_private_field_)[gG]et|\{\s*\[native code\]\s*\}$/;

/**
 * Lets the instances of a class travel to threads, queues and session stores, and arrive as instances. Both sides must
 * call it. `name` stands for the class in what is stored. Without a `form`, the own fields are copied and the
 * constructor does not run.
 */
export function registerSerializable<T extends object, State>(
  type: { readonly prototype: T; readonly name: string },
  name: string,
  form?: SerialForm<T, State>,
): void {
  if (
    typeof (type as unknown) !== 'function' ||
    chainOf(type.prototype).length === 0 ||
    typeof name !== 'string' ||
    name === ''
  ) {
    throw invalid("registerSerializable takes a class and a name for it, as in registerSerializable(Money, 'Money').");
  }
  if (form !== undefined && !(hasMethod(form, 'encode') && hasMethod(form, 'decode'))) {
    throw invalid(`The serial form of ${name} needs both encode(value) and decode(state).`);
  }
  const { prototype } = type as { prototype: object };
  const holder = registry.get(name)?.prototype;
  // A module that is loaded again brings the same source as a new class.
  if (holder && sourceOf(holder) !== sourceOf(prototype)) {
    throw invalid(`The name "${name}" is registered for another class, ${holder.constructor.name}. Give each its own.`);
  }
  const conversion = (form as Registration['conversion']) ?? byFields(prototype);
  const registration = { name, prototype, conversion, copiesFields: !form };
  registry.set(name, registration).set(prototype, registration);
}

/** Why no instance of a class can travel, or `undefined` if some may. What its fields will hold is not known. */
export function whyNotSerializable({ prototype, name }: Class): string | undefined {
  const chain = chainOf(prototype as object);
  const isKnown = [...registry.values()].some((known) => chainOf(known.prototype).includes(prototype as object));
  const isCovered = chain.some(isErrorRoot) || Array.prototype.isPrototypeOf(prototype as object) || COVERED.test(name);
  const member = isKnown || isCovered ? undefined : lostMember(prototype as object);
  return member && `a copy of ${name} would lose its member ${member}`;
}

/** The built-in classes that travel as they are. */
const COVERED =
  /^(?:Date|Map|Set|RegExp|URL|(?:Array)?Buffer|DataView|(?:Big)?(?:Int|Uint|Float)\d+(?:Clamped)?Array)$/;

function byFields(prototype: object): Registration['conversion'] {
  const chain = chainOf(prototype);
  const secretive = chain.find((owner) => !isErrorRoot(owner) && HIDDEN_STATE.test(sourceOf(owner)));
  if (secretive) {
    throw invalid(
      `${secretive.constructor.name} has #private or built-in state, which a copy of its fields would lose. ` +
        'Give registerSerializable { encode, decode } as its third argument.',
    );
  }
  if (chain.some(isErrorRoot)) return undefined;
  return {
    encode(value) {
      const fields = Object.entries(value);
      if (fields.length > 0 || Reflect.ownKeys(value).length === 0) return Object.fromEntries(fields);
      const fault = `${prototype.constructor.name} keeps its state under symbols or in hidden fields, which a copy would lose`;
      throw new EspalierError(
        'NOT_SERIALIZABLE',
        `${fault}. Give registerSerializable { encode, decode } as its third argument.`,
      );
    },
    decode: (fields) => {
      const instance = Object.create(prototype) as object;
      for (const [key, value] of Object.entries(fields as object)) setOwn(instance, key, value);
      return instance;
    },
  };
}

function isErrorRoot(prototype: object): boolean {
  return isBuiltInError(prototype.constructor.name);
}

function sourceOf(prototype: object): string {
  return Function.prototype.toString.call(prototype.constructor);
}

function invalid(message: string): EspalierError {
  return new EspalierError('INVALID_OPTION', message);
}
