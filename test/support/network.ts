import { once } from 'node:events';
import { type AddressInfo, connect, createServer, type Socket } from 'node:net';

/** What becomes of a connection after a certain request has passed it. */
type Fate = 'cut' | 'silent';

const CANCEL_BYTES = 16;

/** A relay on loopback in front of a server of the test's own, through which a test has the network fail. */
export async function startNetwork<Address extends { host: string; port: number }>(behind: Address) {
  const sockets = new Set<Socket>();
  /** Cuts each connection that is more than a request to cancel, whose loss crashes PgBouncer 1.18. */
  const sessions = new Set<() => void>();
  let trap: { request: RegExp; fate: Fate } | undefined;
  const server = createServer({ noDelay: true, allowHalfOpen: true }, (client) => {
    const upstream = connect({ host: behind.host, port: behind.port, noDelay: true, allowHalfOpen: true });
    let fate: Fate | undefined;
    const cut = () => [client, upstream].forEach((socket) => socket.destroy());
    for (const socket of [client, upstream])
      sockets.add(socket.on('error', cut).on('close', () => sockets.delete(socket)));
    client.on('close', () => sessions.delete(cut));
    client.on('data', (chunk) => {
      if (client.bytesRead > CANCEL_BYTES) sessions.add(cut);
      if (trap?.request.test(chunk.toString('latin1'))) [fate, trap] = [trap.fate, undefined];
    });
    client.pipe(upstream);
    upstream.on('data', (chunk) => {
      if (fate === 'cut') cut();
      else if (!fate && !client.write(chunk)) upstream.pause();
    });
    client.on('drain', () => upstream.resume()).on('close', () => upstream.destroy());
    upstream.on('end', () => fate === 'silent' || client.end());
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const cutAll = () => sessions.forEach((cut) => cut());
  return {
    connection: { ...behind, port: (server.address() as AddressInfo).port },
    cutAll,
    /** The next such request reaches the server, and its answer is lost. */
    loseAnswerTo(request: RegExp, fate: Fate = 'cut') {
      trap = { request, fate };
    },
    mend: () => void (trap = undefined),
    [Symbol.dispose]() {
      server.close();
      for (const socket of sockets) socket.destroy();
    },
  };
}
