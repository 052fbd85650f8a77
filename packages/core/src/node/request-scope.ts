import type { EventEmitter } from 'node:events';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { type ApplicationContext, containerOf } from '../context/application-context.js';
import type { BeanFactory } from '../context/bean-factory.js';
import { EspalierError } from '../errors.js';
import { AmbientScope } from '../scopes/ambient-scope.js';

/** Node's own object, or Fastify's wrapper around it. */
type Wrapped<Raw> = Raw | { readonly raw: Raw };

/** The options of `requestScope`. */
export interface RequestScopeOptions<Request> {
  /** The session that a request belongs to, if any. The id must be one that you have verified. */
  sessionId?: ((request: Request) => string | undefined) | undefined;
}

/**
 * Middleware that runs the rest of a request in a request scope: for `node:http`, for `app.use` in Express, and for
 * Fastify's `onRequest` hook. The request ends when its response closes, which a disconnect causes too.
 */
export function requestScope<Request extends Wrapped<IncomingMessage> = Wrapped<IncomingMessage>>(
  context: BeanFactory,
  { sessionId }: RequestScopeOptions<Request> = {},
): (request: Request, response: Wrapped<ServerResponse>, next: (error?: Error) => unknown) => void {
  const scope = containerOf(context as ApplicationContext).scopes.find('request');
  if (!(scope instanceof AmbientScope)) {
    throw new EspalierError(
      'INVALID_SCOPE',
      'requestScope() needs the built-in request scope, which has been replaced.',
    );
  }

  const serve = (request: IncomingMessage, response: ServerResponse, next: () => unknown, onEnd?: () => void) => {
    const visit = scope.open();
    const end = () => {
      void visit.release();
      onEnd?.();
    };
    // The events of a request come from its socket, whose context is not that of this request.
    const emitter: EventEmitter = request;
    const emit = emitter.emit.bind(emitter);
    emitter.emit = (...args) => visit.run(() => emit(...args));
    if (response.closed) setImmediate(end);
    else response.on('close', end);
    visit.run(next);
  };

  return (request, response, next) => {
    const id = sessionId?.(request);
    if (!id) return serve(unwrap(request), unwrap(response), next);
    let isServed = false;
    const inSession = () =>
      new Promise<void>((resolve) => {
        isServed = true;
        serve(unwrap(request), unwrap(response), next, resolve);
      });
    context.runInScope('session', inSession, { id }).catch((error: Error) => isServed || next(error));
  };
}

function unwrap<Raw extends object>(wrapped: Wrapped<Raw>): Raw {
  return (wrapped as { raw?: Raw }).raw ?? (wrapped as Raw);
}
