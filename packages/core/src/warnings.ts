import { EspalierError } from './errors.js';
import type { Logger } from './logger.js';

/** Something that looks like a mistake, and that `strict` makes an error. */
export interface Warning {
  readonly code: string;
  readonly message: string;
}

/** With `allow`, the warnings of those codes stay warnings. */
export type Strictness = boolean | { readonly allow: readonly string[] };

/** The warnings of one context. Each is logged once, or else fails the startup or the call that causes it. */
export class Warnings {
  readonly #given = new Map<string, Warning>();
  /** Until the context runs, what is to fail its startup. */
  #gathered: Map<string, Warning> | undefined = new Map();

  constructor(
    readonly logger: Logger,
    readonly strict: Strictness = false,
  ) {
    if (typeof strict === 'boolean' || (Array.isArray(strict?.allow) && Object.keys(strict).length === 1)) return;
    throw new EspalierError('INVALID_OPTION', "strict must be true, false or { allow: ['A_CODE'] }.");
  }

  get given(): Warning[] {
    return [...this.#given.values()];
  }

  warn(code: string, message: string): void {
    const { strict } = this;
    if (strict === true || (strict && !strict.allow.includes(code))) {
      if (!this.#gathered) throw refusal([{ code, message }]);
      this.#gathered.set(message, { code, message });
    } else if (!this.#given.has(message)) {
      this.#given.set(message, { code, message });
      logWarning(this.logger, code, message);
    }
  }

  /** Throws what the startup has gathered so far. */
  raise(): void {
    if (this.#gathered?.size) throw refusal([...this.#gathered.values()]);
  }

  finishStartup(): void {
    this.raise();
    this.#gathered = undefined;
  }
}

/** What has warnings: a `BeanFactory`, or a part of one. */
export type Warned = { readonly environment: object; readonly logger: Logger };

/** Reports a likely mistake to a context, once. Under `strict` it fails the startup, and after that it throws. */
export function warn({ environment, logger }: Warned, code: string, message: string): void {
  // The context may be of an older copy of the library.
  const { warnings } = environment as { warnings?: Warnings };
  if (warnings?.warn) warnings.warn(code, message);
  else logWarning(logger, code, message);
}

/** For what is noticed in the background, where there is no call to fail. It is only logged, even under `strict`. */
export function logWarning(logger: Logger, code: string, message: string): void {
  logger.warn(textOf({ code, message }));
}

function textOf({ code, message }: Warning): string {
  return `${message}\n   code: ${code}`;
}

function refusal(warnings: readonly Warning[]): EspalierError {
  const entries = warnings.map((warning, index) => `${index + 1}) ${textOf(warning)}`);
  const count = warnings.length === 1 ? '1 warning is an error' : `${warnings.length} warnings are errors`;
  const way = `To accept one, write strict: { allow: ['${warnings[0]!.code}'] }.`;
  return new EspalierError('STRICT', [`${count} under strict`, ...entries, way].join('\n\n'));
}
