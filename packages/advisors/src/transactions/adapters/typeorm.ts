import { hasMethod } from '@espalier/core/toolkit';
import { invalidOption } from '../../option-rules.js';
import type { Following, TransactionAdapter } from '../adapter.js';
import { currentUnit } from '../current.js';
import { driverOf, leasedConnection } from '../drivers/leased-connection.js';
import { taking, WatchedPool } from '../drivers/pool.js';
import { outlived, stateError } from '../errors.js';
import { type Dialect, MYSQL, OTHER, POSTGRES } from '../lease/dialects.js';
import type { Lease } from '../lease/lease.js';
import { leasedTransactions, levelOf, type Rows } from '../lease/leased-transactions.js';

/** What a `DataSource` is known by. */
export interface DataSourceLike {
  readonly options: { readonly type: string };
  createQueryRunner(): unknown;
}

interface QueryRunner {
  readonly manager: EntityManager;
  connect(): Promise<object>;
  release(): Promise<void>;
  query(sql: string, parameters: readonly unknown[] | undefined, isStructured: true): Promise<{ records: Rows }>;
}

interface EntityManager {
  transaction(...args: unknown[]): Promise<unknown>;
  createQueryBuilder(...args: unknown[]): unknown;
  getRepository(entity: unknown): object;
  getTreeRepository(entity: unknown): object;
  withRepository(repository: object): object;
}

interface DataSource extends DataSourceLike {
  readonly options: {
    readonly type: string;
    readonly poolSize?: number;
    readonly extra?: { readonly max?: number; readonly connectionLimit?: number };
  };
  /** It has a pool once it is initialised: `master` for PostgreSQL, and `pool` for MySQL. */
  readonly driver: { readonly master?: unknown; readonly pool?: unknown };
  createQueryRunner(): QueryRunner;
  readonly manager: EntityManager;
  createEntityManager(runner?: QueryRunner): EntityManager;
  query(sql: string, parameters: unknown, runner: QueryRunner): Promise<unknown>;
}

/** These drivers have one query runner for all callers, or no SQL. */
const UNFIT = /sqlite|sqljs|capacitor|cordova|expo|nativescript|react-native|mongodb/;
const DIALECTS: Readonly<Record<string, Dialect>> = { postgres: POSTGRES, mysql: MYSQL, mariadb: MYSQL };
const DEFAULT_POOL_SIZE = 10;

/** For a `DataSource` of TypeORM. Its `manager` and its repositories follow the transaction too. */
export function typeormAdapter<Db extends DataSourceLike>(db: Db): TransactionAdapter<Db> {
  if (!hasMethod(db as unknown, 'createQueryRunner')) throw invalidOption('typeormAdapter() takes a DataSource.');
  const source = db as unknown as DataSource;
  const { type, poolSize, extra } = source.options;
  if (UNFIT.test(type)) throw invalidOption(`TypeORM's driver for ${type} cannot keep transactions apart.`);
  const dialect = DIALECTS[type] ?? OTHER;
  const pool = () => WatchedPool.of(source.driver.master ?? source.driver.pool);
  const adapter: TransactionAdapter<DataSource> = {
    client: source,
    maxConnections:
      dialect === OTHER
        ? poolSize
        : (extra?.max ?? extra?.connectionLimit ?? poolSize ?? DEFAULT_POOL_SIZE) || undefined,
    standIn(key, following) {
      const manager = () => following.client.manager;
      switch (key) {
        case 'manager':
          return following.follow((each) => each.manager, managerStandIn(source.manager, following.client));
        case 'getRepository':
        case 'getTreeRepository':
        case 'transaction':
          return manager()[key].bind(manager());
        case 'createEntityManager':
          return (runner?: QueryRunner) => (runner ? source.createEntityManager(runner) : manager());
        default:
          return undefined;
      }
    },
    ...leasedTransactions<DataSource>({
      dialect,
      source: pool,
      isOutOfReach: dialect === OTHER && type !== 'cockroachdb',
      fix: 'use PostgreSQL through pg, or MySQL or MariaDB through mysql2',
      async begin(lease, body, isolation) {
        const runner = source.createQueryRunner();
        await leaseRunner(runner, lease);
        const level = isolation ? [levelOf(isolation).toUpperCase()] : [];
        const query = async (sql: string, values?: readonly unknown[]) =>
          (await runner.query(sql, values, true)).records;
        try {
          await runner.manager.transaction(...level, () => body({ client: clientOf(source, runner), query }));
        } finally {
          if (!lease.line?.release) await runner.release();
        }
      },
    }),
  };
  return adapter as unknown as TransactionAdapter<Db>;
}

function managerStandIn(plain: EntityManager, source: DataSource) {
  return (key: string, following: Following<EntityManager>): unknown => {
    // A repository does everything through its manager, so one on the following manager follows too.
    const withRepository = (repository: object) => plain.withRepository.call(following.client, repository);
    switch (key) {
      case 'dataSource':
      case 'connection':
        return source;
      case 'withRepository':
        return withRepository;
      case 'getRepository':
      case 'getTreeRepository':
        return (entity: unknown) => withRepository(plain[key](entity));
      case 'transaction':
        return (...args: unknown[]) => {
          if (!following.isInTransaction()) return plain.transaction(...args);
          return following.nest(() => (args.at(-1) as (manager: EntityManager) => unknown)(following.client));
        };
      default:
        return undefined;
    }
  };
}

/** A runner asks `connect` for its connection at each statement. */
async function leaseRunner(runner: QueryRunner, lease: Lease): Promise<void> {
  const connection = await taking(
    lease,
    () => runner.connect(),
    (taken) => taken,
  ).catch(async (error: unknown) => {
    await runner.release();
    throw error;
  });
  const driver = driverOf(connection);
  const leased = driver && leasedConnection(lease, driver, connection, () => runner.release());
  runner.connect = async () => {
    const unit = currentUnit();
    const isOfWork = unit?.transaction.connection.lease === lease;
    // What is left of a `save` must not follow the rollback of its savepoint.
    if (isOfWork && unit.isUndone) throw lease.refusal ?? outlived();
    // Subscribers may use the runner after its commit or rollback.
    return !leased || (lease.isIdle && !isOfWork) ? connection : leased;
  };
}

function clientOf(source: DataSource, runner: QueryRunner): DataSource {
  const { manager } = runner;
  return {
    __proto__: source,
    manager,
    query: (sql: string, parameters?: unknown, other = runner) => source.query(sql, parameters, other),
    createQueryBuilder: manager.createQueryBuilder.bind(manager),
    createQueryRunner() {
      throw stateError(
        'A query runner that is made in a transaction would not be part of it.\n' +
          "   fix: use the data source or its manager, or propagation: 'requires-new' for a transaction of its own",
      );
    },
  } as unknown as DataSource;
}
