import type { EventEmitter } from 'node:events';
import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Http2ServerRequest, Http2ServerResponse, Http2Stream } from 'node:http2';
import type { Socket } from 'node:net';
import type { BeanFactory } from '../context/bean-factory.js';
import { hasMethod, isThenable } from '../objects.js';
import { holdScopes, type Visit } from '../scopes/visit.js';
import { requestOpener } from './request-opener.js';

const pipelines = new WeakMap<Socket, Set<() => void>>();

type NodeRequest = IncomingMessage | Http2ServerRequest;
type NodeResponse = ServerResponse | Http2ServerResponse;

/** Node's own object, or Fastify's wrapper around it. */
type Wrapped<Raw> = Raw | { readonly raw: Raw };

type Middleware<Request> = (
  request: Request,
  response: Wrapped<NodeResponse>,
  next: (error?: Error) => unknown,
) => void;

/** The options of `requestScope`. */
export interface RequestScopeOptions<Request> {
  /** The session that a request belongs to, if any. The id must be one that you have verified. */
  sessionId?: ((request: Request) => string | undefined) | undefined;
}

/**
 * Middleware that runs the rest of a request in a request scope: for `node:http` and `node:http2`, for `app.use` in
 * Express, and for Fastify's `onRequest` hook. The request ends when its response is complete or its client has left,
 * and a promise that `next` returned has settled. If its session cannot be opened, `next` gets the error.
 */
export function requestScope(context: BeanFactory): Middleware<Wrapped<NodeRequest>>;
export function requestScope<Request extends Wrapped<NodeRequest> = IncomingMessage>(
  context: BeanFactory,
  options: RequestScopeOptions<Request>,
): Middleware<Request>;
export function requestScope<Request extends Wrapped<NodeRequest>>(
  context: BeanFactory,
  { sessionId }: RequestScopeOptions<Request> = {},
): Middleware<Request> {
  const open = requestOpener(context, 'requestScope');
  return (request, response, next) => {
    let id: string | undefined;
    try {
      id = sessionId?.(request);
    } catch (error) {
      return void next(error as Error);
    }
    open(id, (visit) => serve(visit, unwrap<NodeRequest>(request), unwrap(response), next), next);
  };
}

function serve(visit: Visit, request: NodeRequest, response: NodeResponse, next: () => unknown): void {
  let isOpen = true;
  let queued: Set<() => void> | undefined;
  const end = () => {
    if (!isOpen) return;
    isOpen = false;
    queued?.delete(end);
    void visit.release();
  };
  const endSoon = () => isOpen && setImmediate(end);

  if (isHttp2(response)) endWithStream(response.stream, end);
  else if (response.closed || response.writableEnded || request.socket.destroyed) endSoon();
  else if (!response.socket) queued = queuedOn(request.socket).add(end);
  emitWithin(visit, request);
  emitWithin(visit, response, (event) => {
    if (event === 'close') end();
    // A server closes a finished response by the next tick. Lambda adapters have no server, and never do.
    else if (event === 'finish' && !hasServer(request)) process.nextTick(endSoon);
  });

  const handling = visit.run(next);
  if (isThenable(handling)) {
    // A client that leaves must not take the beans from under a handler that is still at work.
    void Promise.resolve(handling).finally(visit.run(holdScopes));
  }
}

/** The events of a request and its response come from their socket, whose context is not that of this request. */
function emitWithin(visit: Visit, emitter: EventEmitter, after?: (event: string | symbol) => void): void {
  // oxlint-disable-next-line typescript/unbound-method -- it is applied to the emitter
  const { emit } = emitter;
  emitter.emit = (...args) => {
    const event = args[0];
    try {
      return emitter.listenerCount(event) === 0 ? emit.apply(emitter, args) : visit.apply(emit, emitter, args);
    } finally {
      after?.(event);
    }
  };
}

function hasServer({ socket }: NodeRequest): boolean {
  return Boolean((socket as { server?: unknown } | undefined)?.server);
}

/** Plugins put fields named `stream` on HTTP/1 responses too. */
function isHttp2(response: NodeResponse): response is Http2ServerResponse {
  return 'stream' in response && hasMethod(response.stream, 'pushStream');
}

/** The response to a cancelled HEAD request does not close, nor does a stream whose body waits to be read. */
function endWithStream(stream: Http2Stream, end: () => void): void {
  if (stream.closed || stream.destroyed) return void setImmediate(end);
  stream.once('close', end);
  stream.once('aborted', () => setImmediate(() => stream.destroyed || end()));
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

/** Node's own object may have a field named `raw` too, such as the body that a signature is checked against. */
function unwrap<Raw extends object>(wrapped: Wrapped<Raw>): Raw {
  return typeof (wrapped as Partial<EventEmitter>).emit === 'function'
    ? (wrapped as Raw)
    : (wrapped as { raw: Raw }).raw;
}
