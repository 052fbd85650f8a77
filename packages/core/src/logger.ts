import { inspect } from 'node:util';
import { messageOf } from './errors.js';
import { builtInToken } from './metadata/keys.js';
import { hasMethod, setOwn } from './objects.js';

/** Where warnings and failures that have no caller go. `console` fits, and so do pino, winston and bunyan. */
export interface Logger {
  warn(message: string): void;
  error(message: string, error?: unknown): void;
}

/** The key of the context's logger. */
export const Logger = builtInToken<Logger>('Logger');

export const consoleLogger: Logger = {
  warn: (message) => console.warn(`[espalier] ${message}`),
  error: (message, ...error) => console.error(...formatStyle(`[espalier] ${message}`, ...error)),
};

/** The arguments with which the `error` method of a library shows both a message and an error. */
type Style = (message: string, error: unknown) => readonly unknown[];

/** In a format string, `%d` would swallow the error. */
const formatStyle = (message: string, ...error: unknown[]) =>
  [error.length > 0 ? message.replaceAll('%', '%%') : message, ...error] as const;

/** pino and bunyan take the error first, and pino drops one that comes last. */
const errorFirstStyle: Style = (message, error) =>
  error instanceof Error ? [error, message] : [`${message} ${inspect(error)}`];

/** winston drops a second argument that is no object, or that follows a message with a `%`. */
const entryStyle: Style = (message, error) => [{ message: `${message} ${messageOf(error)}`, stack: inspect(error) }];

const ADAPTED = Symbol.for('espalier.logger');

/** Makes a library's logger understand `error(message, error)`. It keeps its other members, as a child logger does. */
export function adaptLogger(logger: Logger): Logger {
  const style = ADAPTED in logger ? undefined : styleOf(logger);
  if (!style) return logger;
  const adapted = Object.create(logger, { [ADAPTED]: { value: true } }) as Logger;
  setOwn(adapted, 'error', function (this: unknown, ...given: unknown[]) {
    const [message, error] = given;
    const isOurs = given.length === 2 && typeof message === 'string' && error !== undefined;
    // A child logger that was made from this one has bindings of its own.
    const receiver = this === adapted || this === undefined ? logger : this;
    // oxlint-disable-next-line typescript/unbound-method
    Reflect.apply(logger.error, receiver, isOurs ? style(message, error) : given);
  });
  return adapted;
}

function styleOf(logger: object): Style | undefined {
  if (logger === console) return formatStyle;
  if (Symbol.for('pino.serializers') in logger || hasMethod(logger, 'addSerializers')) return errorFirstStyle;
  return 'transports' in logger && hasMethod(logger, 'startTimer') ? entryStyle : undefined;
}
