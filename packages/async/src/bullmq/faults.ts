import { EspalierError } from '@espalier/core';
import { messageOf } from '../remote/message.js';

/** Node's codes for the network, and PostgreSQL's for a server that is starting, stopping, full or read-only. */
const OUTAGE_CODE =
  /^(ECONN\w+|EPIPE|ETIMEDOUT|ENOTFOUND|ENOENT|EAI_AGAIN|E(HOST|NET)\w+|08\w{3}|57P0[1-3]|53[123]00|25006)$/;
const OUTAGE_TEXT =
  /^(Connection (is closed|terminated)|Socket closed|timeout exceeded when|Client has encountered a|LOADING|CLUSTERDOWN)/;
/** What Redis answers while it takes no writes, also from within a script. It has then changed nothing. */
const REFUSAL = /(^|[ -])(READONLY|UNBLOCKED|MASTERDOWN|NOREPLICAS|MISCONF|OOM|BUSY|TRYAGAIN) |max number of clients/;
/** What a Redis client says that is set up not to wait for its server. */
const IMPATIENCE = /^(Stream isn't writeable|Reached the max retries|The client is offline|Command timed out)/;

const MIGRATE = "Add `migrate: true` to the `connection` options, or run BullMQ's `runMigrations` first.";

/** Each pattern is tried on an error's code, name and message. */
const FIXES: readonly [RegExp, string][] = [
  [/^SchemaMigrationRequiredError$/, `The database lacks BullMQ's tables. ${MIGRATE}`],
  [/^(42P01|42883)$/, `BullMQ's tables are not found. ${MIGRATE} A pg Pool needs options: '-c search_path=bullmq'.`],
  [/^3D000$/, 'Create the database, or correct `database` in the `connection`.'],
  [/^28...$|^SASL:|^(WRONGPASS|NOAUTH)|^ERR .*password/, 'Correct the user and the password in the `connection`.'],
  [/^42501$|^NOPERM/, 'Grant the user of the `connection` the rights that it lacks.'],
  [/^CROSSSLOT/, "On a Redis Cluster the `prefix` needs a hash tag, such as '{bull}'."],
  [
    /^(SchemaVersionMismatch|UnsupportedPostgresVersion)Error$|^Redis version needs/,
    'Upgrade the one that is too old.',
  ],
  [/could not load the optional 'ioredis'/, 'Install the driver with: npm install ioredis'],
];

export function hasCode(error: unknown, code: RegExp): boolean {
  return code.test(String((error as { code?: unknown } | undefined)?.code));
}

/** Whether the server was away, so that the same request may succeed later. */
export function isOutage(error: unknown): boolean {
  return hasCode(error, OUTAGE_CODE) || OUTAGE_TEXT.test(messageOf(error)) || REFUSAL.test(messageOf(error));
}

/** Whether the server has become a replica. A new connection may lead to the new primary. */
export function isDemoted(error: unknown): boolean {
  return /(^|[ -])(READONLY|UNBLOCKED|MASTERDOWN) /.test(messageOf(error));
}

/** Whether a client gave up on its server. That is a caller's to choose, but a worker has nothing better to do. */
export function isImpatience(error: unknown): boolean {
  return IMPATIENCE.test(messageOf(error));
}

export function setupError(queue: string, reason: string, options?: ErrorOptions): EspalierError {
  return new EspalierError('QUEUE_SETUP', `The queue "${queue}" cannot be used. ${reason}`, options);
}

/** The error that names the fix, if this is a mistake in the set-up, which waiting will not mend. */
export function asMistake(error: unknown, queue: string): EspalierError | undefined {
  const { code, name } = Object(error) as Record<string, unknown>;
  const message = messageOf(error);
  const fix = FIXES.find(([sign]) => [code, name, message].some((text) => sign.test(String(text))))?.[1];
  return fix === undefined ? undefined : setupError(queue, `${fix} (${message})`, { cause: error });
}

/** Where a host has several addresses, Node's error has only a code. */
export function reasonOf(error: unknown): string {
  return messageOf(error) || String((error as { code?: unknown }).code);
}
