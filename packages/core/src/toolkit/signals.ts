import { isPlainObject, isProxy } from '../objects.js';

/** The signal by which an argument cancels a call: itself, or the `signal` of an object of options. */
export function signalIn(argument: unknown): AbortSignal | undefined {
  if (typeof argument !== 'object' || argument === null || isProxy(argument)) return undefined;
  const signal: unknown = isPlainObject(argument)
    ? Object.getOwnPropertyDescriptor(argument, 'signal')?.value
    : argument;
  return signal instanceof AbortSignal ? signal : undefined;
}
