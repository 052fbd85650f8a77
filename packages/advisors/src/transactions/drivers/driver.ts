import type { EventEmitter } from 'node:events';
import type { Method } from '../lease/facade.js';
import type { Lease } from '../lease/lease.js';
import type { Line } from '../lease/line.js';

/** What a lease needs to know of the connections of one driver. */
export interface Driver<Raw = object> {
  lineTo(connection: Raw): Line;
  /** The methods of a connection that run statements, made to go through the lease. */
  methodsOf(connection: Raw, lease: Lease): Record<string, Method>;
}

export function watchErrors(connection: EventEmitter): NonNullable<Line['watch']> {
  return (onLost) => {
    connection.on('error', onLost);
    return () => void connection.off('error', onLost);
  };
}
