import { hasMethod } from '@espalier/core/toolkit';
import type { Following, TransactionAdapter } from '../adapter.js';
import { stateError } from '../errors.js';
import { invalidOption } from '../options.js';
import { levelOf, libraryTransactions, type Rows } from './library-transaction.js';

/** What a `DataSource` is known by. */
export interface DataSourceLike {
  readonly options: { readonly type: string };
  createQueryRunner(): unknown;
}

interface QueryRunner {
  manager: EntityManager;
  query(sql: string, parameters: readonly unknown[] | undefined, isStructured: true): Promise<{ records: Rows }>;
}

interface EntityManager {
  readonly queryRunner: QueryRunner;
  transaction(...args: unknown[]): Promise<unknown>;
  createQueryBuilder(...args: unknown[]): unknown;
  getRepository(entity: unknown): object;
  getTreeRepository(entity: unknown): object;
  withRepository(repository: object): object;
}

interface DataSource extends DataSourceLike {
  readonly options: { readonly type: string; readonly poolSize?: number; readonly extra?: { readonly max?: number } };
  readonly manager: EntityManager;
  createEntityManager(runner?: QueryRunner): EntityManager;
  query(sql: string, parameters: unknown, runner: QueryRunner): Promise<unknown>;
}

/** These drivers have one query runner for all callers, or no SQL. */
const UNFIT = /sqlite|sqljs|capacitor|cordova|expo|nativescript|react-native|mongodb/;
const POOL_SIZE_OF_PG = 10;

/** For a `DataSource` of TypeORM. Its `manager` and its repositories follow the transaction too. */
export function typeormAdapter<Db extends DataSourceLike>(db: Db): TransactionAdapter<Db> {
  if (!hasMethod(db as unknown, 'createQueryRunner')) throw invalidOption('typeormAdapter() takes a DataSource.');
  const source = db as unknown as DataSource;
  const { type, poolSize, extra } = source.options;
  if (UNFIT.test(type)) throw invalidOption(`TypeORM's driver for ${type} cannot keep transactions apart.`);
  const isPostgres = type === 'postgres';
  const adapter: TransactionAdapter<DataSource> = {
    client: source,
    maxConnections: isPostgres ? (extra?.max ?? poolSize ?? POOL_SIZE_OF_PG) : poolSize,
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
    ...libraryTransactions<DataSource>({
      isPostgres,
      begin(body, isolation, requireOpen) {
        const level = isolation ? [levelOf(isolation).toUpperCase()] : [];
        return source.manager.transaction(...level, ({ queryRunner: runner }: EntityManager) =>
          body({
            client: clientOf(source, guarded(runner, requireOpen)),
            query: async (sql, parameters) => (await runner.query(sql, parameters, true)).records,
          }),
        );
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

/** `save` sends several statements. Those that are still to come at a rollback would each be committed alone. */
function guarded(runner: QueryRunner, requireOpen: () => void): QueryRunner {
  const query: QueryRunner['query'] = async (...args) => {
    requireOpen();
    return runner.query(...args);
  };
  // It gets a manager of its own, since subscribers use the runner's up to and after the commit.
  const own: Partial<QueryRunner> = { query, manager: runner.manager };
  const holderOf = (key: PropertyKey) => (Object.hasOwn(own, key) ? own : runner);
  return new Proxy(runner, {
    get: (_, key) => Reflect.get(holderOf(key), key),
    set: (_, key, value) => Reflect.set(holderOf(key), key, value),
  });
}

function clientOf(source: DataSource, runner: QueryRunner): DataSource {
  const manager = source.createEntityManager(runner);
  return {
    __proto__: source,
    manager,
    query: (sql: string, parameters?: unknown, other = runner) => source.query(sql, parameters, other),
    createQueryBuilder: manager.createQueryBuilder.bind(manager),
    createQueryRunner() {
      throw stateError(
        'A query runner that is made in a transaction would not be part of it.\n' +
          "   fix: use manager.queryRunner, or propagation: 'requires-new' for a transaction of its own",
      );
    },
  } as unknown as DataSource;
}
