export type { Connection, Isolation, TransactionAdapter, TransactionSettings } from './adapter.js';
export { pgAdapter } from './adapters/pg.js';
export type { Propagation, TransactionOptions } from './options.js';
export { TransactionManager } from './transaction-manager.js';
export type { TransactionPhase } from './unit.js';
