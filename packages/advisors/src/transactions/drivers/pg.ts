import type { EventEmitter } from 'node:events';
import { connect, type Socket } from 'node:net';
import { hasMethod } from '@espalier/core/toolkit';
import { leasedMethod, type Method } from '../lease/facade.js';
import type { Lease } from '../lease/lease.js';
import { briefly, ignore } from '../lease/line.js';
import { textOf } from '../lease/statements.js';
import { type Driver, watchErrors } from './driver.js';

interface Client extends EventEmitter {
  readonly host: string;
  readonly port: number;
  readonly processID?: number | null;
  readonly secretKey?: number | null;
  /** pg-native has none. */
  readonly connection?: EventEmitter & { readonly stream?: Socket };
  query(...args: unknown[]): Promise<unknown>;
  getTransactionStatus?(): string | null;
  end(): Promise<void>;
}

/** A cursor, a stream or a COPY. pg calls these two methods when it is done with one. */
interface Submittable {
  handleReadyForQuery: Method;
  handleError: Method;
}

const CANCEL_REQUEST = 80_877_102;

export function isPgClient(value: unknown): boolean {
  return hasMethod(value, 'escapeLiteral');
}

export const pg: Driver<Client> = {
  lineTo: (client) => ({
    send: (sql) => client.query(sql),
    isOutside: () => client.getTransactionStatus?.() === 'I',
    watch: watchErrors(client),
    interrupt: () => cancel(client),
    async destroy() {
      const socket = client.connection?.stream;
      // The server hangs up in turn once it has rolled back, so the locks are free by then.
      if (socket && !socket.destroyed) await briefly(() => new Promise((closed) => socket.once('close', closed).end()));
      client.end().catch(ignore);
      socket?.destroy();
      if (client.connection) answerForEver(client.connection);
    },
  }),

  methodsOf(client, lease) {
    const query = leasedMethod(lease, client, 'query');
    return {
      query(...args) {
        const [statement] = args;
        if (hasMethod(statement, 'submit')) return submit(client, lease, args);
        const { callback } = statement as { callback?: unknown };
        return callback && typeof args.at(-1) !== 'function' ? query(...args, callback) : query(...args);
      },
    };
  },
};

function submit(client: Client, lease: Lease, args: unknown[]): Submittable {
  const cursor = args[0] as Submittable & { callback?: unknown };
  const { handleReadyForQuery, handleError } = cursor;
  let hasFailed = false;
  const fail = (error: unknown) => hasFailed || cursor.handleError(error, client.connection);
  const run = () =>
    new Promise((resolve, reject) => {
      cursor.handleReadyForQuery = (...rest) => resolve(handleReadyForQuery.apply(cursor, rest));
      cursor.handleError = (error, ...rest) => {
        hasFailed = true;
        reject(error);
        handleError.call(cursor, lease.objection ?? error, ...rest);
      };
      void client.query(...args);
    });
  // pg would do this, and one that is refused never gets there.
  cursor.callback ??= args.find((arg) => typeof arg === 'function');
  lease.send({ sql: textOf(cursor), run, abort: fail }).catch(fail);
  return cursor;
}

/** A cursor that is closed waits for the server's answer, and a stream reports no error until then. */
function answerForEver(dead: EventEmitter): void {
  const answer = () => dead.emit('readyForQuery', {});
  dead.on('newListener', (event) => event === 'readyForQuery' && queueMicrotask(answer));
  answer();
}

/** PostgreSQL and PgBouncer take this on a connection of its own, with no login, and close that when they have acted. */
function cancel({ host, port, processID, secretKey, connection }: Client): Promise<unknown> {
  if (typeof processID !== 'number' || typeof secretKey !== 'number') return Promise.resolve();
  const request = Buffer.alloc(16);
  [request.length, CANCEL_REQUEST, processID, secretKey].forEach((word, index) =>
    request.writeInt32BE(word, 4 * index),
  );
  // A name may stand for several servers.
  const address = connection?.stream?.remoteAddress ?? host;
  const socket = address.startsWith('/') ? connect(`${address}/.s.PGSQL.${port}`) : connect(port, address);
  // PgBouncer 1.18 crashes if it is hung up on while it forwards the request, so this outlasts the wait for it.
  socket
    .unref()
    .setTimeout(60_000, () => socket.destroy())
    .write(request);
  return new Promise((resolve) => socket.on('error', ignore).on('close', resolve).resume());
}
