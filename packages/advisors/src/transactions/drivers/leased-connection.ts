import type { EventEmitter } from 'node:events';
import { facade } from '../lease/facade.js';
import type { Lease } from '../lease/lease.js';
import { ignore, type Line } from '../lease/line.js';
import type { Driver } from './driver.js';
import { isMysql2Connection, mysql2 } from './mysql2.js';
import { isPgClient, pg } from './pg.js';

/** The driver of a connection that a library has taken from a pool of its own. */
export function driverOf(connection: unknown): Driver | undefined {
  if (isPgClient(connection)) return pg;
  return isMysql2Connection(connection) ? mysql2 : undefined;
}

/** Puts a connection under a lease, and gives what the library should use in its place. Only the lease can release it. */
export function leasedConnection<Raw extends object>(
  lease: Lease,
  driver: Driver,
  connection: Raw,
  release: NonNullable<Line['release']>,
): Raw {
  const line = driver.lineTo(connection);
  line.release = release;
  lease.attach(line);
  const own = driver.methodsOf(connection, lease);
  own.release = ignore;
  // A library whose COMMIT fails may never take its listeners off.
  own.on = (event, listener) => {
    const args = [event as string, listener as () => void] as const;
    lease.atEnd(() => void (connection as unknown as EventEmitter).off(...args));
    (connection as unknown as EventEmitter).on(...args);
    return leased;
  };
  const leased = facade(connection, own);
  return leased;
}
