import { hasMethod } from '@espalier/core/toolkit';
import type { Following, TransactionAdapter } from '../adapter.js';
import { invalidOption } from '../options.js';
import { libraryTransactions, type Rows } from './library-transaction.js';
import { adoptPool, type PoolOptions } from './pg-pool.js';

/** What a `PrismaClient` is known by, with or without extensions. */
export interface PrismaLike {
  $transaction(work: never): unknown;
  $queryRawUnsafe(sql: string): unknown;
}

type Work = ((tx: Prisma) => unknown) | readonly PromiseLike<unknown>[];

interface Prisma {
  readonly [model: string]: unknown;
  $transaction(work: Work, options?: object): Promise<unknown>;
  $queryRawUnsafe(sql: string, ...parameters: unknown[]): PromiseLike<Rows>;
}

const LEVELS = {
  'read-uncommitted': 'ReadUncommitted',
  'read-committed': 'ReadCommitted',
  'repeatable-read': 'RepeatableRead',
  serializable: 'Serializable',
};

/** Prisma gives up after 2 s without a connection and 5 s of work. Those limits are for the pool and the manager to set. */
const NO_LIMITS = { maxWait: 2 ** 31 - 1, timeout: 2 ** 31 - 1 };

/** For a `PrismaClient` on PostgreSQL. It does not show its pool, so pass that too: `prismaAdapter(prisma, { pool })`. */
export function prismaAdapter<Db extends PrismaLike>(db: Db, options: PoolOptions = {}): TransactionAdapter<Db> {
  if (!hasMethod(db as unknown, '$transaction')) {
    throw invalidOption('prismaAdapter() takes a PrismaClient, and not one of its transactions.');
  }
  const prisma = db as unknown as Prisma;
  const adapter: TransactionAdapter<Prisma> = {
    client: prisma,
    maxConnections: adoptPool(options, 'prismaAdapter()'),
    standIn(key, following) {
      if (key === '$transaction') return ownTransaction(following);
      if (key === '$extends') return refuseExtension;
      return hasMethod(prisma[key], 'findMany') ? following.follow((client) => client[key]) : undefined;
    },
    ...libraryTransactions<Prisma>({
      isPostgres: true,
      async begin(body, isolation) {
        let hasCommitted = false;
        const work = async (tx: Prisma) => {
          await body({ client: tx, query: async (sql, parameters = []) => tx.$queryRawUnsafe(sql, ...parameters) });
          if (!options.pool) return;
          // Prisma never gives a connection back to pg when its own COMMIT fails, so that gets an empty transaction.
          await tx.$queryRawUnsafe('COMMIT AND CHAIN');
          hasCommitted = true;
        };
        try {
          await prisma.$transaction(work, { ...NO_LIMITS, isolationLevel: isolation && LEVELS[isolation] });
        } catch (error) {
          if (!hasCommitted) throw error;
        }
      },
    }),
  };
  return adapter as unknown as TransactionAdapter<Db>;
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
