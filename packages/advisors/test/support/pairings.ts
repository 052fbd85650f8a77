// Each pairing of a library and a database that the manual names, set up as it says.
import { createRequire } from 'node:module';
import { join } from 'node:path';
import type { PGlite } from '@electric-sql/pglite';
import {
  drizzleAdapter,
  knexAdapter,
  kyselyAdapter,
  pgAdapter,
  prismaAdapter,
  typeormAdapter,
} from '@espalier/advisors/transactions';
import { drizzle } from 'drizzle-orm/node-postgres';
import type * as DrizzlePglite from 'drizzle-orm/pglite';
import type * as DrizzlePostgresJs from 'drizzle-orm/postgres-js';
import type { knex, Knex } from 'knex';
import type { Dialect } from 'kysely';
import mysql from 'mysql2';
import { Pool } from 'pg';
import Cursor from 'pg-cursor';
import type postgresJs from 'postgres';
import * as typeorm from 'typeorm';
import { generatePrisma } from '../../../../test/support/prisma.js';
import { type Database, MARIADB, PGBOUNCER, PGLITE, POSTGRES, SQLITE, TABLES } from './databases.js';
import {
  type Address,
  drizzleItems,
  generatedPrisma,
  ITEM,
  items,
  knexItems,
  kysely,
  kyselyItems,
  type Library,
  MODELS,
  pgItems,
  type Prisma,
  prismaItems,
  type Tables,
  typeormItems,
} from './libraries.js';
import { loadNatively } from './native.js';

export interface Settings {
  readonly address: Address;
  readonly max: number;
  /** For pg's `query_timeout`. */
  readonly clientTimeoutMs?: number | undefined;
}

export interface Pairing {
  readonly name: string;
  readonly database: Database;
  open(settings: Settings): Promise<Library & AsyncDisposable>;
}

const VERSIONS = join(__dirname, '../../../../test/versions');
const other = <Module>(name: string) => loadNatively<Module>(name, join(VERSIONS, 'package.json'));
const kysely28 = other<typeof kysely>('kysely');

const opened = (adapter: unknown, itemsOn: (client: never) => unknown, close: () => unknown) =>
  ({ adapter, itemsOn, [Symbol.asyncDispose]: close }) as Library & AsyncDisposable;

const pgPool = ({ address, max, clientTimeoutMs }: Settings) =>
  new Pool({ ...address, max, query_timeout: clientTimeoutMs });

async function onPg(settings: Settings) {
  const pool = pgPool(settings);
  return opened(pgAdapter(pool), pgItems, () => pool.end());
}

async function onDrizzle(settings: Settings) {
  const pool = pgPool(settings);
  return opened(drizzleAdapter(drizzle(pool, { schema: { items } })), drizzleItems, () => pool.end());
}

async function onPostgresJs({ address, max }: Settings) {
  const sql = loadNatively<{ default: typeof postgresJs }>('postgres').default({ ...address, max, backoff: () => 0 });
  const db = loadNatively<typeof DrizzlePostgresJs>('drizzle-orm/postgres-js').drizzle(sql, { schema: { items } });
  return opened(drizzleAdapter(db), drizzleItems, () => sql.end({ timeout: 0 }));
}

function inKysely(version: typeof kysely, dialect: Dialect, pool?: Pool | mysql.Pool) {
  const db = new version.Kysely<Tables>({ dialect });
  const itemsOn = (client: typeof db) => kyselyItems(client, version);
  return opened(kyselyAdapter(db, { pool }), itemsOn, () => db.destroy());
}

const kyselyOnPostgres = (version: typeof kysely) => async (settings: Settings) => {
  const pool = pgPool(settings);
  return inKysely(version, new version.PostgresDialect({ pool, cursor: Cursor }), pool);
};

const kyselyOnMariaDb = (version: typeof kysely) => async (settings: Settings) => {
  const pool = mysql.createPool({ ...settings.address, connectionLimit: settings.max });
  return inKysely(version, new version.MysqlDialect({ pool }), pool);
};

const kyselyOnSqlite = (version: typeof kysely) => () => {
  const Sqlite = loadNatively<new (file: string) => never>('better-sqlite3');
  return withTables(inKysely(version, new version.SqliteDialect({ database: new Sqlite(':memory:') })));
};

function inKnex(config: Knex.Config) {
  const db = loadNatively<typeof knex>('knex')({ ...config, log: { warn() {} } });
  return opened(knexAdapter(db), knexItems, () => db.destroy());
}

const knexOn =
  (client: string) =>
  async ({ address, max, clientTimeoutMs }: Settings) => {
    const connection = { ...address, ...(client === 'pg' && { query_timeout: clientTimeoutMs }) };
    return inKnex({ client, connection, pool: { min: 0, max } });
  };

