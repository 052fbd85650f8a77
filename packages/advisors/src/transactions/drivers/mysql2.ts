import type { EventEmitter } from 'node:events';
import type { Socket } from 'node:net';
import { hasMethod } from '@espalier/core/toolkit';
import { calledBack, facade, leasedMethod, type Method } from '../lease/facade.js';
import type { Lease } from '../lease/lease.js';
import { ignore } from '../lease/line.js';
import { textOf } from '../lease/statements.js';
import { type Driver, watchErrors } from './driver.js';

interface Connection extends EventEmitter {
  readonly config: object;
  readonly threadId: number;
  readonly stream: Socket;
  query(...args: unknown[]): unknown;
  readonly promise: Method;
  destroy(): void;
}

interface ConnectionClass {
  new (options: { config: object }): Connection;
  createQuery(sql: unknown, values: unknown, callback: undefined, config: object): EventEmitter;
}

export function isMysql2Connection(value: unknown): boolean {
  return hasMethod(value, 'unprepare') && hasMethod(value, 'promise');
}

export const mysql2: Driver<Connection> = {
  lineTo: (connection) => ({
    send: (sql) => calledBack((done) => connection.query(sql, done)),
    watch: watchErrors(connection),
    interrupt: () => killQuery(connection),
    destroy() {
      connection.destroy();
      // That only ends its half, and a stream that is paused would keep the other open.
      connection.stream.destroy();
    },
  }),

  methodsOf(connection, lease) {
    const query = leasedMethod(lease, connection, 'query');
    const methods: Record<string, Method> = {
      query: (...args) => (typeof args.at(-1) === 'function' ? query(...args) : stream(connection, lease, args)),
      execute: leasedMethod(lease, connection, 'execute'),
      promise: (...args) => connection.promise.apply(facade(connection, methods), args),
    };
    return methods;
  },
};

/** Without a callback, a query emits its rows. It is made now and sent later, as the driver's own pool does it. */
function stream(connection: Connection, lease: Lease, [sql, values]: unknown[]): EventEmitter {
  const query = (connection.constructor as ConnectionClass).createQuery(sql, values, undefined, connection.config);
  let hasFailed = false;
  query.on('error', () => (hasFailed = true));
  const fail = (error: unknown) => hasFailed || query.emit('error', error);
  const run = () => calledBack((done) => connection.query(query.once('error', done).once('end', done)));
  lease.send({ sql: textOf(sql), run, abort: fail }).catch(fail);
  return query;
}

/** On a connection of its own, since the pool may have none left. */
async function killQuery(connection: Connection): Promise<void> {
  // After a restart of the server the id may be someone else's.
  if (!connection.stream.writable) return;
  const { constructor, config, threadId } = connection;
  const Plain = (
    hasMethod(connection as unknown, 'release') ? Object.getPrototypeOf(constructor) : constructor
  ) as ConnectionClass;
  const killer = new Plain({ config }).on('error', ignore);
  try {
    await calledBack((done) => killer.query(`KILL QUERY ${threadId}`, done));
  } finally {
    killer.destroy();
  }
}
