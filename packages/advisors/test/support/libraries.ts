import { once } from 'node:events';
import { join } from 'node:path';
import {
  drizzleAdapter,
  knexAdapter,
  kyselyAdapter,
  pgAdapter,
  prismaAdapter,
  type TransactionAdapter,
  typeormAdapter,
} from '@espalier/advisors/transactions';
import { drizzle } from 'drizzle-orm/node-postgres';
import { integer, pgTable } from 'drizzle-orm/pg-core';
import { knex, type Knex } from 'knex';
import type * as KyselyModule from 'kysely';
import { Pool } from 'pg';
import Cursor from 'pg-cursor';
import { DataSource, EntitySchema } from 'typeorm';
import { generatePrisma } from '../../../../test/support/prisma.js';
import { loadNatively } from './native.js';

export const LIBRARIES = ['pg', 'kysely', 'drizzle', 'knex', 'prisma', 'typeorm'] as const;
export type LibraryName = (typeof LIBRARIES)[number];

/** The table that every library has a model of. */
export const CREATE_ITEMS = 'CREATE TABLE items (id int PRIMARY KEY)';
export const items = pgTable('items', { id: integer().primaryKey() });
export const ITEM = { name: 'Item', tableName: 'items', columns: { id: { type: 'int', primary: true } } } as const;
export const Item = new EntitySchema<{ id: number }>(ITEM);
export type Tables = { items: { id: number } };
export const MODELS = 'model Item {\n  id Int @id\n  @@map("items")\n}';

/** Kysely is published as ESM alone. */
export const kysely = loadNatively<typeof KyselyModule>('kysely');

export type Rows = Record<string, unknown>[];

/** A repository as users write it for one library. It keeps what they commonly keep from a constructor. */
export interface Items {
  /** Gives the library's own builder or promise, without running it if that is lazy. */
  insert(id: number): PromiseLike<unknown>;
  /** Where the library has a way to write that takes several statements. */
  readonly save?: (id: number) => PromiseLike<unknown>;
  /** Builds an insert, and gives the function that runs it. */
  prepareInsert(id: number): Promise<() => PromiseLike<unknown>>;
  count(): Promise<number>;
  sql(text: string): Promise<Rows>;
  /** Where the library has cursors: reads the first of many rows, and leaves the rest unread. */
  openCursor?(text: string): Promise<unknown>;
  /** Runs `work` in the library's own kind of transaction. */
  inOwnTransaction(work: (items: Items) => Promise<unknown>): Promise<unknown>;
}

export interface Library {
  readonly adapter: TransactionAdapter<unknown>;
  itemsOn(client: unknown): Items;
}

export interface OpenLibrary extends Library, AsyncDisposable {
  checkedOut(): number;
}

export interface Address {
  readonly host: string;
  readonly port: number;
  readonly user: string;
  readonly database: string;
}

/** Sets a library up as the manual says, with a pool of `max` connections. */
export function openLibrary(name: LibraryName, address: Address, max = 10): Promise<OpenLibrary> {
  return OPENERS[name](address, max);
}

let generated: ReturnType<typeof generatePrisma> | undefined;
afterAll(() => generated?.[Symbol.dispose]());

/** The Prisma client of the table, which is generated once for a test file. */
export function generatedPrisma() {
  return (generated ??= generatePrisma(join(__dirname, '../..'), MODELS));
}

const OPENERS: Record<LibraryName, (address: Address, max: number) => Promise<OpenLibrary>> = {
  async pg(address, max) {
    const pool = new Pool({ ...address, max });
    return onPool(pool, pgAdapter(pool), pgItems);
  },

  async kysely(address, max) {
    const pool = new Pool({ ...address, max });
    const db = new kysely.Kysely<Tables>({ dialect: new kysely.PostgresDialect({ pool }) });
    return onPool(pool, kyselyAdapter(db, { pool }), kyselyItems);
  },

  async drizzle(address, max) {
    const pool = new Pool({ ...address, max });
    return onPool(pool, drizzleAdapter(drizzle(pool, { schema: { items } })), drizzleItems);
  },

  async knex(address, max) {
    const db = knex({ client: 'pg', connection: { ...address }, pool: { min: 0, max }, log: { warn() {} } });
    return {
      adapter: knexAdapter(db),
      itemsOn: knexItems,
      checkedOut: () => db.client.pool.numUsed(),
      [Symbol.asyncDispose]: () => db.destroy(),
    };
  },

  async prisma(address, max) {
    const pool = new Pool({ ...address, max });
    const { PrismaClient, optionsFor } = generatedPrisma();
    const prisma = new PrismaClient(optionsFor(pool)) as Prisma;
    return onPool(pool, prismaAdapter(prisma, { pool }), prismaItems);
  },

  async typeorm({ user, ...address }, max) {
    const source = new DataSource({ type: 'postgres', ...address, username: user, poolSize: max, entities: [Item] });
    await source.initialize();
    const { master: pool } = source.driver as unknown as { master: Pool };
    return { ...onPool(pool, typeormAdapter(source), typeormItems), [Symbol.asyncDispose]: () => source.destroy() };
  },
};

