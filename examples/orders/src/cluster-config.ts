import { Outbox, TransactionManager } from '@espalier/advisors/transactions';
import { TaskExecutor } from '@espalier/async';
import { BullMqTaskExecutor, BullMqWorker } from '@espalier/async/bullmq';
import { Bean, Configuration, named, value } from '@espalier/core';
import { drizzle } from 'drizzle-orm/node-postgres';
import { Pool } from 'pg';
import { PlainDb } from './database.js';
import { requestId } from './log.js';

// As URLs, so that an empty value fails the startup. A client would take it for localhost.
const databaseUrl = value('${database.url}', URL);
const redisUrl = value('${redis.url}', URL);

/** Any number of replicas: they share PostgreSQL, and mail goes through the outbox to a queue. */
@Configuration({ profile: 'cluster' })
export class ClusterConfig {
  @Bean({ provides: Pool, deps: [databaseUrl], destroy: 'end' })
  pool(url: URL) {
    return new Pool({ connectionString: url.href, connectionTimeoutMillis: 10_000 });
  }

  @Bean({ provides: PlainDb, deps: [Pool] })
  plainDb(pool: Pool) {
    return drizzle(pool);
  }

  @Bean({ provides: TaskExecutor, deps: [redisUrl] })
  mail(url: URL) {
    const jobOptions = { attempts: 5, backoff: { type: 'exponential', delay: 1000 } };
    return new BullMqTaskExecutor({ queue: 'mail', connection: url.href, jobOptions, propagate: { requestId } });
  }

  @Bean({ provides: BullMqWorker, profile: '!web', deps: [redisUrl, value('${mail.pool-size}', Number)] })
  mailWorker(url: URL, concurrency: number) {
    return new BullMqWorker({ queue: 'mail', connection: url.href, concurrency });
  }

  @Bean({ provides: Outbox, deps: [TransactionManager, named('mail', TaskExecutor)] })
  outbox(transactions: TransactionManager, mail: TaskExecutor) {
    return new Outbox({ transactions, executors: [mail] });
  }
}
