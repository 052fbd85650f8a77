// Values that can be read only once: streams, bodies of the fetch API and iterators. Nothing here reads from one.
import { types } from 'node:util';

interface Source {
  readonly pipe?: unknown;
  readonly readable?: boolean;
  readonly readableFlowing?: boolean | null;
  readonly readableDidRead?: boolean;
  readonly destroyed?: boolean;
  readonly locked?: boolean;
  readonly bodyUsed?: boolean;
  readonly body?: Source | null;
  readonly next?: unknown;
}

const NONE: readonly object[] = [];

/** Enough for `{ body }`, `{ data }` and a list of attachments. */
const DEPTH = 3;
const WIDTH = 100;

/** The value itself if it is one, or those in its plain objects and arrays. */
export function sourcesIn(value: unknown, depth = DEPTH): readonly object[] {
  if (typeof value !== 'object' || value === null || types.isProxy(value)) return NONE;
  const prototype = Object.getPrototypeOf(value) as object | null;
  const isPlain = Array.isArray(value) || !prototype || !Object.getPrototypeOf(prototype);
  if (!Array.isArray(value) && isSource(value)) return [value];
  if (!isPlain || depth === 0) return NONE;
  const keys = Array.isArray(value)
    ? Array.from({ length: Math.min(value.length, WIDTH) }, (_, at) => at)
    : Object.keys(value);
  return keys
    .slice(0, WIDTH)
    .flatMap((key) => sourcesIn(Object.getOwnPropertyDescriptor(value, key)?.value, depth - 1));
}

/** Those among some arguments that still have something to give, unlike a request whose body has been parsed. */
export function unreadSourcesIn(args: readonly unknown[]): readonly object[] {
  if (!args.some((arg) => typeof arg === 'object')) return NONE;
  return args
    .flatMap((arg) => sourcesIn(arg))
    .filter((source: Source) => source.readable !== false && !source.bodyUsed);
}

/** Of an iterator, or a stream of the old kind, there is no telling. */
export function isBegun(source: Source): boolean {
  if ('bodyUsed' in source) return source.bodyUsed! || source.body!.locked!;
  if ('locked' in source)
    return source.locked! || process.getBuiltinModule('node:stream').Readable.isDisturbed(source as never);
  if (source.readableDidRead === undefined) return true;
  return source.readableDidRead || source.destroyed! || source.readableFlowing !== null;
}

function isSource(value: Source): boolean {
  // A socket is a connection, which many calls may use.
  if ('pipe' in value) return typeof value.readable === 'boolean' && !('remoteAddress' in value);
  if ('bodyUsed' in value) return Boolean(value.body);
  if ('getReader' in value) return true;
  return (
    'next' in value && (Symbol.iterator in value || Symbol.asyncIterator in value) && typeof value.next === 'function'
  );
}