function onPool<Client>(pool: Pool, adapter: TransactionAdapter<Client>, itemsOn: (client: Client) => Items) {
  const checkedOut = () => pool.totalCount - pool.idleCount;
  return { adapter, itemsOn, checkedOut, [Symbol.asyncDispose]: () => pool.end() };
}

export function pgItems(pool: Pick<Pool, 'query' | 'connect'>): Items {
  const INSERT = 'INSERT INTO items VALUES ($1)';
  return {
    insert: (id) => pool.query(INSERT, [id]),
    async prepareInsert(id) {
      const client = await pool.connect();
      return () => client.query(INSERT, [id]);
    },
    count: async () => (await pool.query('SELECT * FROM items')).rows.length,
    sql: async (text) => (await pool.query(text)).rows,
    openCursor: async (text) => (await pool.connect()).query(new Cursor(text)).read(1),
    async inOwnTransaction(work) {
      const client = await pool.connect();
      try {
        await client.query('BEGIN');
        await work(pgItems(client as unknown as Pool));
        await client.query('COMMIT');
      } catch (error) {
        await client.query('ROLLBACK');
        throw error;
      } finally {
        client.release();
      }
    },
  };
}

export function kyselyItems(db: KyselyModule.Kysely<Tables>, { sql } = kysely): Items {
  const variant = db.withoutPlugins();
  return {
    insert: (id) => db.insertInto('items').values({ id }).execute(),
    async prepareInsert(id) {
      const builder = db.insertInto('items').values({ id });
      return () => builder.execute();
    },
    count: async () => (await variant.selectFrom('items').selectAll().execute()).length,
    sql: async (text) => (await sql.raw<Rows[0]>(text).execute(db)).rows,
    openCursor: (text) =>
      db
        .selectFrom(sql.raw(`(${text})`).as('many'))
        .selectAll()
        .stream(1)
        .next(),
    inOwnTransaction: (work) => db.transaction().execute((trx) => work(kyselyItems(trx, { ...kysely, sql }))),
  };
}

type Drizzle = Omit<ReturnType<typeof drizzle<{ items: typeof items }>>, '$client'>;

export function drizzleItems(db: Drizzle): Items {
  const { query } = db;
  const table = query.items;
  return {
    insert: (id) => db.insert(items).values({ id }),
    async prepareInsert(id) {
      const builder = db.insert(items).values({ id });
      return () => builder;
    },
    count: async () => (await table.findMany()).length,
    sql: async (text) => rowsIn(await db.execute(text)),
    inOwnTransaction: (work) => db.transaction((tx) => work(drizzleItems(tx))),
  };
}

export function knexItems(db: Knex): Items {
  return {
    insert: (id) => db('items').insert({ id }),
    async prepareInsert(id) {
      const builder = db('items').insert({ id });
      return () => builder;
    },
    count: async () => (await db.select().from('items')).length,
    async sql(text) {
      const result = await db.raw(text);
      return rowsIn(db.client.dialect === 'mysql' ? result[0] : result);
    },
    openCursor: async (text) => firstOf(db.raw(text).stream({ highWaterMark: 1 })),
    inOwnTransaction: (work) => db.transaction((trx) => work(knexItems(trx))),
  };
}

/** The part of the generated client that the tests use. */
export type Prisma = {
  item: { create(args: { data: { id: number } }): PromiseLike<unknown>; count(): Promise<number> };
  $queryRawUnsafe(text: string): Promise<Rows>;
  $transaction(work: ((tx: Prisma) => Promise<unknown>) | PromiseLike<unknown>[]): Promise<unknown>;
  $extends(extension: object): Prisma;
};

export function prismaItems(prisma: Prisma): Items {
  const { item } = prisma;
  return {
    insert: (id) => item.create({ data: { id } }),
    async prepareInsert(id) {
      const query = item.create({ data: { id } });
      return () => query;
    },
    count: async () => item.count(),
    sql: async (text) => prisma.$queryRawUnsafe(text),
    inOwnTransaction: (work) => prisma.$transaction((tx) => work(prismaItems(tx))),
  };
}

export function typeormItems(source: DataSource | DataSource['manager']): Items {
  const repository = source.getRepository<{ id: number }>('Item');
  const manager = 'manager' in source ? source.manager : source;
  return {
    insert: (id) => repository.insert({ id }),
    save: (id) => repository.save({ id }),
    async prepareInsert(id) {
      const builder = source.createQueryBuilder().insert().into('Item').values({ id });
      return () => builder.execute();
    },
    count: () => manager.count('Item'),
    sql: async (text) => rowsIn(await source.query(text)),
    openCursor: async (text) =>
      firstOf(await manager.createQueryBuilder().select('*').from(`(${text})`, 'many').stream()),
    inOwnTransaction: (work) => source.transaction((own) => work(typeormItems(own))),
  };
}

function rowsIn(result: unknown): Rows {
  return Array.isArray(result) ? [...result] : ((result as { rows?: Rows }).rows ?? []);
}

function firstOf(stream: NodeJS.ReadableStream): Promise<unknown> {
  return once(
    stream.on('error', () => {}),
    'readable',
  );
}
