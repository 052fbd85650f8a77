import type { EventEmitter } from 'node:events';
import { leasedMethod } from '../lease/facade.js';
import { type Driver, watchErrors } from './driver.js';

interface Connection extends EventEmitter {
  query(sql: string): Promise<unknown>;
  /** It also kills the statement that is running. */
  destroy(): void;
}

/** The package `mariadb`, which Prisma uses for MySQL too. */
export const mariadb: Driver<Connection> = {
  lineTo: (connection) => ({
    send: (sql) => connection.query(sql),
    watch: watchErrors(connection),
    destroy: () => connection.destroy(),
  }),
  methodsOf: (connection, lease) => ({
    query: leasedMethod(lease, connection, 'query'),
    execute: leasedMethod(lease, connection, 'execute'),
  }),
};
