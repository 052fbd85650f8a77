import type { EventEmitter } from 'node:events';
import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Socket } from 'node:net';
import { type ApplicationContext, containerOf } from '../context/application-context.js';
import type { BeanFactory } from '../context/bean-factory.js';
import { EspalierError } from '../errors.js';
import { isThenable } from '../objects.js';
import { AmbientScope } from '../scopes/ambient-scope.js';
import { holdScopes, type Visit } from '../scopes/visit.js';

const pipelines = new WeakMap<Socket, Set<() => void>>();

/** Node's own object, or Fastify's wrapper around it. */
type Wrapped<Raw> = Raw | { readonly raw: Raw };

type Middleware<Request> = (
  request: Request,
  response: Wrapped<ServerResponse>,
  next: (error?: Error) => unknown,
) => void;

/** The options of `requestScope`. */
export interface RequestScopeOptions<Request> {
  /** The session that a request belongs to, if any. The id must be one that you have verified. */
  sessionId?: ((request: Request) => string | undefined) | undefined;
}

/**
 * Middleware that runs the rest of a request in a request scope: for `node:http`, for `app.use` in Express, and for
 * Fastify's `onRequest` hook. The request ends when its response closes, which a disconnect causes too, and
 * a promise that `next` returned has settled. If its session cannot be opened, `next` gets the error.
 */
export function requestScope(context: BeanFactory): Middleware<Wrapped<IncomingMessage>>;
export function requestScope<Request extends Wrapped<IncomingMessage> = IncomingMessage>(
  context: BeanFactory,
  options: RequestScopeOptions<Request>,
): Middleware<Request>;
export function requestScope<Request extends Wrapped<IncomingMessage>>(
  context: BeanFactory,
  { sessionId }: RequestScopeOptions<Request> = {},
): Middleware<Request> {
  const scope = containerOf(context as ApplicationContext).scopes.find('request');
  if (!(scope instanceof AmbientScope)) {
    throw new EspalierError(
      'INVALID_SCOPE',
      'requestScope() needs the built-in request scope, which has been replaced.',
    );
  }

  return (request, response, next) => {
    let id: string | undefined;
    try {
      id = sessionId?.(request);
    } catch (error) {
      return void next(error as Error);
    }
    if (!id) return serve(scope.open(), unwrap(request), unwrap(response), next);

    let isServed = false;
    const inSession = () =>
      new Promise<void>((leave) => {
        isServed = true;
        // Outside this promise, which would swallow what the handler throws.
        process.nextTick(serve, scope.open(leave), unwrap(request), unwrap(response), next);
      });
    // Once the request is served only a save can fail, and the session scope logs that.
    context.runInScope('session', inSession, { id }).catch((error: Error) => isServed || next(error));
  };
}

function serve(visit: Visit, request: IncomingMessage, response: ServerResponse, next: () => unknown): void {
  let isOpen = true;
  const end = () => {
    if (!isOpen) return;
    isOpen = false;
    queued?.delete(end);
    void visit.release();
  };
  const isGone = response.closed || request.socket.destroyed;
  const queued = isGone || response.socket ? undefined : queuedOn(request.socket).add(end);
  if (isGone) setImmediate(end);
  emitWithin(visit, request);
  emitWithin(visit, response, end);

  const handling = visit.run(next);
  if (isThenable(handling)) {
    // A client that leaves must not take the beans from under a handler that is still at work.
    void Promise.resolve(handling).finally(visit.run(holdScopes));
  }
}

/** The events of a request and its response come from their socket, whose context is not that of this request. */
function emitWithin(visit: Visit, emitter: EventEmitter, afterClose?: () => void): void {
  // oxlint-disable-next-line typescript/unbound-method -- it is applied to the emitter
  const { emit } = emitter;
  emitter.emit = (...args) => {
    const event = args[0];
    try {
      return emitter.listenerCount(event) === 0 ? emit.apply(emitter, args) : visit.apply(emit, emitter, args);
    } finally {
      if (event === 'close') afterClose?.();
    }
  };
}

/** How to end the pipelined requests of a connection. Node does not close a response that still waits for its turn. */
function queuedOn(socket: Socket): Set<() => void> {
  const known = pipelines.get(socket);
  if (known) return known;
  const ends = new Set<() => void>();
  pipelines.set(socket, ends);
  socket.once('close', () => setImmediate(() => ends.forEach((end) => end())));
  return ends;
}

function unwrap<Raw extends object>(wrapped: Wrapped<Raw>): Raw {
  return (wrapped as { raw?: Raw }).raw ?? (wrapped as Raw);
}
