export type { Connection, Following, TransactionAdapter } from './adapter.js';
export type { Isolation, TransactionSettings } from './settings.js';
export { drizzleAdapter } from './adapters/drizzle.js';
export { knexAdapter } from './adapters/knex.js';
export { kyselyAdapter } from './adapters/kysely.js';
export { pgAdapter } from './adapters/pg.js';
export { prismaAdapter } from './adapters/prisma.js';
export { typeormAdapter } from './adapters/typeorm.js';
export { isConflict } from './database-errors.js';
export { Outbox, type OutboxOptions } from './outbox/outbox.js';
export type { Propagation, TransactionOptions } from './options.js';
export { EnableTransactions } from './transaction-advice.js';
export { TransactionManager } from './transaction-manager.js';
export type { TransactionPhase } from './unit.js';
export { Transactional, type TransactionalAnnotation, type TransactionalOptions } from './transactional.js';
export {
  TransactionalEventListener,
  type TransactionalEventListenerAnnotation,
  type TransactionalEventListenerOptions,
} from './transactional-event-listener.js';