const typeormOn =
  (type: 'postgres' | 'mariadb', load: () => typeof typeorm) =>
  async ({ address: { user, ...address }, max, clientTimeoutMs }: Settings) => {
    const { DataSource, EntitySchema } = load();
    const extra = type === 'postgres' ? { query_timeout: clientTimeoutMs } : {};
    const entities = [new EntitySchema<{ id: number }>(ITEM)];
    const source = await new DataSource({
      type,
      ...address,
      username: user,
      poolSize: max,
      extra,
      entities,
    }).initialize();
    return opened(typeormAdapter(source), typeormItems, () => source.destroy());
  };

const generated = new Map<string, ReturnType<typeof generatePrisma>>();
afterAll(() => generated.forEach((each) => each[Symbol.dispose]()));

export function prisma7(provider: 'postgresql' | 'mysql') {
  if (!generated.has(provider)) generated.set(provider, generatePrisma(VERSIONS, MODELS, provider));
  return generated.get(provider)!;
}

const prismaOnPostgres = (generate: typeof generatedPrisma) => async (settings: Settings) => {
  const pool = pgPool(settings);
  const { PrismaClient, optionsFor } = generate();
  return opened(prismaAdapter(new PrismaClient(optionsFor(pool)) as Prisma, { pool }), prismaItems, () => pool.end());
};

async function prismaOnMariaDb({ address, max }: Settings) {
  const { createPool } = createRequire(join(VERSIONS, 'package.json'))('mariadb');
  const pool = createPool({ ...address, connectionLimit: max });
  const { PrismaClient, optionsFor } = prisma7('mysql');
  const prisma = new PrismaClient(optionsFor(pool)) as Prisma;
  return opened(prismaAdapter(prisma, { pool, maxConnections: max }), prismaItems, () => pool.end());
}

async function onPglite(open: (pglite: PGlite) => Library & AsyncDisposable) {
  return withTables(open(new (loadNatively<{ PGlite: typeof PGlite }>('@electric-sql/pglite').PGlite)()));
}

function drizzleOnPglite(pglite: PGlite) {
  const db = loadNatively<typeof DrizzlePglite>('drizzle-orm/pglite').drizzle(pglite, { schema: { items } });
  return opened(drizzleAdapter(db), drizzleItems, () => pglite.close());
}

async function withTables(library: Library & AsyncDisposable) {
  for (const statement of TABLES) await library.itemsOn(library.adapter.client).sql(statement);
  return library;
}

const pairings = (database: Database, openers: Record<string, Pairing['open']>): Pairing[] =>
  Object.entries(openers).map(([name, open]) => ({ name, database, open }));

export const ON_POSTGRES = pairings(POSTGRES, {
  pg: onPg,
  'Kysely 0.29': kyselyOnPostgres(kysely),
  'Kysely 0.28': kyselyOnPostgres(kysely28),
  Drizzle: onDrizzle,
  'Drizzle with postgres.js': onPostgresJs,
  Knex: knexOn('pg'),
  'Prisma 6': prismaOnPostgres(generatedPrisma),
  'Prisma 7': prismaOnPostgres(() => prisma7('postgresql')),
  'TypeORM 1': typeormOn('postgres', () => typeorm),
  'TypeORM 0.3': typeormOn('postgres', () => other('typeorm')),
});

export const ON_PGBOUNCER = pairings(PGBOUNCER, { pg: onPg });

export const ON_MARIADB = pairings(MARIADB, {
  'Kysely 0.29': kyselyOnMariaDb(kysely),
  'Kysely 0.28': kyselyOnMariaDb(kysely28),
  Knex: knexOn('mysql2'),
  'Prisma 7': prismaOnMariaDb,
  'TypeORM 1': typeormOn('mariadb', () => typeorm),
  'TypeORM 0.3': typeormOn('mariadb', () => other('typeorm')),
});

/** better-sqlite3 ships its binary for Node 22 and later. */
export const ON_SQLITE = pairings(SQLITE, {
  'Kysely 0.29': kyselyOnSqlite(kysely),
  'Kysely 0.28': kyselyOnSqlite(kysely28),
  Knex: () =>
    withTables(inKnex({ client: 'better-sqlite3', connection: { filename: ':memory:' }, useNullAsDefault: true })),
}).filter(() => parseInt(process.versions.node) >= 22);

export const ON_PGLITE = pairings(PGLITE, {
  'Kysely 0.29': () => onPglite((pglite) => inKysely(kysely, new kysely.PGliteDialect({ pglite }))),
  Drizzle: () => onPglite(drizzleOnPglite),
});
