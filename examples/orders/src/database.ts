import { drizzleAdapter, TransactionManager } from '@espalier/advisors/transactions';
import { Bean, Component, Configuration, type Health, HealthIndicator, token } from '@espalier/core';
import type { PgDatabase, PgQueryResultHKT } from 'drizzle-orm/pg-core';
import { MIGRATIONS } from './schema.js';

export type Db = PgDatabase<PgQueryResultHKT>;

/** What services inject. It works in the current transaction. */
export const Db = token<Db>('db');

/** What a profile provides. It is never in a transaction. */
export const PlainDb = token<Db>('plainDb');

@Configuration()
export class DatabaseConfig {
  @Bean({ provides: TransactionManager, deps: [PlainDb] })
  async transactions(db: Db) {
    await db.transaction(async (tx) => {
      // Replicas that start together take turns.
      await tx.execute(`SELECT pg_advisory_xact_lock(hashtext('migrations'))`);
      for (const statement of MIGRATIONS) await tx.execute(statement);
    });
    return new TransactionManager(drizzleAdapter(db));
  }

  @Bean({ provides: Db, deps: [TransactionManager] })
  db(transactions: TransactionManager<Db>) {
    return transactions.client;
  }
}

@Component({ provides: HealthIndicator, deps: [Db] })
export class DatabaseHealth {
  constructor(private readonly db: Db) {}

  async checkHealth(): Promise<Health> {
    await this.db.execute('SELECT 1');
    return { status: 'up' };
  }
}
