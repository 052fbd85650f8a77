import { findMethod, hasMethod } from '../objects.js';
import { CALLBACKS } from './callbacks.js';

interface RedisClient {
  /** ioredis has a `status`, and node-redis has `isOpen` and `isReady`. */
  readonly status?: string;
  readonly isOpen?: boolean;
  readonly isReady?: boolean;
  quit(): unknown;
  disconnect?(): unknown;
  once?(event: string, listener: () => void): unknown;
}

/** How to close what a factory made, where nothing says how: by a method's name, or by a function. */
export function inferDestroyHook(bean: unknown): string | ((bean: never) => unknown) | undefined {
  const [close, shutdown, quit] = CALLBACKS.close;
  const found = findMethod(bean, [close, shutdown]);
  // A client with a method for each command of its protocol leaves by `quit`. Its `shutdown` stops the server.
  return found === shutdown && hasMethod(bean, quit) ? leaveServer : found;
}

/** `quit` lets the commands under way finish, but it needs a connection. A client without one must stop retrying. */
async function leaveServer(client: RedisClient): Promise<void> {
  const { status, isOpen, isReady } = client;
  if (status === 'end' || isOpen === false) return;
  const isCutOff = isReady === false || status === 'wait' || status === 'reconnecting' || status === 'close';
  if (!client.disconnect) await client.quit();
  else if (isCutOff || !(await quits(client))) await client.disconnect();
}

function quits(client: RedisClient): Promise<boolean> {
  return new Promise((resolve) => {
    client.once?.('reconnecting', () => resolve(false));
    Promise.resolve(client.quit()).then(
      () => resolve(true),
      () => resolve(false),
    );
  });
}
