import { Outbox } from '@espalier/advisors/transactions';
import { integer, pgTable, serial, text } from 'drizzle-orm/pg-core';

export const orders = pgTable('orders', {
  id: serial().primaryKey(),
  email: text().notNull(),
  item: text().notNull(),
  quantity: integer().notNull(),
  cents: integer().notNull(),
});

export const stock = pgTable('stock', { item: text().primaryKey(), quantity: integer().notNull() });

export type Order = typeof orders.$inferSelect;
export type Basket = Pick<Order, 'email' | 'item' | 'quantity'>;

/** They run at each start, so each is safe to repeat. */
export const MIGRATIONS = [
  `CREATE TABLE IF NOT EXISTS orders (
     id serial PRIMARY KEY, email text NOT NULL, item text NOT NULL, quantity integer NOT NULL, cents integer NOT NULL)`,
  `CREATE TABLE IF NOT EXISTS stock (item text PRIMARY KEY, quantity integer NOT NULL)`,
  `INSERT INTO stock VALUES ('pear tree', 100000), ('quince', 1) ON CONFLICT DO NOTHING`,
  Outbox.tableSql(),
];
