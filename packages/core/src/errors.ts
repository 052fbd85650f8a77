const ANCESTRY = Symbol.for('espalier.error');

/** The base of every error that Espalier raises. Its `code` is stable; its message may improve. */
export class EspalierError extends Error {
  override name = 'EspalierError';

  constructor(
    readonly code: string,
    message: string,
    options?: ErrorOptions,
  ) {
    super(message, options);
  }

  /** Lets `instanceof EspalierError` hold for an error from another copy of the library. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    if (this !== EspalierError) return Function.prototype[Symbol.hasInstance].call(this, value);
    return typeof value === 'object' && value !== null && ANCESTRY in value;
  }

  static {
    Object.defineProperty(this.prototype, ANCESTRY, { value: true });
  }
}

/** One fault in the bean graph. */
export interface WiringProblem {
  readonly kind: 'missing' | 'ambiguous' | 'cycle' | 'scope' | 'unknown-type' | 'property' | 'definition';
  readonly message: string;
  /** Bean names, from one that nothing depends on to the one at fault. For a cycle, the loop. */
  readonly path: readonly string[];
  /** The injection point, such as `constructor parameter 2`. */
  readonly point?: string;
  /** Near matches, each with the reason why it does not count. */
  readonly similar: readonly string[];
  readonly fix: string;
}

/** Every fault of the bean graph, found before any bean was built. */
export class WiringError extends EspalierError {
  override name = 'WiringError';

  constructor(readonly problems: readonly WiringProblem[]) {
    const count = problems.length === 1 ? '1 problem' : `${problems.length} problems`;
    const entries = problems.map((problem, index) => `${index + 1}) ${formatProblem(problem)}`);
    super('WIRING', [`${count} in the bean graph`, ...entries].join('\n\n'));
  }
}

/** A lookup found no bean. */
export class NoSuchBeanDefinitionError extends EspalierError {
  override name = 'NoSuchBeanDefinitionError';

  constructor(message: string) {
    super('NO_SUCH_BEAN', message);
  }
}

/** A lookup found several beans, and no reason to prefer one. */
export class NoUniqueBeanDefinitionError extends EspalierError {
  override name = 'NoUniqueBeanDefinitionError';

  constructor(message: string) {
    super('NO_UNIQUE_BEAN', message);
  }
}

/** A constructor, factory or hook failed. `path` ends in its bean, and `cause` is what it threw. */
export class BeanCreationError extends EspalierError {
  override name = 'BeanCreationError';

  constructor(
    readonly path: readonly string[],
    cause: unknown,
  ) {
    const route = path.length > 1 ? `\n   path: ${formatPath(path)}` : '';
    super('BEAN_CREATION', `Could not create ${path.at(-1)}: ${messageOf(cause)}${route}`, { cause });
  }
}

export function formatProblem({ kind, message, path, point, similar, fix }: WiringProblem): string {
  const details: [label: string, text: string][] = [];
  // The message of a scope problem already names both ends of its path.
  if (path.length > (kind === 'scope' ? 2 : 0)) {
    const label = kind === 'cycle' ? 'loop:' : kind === 'scope' ? 'path:' : 'needed by:';
    details.push([label, formatPath(path) + (point ? ` (${point})` : '')]);
  }
  for (const near of similar) details.push(['similar:', near]);
  details.push(['fix:', fix]);
  const width = Math.max(...details.map(([label]) => label.length));
  return [message, ...details.map(([label, text]) => `   ${label.padEnd(width)} ${text}`)].join('\n');
}

function formatPath(path: readonly string[]): string {
  const shown = path.length <= 24 ? path : [...path.slice(0, 10), `… ${path.length - 20} more`, ...path.slice(-10)];
  return shown.join(' → ');
}

export function messageOf(thrown: unknown): string {
  if (typeof thrown !== 'object' || thrown === null) return String(thrown);
  return 'message' in thrown ? String(thrown.message) : Object.prototype.toString.call(thrown);
}
