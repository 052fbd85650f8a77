import { hasMethod } from '@espalier/core/toolkit';
import { invalidOption } from '../../option-rules.js';
import type { Following, TransactionAdapter } from '../adapter.js';
import { type PoolOptions, poolIn, taking, WatchedPool } from '../drivers/pool.js';
import { type Dialect, MYSQL, OTHER, POSTGRES, SQLITE } from '../lease/dialects.js';
import { intercept } from '../lease/escapes.js';
import { leasedTransactions, type Rows } from '../lease/leased-transactions.js';
import { inTurn, takeTurns } from './prisma-turns.js';

/** What a `PrismaClient` is known by, with or without extensions. */
export interface PrismaLike {
  $transaction(work: never): unknown;
  $queryRawUnsafe(sql: string): unknown;
}

type Work = ((tx: Prisma) => unknown) | readonly PromiseLike<unknown>[];

interface Prisma {
  readonly [model: string]: unknown;
  readonly _activeProvider?: string;
  readonly _requestHandler?: object;
  readonly _engineConfig?: { readonly adapter?: { readonly externalPool?: unknown } };
  $transaction(work: Work, options?: object): Promise<unknown>;
  $queryRawUnsafe(sql: string, ...parameters: unknown[]): PromiseLike<Rows>;
}

const DIALECTS: Readonly<Record<string, Dialect>> = {
  postgresql: POSTGRES,
  postgres: POSTGRES,
  cockroachdb: POSTGRES,
  mysql: MYSQL,
  sqlite: SQLITE,
};

const LEVELS = {
  'read-uncommitted': 'ReadUncommitted',
  'read-committed': 'ReadCommitted',
  'repeatable-read': 'RepeatableRead',
  serializable: 'Serializable',
};

/** Prisma gives up after 2 s without a connection and 5 s of work. Those limits are for the pool and the manager to set. */
const NO_LIMITS = { maxWait: 2 ** 31 - 1, timeout: 2 ** 31 - 1 };

/** For a `PrismaClient`. It does not show its pool, so pass that too: `prismaAdapter(prisma, { pool })`. */
export function prismaAdapter<Db extends PrismaLike>(db: Db, options: PoolOptions = {}): TransactionAdapter<Db> {
  if (!hasMethod(db as unknown, '$transaction')) {
    throw invalidOption('prismaAdapter() takes a PrismaClient, and not one of its transactions.');
  }
  const prisma = db as unknown as Prisma;
  const dialect = DIALECTS[prisma._activeProvider ?? 'postgresql'] ?? OTHER;
  const factory = prisma._engineConfig?.adapter;
  let pool = poolIn(options, 'prismaAdapter()') ?? WatchedPool.of(factory?.externalPool);
  const makesPool = !pool && hasMethod(factory, 'connect') && (dialect === POSTGRES || dialect === MYSQL);
  if (makesPool) onConnect(factory, (driver) => (pool = WatchedPool.of(driver)));
  takeTurns(prisma._requestHandler);
  const adapter: TransactionAdapter<Prisma> = {
    client: prisma,
    get maxConnections() {
      return options.maxConnections ?? pool?.size;
    },
    standIn(key, following) {
      if (key === '$transaction') return ownTransaction(following);
      if (key === '$extends') return refuseExtension;
      return hasMethod(prisma[key], 'findMany') ? following.follow((client) => client[key]) : undefined;
    },
    ...leasedTransactions<Prisma>({
      dialect,
      source: () => pool,
      isOutOfReach: !pool && !makesPool,
      fix:
        'generate the client with engineType = "client", give its driver adapter a pool of pg or mariadb, ' +
        'and pass that too, as in prismaAdapter(prisma, { pool })',
      begin(lease, body, isolation) {
        const work = (tx: Prisma) => {
          const { line } = lease;
          const query = async (sql: string, parameters: readonly unknown[] = []) => {
            if (dialect !== MYSQL || !line || !/SAVEPOINT/.test(sql)) return tx.$queryRawUnsafe(sql, ...parameters);
            // Prisma prepares every statement, and MySQL cannot prepare a savepoint.
            await inTurn(() => lease.send({ sql, run: () => line.send(sql) }));
            return [];
          };
          return body({ client: tx, query });
        };
        const settings = { ...NO_LIMITS, isolationLevel: isolation && LEVELS[isolation] };
        return taking(lease, () => prisma.$transaction(work, settings));
      },
    }),
  };
  return adapter as unknown as TransactionAdapter<Db>;
}

/** A driver adapter that was given settings makes its pool when the client first connects. */
function onConnect(factory: object, onPool: (pool: unknown) => void): void {
  intercept(factory, 'connect', async (connect, args) => {
    const connected = (await connect(...args)) as { underlyingDriver?(): unknown };
    onPool(connected.underlyingDriver?.());
    return connected;
  });
}

function ownTransaction(following: Following<Prisma>): Prisma['$transaction'] {
  return (work, options) => {
    if (!following.isInTransaction()) return following.current().$transaction(work, options);
    return following.nest(async () => {
      if (typeof work === 'function') return work(following.client);
      const results = [];
      for (const query of work) results.push(await query);
      return results;
    });
  };
}

function refuseExtension(): never {
  throw invalidOption(
    'A client that $extends() makes from that of a TransactionManager would not follow its transactions.\n' +
      '   fix: extend it first, as in prismaAdapter(prisma.$extends(extension))',
  );
}
