import { EspalierError } from '../errors.js';
import { isObject, isThenable, setOwn } from '../objects.js';
import { BUILT_IN_CONVERTERS, splitList } from './conversion.js';
import type { Environment } from './environment.js';
import type { SchemaIssue, SchemaResult, StandardSchema } from './standard-schema.js';

type Path = readonly PropertyKey[];

/** A value that the schema has refused. */
interface Refusal {
  /** The other readings of it, which are still to be offered. */
  readonly readings: unknown[];
  /** The most telling complaint so far. */
  issue: SchemaIssue;
}

/**
 * Validates bound values. A Standard Schema does not say which types it wants, and a field without a default is read
 * as it was given. So a value that the schema refuses is offered again as each type that its text can be read as.
 */
export class SchemaCheck {
  readonly #refusals = new Map<string, Refusal>();

  constructor(
    private readonly schema: StandardSchema,
    private readonly environment: Environment,
    private readonly prefix: string,
    private readonly read: (key: string) => unknown,
  ) {}

  /** Passes the output of the schema to `accept`. Returns a promise if the schema is asynchronous. */
  run(values: object, accept: (output: unknown) => void): void | Promise<void> {
    const settle = (result: SchemaResult<unknown>) => {
      if (!result.issues) return accept(result.value);
      const byKey = new Map(result.issues.toReversed().map((issue) => [this.#keyOf(pathOf(issue)), issue]));
      const retried = [...byKey].filter(([key, issue]) => this.#offerAnother(values, key, issue));
      if (retried.length === 0) throw this.#invalid([...new Set(result.issues.map((issue) => this.#telling(issue)))]);
      return this.run(values, accept);
    };
    const result = this.schema['~standard'].validate(values);
    return isThenable(result) ? Promise.resolve(result).then(settle) : settle(result);
  }

  /** Puts the next reading in the place of a refused value, if there is one. */
  #offerAnother(values: object, key: string, issue: SchemaIssue): boolean {
    const path = pathOf(issue);
    const field = path.at(-1);
    const holder = path.slice(0, -1).reduce<unknown>(ownValue, values);
    if (field === undefined || !isObject(holder)) return false;

    const refusal = this.#refusals.get(key) ?? { readings: this.#readings(key, ownValue(holder, field), issue), issue };
    this.#refusals.set(key, refusal);
    // "Too large" for the number says more than "not a number" for its text.
    if (isAboutType(refusal.issue) && !isAboutType(issue)) refusal.issue = issue;
    if (refusal.readings.length === 0) return false;
    setOwn(holder, field, refusal.readings.shift());
    return true;
  }

  #readings(key: string, value: unknown, issue: SchemaIssue): unknown[] {
    if (typeof value === 'string') return conversionsOf(value, issue);
    if (value !== undefined) {
      // A PIN in a YAML file is a number there, and text to the schema.
      const text = Object.is(value, this.read(key)) ? this.environment.get(key) : undefined;
      return text === undefined ? [] : [text, ...conversionsOf(text, issue)];
    }
    // Only now is it known that `SMTP_HOST` stands for `smtp.host` and not for `smtpHost`.
    const found = this.read(key);
    return found === undefined ? [] : [found, ...this.#readings(key, found, issue)];
  }

  #telling(issue: SchemaIssue): SchemaIssue {
    return this.#refusals.get(this.#keyOf(pathOf(issue)))?.issue ?? issue;
  }

  #invalid(issues: readonly SchemaIssue[]): EspalierError {
    const { environment, prefix } = this;
    const properties = environment.keysUnder(prefix).map((key) => environment.explain(this.#keyOf([key])));
    const secrets = properties.flatMap((property) => (property?.secret && property.text ? [property.text] : []));
    const lines = issues.map((issue) => {
      const path = pathOf(issue);
      // An item of a comma-separated list has no key of its own.
      const holder = typeof path.at(-1) === 'number' ? path.slice(0, -1) : path;
      const property = environment.explain(this.#keyOf(path)) ?? environment.explain(this.#keyOf(holder));
      // Some schemas quote what they refuse.
      const isHidden = property?.secret || secrets.some((secret) => issue.message.includes(secret));
      const isGroup = !property && environment.keysUnder(this.#keyOf(path)).length > 0;
      const source = isGroup ? '' : ` (${property ? `from ${property.origin}` : 'not set'})`;
      return `   ${this.#keyOf(path)}${source}: ${isHidden ? 'the schema refuses its value' : issue.message}`;
    });
    return new EspalierError(
      'INVALID_PROPERTY',
      [`The properties under "${prefix}" are invalid.`, ...lines].join('\n'),
    );
  }

  #keyOf(path: Path): string {
    const segments = path.map((segment) => (typeof segment === 'number' ? `[${segment}]` : `.${String(segment)}`));
    return (this.prefix + segments.join('')).replace(/^\./, '');
  }
}

const READABLE_TYPES = ['Number', 'Boolean', 'BigInt', 'Date', 'URL', 'Array'];

function conversionsOf(text: string, { expected }: SchemaIssue & { expected?: unknown }): unknown[] {
  // If the issue names a type, only that is offered: a schema that coerces would take `yes`, read as true, for 1.
  const named = READABLE_TYPES.find((type) => type.toLowerCase() === String(expected).toLowerCase());
  return (named ? [named] : READABLE_TYPES).flatMap((type) => {
    try {
      return [type === 'Array' ? splitList(text) : BUILT_IN_CONVERTERS.get(type)!.convert(text)];
    } catch {
      return [];
    }
  });
}

/** The standard has no word for a mismatch of types. These are zod's and valibot's; they only choose a message. */
function isAboutType(issue: SchemaIssue & { code?: unknown; kind?: unknown }): boolean {
  return issue.code === 'invalid_type' || issue.kind === 'schema';
}

function pathOf(issue: SchemaIssue): Path {
  return (issue.path ?? []).map((segment) => (typeof segment === 'object' ? segment.key : segment));
}

function ownValue(holder: unknown, key: PropertyKey): unknown {
  return isObject(holder) && Object.hasOwn(holder, key) ? Reflect.get(holder, key) : undefined;
}
