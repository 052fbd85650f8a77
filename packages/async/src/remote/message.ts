import { inspect } from 'node:util';
import { type Ambient, decodeValue, type Encoded, encodeValue, EspalierError } from '@espalier/core';
import { signalIn } from '@espalier/core/toolkit';
import { invalidOption } from '../options.js';
import type { TaskCall } from '../task-executor.js';
import type { TaskHeaders } from '../tasks/observation.js';
import { jobNameOf } from './stored-name.js';

/** A value of the caller's context that travels with a call, such as a trace id. An `AsyncLocalStorage` fits. */
export interface PropagatedValue<T = unknown> {
  getStore(): T | undefined;
  run<Result>(value: T, fn: () => Result): Result;
}

/** The values that travel, by the names that they have in a message. */
export type Propagation = Readonly<Record<string, PropagatedValue | Ambient<unknown>>>;

/** Returns the `propagate` option, if each of its values can be read and set. */
export function checkPropagation(propagation: Propagation | undefined): Propagation {
  const fits = (source: Partial<PropagatedValue & Pick<Ambient<unknown>, 'get'>> | undefined) =>
    typeof (source?.getStore ?? source?.get) === 'function' && typeof source?.run === 'function';
  const given = propagation ?? {};
  if (typeof given === 'object' && !fits(given) && Object.values(given).every(fits)) return given;
  throw invalidOption(
    'propagate takes values with getStore and run by name, such as { traceId: anAsyncLocalStorage }, or those of ambient().',
  );
}

const VERSION = 1;

/** The name that an observer's headers have among the context values. */
const HEADERS = 'espalier.headers';

/** An `@Async` call as JSON. Queued jobs are stored in this format, so a change needs a new version. */
export interface CallMessage {
  readonly version: number;
  readonly bean: string;
  readonly method: string;
  readonly args: readonly Encoded[];
  /** The positions of the arguments that were an `AbortSignal`. The far side puts its own there. */
  readonly signals?: readonly number[];
  /** The same for the arguments that had one as `signal`. */
  readonly optionSignals?: readonly number[];
  /** For a scheduled run on a thread. A tick on a queue has its time in its id. */
  readonly scheduledAt?: number | undefined;
  readonly context?: Readonly<Record<string, Encoded>>;
}

/** How a call ended, as JSON. */
export type Reply = { readonly value: Encoded } | { readonly error: Encoded };

/** Call it in the caller's context. It throws for a call that cannot travel, with the method and the position. */
export function encodeCall(call: TaskCall | undefined, propagation: Propagation, headers?: TaskHeaders): CallMessage {
  if (!call) throw refusal('A function cannot leave its thread. Call an @Async method that uses this executor.');
  const { beanName, method } = call;
  if (beanName === undefined || typeof method.name !== 'string') {
    throw refusal(`${method.toString()} cannot travel: it must be a method of a bean, with a name that is a string.`);
  }
  const signals: number[] = [];
  const optionSignals: number[] = [];
  const args = call.args.map((arg, index) => {
    const signal = signalIn(arg);
    if (signal) (signal === arg ? signals : optionSignals).push(index);
    const data = signal ? (signal === arg ? null : { ...(arg as object), signal: undefined }) : arg;
    return encodeValue(data, `${method.toString()}: argument ${index + 1}`);
  });
  const context: [name: string, value: Encoded][] = [];
  for (const [name, source] of Object.entries(propagation)) {
    const value = 'getStore' in source ? source.getStore() : source.get();
    if (value !== undefined) context.push([name, encodeValue(value, `${method.toString()}: context value ${name}`)]);
  }
  if (headers) context.push([HEADERS, encodeValue(headers, `${method.toString()}: headers`)]);
  const bean = (call.bean && jobNameOf(call.bean, method.name)) ?? beanName;
  const message: Writable<CallMessage> = { version: VERSION, bean, method: method.name, args };
  if (signals.length > 0) message.signals = signals;
  if (optionSignals.length > 0) message.optionSignals = optionSignals;
  if (context.length > 0) message.context = Object.fromEntries(context);
  return message;
}

type Writable<T> = { -readonly [Key in keyof T]: T[Key] };

/** Checks what came from a queue, where anyone may have put anything. */
export function readCall(data: unknown): CallMessage {
  const message = (data ?? {}) as Partial<CallMessage>;
  if (message.version !== VERSION) {
    const found = message.version === undefined ? 'no format version' : `format version ${String(message.version)}`;
    throw refusal(`The call has ${found}, and this release reads version ${VERSION}.`);
  }
  const { bean, method, args, signals = [], optionSignals = [], context = {} } = message;
  if (typeof context !== 'object' || context === null) throw refusal('The call is damaged: its context is no object.');
  if (typeof bean === 'string' && typeof method === 'string' && [args, signals, optionSignals].every(Array.isArray)) {
    return message as CallMessage;
  }
  throw refusal('The call is damaged: it needs a bean, a method and a list of arguments.');
}

/** Decodes the values that came along with a call, and gives what runs a function with them. */
export function contextOf({ context }: CallMessage, propagation: Propagation): <T>(fn: () => T) => T {
  if (!context) return (fn) => fn();
  const arrived = Object.entries(context)
    .filter(([name]) => Object.hasOwn(propagation, name))
    .map(([name, value]) => [propagation[name] as PropagatedValue, decodeValue(value)] as const);
  return <T>(fn: () => T) => {
    let run = fn;
    for (const [source, value] of arrived) {
      const inner = run;
      run = () => source.run(value, inner);
    }
    return run();
  };
}

/** The headers that came along with a call. Damaged ones are left out, since the call can run without them. */
export function headersOf({ context }: CallMessage): TaskHeaders {
  try {
    const entries = Object.entries(decodeValue(context?.[HEADERS] ?? null) ?? {});
    return Object.fromEntries(entries.filter(([, value]) => typeof value === 'string'));
  } catch {
    return {};
  }
}

/** What is thrown always gets through, if need be as the reason why it could not. */
export function encodeFailure(thrown: unknown): { readonly error: Encoded } {
  try {
    return { error: encodeValue(thrown, 'What was thrown') };
  } catch (refused) {
    return { error: encodeValue(refused) };
  }
}

/** The message of anything that was thrown. */
export function messageOf(thrown: unknown): string {
  const message = (thrown as Partial<Error> | null | undefined)?.message;
  if (typeof message === 'string') return message;
  return typeof thrown === 'string' ? thrown : inspect(thrown);
}

/** Returns the value of a reply, or throws its error. */
export function openReply(reply: Reply): unknown {
  if ('error' in reply) throw decodeValue(reply.error);
  return decodeValue(reply.value);
}

/** A call that can never succeed, however often it is tried. */
export function refusal(message: string): EspalierError {
  return new EspalierError('INVALID_REMOTE_CALL', message);
}
