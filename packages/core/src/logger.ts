import { builtInToken } from './metadata/keys.js';

/** Where warnings and failures that have no caller go. `console` fits. */
export interface Logger {
  warn(message: string): void;
  error(message: string, error?: unknown): void;
}

/** The key of the context's logger. */
export const Logger = builtInToken<Logger>('Logger');

export const consoleLogger: Logger = {
  warn: (message) => console.warn(`[espalier] ${message}`),
  error: (message, ...error) => console.error(`[espalier] ${message}`, ...error),
};
