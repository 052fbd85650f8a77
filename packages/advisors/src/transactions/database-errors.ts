// What an error of a database means, whichever library has wrapped it.
import { isCommitUnknown } from './errors.js';

type Fields = Readonly<Record<string, unknown>>;

/** Where Node, TypeORM and Prisma keep the error underneath. */
const WRAPPED = ['cause', 'driverError', 'meta', 'driverAdapterError'];
const CODES = ['code', 'sqlState', 'errno', 'originalCode', 'kind'];

const CONFLICTS = new Set([
  // PostgreSQL: serialization failure and deadlock.
  '40001',
  '40P01',
  // MySQL and MariaDB: deadlock, and a row that has changed since the snapshot.
  '1213',
  '1020',
  'SQLITE_BUSY',
  'SQLITE_BUSY_SNAPSHOT',
  // Prisma.
  'P2034',
  'TransactionWriteConflict',
]);

/**
 * The classes of SQLSTATE that tell of the work itself, such as a violated constraint or an error that a trigger raised,
 * and SQLite's codes, since it has no connection to lose. Prisma's own P2002 to P2004 are violated constraints.
 */
const VERDICT = /^(?:(?:0[A-Z]|2[0-9A-Z]|3[0-9A-Z]|4[24]|5[45]|P0)[0-9A-Z]{3}|40002|57014|P200[234]|SQLITE_\w+)$/;

/**
 * Whether the database gave a transaction up because of another, at a serialization failure or a deadlock. Running the
 * whole transaction again is then safe, and likely to work. It knows the errors of every adapter.
 */
export function isConflict(error: unknown): boolean {
  return !isCommitUnknown(error) && codesOf(error).some((code) => CONFLICTS.has(code));
}

/** Whether the error of a COMMIT is the database's own no. Any other leaves open what became of it. */
export function isVerdict(error: unknown): boolean {
  // PostgreSQL says FATAL when the session ends, and a pooler speaks of its own connections in class 08.
  const isOrdinary = ({ severity, code }: Fields) => severity === 'ERROR' && !/^(?:08|XX|40003)/.test(String(code));
  return layersOf(error).some(isOrdinary) || codesOf(error).some((code) => CONFLICTS.has(code) || VERDICT.test(code));
}

/** Whether PostgreSQL refused a statement because an earlier one has failed. */
export function isAborted(error: unknown): boolean {
  return codesOf(error).includes('25P02');
}

/**
 * Drizzle's own message has the statement and its parameters, and leaves the reason to its cause. Where a host has
 * several addresses, Node's error has only a code.
 */
export function reasonOf(error: unknown): string {
  const { cause } = Object(error) as { cause?: unknown };
  const { message, code } = Object(cause ?? error) as { message?: string; code?: string };
  return String(message || code || error).trim();
}

function codesOf(error: unknown): string[] {
  return layersOf(error).flatMap((layer) =>
    CODES.map((key) => layer[key])
      .filter((code) => typeof code === 'string' || typeof code === 'number')
      .map(String),
  );
}

/** A set visits what is added while it is read, and takes nothing twice, which ends a cycle. */
function layersOf(error: unknown): Fields[] {
  const layers = new Set<Fields>([Object(error)]);
  for (const layer of layers) {
    for (const key of WRAPPED) if (typeof layer[key] === 'object' && layer[key]) layers.add(layer[key] as Fields);
  }
  return [...layers];
}
