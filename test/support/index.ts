import { setImmediate } from 'node:timers/promises';

/** A promise that a test settles by hand. */
export function deferred<T = void>() {
  let resolve!: (value: T) => void;
  let reject!: (error: unknown) => void;
  const promise = new Promise<T>((onValue, onError) => {
    resolve = onValue;
    reject = onError;
  });
  return { promise, resolve, reject };
}

/** Lets the event loop go round, so that everything which is ready to run has run. */
export async function turns(count = 3): Promise<void> {
  for (let turn = 0; turn < count; turn++) await setImmediate();
}

/** A logger that keeps what it is told, with the codes of warnings apart. `next()` resolves with the next message of either kind. */
export function recordingLogger() {
  const warnings: string[] = [];
  const codes: (string | undefined)[] = [];
  const errors: { message: string; error: unknown }[] = [];
  let upcoming = deferred<string>();
  const announce = (message: string) => {
    upcoming.resolve(message);
    upcoming = deferred<string>();
  };
  return {
    warnings,
    codes,
    errors,
    next: () => upcoming.promise,
    warn(text: string) {
      const [message, code] = text.split('\n   code: ');
      warnings.push(message!);
      codes.push(code);
      announce(message!);
    },
    error(message: string, error?: unknown) {
      errors.push({ message, error });
      announce(message);
    },
  };
}

/** What a function throws, or what a promise rejects with. It fails the test if there is no failure. */
export async function failureOf<E = Error & { code: string }>(
  work: PromiseLike<unknown> | (() => unknown),
): Promise<E> {
  try {
    await (typeof work === 'function' ? work() : work);
  } catch (error) {
    return error as E;
  }
  throw new Error('Expected a failure, but there was none.');
}

export interface Random {
  below(limit: number): number;
  chance(odds: number): boolean;
  pick<T>(from: readonly T[]): T;
}

export const { seeded } = require('./seeded.cjs') as { seeded: (seed: number) => Random };

/** The seeds of a property test: `count` of them, or as many as `SEEDS` says, or the one that `SEED` names. */
export function seeds(count: number): number[] {
  const { SEED, SEEDS = count } = process.env;
  return SEED ? [Number(SEED)] : Array.from({ length: Number(SEEDS) }, (_, index) => index + 1);
}
